/** Finds in built code what one of the oldest supported browsers lacks, by MDN's compatibility data. */
import { createRequire } from 'node:module';
import { parse, walk } from 'css-tree';
import { OLDEST_BROWSERS } from '../../scripts/browsers.ts';

const { css, api, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');

const ordinal = (version: string): number => {
  const [major, minor = 0] = version.replace('≤', '').split('.').map(Number);
  return major * 100 + minor;
};

/** A prefix counts as support, since the build adds it. */
function isNewer(feature): boolean {
  const support = feature?.__compat?.support;
  if (!support) return false;
  return Object.entries(OLDEST_BROWSERS).some(
    ([browser, oldest]) =>
      ![support[browser]]
        .flat()
        .some(({ version_added: added, flags }) => added && !flags && ordinal(added) <= ordinal(oldest)),
  );
}

/** Every entry under a node of the data, at any depth, with its own name. */
const descendants = (node): [string, object][] =>
  Object.entries(node).flatMap(([name, child]) =>
    name === '__compat' ? [] : [[name, child], ...descendants(child)],
  );

/** The names whose every meaning is too new. */
function newerNames(entries: [string, object][]): Set<string> {
  const known = new Set(entries.filter(([, feature]) => !isNewer(feature)).map(([name]) => name));
  return new Set(entries.map(([name]) => name).filter((name) => !known.has(name)));
}

const CSS_FUNCTIONS = newerNames(descendants(css.types));

export function newerCss(sheet: string): string[] {
  const found = new Set<string>();
  const check = (feature, name: string) => isNewer(feature) && found.add(name);
  walk(parse(sheet, { parseCustomProperty: true }), {
    enter(node) {
      const { type, name } = node;
      // What a sheet asks about first, it may use.
      if (type === 'Atrule' && name === 'supports') return walk.skip;
      if (type === 'Atrule') check(css['at-rules'][name], `@${name}`);
      if (type === 'NestingSelector' || (type === 'Rule' && this.rule)) found.add('nesting');
      if (/^Pseudo\w+Selector$/.test(type)) check(css.selectors[name], `:${name}`);
      if (type === 'Dimension') check(css.types.length[node.unit], node.unit);
      if (type === 'Function' && CSS_FUNCTIONS.has(name)) found.add(`${name}()`);
      if (type === 'Function' && node.children.first?.name === 'from') found.add(`${name}(from)`);
      if (type === 'Declaration') check(css.properties[node.property], node.property);
      const property = this.declaration?.property;
      if (type === 'Identifier' && property && !found.has(property))
        check(css.properties[property]?.[name], `${property}: ${name}`);
    },
  });
  return [...found];
}

const OWNERS = Object.entries({ ...api, ...javascript.builtins });
const MEMBERS = OWNERS.flatMap(([owner, members]) =>
  Object.entries(members).map(([name, feature]) => ({ owner, name: name.replace(/_static$/, ''), feature })),
);
const GLOBALS = newerNames(OWNERS);
const STATICS = newerNames(MEMBERS.map(({ owner, name, feature }) => [`${owner}.${name}`, feature]));
const METHODS = newerNames(MEMBERS.map(({ name, feature }) => [name, feature]));

const captures = (code: string, pattern: RegExp): string[] => [
  ...new Set(Array.from(code.matchAll(pattern), (match) => match[1])),
];

/**
 * Built code has no types, so a call is judged by its name. A name that the code also defines, or mentions without
 * calling it, is taken for the code's own or for one that it tests before use.
 */
export function newerScript(code: string): string[] {
  const ownOrTested = (name: string) =>
    new RegExp(`\\b${name}\\b(?!\\()|\\b${name}\\([^()]*\\) ?\\{`).test(code);
  return [
    ...captures(code, /\bnew ([A-Z]\w+)/g).filter((name) => GLOBALS.has(name) && !ownOrTested(name)),
    ...captures(code, /(?<![.\w])([A-Z]\w+\.\w+)\(/g).filter((name) => STATICS.has(name)),
    ...captures(code, /(?<!\b[A-Z]\w{2,})\.(\w{4,})\(/g).filter(
      (name) => METHODS.has(name) && !ownOrTested(name),
    ),
    ...captures(code, /(?<![.\w])([a-z]\w{5,})\(/g).filter(
      (name) => isNewer(api.Window[name]) && !ownOrTested(name),
    ),
    ...captures(code, /(light-dark)\(/g),
    ...captures(code, /\b(popover(?:Target)?):/g),
    ...captures(code, /RegExp\(.{1,300}?,["`][a-z]*(v)[a-z]*["`]\)/g).map(() => 'the v flag'),
  ];
}
