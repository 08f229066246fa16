/** The last stop: what differed between the decomposition and the simplex method on the whole problem. */
import type { Numeric } from '../../../algebra/numeric.ts';
import type { Decomposed } from '../../../decomposition/decompose.ts';
import { counted, countText } from '../../../formats/counts.ts';
import { allOperations } from '../../../simplex/frames.ts';
import type { Outcome } from '../../../simplex/outcome.ts';
import { same } from '../../judge/typed-number.ts';
import { entry, range } from '../../moment/look-ups.ts';
import type { Telling } from '../../narration/narration.ts';
import { verdict } from '../../narration/verdict.ts';
import { OBJECTIVE } from '../../narration/wording.ts';
import { remark, table } from '../../prose/maths.ts';
import { col, list, row, say, type Prose } from '../../prose/prose.ts';
import { STRATEGY_WORDS } from '../../strategies/words.ts';
import { METHOD_WORDS } from '../methods.ts';
import { heldAt, isCuts, isPrices, type Stop } from '../stops.ts';
import { sentColumns } from './cuts.ts';

type Optimum = Extract<Outcome, { status: 'optimal' }>;

const rivalName = ({ setting }: Pick<Stop, 'setting'>): string =>
  setting.opened.defaultStrategy === 'cca' ? 'CCA' : `the ${STRATEGY_WORDS.general.name}`;

/** Whether the two agree on what joins the blocks: the common rows' prices, or the coupling columns' values. */
function jointWords(stop: Stop, ours: Optimum, theirs: Optimum): Prose {
  const prices = stop.setting.method === 'dantzig-wolfe';
  const places = prices ? range(1, stop.form.blockStart[1]) : sentColumns(stop);
  const of = (outcome: Optimum, k: number): Numeric =>
    prices ? entry(outcome.prices, k) : outcome.values[k];
  if (places.length === 0) return [];
  if (!places.every((k) => same(of(ours, k), of(theirs, k))))
    return say` They end at different ${prices ? 'prices' : 'values'}, of which this optimum has more than one set.`;
  return prices
    ? say` Both price ${list(places, (r) => say`${row(r)} at ${of(ours, r)}`, 3)}.`
    : say` Both choose ${list(places, (j) => say`${col(j)} = ${of(ours, j)}`, 3)}.`;
}

function routeWords(stop: Stop): Prose[] {
  const { form } = stop;
  const other = rivalName(stop);
  if (isPrices(stop))
    return [
      say`The master ended with ${counted(heldAt(stop).length, 'proposal')} as columns, each a whole plan or ray of one block. ${other}
        kept the problem’s own ${counted(form.shape.columns, 'column')}, and brought them in one at a time.`,
    ];
  return isCuts(stop)
    ? [
        say`The master ended with ${counted(heldAt(stop).length, 'cut')} as rows, each a summary of a block. Meanwhile ${other} kept the problem’s own
          ${counted(form.shape.rows, 'row')}, and moved the coupling columns and the blocks’ plans together.`,
      ]
    : [];
}

export function contrast(stop: Stop, { outcome, work }: Decomposed): Telling {
  const { run, setting } = stop;
  const own = verdict({ outcome }, stop);
  const theirs = run.rival?.end;
  if (!theirs || outcome.status === 'undecided' || theirs.outcome.status !== outcome.status) return own;

  const [name, other] = [METHOD_WORDS[setting.method].name, rivalName(stop)];
  const operations = allOperations(theirs.totals.operations);
  const found =
    outcome.status === 'optimal' && theirs.outcome.status === 'optimal'
      ? say`${name} and ${other} both bring ${OBJECTIVE} to ${outcome.objective}.${jointWords(stop, outcome, theirs.outcome)}`
      : say`${name} and ${other} both find the problem ${outcome.status}.`;
  const cost =
    work.operations === operations
      ? 'They took the same work.'
      : `Here ${work.operations < operations ? name : other} took less work: ${countText(Math.min(work.operations, operations))} operations against ${countText(Math.max(work.operations, operations))}.`;
  const line = (label: string, ...cells: (number | null)[]) => [
    remark(label),
    ...cells.map((count) => [count === null ? '' : `\\text{${countText(count)}}`]),
  ];
  return {
    title: own.title,
    sentence: say`${found} ${cost}`,
    numbers: [
      table('rrr', [
        [[], remark(name.replace('–', '--')), remark(STRATEGY_WORDS[setting.opened.defaultStrategy].short)],
        line('rounds', run.rounds.length, null),
        line('pivots', work.pivots, theirs.totals.pivots),
        line('operations', work.operations, operations),
      ]),
    ],
    notes: [
      ...routeWords(stop),
      say`One counter counts both, and ${other} has its usual start. Each solve of a master or a block starts from its last basis, but inverts that anew.`,
    ],
  };
}
