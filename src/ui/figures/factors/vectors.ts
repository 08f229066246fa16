/** The vectors of a solve or a move. Those indexed by row go beside the factors, and those by variable beneath. */
import { isZero } from '../../../algebra/numeric.ts';
import { columnEntries } from '../../../problem/standard-form.ts';
import type { Entries } from '../../../simplex/state.ts';
import { entry } from '../../moment/look-ups.ts';
import { isMove, type Backward, type Forward, type MoveStage } from '../../moment/workings.ts';
import { col, row, say } from '../../prose/prose.ts';
import * as back from '../explain/backward.ts';
import { canHaveEntry, coefficient } from '../explain/explanation.ts';
import { dHatEntry, explainDHat, explainStored } from '../explain/forward.ts';
import { dBarCell, priceCell, ratioCell, valueCell, type Drawn } from '../sheet/cells.ts';
import type { Cell } from '../sheet/table.ts';

interface Beside {
  readonly name: string;
  readonly entries: Entries;
  readonly cell: (r: number) => Cell;
}

interface Beneath {
  readonly label: string;
  readonly key: (r: number) => Cell | undefined;
  readonly working: (position: number) => Cell | undefined;
}

function backwardBeside(drawn: Drawn, backward: Backward): (Beside | null)[] {
  const { state } = drawn;
  const { stage } = drawn.moment;
  const { second, pi } = backward;
  const piHat = (r: number): Cell => ({
    ...back.piHatEntry(backward, r),
    of: '$Π̂$',
    styles: [
      stage.id === 'btran-2' && stage.piHat.has(r) && 'written',
      stage.id === 'btran-3' && stage.pi.has(r) && 'read',
    ],
    explain: () => back.explainPiHat(state, backward, r),
  });
  return [
    second && { name: '$Π̂$', entries: second.piHat, cell: piHat },
    pi.size > 0 ? { name: '$Π$', entries: pi, cell: (r) => priceCell(drawn, r) } : null,
  ];
}

function forwardBeside({ form, state, moment: { stage } }: Drawn, forward: Forward): Beside[] {
  const { entering, dHat } = forward.first;
  // Neither vector can have an entry in another block, and the method never looks there.
  const touched = (r: number): boolean => canHaveEntry(form, r, entering);
  const reads = (r: number): boolean =>
    state.workingRows.includes(r) ? stage.id === 'ftran-2' : stage.id === 'ftran-3' && !stage.skipped;
  const given = (r: number): Cell => ({
    ...coefficient(form, r, entering),
    of: '$a_q$',
    styles: ['in-entering', stage.id === 'ftran-1' && touched(r) && 'read'],
    explain: () => ({
      words: say`$a_q$, the column of ${col(entering)} as the problem gives it, in row ${row(r)}`,
    }),
  });
  const transformed = (r: number): Cell => ({
    ...dHatEntry(forward, r),
    of: '$d̂$',
    styles: [touched(r) && (stage.id === 'ftran-1' ? 'written' : reads(r) && 'read')],
    explain: () => explainDHat(form, state, forward, r),
  });
  return [
    { name: '$a_q$', entries: columnEntries(form, entering), cell: given },
    { name: '$d̂$', entries: dHat, cell: transformed },
  ];
}

/** The column from which a block's eta is made. */
function etaBeside({ form }: Drawn, { move, row: keyRow, blockEta }: MoveStage): Beside | null {
  if (!blockEta || keyRow === null) return null;
  const name = move === 'exchange' || move === 'shrink' ? '$η$' : '$d̂$';
  const words = say`The new key times the old $B_i^{−1}$, which makes the block’s eta`;
  const own = (r: number): boolean => form.rowBlock[r] === form.rowBlock[keyRow];
  return {
    name,
    entries: new Map([...blockEta].filter(([r]) => own(r))),
    cell: (r) =>
      own(r)
        ? {
            spot: `eta:row:${r}`,
            value: entry(blockEta, r),
            of: name,
            styles: ['read', r === keyRow && 'pivot'],
            explain: () => ({ words }),
          }
        : {},
  };
}

