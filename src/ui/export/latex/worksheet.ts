/**
 * A pivot with its results left blank. The tasks and their boxes depend only on the basis at which it starts and on
 * the rule that applies, so neither their number nor their names tell what will enter, leave or change.
 */
import { COMMON, COUPLING } from '../../../problem/problem.ts';
import type { State } from '../../../simplex/state.ts';
import { basicAt, homeOf, keyRows, range, rowsOf, type StageOf } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import { groupWords } from '../../narration/wording.ts';
import type { Notation } from '../../prose/display.ts';
import { block, col, list, row, say, type Atom, type Prose } from '../../prose/prose.ts';
import { texNumber, texText } from '../../prose/tex.ts';
import { atomTex, proseTex } from '../../prose/write.ts';
import { stepLabel } from '../../strategies/labels.ts';
import { boxes, grids, RULE, type Line } from './blanks.ts';
import { documentOf, heading } from './document.ts';
import { factorsOf } from './factors.ts';
import { displayed } from './layout.ts';
import { problemSection } from './problem.ts';

interface Sheet {
  readonly moment: Moment;
  /** Before the pivot's own update, and after any move between pivots. */
  readonly state: State;
  readonly notation: Notation;
}

const task = (title: string, words: string, ...tables: string[]): string =>
  [`\\task{${title}}{${words}`, ...tables, '}'].join('\n');

const text = ({ moment, notation }: Sheet, prose: Prose): string => proseTex(prose, moment.form, notation);

const names = ({ moment, notation }: Sheet, atom: (index: number) => Atom, indices: readonly number[]) =>
  indices.map((index) => atomTex(atom(index), moment.form, notation));

const basicColumns = (state: State): number[] => range(0, state.keys.length).map((r) => basicAt(state, r));

const nonbasicColumns = ({ moment: { form }, state }: Sheet): number[] =>
  range(0, form.columnNames.length).filter((j) => !homeOf(form, state, j).basic);

function givens(sheet: Sheet): string[] {
  const { moment, state, notation } = sheet;
  const { form } = moment;
  const number = (x: State['values'][number]): string => texNumber(x, notation);
  const inverse = (
    symbol: string,
    entries: State['workingInverse'],
    columns: readonly number[],
    rows: readonly number[],
  ) =>
    entries
      ? `${symbol} = ${grids(
          names(sheet, row, rows),
          names(sheet, col, columns).map((name, k): Line => [name, entries[k].map(number)]),
        ).join('')}`
      : [];
  const inverses = [
    inverse('B_w^{-1}', state.workingInverse, state.workingColumns, state.workingRows),
    ...range(1, form.shape.blocks + 1).map((i) => {
      const rows = rowsOf(form, i);
      return inverse(
        `B_{${names(sheet, block, [i])[0]}}^{-1}`,
        state.blockInverses.get(i),
        rows.map((r) => state.keys[r]),
        rows,
      );
    }),
  ].flat();
  const all = range(0, form.columnNames.length);
  return [
    factorsOf(form, state, notation, 'The factors.'),
    `\\paragraph{Their inverses, and the values.}\\leavevmode\n${displayed(inverses)}`,
    boxes(names(sheet, col, all), ['\\text{value}', all.map((j) => number(state.values[j]))]),
  ];
}

function btranTasks(sheet: Sheet, costs: string): string[] {
  const { moment, state } = sheet;
  const blockRows = range(moment.form.blockStart[1], moment.form.rowNames.length);
  return [
    task(
      'BTRAN 1.',
      `${costs} Then $\\hat C_W = C_W - C_S V$.`,
      boxes(names(sheet, col, basicColumns(state)), ['C'], ['\\hat C']),
    ),
    task(
      'BTRAN 2.',
      '$\\hat\\Pi_W = \\hat C_W B_w^{-1}$.',
      boxes(names(sheet, row, state.workingRows), ['\\hat\\Pi']),
    ),
    blockRows.length === 0
      ? ''
      : task(
          'BTRAN 3.',
          '$\\Pi_i = (\\hat\\Pi_i - \\Pi_0 A_i)\\,B_i^{-1}$, only for the blocks that the next task needs.',
          boxes(names(sheet, row, blockRows), ['\\Pi']),
        ),
  ];
}

