/** One factor of B_T = B_N · B̂w · V̂ as a table, with the vector at its left. The last has one at its right too. */
import { numericText } from '../../../algebra/numeric.ts';
import { COMMON } from '../../../problem/problem.ts';
import { activityOf, blocksInPlay, FACTORS, type FactorId } from '../../moment/activity.ts';
import { entry } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import { isMove, workingsOf, type Workings } from '../../moment/workings.ts';
import { col, row as rowAtom } from '../../prose/prose.ts';
import { explainHome, explainReduced } from '../explain/backward.ts';
import { styled, type Cell, type Sheet, type Style } from '../sheet/sheet.ts';
import { ENTRIES, slotsOf } from './entries.ts';
import { vectorsOf, type Slot, type Vector } from './vectors.ts';
import { factorWidths } from './widths.ts';

const LABELS = {
  blocks: ['B N, the keys of the blocks', 'B N, with each block inverted'],
  working: ['B w hat, the Working Basis', 'The inverse of the Working Basis'],
  v: ['V hat', 'The inverse of V hat'],
};

/** The columns before the factor's own: the names, a vector, and a gap. */
const BEFORE = 3;

const printed = ({ spot, value }: Cell): string => `${spot}=${value === undefined ? '' : numericText(value)}`;

/** The marks on a factor's own entries: what this stage reads, and what differs from before its move. */
function entryMarks(moment: Moment, factor: FactorId, inverse: boolean) {
  const { form, stage } = moment;
  const activity = activityOf(form, stage, factor);
  const inPlay = blocksInPlay(form, stage);
  const old = new Set<string>();
  if (isMove(stage) && activity === 'written') {
    const slots = slotsOf(form, stage.before, factor);
    const cells = slots.flatMap((line) =>
      slots.map((slot) => ENTRIES[factor](form, stage.before, line, slot, inverse)),
    );
    for (const cell of cells) if (cell.spot) old.add(printed(cell));
  }
  return (cell: Cell, slot: Slot): Cell => {
    if (!cell.spot) return cell;
    const active = factor !== 'blocks' || inPlay.includes(form.rowBlock[slot.row]);
    const dimmed = activity !== 'idle' && !(active && (activity === 'read' || activity === 'written'));
    return styled(
      cell,
      activity === 'read' && active && 'read',
      activity === 'written' && !old.has(printed(cell)) && 'written',
      dimmed && 'dimmed',
      factor === 'v' && !stage.state.vStored && 'regenerated',
    );
  };
}

/** Under B_N, BTRAN 3's halfway result. */
function reducedRow(
  { form, stage }: Moment,
  { backward, forward }: Workings,
  slots: readonly Slot[],
): Cell[] {
  if (!backward || forward || backward.reduced.size === 0) return [{ span: slots.length + BEFORE }];
  const cells = slots.flatMap(({ row }): Cell[] => {
    const block = form.rowBlock[row];
    if (block === COMMON) return [];
    if (!backward.pi.has(row)) return [{}];
    return [
      {
        spot: `reduced:${row}`,
        value: entry(backward.reduced, row),
        styles: [stage.id === 'btran-3' && stage.blocks.includes(block) && 'written'],
        explain: () => explainReduced(form, stage.state, backward, row),
      },
    ];
  });
  return [{ head: 'row', span: slots.length + BEFORE - cells.length, text: ['$Π̂_i − Π_0 A_i$'] }, ...cells];
}

export function factorSheet(moment: Moment, factor: FactorId, inverse: boolean, reveal: boolean): Sheet {
  const { form, stage } = moment;
  const { state } = stage;
  const w = workingsOf(moment);
  const slots = slotsOf(form, state, factor);
  const vectors = vectorsOf(moment, w, reveal);
  const left = vectors[FACTORS.indexOf(factor)];
  const right = factor === 'v' ? vectors[3] : null;
  const marked = entryMarks(moment, factor, inverse);
  const last = slots.length - 1;

  const variable = (head: 'col' | 'row', column: number): Cell => ({
    head,
    text: [col(column)],
    column,
    explain: () => explainHome(form, state, column),
  });
  const lane = ({ row, position }: Slot): string | undefined =>
    factor === 'blocks' ? `key:${row}` : position === null ? undefined : `${factor}:${position}`;

  function heading(slot: Slot): Cell {
    const { row, column, position } = slot;
    if (factor === 'working' && inverse)
      return position === null ? {} : { head: 'col', text: [rowAtom(row)] };
    if (factor === 'blocks' ? form.rowBlock[row] === COMMON : position === null) return {};
    const pseudobasic = factor === 'blocks' && state.workingRows.includes(row);
    return styled(
      { ...variable('col', column), lane: lane(slot) },
      pseudobasic ? 'pseudobasic' : column === w.entering ? 'entering' : column === w.leaving && 'leaving',
    );
  }
  const names = (text: string): Cell => ({ head: 'col', text: [text], styles: ['label', 'corner'] });
  const vectorHeading = ({ name }: Vector): Cell => (name ? { head: 'col', text: [name] } : {});

  const body = slots.map((line, i): Cell[] => {
    // The leaving key's row of V decides between Cases 2 and 3.
    const decides: Style =
      factor === 'v' && line.position === null && line.column === w.leaving && 'across-leaving';
    const rowName: Cell = { head: 'row', text: [rowAtom(line.row)] };
    return [
      factor === 'v' ? variable('row', line.column) : rowName,
      { ...left.cell(line), lane: `before-${factor}` },
      {},
      ...slots.map((slot, k) => {
        const cell = marked(ENTRIES[factor](form, state, line, slot, inverse), slot);
        return styled(
          cell.spot ? { ...cell, lane: lane(slot) } : cell,
          k === 0 && 'open',
          k === last && 'close',
          i === 0 && 'top',
          i === last && 'bottom',
          slot.position !== null && decides,
        );
      }),
      ...(right ? [{}, right.cell(line), styled(rowName, 'after')] : []),
    ];
  });

  return {
    label: LABELS[factor][Number(inverse)],
    widths: factorWidths(moment, factor),
    head: [
      [
        names(factor === 'v' ? 'basic' : 'row'),
        vectorHeading(left),
        {},
        ...slots.map(heading),
        ...(right ? [{}, vectorHeading(right), styled(names('row'), 'after')] : []),
      ],
    ],
    body: factor === 'blocks' ? [...body, reducedRow(moment, w, slots)] : body,
  };
}
