/** All that the Problem view does off the main thread. Bad input throws InputError. */
import type { ArithmeticId } from '../../algebra/arithmetic.ts';
import { readDec } from '../../formats/dec.ts';
import { decodeFile } from '../../formats/decode.ts';
import { InputError, type Notice } from '../../formats/input-error.ts';
import { fileTooLarge, MAX_FILE_BYTES } from '../../formats/limits.ts';
import { readModel } from '../../formats/read.ts';
import { doubtMark } from '../../formats/source.ts';
import { writeLp, WRITERS } from '../../formats/write.ts';
import { detectStructures } from '../../problem/detect.ts';
import { dualOf } from '../../problem/dual.ts';
import { COMMON, shapeOf, structureOf, type Problem, type Structure } from '../../problem/problem.ts';
import { randomProblem, type RandomSpec } from '../../problem/random.ts';
import { standardForm, type StandardForm } from '../../problem/standard-form.ts';
import type { Options } from '../../simplex/options.ts';
import type { OptionFault } from '../../simplex/start/option-fault.ts';
import { optionFault } from '../../simplex/start/read-start.ts';
import { defaultArithmetic } from '../../strategies/default-arithmetic.ts';
import { withMarks } from './marks.ts';
import { patternOf, type Pattern } from './pattern.ts';
import { LONGEST_EDITED } from './protocol.ts';
import type { Change, ExportFormat, Input, Offer, Reading, TextFile } from './protocol.ts';

const LARGEST_TABLE = { rows: 60, columns: 90, nonzeros: 600 };
const DOUBTS_CARRIED = 20;
const PICTURE_CELLS = 300;
const THUMBNAIL_CELLS = 48;

type Parsed = ReturnType<typeof readModel> & { readonly text: string; found?: Structure[] };

/** One task after another is about the same text, which may take seconds to read. */
let last: Parsed | null = null;

function parse({ name, text }: TextFile): Parsed {
  if (last?.text !== text) last = { ...inFile(undefined, () => readModel(text, name)), text };
  return last;
}

const detected = (parsed: Parsed): Structure[] => (parsed.found ??= detectStructures(parsed.model));

const blocksByRow = ({ blockNames, rowBlock }: Structure): (string | null)[] =>
  rowBlock.map((block) => (block === COMMON ? null : blockNames[block - 1]));

const noBlocks = ({ model }: Parsed): Structure => structureOf(model.rows.map(() => null));

/** Only a fault in the .dec names its file. */
function inFile<T>(file: string | undefined, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) error.file = file;
    throw error;
  }
}

interface Structured {
  readonly structure: Structure;
  readonly from: Reading['structureFrom'];
  readonly notices?: readonly Notice[];
}

function structured(parsed: Parsed, { dec, assigned }: Input): Structured {
  if (assigned) {
    const blocks = new Map(assigned);
    const structure = structureOf(parsed.model.rows.map(({ name }) => blocks.get(name) ?? null));
    return { structure, from: 'assigned' };
  }
  if (dec) return { ...inFile(dec.name, () => readDec(dec.text, parsed.model)), from: 'dec' };
  if (parsed.structure) return { structure: parsed.structure, from: 'marks' };
  const best = detected(parsed).at(0);
  return best ? { structure: best, from: 'detected' } : { structure: noBlocks(parsed), from: 'none' };
}

function problemOf(input: Input): Problem {
  const parsed = parse(input);
  return { ...parsed.model, ...structured(parsed, input).structure };
}

function signsOf({ columns }: Problem): Reading['signs'] {
  const signs = { nonnegative: 0, nonpositive: 0, free: 0, bounded: 0 };
  for (const { lower, upper } of columns) {
    if (!lower) signs[!upper ? 'free' : upper.n === 0n ? 'nonpositive' : 'bounded']++;
    else signs[!upper && lower.n === 0n ? 'nonnegative' : 'bounded']++;
  }
  return signs;
}

