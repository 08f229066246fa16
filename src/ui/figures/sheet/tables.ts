/** From a moment to the tables of its sheet. */
import { blocksInPlay } from '../../moment/activity.ts';
import type { Moment } from '../../moment/moment.ts';
import { isMove, NO_WORKINGS, workingsOf } from '../../moment/workings.ts';
import { factorRegions, type Inverted } from '../factors/factor-regions.ts';
import { matrixRegions } from '../matrix/matrix-regions.ts';
import type { Drawn } from './cells.ts';
import { foldOf, type FoldRequest } from './fold.ts';
import type { SheetPart } from './scale.ts';
import { tableOf, type Region, type Table } from './table.ts';

/** The tableau and the product are fetched when they are first asked for. */
export type OtherViews = Readonly<Record<'tableau' | 'product', (drawn: Drawn) => Region[]>>;

export interface SheetRequest extends FoldRequest {
  /** Inverses to show besides those that the stage reads. */
  readonly inverses: { readonly blocks: boolean; readonly working: boolean };
  /** At a move, the factors as they were. */
  readonly before: boolean;
  readonly reveal: boolean;
  /** The problem alone, with nothing of the run. */
  readonly bare: boolean;
}

const LABELS = {
  matrix: 'The matrix, with the values, the prices and the reduced costs',
  tableau: 'The tableau of the same basis',
  factors: 'The keys, and the working columns in terms of them',
  product: 'The basis, and its three factors',
};

function invertedAt({ form, stage }: Moment, { inverses }: SheetRequest): Inverted {
  const read = new Set(isMove(stage) ? [] : blocksInPlay(form, stage));
  return {
    block: (i) => inverses.blocks || read.has(i),
    working: inverses.working || stage.id === 'ftran-2' || (stage.id === 'btran-2' && !stage.skipped),
  };
}

export function tablesOf(moment: Moment, request: SheetRequest, others?: OtherViews): Table[] {
  const { form, stage } = moment;
  const { parts, type, reveal, bare } = request;
  const folding = foldOf(moment, request);
  const state = request.before && isMove(stage) ? stage.before : stage.state;
  const drawn = {
    moment,
    form,
    state,
    workings: bare ? NO_WORKINGS : workingsOf(moment),
    folding,
    type,
    reveal,
  };
  const regions = (part: SheetPart): Region[] => {
    if (part === 'matrix') return matrixRegions(drawn, !parts.includes('factors'), bare);
    return part === 'factors'
      ? factorRegions(drawn, invertedAt(moment, request))
      : (others?.[part](drawn) ?? []);
  };
  return parts.map((part) => tableOf(LABELS[part], form, type, folding.rows, regions(part)));
}
