/** What is drawn on a block's plane at a stop, in the problem's own units. */
import { numericValue } from '../../../algebra/numeric.ts';
import { ZERO } from '../../../algebra/rational.ts';
import type { CutsRound, PricesRound } from '../../../decomposition/rounds.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { Entries } from '../../../simplex/state.ts';
import { boxAround, extentOf, sights, type Point } from '../../figures/polygons/geometry.ts';
import { limitsOf, variablesOf, type Limit, type Region } from '../../figures/polygons/scene.ts';
import { entry } from '../../moment/look-ups.ts';
import { hasAnswered, heldAt, isAsked, isCuts, isPrices, isSolved, type Stop } from '../stops.ts';
import { given } from '../tables/cells.ts';

export interface Mark extends Point {
  readonly number: number;
  /** It has a weight in the blend. */
  readonly used: boolean;
}

export interface Sketch extends Region {
  /** The objective is the block's own, less what the master charges. */
  readonly tilted: boolean;
  /** The proposals so far. A ray is a direction. */
  readonly points: readonly Mark[];
  readonly rays: readonly Mark[];
  readonly blend: Point | null;
  /** The block's best plan in this round. It has none if it is `endless`. */
  readonly best: Point | null;
  readonly endless: boolean;
}

const pointOf = (form: StandardForm, block: number, values: Entries): Point => {
  const [x, y] = variablesOf(form, block).map((j) => numericValue(entry(values, j)));
  return { x, y };
};

function gainOf(form: StandardForm, block: number, costs?: Entries): Point {
  const own = new Map(variablesOf(form, block).map((j) => [j, given(form, 0, j).value]));
  const { x, y } = pointOf(form, block, costs ?? own);
  return form.sense === 'max' ? { x, y } : { x: -x, y: -y };
}

const limitsAt = (form: StandardForm, block: number, values?: Entries): Limit[] =>
  limitsOf(form, block, (j) => numericValue(entry(values, j)), form.rhs);

/** Along a direction every limit that exists is 0, and the region is that of the block's own directions. */
function coneAt(form: StandardForm, block: number, direction: Entries): Limit[] {
  const [lower, upper] = [form.lower, form.upper].map((bounds) => bounds.map((bound) => bound && ZERO));
  return limitsAt({ ...form, lower, upper, rhs: form.rhs.map(() => ZERO) }, block, direction);
}

/** Its box holds all of `regions`, so the axes stay still from round to round. */
function regionOf(
  limits: readonly Limit[],
  regions: readonly (readonly Limit[])[],
  gain: Point,
  also: readonly Point[] = [],
): Region {
  const open = regions.some((region) => extentOf(region) === 'unbounded');
  const box = boxAround([...regions.flatMap(sights), ...also], open ? 0.6 : 0.3);
  return { limits, common: [], formerLimits: null, extent: extentOf(limits), gain, box };
}

const BARE = { tilted: false, points: [], rays: [], blend: null, best: null, endless: false };

function underPrices(stop: Stop<PricesRound>, block: number): Sketch {
  const { form, round, run } = stop;
  const at = (values: Entries) => pointOf(form, block, values);
  const offer = isAsked(stop, block) ? round.answers[block - 1] : undefined;
  const answered = hasAnswered(stop, block) ? offer : undefined;
  const blended = isSolved(stop) && round.value !== null;
  const held = heldAt(stop).map((proposal, k) => ({
    proposal,
    used: blended && numericValue(round.weights[k]) > 0,
  }));
  const all = [...held, ...(answered?.proposal ? [{ proposal: answered.proposal, used: false }] : [])];
  const marks = (kind: 'point' | 'ray') =>
    all
      .filter(({ proposal }) => proposal.block === block && proposal.kind === kind)
      .map(({ proposal: { values, number }, used }) => ({ ...at(values), number, used }));
  const limits = limitsAt(form, block);
  const blends = run.rounds.map(({ values }) => at(values));
  return {
    ...regionOf(limits, [limits], gainOf(form, block, offer?.costs), blends),
    tilted: offer !== undefined,
    points: marks('point'),
    rays: marks('ray'),
    blend: blended ? at(round.values) : null,
    best: answered && answered.worth !== null ? at(answered.values) : null,
    endless: answered?.worth === null,
  };
}

/** Only the latest regions set the axes, since finding a region's corners is slow. */
const MOST_REGIONS = 24;

function underCuts(stop: Stop<CutsRound>, block: number): Sketch {
  const { form, round, run, number } = stop;
  const gain = gainOf(form, block);
  const reply = hasAnswered(stop, block) ? round.answers[block - 1] : undefined;
  const best = reply?.status === 'optimal' ? pointOf(form, block, reply.values) : null;
  const drawn = { ...BARE, best, endless: reply?.status === 'unbounded' };
  if (round.sends === 'ray' && isAsked(stop, block)) {
    const cone = coneAt(form, block, round.values);
    return { ...drawn, ...regionOf(cone, [cone], gain) };
  }
  const pointsIn = (rounds: typeof run.rounds) =>
    rounds.filter((each) => 'sends' in each && each.sends === 'point');
  const regionIn = (each?: { values: Entries }) => limitsAt(form, block, each?.values);
  const told = pointsIn(run.rounds.slice(0, isAsked(stop, block) ? number : number - 1));
  const limits = regionIn(told.at(-1));
  const regions = [limits, ...pointsIn(run.rounds).slice(-MOST_REGIONS).map(regionIn)];
  const moved = isAsked(stop, block) && told.length > 1 && !stop.atEnd;
  return { ...drawn, ...regionOf(limits, regions, gain), formerLimits: moved ? regionIn(told.at(-2)) : null };
}

export function sketchOf(stop: Stop, block: number): Sketch {
  if (isPrices(stop)) return underPrices(stop, block);
  if (isCuts(stop)) return underCuts(stop, block);
  const limits = limitsAt(stop.form, block);
  return { ...BARE, ...regionOf(limits, [limits], gainOf(stop.form, block)) };
}