/** The pricings since the last BTRAN, if a rule that can be stated in a line took the entering column there. */
function plainPricings({ stages, config: { options } }: Moment): StageOf<'pricing'>[] | null {
  const since = stages.slice(stages.findLastIndex(({ id }) => id === 'btran-1'));
  const pricings = since.filter((stage) => stage.id === 'pricing');
  const last = pricings.at(-1);
  const inTurn = (options.turns ?? 'strict') === 'strict' && (options.coupling ?? 'turn') === 'turn';
  const plain = last?.entering && !last.context.weighs && typeof last.group !== 'object' && inTurn;
  return plain && (last.rule === 'largest' || last.rule === 'bland') ? pricings : null;
}

function pricingTasks(sheet: Sheet, pricings: readonly StageOf<'pricing'>[]): string[] {
  const { form } = sheet.moment;
  const [first, last] = [pricings[0], pricings[pricings.length - 1]];
  const { group, purpose, goal, context, hiddenPriced, choices = [] } = first;
  const coupling = form.shape.couplingColumns > 0 ? [COUPLING] : [];
  const round = [...range(1, form.shape.blocks + 1), COMMON, ...coupling];
  const at = round.findIndex((each) => each === group);
  const which =
    context.block !== null || at < 0
      ? say`Price ${groupWords(group)}.`
      : say`Price the groups in turn, until one has a column that attracts:
          ${list([...round.slice(at), ...round.slice(0, at)], groupWords, Infinity)}.`;
  const columns = nonbasicColumns(sheet);
  // Some steps hold columns where they are, and a student cannot know which.
  const held = columns.filter(
    (j) =>
      hiddenPriced?.has(j) &&
      !choices.includes(j) &&
      pricings.some(
        (each) => (each.group === 'all' || each.group === form.columnBlock[j]) && !each.priced.has(j),
      ),
  );
  const costs =
    purpose === 'objective'
      ? `$C$ has a 1 under $${names(sheet, col, [form.objectiveColumn])[0]}$, and 0 elsewhere.`
      : 'In Phase 1, $C$ has 1 under a variable above a bound that counts, $-1$ under one below, and 0 elsewhere.';
  return [
    ...btranTasks(sheet, costs),
    task(
      'Pricing.',
      `$d_j = -\\Pi \\cdot a_j$. ${text(sheet, which)} ${held.length > 0 ? text(sheet, say`Pass over ${list(held, col, Infinity)}.`) : ''}
A column that can rise attracts with a ${goal > 0 ? 'positive' : 'negative'} $d_j$, and one that can fall with the other sign.
The ${last.rule === 'bland' ? 'first' : 'largest in size'} enters: ${RULE}`,
      boxes(names(sheet, col, columns), ['d_j']),
    ),
  ];
}

function ftranTasks(sheet: Sheet, relaxed: boolean): string[] {
  const { moment, state } = sheet;
  const keys = keyRows(state).map((r) => state.keys[r]);
  return [
    task(
      'FTRAN 1.',
      '$\\hat d = B_N^{-1} a_q$, where $a_q$ is the entering column.',
      boxes(names(sheet, row, range(0, moment.form.rowNames.length)), ['\\hat d']),
    ),
    task(
      'FTRAN 2.',
      '$\\bar d_W = B_w^{-1} \\hat d_W$.',
      boxes(names(sheet, col, state.workingColumns), ['\\bar d']),
    ),
    relaxed || keys.length === 0
      ? ''
      : task(
          'FTRAN 3.',
          '$\\bar d_S = \\hat d_S - V \\bar d_W$.',
          boxes(names(sheet, col, keys), ['\\bar d']),
        ),
  ];
}

