/** KaTeX registers each command by a call at the top of its module, which no bundler may drop. This drops them. */
import { parseAst } from 'vite';

/** As much of a syntax tree's node as is read here. */
interface Node {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly name?: string;
  readonly value?: unknown;
  readonly key?: Node;
  readonly id?: Node;
  readonly callee?: Node;
  readonly expression?: Node;
  readonly arguments?: readonly Node[];
  readonly declarations?: readonly Node[];
  readonly properties?: readonly Node[];
}

interface Definition {
  readonly statement: Node;
  /** What a formula writes to use it: a command, a character, or an environment in braces. */
  readonly names: readonly string[];
  /** The kind of parse node that it draws. Other commands may make nodes of that kind too. */
  readonly draws?: string;
}

/** A command, whether written with one backslash or two; an environment's name; a character beyond ASCII. */
const NAME = /\\[a-zA-Z@]+|(?<=begin)\{[a-zA-Z]+\*?\}|[^\0-\x7f]/gu;

export const namesIn = (text: string): Set<string> => new Set(text.match(NAME));

function* within(node: unknown): Generator<Node> {
  if (typeof node !== 'object' || node === null) return;
  if ('type' in node) yield node as Node;
  for (const child of Object.values(node)) yield* within(child);
}

const strings = (node: unknown): string[] =>
  [...within(node)].flatMap(({ value }) => (typeof value === 'string' ? value : []));

const property = (object: Node, name: string): unknown =>
  object.properties?.find(({ key }) => key?.name === name)?.value;

function definitionOf(statement: Node): Definition | null {
  const { callee, arguments: [first, second, ...rest] = [] } = statement.expression ?? {};
  switch (callee?.name) {
    case 'defineMacro':
      return { statement, names: strings(first) };
    case 'defineFunction':
      return {
        statement,
        names: strings(property(first, 'names')),
        draws: property(first, 'htmlBuilder') ? strings(property(first, 'type'))[0] : undefined,
      };
    case 'defineEnvironment':
      return { statement, names: strings(property(first, 'names')).map((name) => `{${name}}`) };
    case 'defineSymbol':
      // KaTeX's own code looks up the main font's symbols, and a user's name may hold any of text mode.
      return first.name === 'math' && second.name === 'ams' ? { statement, names: strings(rest) } : null;
    default:
      return null;
  }
}

/**
 * KaTeX's module without the definitions that `wanted` cannot reach. A definition
 * reaches the names in its strings and the kinds of node that it makes, also through the code that it calls.
 */
export function withOnly(code: string, wanted: ReadonlySet<string>): string {
  const statements = parseAst(code).body as readonly Node[];
  const definitions = statements.flatMap((statement) => definitionOf(statement) ?? []);
  const declared = new Map(
    statements.flatMap((statement) =>
      (statement.declarations ?? [statement]).flatMap((node) =>
        node.id ? [[node.id.name, node] as const] : [],
      ),
    ),
  );

  const reached = new Set(wanted);
  const made = new Set<string>();
  const kept = new Set<Node>();
  function keep(root: Node | undefined): void {
    if (!root || kept.has(root)) return;
    kept.add(root);
    // A definition's own names, and the keys of a table, are asked about and not set.
    const skipped = new Set<Node | undefined>();
    for (const node of within(root)) {
      skipped.add(node.key);
      if (node.key?.name === 'names') for (const name of within(node)) skipped.add(name);
      if (node.key?.name === 'type') made.add(strings(node.value)[0]);
      if (node.type === 'Identifier') keep(declared.get(node.name));
      if (typeof node.value === 'string' && !skipped.has(node))
        for (const name of namesIn(node.value)) reached.add(name);
    }
  }

  keep(declared.get('Parser'));
  // A name such as \, or ~ cannot be told from the rest of a source file, so it counts as written.
  const isReached = (name: string): boolean => reached.has(name) || namesIn(`begin${name}`).size === 0;
  const isNeeded = ({ names, draws }: Definition): boolean =>
    names.length === 0 || names.some(isReached) || (draws !== undefined && made.has(draws));
  for (let before = 0; before < kept.size;) {
    before = kept.size;
    for (const definition of definitions) if (isNeeded(definition)) keep(definition.statement);
  }

  const dropped = definitions.map(({ statement }) => statement).filter((statement) => !kept.has(statement));
  const pieces = dropped.map(({ start }, k) => code.slice(dropped[k - 1]?.end ?? 0, start));
  return pieces.join('') + code.slice(dropped.at(-1)?.end);
}
