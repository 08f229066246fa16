import {
  columnBlocks,
  COMMON,
  COUPLING,
  structureOf,
  type Model,
  type Problem,
  type Structure,
} from '../problem/problem.ts';
import { quote, type Notice } from './input-error.ts';
import { plainText } from './lp/words.ts';
import { eachLine, Source } from './source.ts';
import { listNotice, PortableSpelling, type Written } from './spelling.ts';

/** `numbered`: a number follows the keyword. `lists`: what the names after it are. */
const KEYWORDS: readonly { pattern: RegExp; numbered: boolean; lists: 'rows' | 'columns' | null }[] = [
  { pattern: /^(?:presolved|incomplete|consdefaultmaster|nblocks)$/i, numbered: true, lists: null },
  { pattern: /^block(?:conss?)?$/i, numbered: true, lists: 'rows' },
  { pattern: /^masterconss?$/i, numbered: false, lists: 'rows' },
  { pattern: /^blockvars?$/i, numbered: true, lists: 'columns' },
  { pattern: /^(?:master|static|linking)vars?$/i, numbered: false, lists: 'columns' },
];

const keywordOf = (word: string) => KEYWORDS.find(({ pattern }) => pattern.test(word));

/** Reads the blocks that a .dec file of GCG or SCIP gives to the rows of a model. */
export function readDec(text: string, model: Model): { structure: Structure; notices: Notice[] } {
  const source = new Source(text);
  const rows = new Map(model.rows.map(({ name }, r) => [name, r]));
  const columns = new Map(model.columns.map(({ name }, j) => [name, j]));
  const rowLabels = new Map<number, string | null>();
  const listedColumns = new Map<number, { label: string; at: number }>();
  const settings = new Map<string, { value: string; at: number }>();
  const labels = new Map<string, number>();
  let lists: 'rows' | 'columns' | null = null;
  let label: string | null = null;
  let awaiting = null as { keyword: string; at: number } | null;

  const takeNumber = (keyword: string, word: string, at: number): void => {
    if (!/^\d{1,9}$/.test(word))
      throw source.error(at, `${keyword} must be followed by a whole number, not ${quote(word)}.`);
    const value = `${Number(word)}`;
    if (lists) label = value;
    else settings.set(keyword, { value, at });
    if (lists === 'rows' && !labels.has(value)) labels.set(value, at);
  };

  const takeRow = (name: string, at: number): void => {
    const r = rows.get(name) ?? rows.get(plainText(name));
    if (r === undefined) {
      if (name === model.objectiveName) return;
      const presolved = settings.get('PRESOLVED')?.value === '1';
      const cause = presolved
        ? 'This .dec is for the presolved model (PRESOLVED 1).'
        : 'Does this .dec belong to it?';
      throw source.error(at, `The model has no row ${quote(name)}. ${cause}`);
    }
    const earlier = rowLabels.get(r);
    if (earlier !== undefined && earlier !== label) {
      throw source.error(
        at,
        `Row ${quote(name)} is already ${earlier === null ? 'a common row' : `in block ${earlier}`}, and can be in only one place.`,
      );
    }
    rowLabels.set(r, label);
  };

  const take = (word: string, at: number): void => {
    const known = lists === 'rows' ? rows.has(word) : lists === 'columns' && columns.has(word);
    // A row or a column may be named "block". Such a word is then the keyword only if it is in capitals.
    const keyword = known && word !== word.toUpperCase() ? undefined : keywordOf(word);
    if (awaiting) {
      takeNumber(awaiting.keyword, word, at);
      awaiting = null;
    } else if (keyword) {
      [lists, label] = [keyword.lists, null];
      if (keyword.numbered) awaiting = { keyword: word.toUpperCase(), at };
    } else if (lists === 'rows') takeRow(word, at);
    else if (lists === null)
      throw source.error(at, `Expected NBLOCKS, BLOCK or MASTERCONSS, but found ${quote(word)}.`);
    else if (!known) source.warn('column', at, `The model has no column ${quote(word)}.`);
    else if (label !== null) listedColumns.set(columns.get(word) ?? 0, { label, at });
  };

  eachLine(source.text, (line, at) => {
    // Names from fixed MPS may hold spaces or a backslash. Such a name has a line to itself.
    const whole = line.trim();
    if ((lists === 'rows' && rows.has(whole)) || (lists === 'columns' && columns.has(whole)))
      return take(whole, at + line.indexOf(whole));
    for (const word of line.split('\\', 1)[0].matchAll(/\S+/g)) take(word[0], at + word.index);
  });
  if (awaiting) throw source.error(awaiting.at, `${awaiting.keyword} must be followed by a whole number.`);
  if (rowLabels.size === 0 && !settings.has('NBLOCKS'))
    throw source.error(0, 'This .dec lists no rows. Give them after BLOCK 1, BLOCK 2 and so on.');

  const structure = structureOf(model.rows.map((_, r) => rowLabels.get(r) ?? null));
  const used = new Set(structure.blockNames);
  for (const [name, at] of labels)
    if (!used.has(name)) source.warn('empty', at, `Block ${name} has no rows, and is left out.`);
  const count = settings.get('NBLOCKS');
  if (count && Number(count.value) !== labels.size) {
    source.warn(
      'count',
      count.at,
      `NBLOCKS says ${count.value}, but the file lists the rows of ${labels.size}. Rows that are not listed are common.`,
    );
  }
  const presolved = settings.get('PRESOLVED');
  if (presolved && presolved.value !== '0') {
    source.warn(
      'presolved',
      presolved.at,
      'This .dec was made for the presolved model. All its rows exist here, so it is used as it stands.',
    );
  }
  const blocks = columnBlocks({ ...model, ...structure });
  for (const [j, listed] of listedColumns) {
    if (blocks[j] === COMMON || structure.blockNames[blocks[j] - 1] === listed.label) continue;
    const found =
      blocks[j] === COUPLING ? 'a coupling column' : `part of block ${structure.blockNames[blocks[j] - 1]}`;
    source.warn(
      'placed',
      listed.at,
      `${quote(model.columns[j].name)} is listed for block ${listed.label}, but its rows make it ${found}.`,
    );
  }
  return { structure, notices: source.notices() };
}

/** Uses the same names as exported LP and MPS files. Blocks count from 1, as in GCG. */
export function writeDec(problem: Problem): Written {
  const spelling = new PortableSpelling(problem);
  const members: string[][] = [[], ...problem.blockNames.map(() => [])];
  problem.rowBlock.forEach((block, r) => members[block].push(spelling.rows[r]));
  const coupling = columnBlocks(problem);
  const linking = spelling.columns.filter((_, j) => coupling[j] === COUPLING);
  const lines = [
    ['PRESOLVED', '0', 'NBLOCKS', `${problem.blockNames.length}`],
    ...members.slice(1).map((names, i) => [`BLOCK ${i + 1}`, ...names]),
    ['MASTERCONSS', ...members[COMMON]],
    linking.length > 0 ? ['LINKINGVARS', ...linking] : [],
  ];
  const numbered = problem.blockNames.flatMap((name, i) =>
    name === `${i + 1}` ? [] : `${quote(name)} is ${i + 1}`,
  );
  const notices = [
    ...spelling.notices(),
    ...listNotice('A .dec gives blocks numbers in place of names', numbered),
  ];
  return { text: `${lines.flat().join('\n')}\n`, notices };
}