/** The column that a move puts among the working columns. An exchange before it may have changed it since FTRAN 1. */
function storedBeside({ form }: Drawn, { move, position, state }: MoveStage): Beside | null {
  if (move !== 'replace-working' || position === null) return null;
  const entries = state.stored[position];
  return {
    name: '$d̂$',
    entries,
    cell: (r) => ({
      spot: `eta:row:${r}`,
      value: entry(entries, r),
      of: '$d̂$',
      styles: ['in-entering', 'read'],
      explain: () => explainStored(form, state, r, position),
    }),
  };
}

export function vectorsBeside(drawn: Drawn): (Beside | null)[] {
  const { stage } = drawn.moment;
  const { forward, backward } = drawn.workings;
  if (isMove(stage)) return [etaBeside(drawn, stage) ?? storedBeside(drawn, stage), null];
  return forward ? forwardBeside(drawn, forward) : backward ? backwardBeside(drawn, backward) : [null, null];
}

/** A line with a cell for each basic variable. A pseudobasic key has none, unless it is also a working column. */
const byVariable = ({ state }: Drawn, label: string, cell: (j: number) => Cell): Beneath => ({
  label,
  key: (r) => (state.workingRows.includes(r) ? undefined : cell(state.keys[r])),
  working: (s) => cell(state.workingColumns[s]),
});

function backwardBeneath(drawn: Drawn, backward: Backward): Beneath[] {
  const { form, state } = drawn;
  const { stage } = drawn.moment;
  const working = (j: number): boolean => state.workingColumns.includes(j);
  const costs = byVariable(drawn, '$C$', (j) => ({
    ...back.cEntry(backward, j),
    of: '$C$',
    styles: [stage.id === 'btran-1' && (working(j) || !isZero(backward.first.c.get(j))) && 'read'],
    explain: () => back.explainC(backward, j),
  }));
  const folded = byVariable(drawn, '$Ĉ$', (j) => ({
    ...back.cHatEntry(state, backward, j),
    of: '$Ĉ$',
    styles: [working(j) && (stage.id === 'btran-1' ? 'written' : stage.id === 'btran-2' && 'read')],
    explain: () => back.explainCHat(state, backward, j),
  }));
  const reduced = (r: number): Cell | undefined =>
    backward.reduced.has(r)
      ? {
          spot: `reduced:${r}`,
          value: entry(backward.reduced, r),
          of: '$Π̂_i − Π_0 A_i$',
          styles: [stage.id === 'btran-3' && stage.reduced.has(r) && 'written'],
          explain: () => back.explainReduced(form, state, backward, r),
        }
      : undefined;
  return [
    costs,
    folded,
    ...(backward.reduced.size > 0 ? [{ label: '$Π̂−Π_0A$', key: reduced, working: () => undefined }] : []),
  ];
}

/** The row or the column from which a move makes its eta for Bw⁻¹. */
function etaBeneath({ move, position, workingEta, vRow, before }: MoveStage): Beneath[] {
  if (!workingEta && move !== 'exchange' && move !== 'grow') return [];
  const [label, words] = workingEta
    ? ['$d̄_W$', '$d̄_W$, which makes the column eta of $B_w^{−1}$']
    : [
        'old $v_r$',
        `The key’s old row of $V$, which ${move === 'grow' ? 'becomes the new row of $B_w$' : 'makes the row eta of $B_w^{−1}$'}`,
      ];
  const working = (s: number): Cell | undefined =>
    s < before.workingColumns.length
      ? {
          spot: `eta:position:${s}`,
          value: entry(workingEta ?? vRow, s),
          of: label,
          styles: ['read', s === position && 'pivot'],
          explain: () => ({ words: [words] }),
        }
      : undefined;
  return [{ label, key: () => undefined, working }];
}

export function linesBeneath(drawn: Drawn): Beneath[] {
  const { stage } = drawn.moment;
  const { forward, backward } = drawn.workings;
  const values = byVariable(drawn, 'value', (j) => valueCell(drawn, j));
  if (isMove(stage)) return [values, ...etaBeneath(stage)];
  if (!forward)
    return backward && !['check', 'verdict', 'leaving'].includes(stage.id)
      ? backwardBeneath(drawn, backward)
      : [values];
  return [
    values,
    ...(forward.second ? [byVariable(drawn, '$d̄$', (j) => dBarCell(drawn, j))] : []),
    ...(stage.id === 'ratio' ? [byVariable(drawn, 'ratio', (j) => ratioCell(drawn, j))] : []),
  ];
}
