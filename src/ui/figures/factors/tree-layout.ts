/** Places the nodes of a spanning tree: leaves side by side, and each parent over the middle of its children. */
export interface TreePlace {
  /** In leaves from the left. */
  readonly across: number;
  /** The root is at depth 0. */
  readonly depth: number;
}

interface TreeLayout {
  readonly root: TreePlace;
  readonly nodes: readonly TreePlace[];
  readonly leaves: number;
  readonly depth: number;
}

/** `parent` is −1 for a node that hangs from the root. */
export function layOutTree(parent: readonly number[]): TreeLayout {
  const nodes = new Array<TreePlace>(parent.length);
  let [leaves, deepest] = [0, 0];
  function place(node: number, depth: number): TreePlace {
    deepest = Math.max(deepest, depth);
    const children = parent.flatMap((above, k) => (above === node ? [(nodes[k] = place(k, depth + 1))] : []));
    const across =
      children.length === 0 ? leaves++ : (children[0].across + children[children.length - 1].across) / 2;
    return { across, depth };
  }
  const root = place(-1, 0);
  return { root, nodes, leaves, depth: deepest };
}
