import type { StageId } from '../../simplex/stages.ts';
import type { StageOf } from '../moment/look-ups.ts';
import type { Moment } from '../moment/moment.ts';
import { firstKey, fix } from './direct-choice.ts';
import { flips, weights } from './dual-options.ts';
import { dualMove, parameter, restore, restrict, shift } from './dual-start.ts';
import { dualRatio, leaving, pivotRow } from './dual.ts';
import { givenBasis } from './given-basis.ts';
import { automatic, crash, estimate } from './head-start.ts';
import { narrationOf, PRIMAL_TELLERS, type Tellers } from './narrate-primal.ts';
import type { Narration, Telling } from './narration.ts';
import { multiplePricing, ratioPricing } from './pricing.ts';
import { check, relax } from './relaxation.ts';
import { rearrange } from './update.ts';
import { verdict } from './verdict.ts';

const TELLERS: Tellers = {
  ...PRIMAL_TELLERS,
  basis: givenBasis,
  automatic,
  estimate,
  crash,
  rearrange,
  relax,
  check,
  leaving,
  'pivot-row': pivotRow,
  'dual-ratio': dualRatio,
  flips,
  weights,
  shift,
  restore,
  restrict,
  'dual-move': dualMove,
  parameter,
  'ratio-pricing': ratioPricing,
  candidates: multiplePricing,
  fix,
  key: firstKey,
  verdict,
};

const tell = <Id extends StageId>(id: Id, stage: StageOf<Id>, moment: Moment): Telling =>
  TELLERS[id](stage, moment);

/** All that is said of a moment's stage. It reads no later stage, so nothing shows before it is computed. */
export function narrate(moment: Moment): Narration {
  return narrationOf(tell(moment.stage.id, moment.stage, moment), moment);
}