function ratioTask(sheet: Sheet, { context }: StageOf<'ratio'>): string {
  const { moment, state } = sheet;
  const { form } = moment;
  const counts = (j: number): boolean =>
    j !== form.objectiveColumn && (context.block === null || form.columnBlock[j] === context.block);
  const columns = (context.relaxed ? state.workingColumns : basicColumns(state)).filter(counts);
  const recovery =
    context.phase === 1 ? 'One that is out of bounds stops the step when it gets back to its bound.' : '';
  return task(
    'Ratio test.',
    `How far can the entering column move before each of these meets a bound? ${recovery} Its own bounds count too.`,
    boxes(names(sheet, col, columns), ['\\text{ratio}']),
    `The step is ${RULE}, and ${RULE} leaves.`,
  );
}

function updateTask(sheet: Sheet): string {
  const { moment, state } = sheet;
  const { form } = moment;
  // A coupling column may make the Working Basis grow.
  const order = state.workingColumns.length + Math.min(1, form.shape.couplingColumns);
  const rows = names(sheet, row, range(0, form.rowNames.length));
  const key = range(0, rows.length).map((r) => (form.rowBlock[r] === COMMON ? '\\text{--}' : undefined));
  const stored = range(0, order).map((): Line => ['\\rule[-0.3em]{3em}{0.4pt}']);
  return task(
    'Update.',
    `Which case is it, and why? \\hrulefill\\par
If there is an exchange, its partner is ${RULE}. Give the new keys, then each working column with its name, as $(B_w; V)$ holds it, and the new values.`,
    boxes(rows, ['\\text{key}', key], ...stored),
    boxes(names(sheet, col, range(0, form.columnNames.length)), ['\\text{value}']),
  );
}

/** For a small problem, at any one moment of a pivot. What the tasks cannot lead to is given. */
export function worksheet(title: string, moment: Moment, notation: Notation): string {
  const { form, config, pivot, stages } = moment;
  const update = stages.find((stage) => stage.id === 'update');
  const ftran = stages.findLast((stage) => stage.id === 'ftran-1');
  if (!update || !ftran) throw new Error('There is no pivot here to make a worksheet of.');
  const sheet = { moment, state: ftran.state, notation };
  const ratio = stages.findLast((stage) => stage.id === 'ratio');
  const pricings = ratio && plainPricings(moment);
  const chosen = config.choices?.some((choice) => choice.pivot === pivot && choice.role)
    ? []
    : say`Every tie goes to the first column, in the order of the values above.`;
  const [entering, leaving] = [col(update.entering), col(update.leaving)];
  const flips = stages.flatMap((stage) => (stage.id === 'flips' ? stage.flips : []));
  const passed =
    flips.length === 0
      ? []
      : say` The long step also takes ${list(flips, ({ column, side }) => say`${col(column)} to its ${side} bound`, Infinity)}.`;
  const given = pricings
    ? []
    : ratio
      ? say`${entering} enters, and ${ratio.direction > 0 ? 'rises' : 'falls'}.`
      : say`${entering} enters, and ${leaving} leaves at ${update.state.values[update.leaving]}.${passed}`;
  return documentOf([
    '\\newcounter{task}\n\\newcommand{\\task}[2]{\\par\\medskip\\begin{minipage}{\\linewidth}\\setlength{\\parskip}{0.4em}\\stepcounter{task}\\textbf{\\thetask. #1} #2\\end{minipage}\\par}',
    heading(moment, title),
    'Name: \\hrulefill',
    problemSection(form),
    `\\section*{Pivot ${pivot}: ${texText(stepLabel(config.strategy, ftran.context.step))}}`,
    ...givens(sheet),
    text(sheet, say`${given} ${chosen}`),
    ...(pricings ? pricingTasks(sheet, pricings) : []),
    ...ftranTasks(sheet, ftran.context.relaxed),
    ratio ? ratioTask(sheet, ratio) : '',
    updateTask(sheet),
  ]);
}
