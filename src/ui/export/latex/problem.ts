/** The problem as one writes it on a board. */
import { negated, numericSign, numericValue } from '../../../algebra/numeric.ts';
import { neg, sub, type Rational } from '../../../algebra/rational.ts';
import { counted } from '../../../formats/counts.ts';
import { COMMON } from '../../../problem/problem.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import { isSmall } from '../../../simplex/state.ts';
import { entryOf, range } from '../../moment/look-ups.ts';
import { magnitude } from '../../prose/maths.ts';
import { col, row } from '../../prose/prose.ts';
import { texNumber, texText } from '../../prose/tex.ts';
import { atomTex, blockName } from '../../prose/write.ts';
import { displayed } from './layout.ts';

const RELATIONS = { '<=': '\\le', '>=': '\\ge', '=': '=', range: '\\le' };

/** The data are set as they were given, whatever the notation of the results. */
const number = (x: Rational): string => texNumber(x, 'fractions');

/** A cell for each of the file's columns, so that the blocks show. Row 0 holds the costs negated. */
function terms(form: StandardForm, r: number): string[] {
  let first = true;
  const cells = range(0, form.objectiveColumn).map((j) => {
    const a = r === 0 ? negated(entryOf(form, r, j)) : entryOf(form, r, j);
    if (numericSign(a) === 0) return '';
    const sign = numericSign(a) < 0 ? '{}-' : first ? '' : '{}+';
    first = false;
    const size = Math.abs(numericValue(a)) === 1 ? '' : `${texNumber(magnitude(a), 'fractions')}\\,`;
    return sign + size + atomTex(col(j), form, 'fractions');
  });
  return cells.some(Boolean) ? cells : ['0', ...cells.slice(1)];
}

function rightSide(form: StandardForm, r: number): string {
  const [relation, rhs, width] = [form.relation[r], form.rhs[r], form.upper[form.logical[r]]];
  if (r === 0) return rhs.n === 0n ? '' : rhs.n < 0n ? `{}-${number(neg(rhs))}` : `{}+${number(rhs)}`;
  if (relation === 'free') return '\\text{ is free}';
  if (relation === 'range' && width) return `{}\\in [${number(sub(rhs, width))}, ${number(rhs)}]`;
  return `{}${RELATIONS[relation]} ${number(rhs)}`;
}

function bounds(form: StandardForm, j: number): string {
  const [lower, upper, name] = [form.lower[j], form.upper[j], atomTex(col(j), form, 'fractions')];
  if (lower && upper) return `$${number(lower)} \\le ${name} \\le ${number(upper)}$`;
  if (lower) return `$${name} \\ge ${number(lower)}$`;
  return upper ? `$${name} \\le ${number(upper)}$` : `$${name}$ free`;
}

function statement(form: StandardForm): string {
  const lines = form.rowNames.map((_, r) => {
    const block = form.rowBlock[r];
    const opens = r > 0 && (r === 1 || block !== form.rowBlock[r - 1]);
    const part = block === COMMON ? 'common' : blockName(form, block);
    const lead = r === 0 ? `${form.sense}imize` : opens ? part : '';
    const cells = [
      `\\text{${texText(lead)}}`,
      `${atomTex(row(r), form, 'fractions')}{:}`,
      ...terms(form, r),
      rightSide(form, r),
    ];
    return `${opens ? '\\noalign{\\smallskip}' : ''}${cells.join(' & ')}`;
  });
  const columns = `lr${'r@{}'.repeat(Math.max(1, form.objectiveColumn))}l`;
  return displayed([`\\begin{array}{${columns}}\n${lines.join(' \\\\\n')}\n\\end{array}`]);
}

export function problemSection(form: StandardForm): string {
  const { rows, columns, blocks, commonRows, couplingColumns } = form.shape;
  const size = `It has ${counted(rows, 'row')} and ${counted(columns, 'column')} in ${counted(blocks, 'block')}, with ${counted(commonRows, 'common row')} and ${counted(couplingColumns, 'coupling column')}.`;
  if (!isSmall(form)) return `\\section*{The problem}\n${size} That is too large to write out here.`;
  const objective = atomTex(col(form.objectiveColumn), form, 'fractions');
  return [
    '\\section*{The problem}',
    statement(form),
    `The bounds are ${range(0, columns)
      .map((j) => bounds(form, j))
      .join(', ')}.`,
    `The objective's value is $${objective}$, and each row has a logical variable $s$, with the row's name below it.`,
  ].join('\n');
}
