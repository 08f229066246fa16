/** Benders's master: its own rows and the cuts, over its own columns and an estimate for each block. */
import { ONE, ZERO } from '../../../algebra/rational.ts';
import type { Cut, CutsRound } from '../../../decomposition/rounds.ts';
import { COMMON, COUPLING } from '../../../problem/problem.ts';
import { plus, sumOf } from '../../figures/explain/explanation.ts';
import { styled, type Cell } from '../../figures/sheet/table.ts';
import { entry, nonzeros, range } from '../../moment/look-ups.ts';
import { shortened } from '../../prose/name-parts.ts';
import { block, col, say } from '../../prose/prose.ts';
import { blockName } from '../../prose/write.ts';
import { answersAt, heldAt, isSolved, type Stop } from '../stops.ts';
import { cutWords } from '../telling/wording.ts';
import {
  given,
  givenCell,
  ownColumns,
  relationCell,
  result,
  rhsCell,
  rowLine,
  rowsOfColumn,
  SIGNS,
  variableName,
} from './cells.ts';
import type { Column, Grid } from './grid.ts';

export function cutGrid(stop: Stop<CutsRound>): Grid {
  const { form, run, round, stage } = stop;
  const common = form.blockStart[1];
  const arriving = new Set(answersAt(stop).flatMap(({ cut }) => cut ?? []));
  const cuts = [...heldAt(stop), ...arriving].sort((a, b) => a.block - b.block || a.number - b.number);
  const solved = isSolved(stop) && round.sends !== 'nothing';
  const fresh = stage.id === 'master';
  const sent = round.sends === 'ray' && solved ? 'direction' : 'value';
  const placesOf = (test: (cut: Cut) => boolean) => cuts.flatMap((cut, k) => (test(cut) ? common + k : []));
  const isNew = (cut: Cut) => arriving.has(cut) && (stage.id === 'blocks' || stage.block === cut.block);
  const inCut = (cut: Cut, cell: Cell): Cell => styled({ ...cell, of: 'a cut' }, isNew(cut) && 'written');

  const ownColumn = (j: number): Column => ({
    part: form.columnBlock[j],
    name: variableName(j),
    need: form.columnBlock[j] === COUPLING ? 0 : 2,
    cell: (r) => {
      if (r < common) return givenCell(form, r, j, COMMON);
      const cut = cuts[r - common];
      const terms = () =>
        nonzeros(cut.weights).map(([at, value]) => plus({ spot: `pi:${at}`, value }, given(form, at, j)));
      const words = say`${col(j)} in ${cutWords(cut)}, from its entries in the block’s rows and their weights`;
      return inCut(cut, {
        value: entry(cut.rates, j),
        part: cut.block,
        explain: () => ({ words, sum: sumOf(terms()) }),
      });
    },
    nonzeros: () => [
      ...rowsOfColumn(form, j).filter((r) => r < common),
      ...placesOf(({ rates }) => rates.has(j)),
    ],
    beneath: [
      solved
        ? styled(
            {
              ...result(entry(round.values, j), `${sent}s`, fresh, () => ({
                words: say`The ${sent} of ${col(j)}`,
              })),
              spot: `x:${j}`,
            },
            stage.id.startsWith('block') && form.columnBlock[j] === COUPLING && 'read',
          )
        : {},
    ],
  });

  function estimateColumn(i: number): Column {
    const words = say`The master’s estimate of what ${block(i)} is worth`;
    const estimate = solved ? round.estimates.get(i) : undefined;
    return {
      part: i,
      name: { text: ['$θ$'], explain: () => ({ words }) },
      need: 1,
      cell: (r) => {
        if (r < common) return { value: r === 0 ? ONE : ZERO, part: COMMON };
        const cut = cuts[r - common];
        return cut.block === i ? inCut(cut, { value: cut.kind === 'optimality' ? ONE : ZERO, part: i }) : {};
      },
      nonzeros: () => [0, ...placesOf((cut) => cut.block === i && cut.kind === 'optimality')],
      beneath: [estimate === undefined ? {} : result(estimate, `${sent}s`, fresh, () => ({ words }))],
    };
  }

  const limitCell = (cut: Cut): Cell =>
    inCut(cut, {
      value: cut.limit,
      explain: () => ({
        words: say`The limit of ${cutWords(cut)}: the block’s right sides and bounds, added with its weights`,
      }),
    });
  const own = [...ownColumns(form, COMMON), ...ownColumns(form, COUPLING)];
  const estimated = new Set(cuts.filter(({ kind }) => kind === 'optimality').map((cut) => cut.block));
  return {
    name: 'master',
    rows: [
      ...range(0, common).map((r) => rowLine(form, r, r === 0 ? 0 : 2)),
      ...cuts.map((cut) => ({
        part: cut.block,
        name: {
          label: `${shortened(blockName(form, cut.block))} cut ${cut.number}`,
          part: cut.block,
          styles: ['label' as const],
          explain: () => ({ words: say`This is ${cutWords(cut)}` }),
        },
        need: (arriving.has(cut) ? 1 : 3) - cut.number / 1e4,
      })),
    ],
    columns: [...own.map(ownColumn), ...[...estimated].map(estimateColumn)],
    vectors: [
      {
        heading: '',
        cell: (r) => (r < common ? relationCell(form, r) : { text: [SIGNS[cuts[r - common].relation]] }),
      },
      { heading: 'limit', cell: (r) => (r < common ? rhsCell(form, r) : limitCell(cuts[r - common])) },
    ],
    beneath: [sent],
    most: {
      rows: run.rounds.reduce((sum, { joined }) => sum + joined.length, common),
      columns: own.length + form.blockNames.length,
    },
  };
}
