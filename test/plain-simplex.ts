/** The simplex method with no structure and no factors: each basis is inverted whole. The engine is held to it. */
import * as Q from '../src/algebra/rational.ts';
import type { Rational } from '../src/algebra/rational.ts';
import { columnEntries, type StandardForm } from '../src/problem/standard-form.ts';
import type { State } from '../src/simplex/state.ts';
import { dot, inverseOf, times, type Columns } from './exact-matrix.ts';

export const denseColumns = (form: StandardForm): Columns =>
  form.columnNames.map((_, j) => {
    const entries = columnEntries(form, j);
    return form.rowNames.map((_, r) => entries.get(r) ?? Q.ZERO);
  });

export const basicColumns = ({ workingColumns, workingRows, keys }: State): number[] => [
  ...workingColumns,
  ...Array.from(keys).filter((_, r) => !workingRows.includes(r)),
];

export class PlainBasis {
  readonly columns: Columns;
  readonly basic: readonly number[];
  private readonly inverse: Columns;

  constructor(columns: Columns, basic: readonly number[]) {
    const inverse = inverseOf(basic.map((j) => columns[j]));
    if (!inverse) throw new Error('The basis is singular');
    this.columns = columns;
    this.basic = basic;
    this.inverse = inverse;
  }

  /** By place in `basic`. */
  solve(column: Rational[]): Rational[] {
    return times(this.inverse, column);
  }

  /** Π by row, for the costs of the basic columns. */
  prices(cost: (j: number) => Rational): Rational[] {
    const costs = this.basic.map(cost);
    return this.inverse.map((column) => dot(costs, column));
  }
}

/** "entering/leaving" of each pivot, by the largest reduced cost, with every tie going to the lowest column. */
export function plainPath(form: StandardForm): string[] {
  const { lower, upper, objectiveColumn: z, columnNames: names } = form;
  const columns = denseColumns(form);
  const bound = (j: number, side: number) => (side > 0 ? upper[j] : lower[j]);
  const basic = [...form.logical];
  const x = names.map((_, j) => lower[j] ?? upper[j] ?? Q.ZERO);
  const violation = (j: number): number =>
    [-1, 1].find((side) => bound(j, side) && Q.compare(x[j], bound(j, side)!) === side) ?? 0;
  const path: string[] = [];
  for (let zeroSteps = 0; ;) {
    const basis = new PlainBasis(columns, basic);
    const nonbasic = [...names.keys()].filter((j) => !basic.includes(j));
    const rest = form.rhs.map((b, r) =>
      nonbasic.reduce((sum, j) => Q.sub(sum, Q.mul(columns[j][r], x[j])), b),
    );
    basis.solve(rest).forEach((value, i) => (x[basic[i]] = value));
    const feasible = basic.every((j) => violation(j) === 0);
    const pi = basis.prices((j) =>
      Q.rational(feasible ? Number(j === z) * (form.sense === 'min' ? 1 : -1) : violation(j)),
    );
    const attractive = nonbasic
      .map((j) => ({ j, gain: Q.abs(dot(pi, columns[j])), way: Q.sign(dot(pi, columns[j])) }))
      .filter(({ j, way }) => way !== 0 && !(bound(j, way) && Q.equals(bound(j, way)!, x[j])));
    if (attractive.length === 0) return path;
    const { j: entering, way } =
      zeroSteps > 10 ? attractive[0] : attractive.sort((a, b) => Q.compare(b.gain, a.gain))[0];

    const rates = basis
      .solve(columns[entering])
      .map((entry, i) => ({ j: basic[i], rate: Q.mul(entry, Q.rational(-way)) }));
    const stops = [{ j: entering, rate: Q.rational(way) }, ...rates].flatMap(({ j, rate }) => {
      const at =
        Q.sign(rate) === 0 || violation(j) === Q.sign(rate) ? null : bound(j, violation(j) || Q.sign(rate));
      return at ? [{ j, at, ratio: Q.div(Q.sub(at, x[j]), rate) }] : [];
    });
    if (stops.length === 0) return path;
    const { j: leaving, at, ratio } = stops.sort((a, b) => Q.compare(a.ratio, b.ratio) || a.j - b.j)[0];
    x[leaving] = at;
    if (leaving !== entering) basic[basic.indexOf(leaving)] = entering;
    zeroSteps = Q.sign(ratio) === 0 ? zeroSteps + 1 : 0;
    path.push(`${names[entering]}/${names[leaving]}`);
  }
}