/** Detection runs where nothing else gives the blocks, and elsewhere only if `detect` asks. */
function read(input: Input, detect: boolean): Reading {
  const parsed = parse(input);
  const { model, format, notices } = parsed;
  const { structure, from, notices: decNotices = [] } = structured(parsed, input);
  const problem = { ...model, ...structure };
  const offerOf = (other: Structure): Offer => ({
    shape: shapeOf({ ...model, ...other }),
    pattern: patternOf({ ...model, ...other }, THUMBNAIL_CELLS),
    inUse: other.rowBlock.every((block, r) => block === structure.rowBlock[r]),
  });
  const shape = shapeOf(problem);
  const small = (['rows', 'columns', 'nonzeros'] as const).every(
    (size) => shape[size] <= LARGEST_TABLE[size],
  );
  // Step reads the LP text alone, so the doubts about a sheet must travel in it.
  const doubts = notices.slice(0, DOUBTS_CARRIED).map(({ message }) => doubtMark(message));
  const ownText = format === 'lp' && from !== 'dec' && from !== 'assigned';
  return {
    ...structure,
    format,
    structureFrom: from,
    shape,
    rowNames: model.rows.map(({ name }) => name),
    picture: small ? problem : patternOf(problem, PICTURE_CELLS),
    signs: signsOf(problem),
    setAside: parsed.setAside ?? {},
    notices,
    decNotices,
    offers: detect || from === 'detected' || from === 'none' ? detected(parsed).map(offerOf) : null,
    lpText: ownText ? null : doubts.join('') + writeLp(problem, { exact: true }).text,
  };
}

/** No marks can part the rows of one statement, such as `x, y <= 4`, and in dressed text they may change a row. */
function marks(file: TextFile, { model }: Parsed, blocks: readonly (string | null)[]): boolean {
  const written = (problem: Problem): string => writeLp(problem, { exact: true }).text;
  try {
    const { structure, model: marked } = parse(file);
    return (
      structure !== null &&
      written({ ...marked, ...structure }) === written({ ...model, ...structureOf(blocks) })
    );
  } catch {
    return false;
  }
}

/** The input with other blocks: as marks in its text where it can take them, else as a list beside it. */
function restructure(input: Input, change: Change): Input {
  const parsed = parse(input);
  const blocks = blocksByRow(
    'row' in change
      ? structured(parsed, input).structure
      : change.offer === null
        ? noBlocks(parsed)
        : detected(parsed)[change.offer],
  );
  if ('row' in change) blocks[change.row] = change.block;
  const { name, text } = input;
  if (parsed.rowStarts && text.length <= LONGEST_EDITED) {
    const marked = withMarks(text, parsed.rowStarts, blocks);
    if (marks({ name, text: marked }, parsed, blocks))
      return { name, text: marked, dec: null, assigned: null };
  }
  const assigned = blocks.flatMap((block, r) =>
    block === null ? [] : [[parsed.model.rows[r].name, block] as const],
  );
  return { name, text, dec: null, assigned };
}

function write(input: Input, format: ExportFormat): { text: string; notices: readonly Notice[] } {
  const problem = problemOf(input);
  return format === 'exact-lp' ? writeLp(problem, { exact: true }) : WRITERS[format](problem);
}

function random(spec: RandomSpec): string {
  return writeLp(randomProblem(spec), { exact: true }).text;
}

export const tasks = {
  read,
  restructure,
  write,
  random,
  dual: (input: Input): string => writeLp(dualOf(problemOf(input)), { exact: true }).text,
  form: (input: Input): StandardForm => standardForm(problemOf(input)),
  /** Why a run would refuse these options, if it would. */
  startFault(input: Input, options: Options, arithmetic: ArithmeticId | null): OptionFault | null {
    const form = standardForm(problemOf(input));
    return optionFault(form, options, arithmetic ?? defaultArithmetic(form));
  },
  async decode(file: Blob): Promise<string> {
    if (file.size > MAX_FILE_BYTES) throw fileTooLarge();
    const bytes = await file.arrayBuffer().catch(() => {
      throw new InputError('The browser could not read it. It may be a folder, or may have been moved.');
    });
    return decodeFile(new Uint8Array(bytes));
  },
  /** Throws unless the model reads and the .dec, if there is one, fits it. */
  check(model: TextFile, dec: TextFile | null): void {
    const parsed = parse(model);
    if (dec) inFile(dec.name, () => readDec(dec.text, parsed.model));
  },
  thumbnail(text: string): Pattern {
    const { model, structure } = readModel(text);
    return patternOf(
      { ...model, ...(structure ?? structureOf(model.rows.map(() => null))) },
      THUMBNAIL_CELLS,
    );
  },
};

export type Tasks = typeof tasks;
