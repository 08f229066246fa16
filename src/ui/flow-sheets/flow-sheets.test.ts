import { expect, test } from 'vitest';
import { awkwardProblem } from '../../../test/awkward-problems.ts';
import { exampleForm, momentsOf } from '../../../test/moments.ts';
import { standardForm } from '../../problem/standard-form.ts';
import { fittingStrategies } from '../../strategies/list.ts';
import { STRATEGY_WORDS } from '../strategies/words.ts';
import { route, WIDTH } from './diagram.ts';
import { sheetDiagram } from './sheet-diagram.ts';
import { sheetOf, sheetTrail } from './sheet-trail.ts';
import { updateDiagram, updateTrail } from './update-diagram.ts';

const EXAMPLES = [
  'two-plants',
  'rush-order',
  'reservoir',
  'machine-choice',
  'impossible-order',
  'endless-profit',
];
const awkward = [5, 26, 50, 59, 64].map((seed) => standardForm(awkwardProblem(seed)));
const moments = [...EXAMPLES.map(exampleForm), ...awkward].flatMap((form) =>
  fittingStrategies(form).flatMap((strategy) => momentsOf(form, { strategy })),
);
const diagrams = new Map([...new Set(moments.map(sheetOf))].map((sheet) => [sheet, sheetDiagram(sheet)]));
const textOf = ({ shapes }, id) => {
  const { tag, heading, text } = shapes.find((shape) => shape.id === id);
  return heading ?? tag ?? text;
};

test('no shape leaves its sheet or covers another, and each can be reached from the first', () => {
  const sheets = Object.values(STRATEGY_WORDS).flatMap(({ sheet, coupledSheet = sheet }) => [
    sheet,
    coupledSheet,
  ]);
  for (const diagram of [...sheets.map(sheetDiagram), ...new Set(moments.map(updateDiagram))])
    for (const a of diagram.shapes) {
      expect(a.x + a.width / 2).toBeLessThanOrEqual(WIDTH);
      expect(a.y + a.height / 2).toBeLessThanOrEqual(diagram.height);
      expect(route(diagram, diagram.shapes[0].id, (id) => id === a.id)).not.toBeNull();
      const touching = diagram.shapes.filter(
        (b) => 2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height,
      );
      expect(touching).toEqual([a]);
    }
});

test('the lit path runs unbroken from the first step to a box for the stage, or to the verdict', () => {
  const faults = moments.flatMap((moment) => {
    const { stage, config, pivot } = moment;
    const sheet = sheetOf(moment);
    const diagram = diagrams.get(sheet);
    const { taken, here } = sheetTrail(moment, diagram);
    const unbroken = route({ ...diagram, arrows: taken }, diagram.shapes[0].id, (id) => id === here);
    const { text } = diagram.shapes.find(({ id }) => id === here);
    const box = sheet.lines
      .flatMap((line) => [line, line.decision?.side])
      .find((each) => each?.text === text);
    const fits =
      stage.id === 'verdict'
        ? text.toLowerCase() === stage.outcome.status
        : box.steps.includes(stage.context.step);
    return unbroken && fits ? [] : [`${config.strategy} ${pivot} ${stage.context.step} ${stage.id}: ${text}`];
  });
  expect(faults).toEqual([]);
});

test('Fig. 3 visits every step of the rush order in turn', () => {
  const visited = momentsOf(exampleForm('rush-order'), { strategy: 'general' }).map((moment) => {
    const diagram = sheetDiagram(sheetOf(moment));
    return textOf(diagram, sheetTrail(moment, diagram).here);
  });
  expect([...new Set(visited)]).toEqual(['1', '2', '3', '4', '5', '6', 'Optimal']);
});

test('Rosen’s method has the general figure only in a run that grows', () => {
  const hasGrow = (id) =>
    updateDiagram(momentsOf(exampleForm(id), { strategy: 'rosen' })[0]).shapes.some(
      ({ heading }) => heading === 'Grow',
    );
  expect(['two-plants', 'endless-profit'].map(hasGrow)).toEqual([false, true]);
});

test('the update’s case is marked, and only during the update', () => {
  const NAMES = { 1: 'Case 1', 2: 'Case 2', 3: 'Case 3', grow: 'Grow', flip: 'Bound flip' };
  const marked = moments.map((moment) => {
    const { current } = updateTrail(moment);
    return current && textOf(updateDiagram(moment), current);
  });
  expect(marked).toEqual(
    moments.map(({ stage }) => (stage.id === 'update' ? NAMES[stage.updateCase] : null)),
  );
  expect(marked).toEqual(expect.arrayContaining(['Case 1', 'Case 2', 'Case 3', 'Grow']));
});
