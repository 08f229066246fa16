import { neg } from '../../algebra/rational.ts';
import type { Model } from '../../problem/problem.ts';
import { InputError, quote } from '../input-error.ts';
import { REFUSALS } from '../limits.ts';
import type { Reading } from '../model-builder.ts';
import { eachLine, Source } from '../source.ts';
import { fixedLayout, freeLayout, type DataSection, type Layout } from './cards.ts';
import { refuseTooManyEntries } from './entry-count.ts';
import { MpsModel } from './sections.ts';

const FIELDS: Record<DataSection, string> = {
  ROWS: 'a type (N, L, G or E) and a name',
  COLUMNS: 'a column, then one or two pairs of a row and a number',
  RHS: "a set's name, then one or two pairs of a row and a number",
  RANGES: "a set's name, then one or two pairs of a row and a number",
  BOUNDS: "a type, a set's name, a column and a number",
};
const REFUSED: readonly (readonly [RegExp, string])[] = [
  [/^(?:QUADOBJ|QMATRIX|QSECTION|QCMATRIX|CSECTION)$/, 'Quadratic terms are not linear, and cannot be used.'],
  [/^(?:SOS|SETS)$/, REFUSALS.sos],
  [/^INDICATORS$/, 'Indicator constraints are not linear, and cannot be used.'],
  [/^(?:GENCONS|PWLOBJ|USERCUTS)$/, REFUSALS.other],
];
const MAXIMUM_IN_COMMENT = /^\*[*\s]*(?:(?:obj\w*\s*)?(?:sense|direction)\W*)?max(?:imi[sz]e|imum)?\b/i;

const isData = (section: string): section is DataSection => Object.hasOwn(FIELDS, section);

/** Undoes what `writeMps` does to a maximum, which it marks with `* @negated`. */
const maximized = (model: Model): Model => ({
  ...model,
  sense: 'max',
  objectiveConstant: neg(model.objectiveConstant),
  columns: model.columns.map((column) => ({ ...column, cost: neg(column.cost) })),
});

function readAs(layout: Layout, text: string): Reading {
  const source = new Source(text);
  const mps = new MpsModel(source);
  // Text pasted from a page may be indented as a whole. Column 1 is where ROWS starts.
  const margin = /^([ \t]*)ROWS[ \t]*$/im.exec(source.text)?.[1] ?? '';
  let section = '';
  let senseGiven = false;
  let senseComment: number | null = null;

  const setting = (value: string, at: number): void => {
    if (section === 'OBJNAME') mps.builder.objectiveName = value;
    else if (/^(?:max|min)(?:imi[sz]e|imum)?$/i.test(value)) {
      mps.builder.sense = /^max/i.test(value) ? 'max' : 'min';
      senseGiven = true;
    } else throw source.error(at, `OBJSENSE must be MAX or MIN, not ${quote(value)}.`);
  };

  /** Whether this line, which starts in column 1, opens a section. Free MPS may have data there too. */
  const opens = (line: string, at: number): boolean => {
    const [first, ...more] = line
      .split(/\s[$*]/, 1)[0]
      .trim()
      .split(/\s+/, 4);
    const word = first.toUpperCase();
    if (more.length > 1 && isData(section)) return false;
    const refusal = REFUSED.find(([pattern]) => pattern.test(word));
    if (refusal) throw source.error(at, refusal[1]);
    if (!isData(word) && !['NAME', 'OBJSENSE', 'OBJSENS', 'OBJNAME', 'LAZYCONS', 'ENDATA'].includes(word)) {
      if (more.length === 0 && !section.startsWith('OBJ'))
        throw source.error(at, `${quote(first)} is not a section of an MPS file.`);
      return false;
    }
    section = word === 'LAZYCONS' ? 'ROWS' : word;
    if (section.startsWith('OBJ') && more.length > 0) setting(more[0], at);
    return true;
  };

  eachLine(source.text, (whole, start) => {
    const line = margin !== '' && whole.startsWith(margin) ? whole.slice(margin.length) : whole;
    const at = start + whole.length - line.length;
    if (line[0] === '*' || line[0] === '$' || line.trim() === '') {
      if (!isData(section) && MAXIMUM_IN_COMMENT.test(line.slice(0, 200))) senseComment ??= at;
    } else if (section === 'ENDATA') {
      // CPLEX puts a quadratic objective after the first ENDATA, and `opens` refuses it.
      if (/^Q(?:UADOBJ|MATRIX|SECTION)/im.test(source.text.slice(at))) opens('QUADOBJ', at);
      source.warn('end', at, 'The text after ENDATA is ignored.');
      return false;
    } else if (line[0] !== ' ' && line[0] !== '\t' && opens(line, at)) return true;
    else if (section.startsWith('OBJ')) setting(line.trim(), at);
    else if (section === 'COLUMNS' && /\s'MARKER'\s|\sMARKER\s+'?INT(?:ORG|END)/i.test(line))
      mps.marker(line, at);
    else if (isData(section)) {
      const card = layout(line, section, mps);
      if (!card)
        throw source.error(
          at,
          `A line of ${section} has ${FIELDS[section]}. A section's name starts in column 1.`,
        );
      mps.take(section, card, line, at);
    } else
      throw source.error(
        at,
        'Expected ROWS here, starting in column 1. A comment starts with * in column 1.',
      );
    return true;
  });

  if (section !== 'ENDATA')
    throw source.error(source.text.trimEnd().length, 'The file ends without ENDATA, so it may be cut short.');
  if (senseComment !== null && !senseGiven) {
    source.warn(
      'sense',
      senseComment,
      'Only this comment says to maximize, so the objective is minimized. To maximize, add the line OBJSENSE MAX before ROWS.',
    );
  }
  const model = mps.finish();
  const negated = !senseGiven && /^\s*\* @negated\b/.test(source.text);
  return { model: negated ? maximized(model) : model, structure: null, notices: source.notices() };
}

/** Reads free MPS, or else fixed. If both fail, the error is that of the one that got further. */
export function readMps(text: string): Reading {
  refuseTooManyEntries(text);
  try {
    return readAs(freeLayout, text);
  } catch (free) {
    if (!(free instanceof InputError) || free.line === undefined) throw free;
    try {
      return readAs(fixedLayout, text);
    } catch (fixed) {
      throw fixed instanceof InputError && (fixed.line ?? Infinity) <= free.line ? free : fixed;
    }
  }
}
