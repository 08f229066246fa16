import { groups } from 'd3-array';
import { useMemo, useState } from 'react';
import { counted } from '../../../formats/counts.ts';
import { disputed, standingsOf } from '../../../worker/compare/standings.ts';
import type { Plan, Trial } from '../../../worker/compare/trials.ts';
import { NEED_LABELS } from '../../strategies/misfit.ts';
import { STRATEGY_WORDS } from '../../strategies/words.ts';
import { sorted, type Order } from './standings.ts';
import { StandingsChart } from './StandingsChart.tsx';
import { StandingsTable } from './StandingsTable.tsx';

const MOST_SEEDS_NAMED = 5;
const AND = new Intl.ListFormat('en-GB');

function agreement(trials: readonly Trial[]): string {
  const seeds = disputed(trials);
  if (seeds.length === 0)
    return `All reach the same ${trials.every(({ status }) => status === 'optimal') ? 'optimum' : 'verdict'}.`;
  const named = seeds.slice(0, MOST_SEEDS_NAMED).join(', ') + (seeds.length > MOST_SEEDS_NAMED ? ', …' : '');
  const where = seeds[0] === null ? '' : ` on ${counted(seeds.length, 'problem')} (seed ${named})`;
  return `They do not all reach the same result${where}.`;
}

const misfitSentences = ({ misfits }: Plan): string[] =>
  groups(misfits, ({ need }) => need).map(([need, same]) => {
    const names = AND.format(same.map(({ strategy }) => STRATEGY_WORDS[strategy].short));
    return `${names} ${same.length > 1 ? 'are left out: each' : 'is left out: it'} ${NEED_LABELS[need]}.`;
  });

/** The table, and charts of the pivots and of the work, or of whatever else the table is sorted by. */
export function Results({ plan, trials }: { plan: Plan; trials: readonly Trial[] }) {
  const [order, setOrder] = useState<Order>({ by: 'operations', descending: false });
  const standings = sorted(
    useMemo(() => standingsOf(trials), [trials]),
    order,
  );
  const batch = trials[0].seed !== null;
  const notes = [
    batch &&
      `Means over ${counted(standings[0].trials.length, 'problem')}. Wins counts those on which no strategy did fewer operations.`,
    agreement(trials),
    `The arithmetic is ${plan.arithmetic === 'exact' ? 'exact' : 'floating point'}, and every option has its default.`,
    plan.arithmetic === 'float' &&
      !plan.classroomSize &&
      'At this size the defaults include shortcuts, which not every strategy has.',
    ...misfitSentences(plan),
  ];
  return (
    <>
      <StandingsTable standings={standings} batch={batch} order={order} onOrder={setOrder} />
      <p className="all-notes">{notes.filter(Boolean).join(' ')}</p>
      <div className="all-charts">
        <StandingsChart
          standings={standings}
          figure={order.by === 'strategy' || order.by === 'pivots' ? 'operations' : order.by}
        />
        <StandingsChart standings={standings} figure="pivots" />
      </div>
    </>
  );
}
