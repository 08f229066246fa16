import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { boxAround, clip, contains, cornersOf, edgeIn, extentOf, sights } from './geometry.ts';

const planes = (...rows) => rows.map(([a, b, c]) => ({ a, b, c }));
const QUADRANT = planes([-1, 0, 0], [0, -1, 0]);
const NORTH = [...QUADRANT, ...planes([1, 1, 7], [2, 1, 10])];
const BOX = { left: -20, right: 20, bottom: -20, top: 20 };
const named = (points) =>
  [...new Set(points.map(({ x, y }) => [x, y].map((t) => Number(t.toFixed(6)) + 0).join()))].sort();

describe('a region', () => {
  it('has the corners where its limits meet', () => {
    expect(named(clip(cornersOf(BOX), NORTH))).toEqual(['0,0', '0,7', '3,4', '5,0']);
  });

  it('is a segment under an equation, whatever the rounding', () => {
    const segment = clip(cornersOf(BOX), [...QUADRANT, ...planes([0.1, 0.3, 0.6], [-0.1, -0.3, -0.6])]);
    expect(named(segment)).toEqual(['0,2', '6,0']);
  });

  it.each([
    ['bounded', NORTH],
    ['unbounded', QUADRANT],
    ['unbounded', planes([1, -1, 1], [-1, 1, 1])],
    ['unbounded', []],
    ['empty', [...NORTH, ...planes([-1, -1, -8])]],
    ['empty', planes([0, 0, -1])],
  ])('is %s (%#)', (extent, limits) => expect(extentOf(limits)).toBe(extent));

  it('holds exactly the whole points that its drawn outline holds', () => {
    const whole = (most) => fc.integer({ min: -most, max: most });
    const limit = fc.record({ a: whole(4), b: whole(4), c: fc.integer({ min: 1, max: 30 }) });
    fc.assert(
      fc.property(fc.array(limit, { maxLength: 6 }), whole(20), whole(20), (limits, x, y) => {
        const outline = clip(cornersOf(BOX), limits);
        const leftOfEverySide = outline.every((p, k) => {
          const q = outline[(k + 1) % outline.length];
          return (q.x - p.x) * (y - p.y) - (q.y - p.y) * (x - p.x) > -1e-7;
        });
        const feasible = limits.every(({ a, b, c }) => a * x + b * y <= c);
        expect([leftOfEverySide, contains(limits, { x, y })]).toEqual([feasible, feasible]);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

it('a limit’s line runs from edge to edge of the box, or misses it', () => {
  expect(named(edgeIn(BOX, { a: 2, b: 1, c: 10 }))).toEqual(['-5,20', '15,-20']);
  expect(edgeIn(BOX, { a: 1, b: 0, c: 21 })).toBeNull();
});

it('the box holds every corner and the origin, even of a single point', () => {
  const { left, right, bottom, top } = boxAround(sights(NORTH), 0.1);
  expect([left < 0, right > 5, bottom < 0, top > 7]).toEqual([true, true, true, true]);
  const point = boxAround([{ x: 0, y: 0 }], 0.1);
  expect(point.right - point.left).toBeGreaterThan(0);
});
