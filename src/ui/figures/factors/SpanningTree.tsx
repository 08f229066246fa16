import type { InverseDescription } from '../../../algebra/inverse/inverse.ts';
import type { Moment } from '../../moment/moment.ts';
import { workingsOf } from '../../moment/workings.ts';
import { hueName } from '../../prose/hue.ts';
import { shortened } from '../../prose/name-parts.ts';
import { SvgName } from '../../prose/SvgName.tsx';
import '../drawing.css';
import { layOutTree, type TreePlace } from './tree-layout.ts';

const [ACROSS, DOWN, MARGIN, UNITS_PER_EM] = [76, 42, 12, 13];

const MOST_NODES = 40;

interface TreeProps {
  readonly moment: Moment;
  readonly block: number;
  readonly tree: NonNullable<InverseDescription['tree']>;
}

/** A network block's basis: its rows are the nodes, and its keys the arcs. */
export default function SpanningTree({ moment, block, tree: { parent, arc } }: TreeProps) {
  if (parent.length > MOST_NODES) return <p>A tree of {parent.length} nodes, too many to draw.</p>;
  const { form } = moment;
  const { state } = moment.stage;
  const { entering, leaving } = workingsOf(moment);
  const first = form.blockStart[block];
  const { root, nodes, leaves, depth } = layOutTree(parent);
  const at = (place: TreePlace) => ({ x: (place.across + 0.5) * ACROSS, y: MARGIN + place.depth * DOWN });
  const [width, height] = [leaves * ACROSS + MARGIN, depth * DOWN + 2 * MARGIN];
  const nodeName = (k: number) => (k < 0 ? 'the root' : form.rowNames[first + k]);
  const key = (k: number) => state.keys[first + arc[k]];
  const arcs = parent.map(
    (above, k) => `${form.columnNames[key(k)]} joins ${nodeName(k)} to ${nodeName(above)}`,
  );
  return (
    <svg
      className="drawing tree"
      role="img"
      aria-label={`The spanning tree of ${form.blockNames[block - 1]}: ${arcs.join('; ')}`}
      viewBox={`0 0 ${width} ${height}`}
      data-hue={hueName(block)}
      style={{ width: `${width / UNITS_PER_EM}em` }}
    >
      {nodes.map((place, k) => {
        const [from, to] = [at(parent[k] < 0 ? root : nodes[parent[k]]), at(place)];
        const mark = key(k) === leaving ? 'leaving' : key(k) === entering ? 'entering' : undefined;
        return (
          <path key={k} className="tree-arc" data-mark={mark} d={`M${from.x},${from.y}L${to.x},${to.y}`} />
        );
      })}
      <rect className="tree-root" x={at(root).x - 4} y={at(root).y - 4} width={8} height={8} />
      <text className="tree-node-name" x={at(root).x + 8} y={at(root).y + 1}>
        root
      </text>
      {nodes.map((place, k) => {
        const [from, { x, y }] = [at(parent[k] < 0 ? root : nodes[parent[k]]), at(place)];
        // An arc's name stands on its outer side, clear of the line and of the nodes' names.
        const left = x <= from.x;
        return (
          <g key={k}>
            <circle className="tree-node" cx={x} cy={y} r={4} />
            <text className="tree-node-name" x={x + 8} y={y + 4}>
              {shortened(nodeName(k))}
            </text>
            <text
              x={(from.x + x) / 2 + (left ? -5 : 5)}
              y={(from.y + y) / 2 + (x === from.x ? 4 : -1)}
              textAnchor={left ? 'end' : 'start'}
            >
              <SvgName form={form} column={key(k)} />
            </text>
          </g>
        );
      })}
    </svg>
  );
}
