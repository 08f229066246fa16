/** Dantzig–Wolfe's master: the common rows and a convexity row for each block, over the proposals. */
import { isZero, type Numeric } from '../../../algebra/numeric.ts';
import { ONE, ZERO } from '../../../algebra/rational.ts';
import type { PricesRound, Proposal } from '../../../decomposition/rounds.ts';
import { COMMON } from '../../../problem/problem.ts';
import { plus, sumOf } from '../../figures/explain/explanation.ts';
import { styled, type Cell } from '../../figures/sheet/table.ts';
import { entry, nonzeros, range } from '../../moment/look-ups.ts';
import { shortened } from '../../prose/name-parts.ts';
import { block, col, row, say } from '../../prose/prose.ts';
import { blockName } from '../../prose/write.ts';
import { answersAt, heldAt, isSolved, type Stop } from '../stops.ts';
import { planWords, proposalWords, weightSymbol } from '../telling/wording.ts';
import {
  given,
  givenCell,
  ownColumns,
  relationCell,
  result,
  rhsCell,
  rowLine,
  rowsOfColumn,
  variableName,
} from './cells.ts';
import type { Column, Grid } from './grid.ts';

/** The widest that the master gets. Phase 1's shortfalls take the room of two columns. */
function mostColumns(rounds: readonly PricesRound[]): number {
  let held = 0;
  return rounds.reduce((most, { joined, answers, phase }) => {
    held += joined.length;
    return Math.max(most, held + answers.filter(({ proposal }) => proposal).length + (phase === 1 ? 2 : 0));
  }, 0);
}

export function proposalGrid(stop: Stop<PricesRound>): Grid {
  const { form, run, round, stage } = stop;
  const [common, blocks] = [form.blockStart[1], form.blockNames.length];
  const solved = isSolved(stop) && round.value !== null;
  const fresh = stage.id === 'master';
  const blockAt = (r: number): number => r - common + 1;
  const idle = solved && round.phase === 1;

  const ownColumn = (j: number): Column => ({
    part: COMMON,
    name: variableName(j),
    need: 2,
    cell: (r) => (r < common ? styled(givenCell(form, r, j, COMMON), idle && r === 0 && 'faint') : {}),
    nonzeros: () => rowsOfColumn(form, j),
    beneath: [
      solved
        ? result(entry(round.values, j), 'weights', fresh, () => ({ words: say`The value of ${col(j)}` }))
        : {},
    ],
  });

  function proposalColumn(proposal: Proposal, weight: Numeric | undefined): Column {
    const { block: own, kind, values, cost, uses } = proposal;
    const name = proposalWords(proposal);
    const arriving = weight === undefined;
    const inUse = (r: number): Cell => ({
      spot: `proposal:${r}:${own}.${proposal.number}`,
      value: r === 0 ? cost : entry(uses, r),
      part: COMMON,
      explain: () => ({
        words: say`The part of ${name} in ${row(r)}`,
        sum: sumOf(nonzeros(values).map(([j, value]) => plus(given(form, r, j), { value }))),
      }),
    });
    const counts = (): Cell => ({
      value: kind === 'point' ? ONE : ZERO,
      part: own,
      explain: () => ({
        words: say`The weight of ${name} ${kind === 'point' ? 'counts' : 'does not count'} in the convexity row`,
      }),
    });
    const weighs = () => ({ words: say`The weight of ${name}` });
    return {
      part: own,
      name: {
        text: [weightSymbol(proposal)],
        styles: arriving ? ['entering'] : undefined,
        explain: () => ({ words: say`The weight of ${name}, which has ${planWords(form, own, values)}` }),
      },
      need: (arriving ? 1 : solved && !isZero(weight) ? 2 : 4) - proposal.number / 1e4,
      cell: (r) =>
        styled(
          r < common ? inUse(r) : blockAt(r) === own ? counts() : {},
          arriving && 'in-entering',
          idle && r === 0 && 'faint',
        ),
      nonzeros: () => [
        ...(isZero(cost) ? [] : [0]),
        ...uses.keys(),
        ...(kind === 'point' ? [common + own - 1] : []),
      ],
      beneath: [solved && !arriving ? result(weight, 'weights', fresh, weighs) : {}],
    };
  }

  const asked = (r: number): boolean =>
    stage.id === 'blocks' || (stage.id === 'block' && (r < common || blockAt(r) === stage.block));
  function priceCell(r: number): Cell {
    if (r === 0 || !solved) return {};
    const [value, spot, of, words] =
      r < common
        ? ([entry(round.prices, r), `pi:${r}`, '$Π_0$', say`The price of ${row(r)}`] as const)
        : ([
            entry(round.blockPrices, blockAt(r)),
            undefined,
            '$μ_i$',
            say`$μ$ of ${block(blockAt(r))}, which a new proposal must beat`,
          ] as const);
    return styled({ ...result(value, of, fresh, () => ({ words })), spot }, asked(r) && 'read');
  }
  const shortCell = (r: number): Cell =>
    idle && round.shortfalls.has(r)
      ? {
          value: entry(round.shortfalls, r),
          styles: ['violated'],
          explain: () => ({ words: say`By how much the blend misses ${row(r)}` }),
        }
      : {};

  const own = ownColumns(form, COMMON);
  const columns = [
    ...own.map(ownColumn),
    ...heldAt(stop).map((proposal, k) => proposalColumn(proposal, round.weights[k] ?? ZERO)),
    ...answersAt(stop).flatMap(({ proposal }) => (proposal ? proposalColumn(proposal, undefined) : [])),
  ];
  const convexityRhs = (r: number): Cell => ({
    value: ONE,
    explain: () => ({ words: say`What the weights of the plans of ${block(blockAt(r))} add up to` }),
  });
  return {
    name: 'master',
    rows: [
      ...range(0, common).map((r) => rowLine(form, r, r === 0 ? 0 : solved && round.prices.has(r) ? 1 : 2)),
      ...range(1, blocks + 1).map((i) => ({
        part: i,
        name: {
          label: shortened(blockName(form, i)),
          part: i,
          styles: ['label' as const],
          explain: () => ({ words: say`The convexity row of ${block(i)}` }),
        },
        need: 3,
      })),
    ],
    columns: columns.sort((a, b) => a.part - b.part),
    vectors: [
      { heading: '', cell: (r) => (r < common ? relationCell(form, r) : { text: ['='] }) },
      { heading: 'limit', cell: (r) => (r < common ? rhsCell(form, r) : convexityRhs(r)) },
      ...(idle ? [{ heading: 'missed by', cell: shortCell }] : []),
      { heading: 'price', cell: priceCell },
    ],
    beneath: ['weight'],
    most: {
      rows: common + blocks,
      columns: own.length + mostColumns(run.rounds as readonly PricesRound[]),
    },
  };
}
