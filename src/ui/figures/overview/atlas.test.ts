import { expect, it } from 'vitest';
import { plants } from '../../../problem/plants.ts';
import { COMMON, COUPLING } from '../../../problem/problem.ts';
import { columnEntries, standardForm } from '../../../problem/standard-form.ts';
import { areaOf, atlasOf, indexAt } from './atlas.ts';

const form = standardForm(plants(40, 1, 2));
const atlas = atlasOf(form);
const middle = (edges, k) => (edges[k] + edges[k + 1]) / 2;

it('every nonzero lies in the shade of its block or of a border, and is found again from its place', () => {
  const strays = form.columnNames.flatMap((name, j) =>
    [...columnEntries(form, j).keys()].flatMap((row) => {
      const [u, v] = [middle(atlas.xs, atlas.place[j]), middle(atlas.ys, row)];
      const area = areaOf(form, atlas, form.rowBlock[row] === COMMON ? COMMON : form.columnBlock[j]);
      const shaded = area.left < u && u < area.right && area.top < v && v < area.bottom;
      const found = atlas.order[indexAt(atlas.xs, u)] === j && indexAt(atlas.ys, v) === row;
      return shaded && found ? [] : `${name} in ${form.rowNames[row]}`;
    }),
  );
  expect(strays).toEqual([]);
});

it('thin borders are widened until they can be seen', () => {
  expect(areaOf(form, atlas, COMMON).bottom).toBeCloseTo(0.08);
  expect(areaOf(form, atlas, COUPLING).left).toBeCloseTo(0.92);
});
