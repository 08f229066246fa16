/**
 * links.json holds links that release 68ef29f made, by Share or `gbbf link`, some with a position or `presenter` appended.
 * With each is how the release read it (`place`, where that is not `home`) and the stop that its page then showed
 * on each side: `stops` for this test, and the status line, `shown`, for e2e/released.spec.ts.
 */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { unpackProblem } from '../../src/formats/link.ts';
import type { Moment } from '../../src/ui/moment/moment.ts';
import { jointAt } from '../../src/ui/pair/joint.ts';
import { bothSides, SIDES } from '../../src/ui/pair/sides.ts';
import { parseAddress, type Place, type ProblemSource } from '../../src/ui/store/address.ts';
import { indexOf, type Position } from '../../src/ui/store/position.ts';
import { exerciseOf } from '../../src/worker/exercise/exercise.ts';
import { configOf, openText } from '../../src/worker/run/request.ts';
import { momentsOf } from '../moments.ts';
import { home, links } from './links.json';

async function textOf(source: ProblemSource): Promise<string> {
  if (source.kind === 'example') return readFileSync(`public/examples/${source.id}.lp`, 'utf8');
  return source.kind === 'exercise' ? exerciseOf(source).text : unpackProblem(source.payload);
}

function momentAt(run: readonly Moment[], position: Position): Moment {
  const wanted = Math.min(position.pivot === 'end' ? Infinity : position.pivot, run.at(-1).pivot);
  const stops = run.filter(({ pivot }) => pivot === wanted);
  return stops[indexOf(position, stops[0].stages)];
}

async function momentsAt(place: Place): Promise<Moment[]> {
  const { source, arithmetic, position, unlocked } = place;
  const opened = await openText(await textOf(source));
  const runOf = (setup) => momentsOf(opened.form, configOf(opened, { ...setup, arithmetic }));
  if (place.view === 'step') return [momentAt(runOf(place.setup), position)];
  if (unlocked) return SIDES.map((side) => momentAt(runOf(place[side]), unlocked[side]));
  const given = bothSides((side) => momentAt(runOf(place[side]), { ...position, stage: null }));
  const { moments } = jointAt(given, position, false);
  return SIDES.map((side) => moments[side]);
}

/** The stop, and the pivots up to it. */
function lineOf({ form, config, pivot, atEnd, index, stages, stage, summaries }: Moment): string {
  const { columnNames: names } = form;
  const path = summaries
    .slice(0, pivot)
    .map(({ entering, leaving }) => `${names[entering]}/${names[leaving]}`);
  const stop = `${atEnd ? 'end' : `pivot ${pivot}`}, stop ${index + 1} of ${stages.length}, ${stage.id}`;
  return `${config.strategy} ${config.arithmetic}: ${stop}; ${path.join(' ')}`;
}

/** A link in floating point promises its verdict, and no path. */
const promised = (line: string): string => line.replace(/(float: end), stop \d+ of \d+(, verdict).*/, '$1$2');

test.each(links)('$link is read as it was', ({ link, place }) => {
  const found = parseAddress(link);
  expect(Object.fromEntries(Object.keys(home).map((name) => [name, found[name]]))).toEqual({
    ...home,
    ...place,
  });
});

test.each(links.filter(({ stops }) => stops))('$link shows its released stop', async ({ link, stops }) => {
  expect((await momentsAt(parseAddress(link))).map(lineOf).map(promised)).toEqual(stops.map(promised));
});
