/** The moments of a limit measure, and a cubature rule that has them. Lengths are in half-widths of its box. */
import { applyFloats, invertFloats, sum } from '@fractal-fft/core/internal';
import type { Piece } from './pieces.ts';

/** The mean of Π uᵖ. The monomial is that of number `parent` times the coordinate on `axis`. */
export interface Moment {
  readonly powers: readonly number[];
  readonly degree: number;
  readonly parent: number;
  readonly axis: number;
  value: number;
}

/** Points, one after another, with complex weights. */
export interface Rule {
  readonly points: Float64Array;
  readonly weights: Float64Array;
}

const MOST_DEGREE = 20;
const MOST_MOMENTS = 700;

/** Whole degrees, from 0 up. */
function monomialsOf(dimension: number): Moment[] {
  const all: Moment[] = [{ powers: new Array<number>(dimension).fill(0), degree: 0, parent: 0, axis: 0, value: 1 }];
  for (let degree = 1; degree <= MOST_DEGREE; degree++) {
    const next = all.flatMap(({ powers, ...lower }, parent) =>
      [...powers.keys()]
        .filter((axis) => lower.degree === degree - 1 && axis >= lower.axis)
        .map((axis) => ({ powers: powers.with(axis, powers[axis] + 1), degree, parent, axis, value: 0 })),
    );
    if (all.length + next.length > MOST_MOMENTS) break;
    all.push(...next);
  }
  return all;
}

/** The mean of a monomial is the weighted sum of its means after each map. That gives each degree from the lower ones. */
export function momentsOf(maps: readonly Piece[], halfWidths: readonly number[]): Moment[] {
  const moments = monomialsOf(halfWidths.length);
  const numbers = new Map(moments.map(({ powers }, number) => [String(powers), number]));
  const raised = moments.map(({ powers }) =>
    powers.map((power, axis) => numbers.get(String(powers.with(axis, power + 1))) ?? 0),
  );
  const rowsOfZeros = (): Float64Array[] => moments.map(() => new Float64Array(moments.length));
  const [mean, images] = [rowsOfZeros(), rowsOfZeros()];
  images[0][0] = 1;
  for (const { linear, shift, mass } of maps) {
    for (const [number, { degree, parent, axis }] of moments.entries()) {
      if (degree === 0) continue;
      const [lower, image] = [images[parent], images[number].fill(0)];
      const row = linear[axis].map((entry, column) => (entry * halfWidths[column]) / halfWidths[axis]);
      for (let term = 0; moments[term].degree < degree; term++) {
        image[term] += (lower[term] * shift[axis]) / halfWidths[axis];
        for (let column = 0; column < row.length; column++) image[raised[term][column]] += lower[term] * row[column];
      }
      for (let term = 0; term < image.length; term++) mean[number][term] += mass[0] * image[term];
    }
  }
  for (let degree = 1; degree <= moments[moments.length - 1].degree; degree++) {
    const unknown = [...moments.keys()].filter((number) => moments[number].degree === degree);
    const solution = applyFloats(
      invertFloats(unknown.map((row) => unknown.map((column) => Number(row === column) - mean[row][column]))),
      unknown.map((row) => sum(moments.map(({ value }, term) => mean[row][term] * value))),
    );
    for (const [at, number] of unknown.entries()) moments[number].value = solution[at];
  }
  return moments;
}

/** The coefficients of Chebyshev's polynomials, by degree and power. */
function chebyshevCoefficients(count: number): number[][] {
  const rows = [[1], [0, 1]];
  while (rows.length < count) {
    const [earlier, last] = rows.slice(-2);
    rows.push([0, ...last].map((entry, power) => 2 * entry - (earlier[power] ?? 0)));
  }
  return rows;
}

/** A rule on a grid of Chebyshev nodes. It has the measure's Chebyshev moments up to the total degree, and 0 past it. */
export function cubatureOf(moments: readonly Moment[], halfWidths: readonly number[]): Rule {
  const [dimension, highest] = [halfWidths.length, moments[moments.length - 1].degree];
  const side = highest + 1;
  const size = side ** dimension;
  const digitOf = (index: number, axis: number): number => Math.floor(index / side ** axis) % side;
  const degreeOf = (index: number): number => sum(halfWidths.map((_, axis) => digitOf(index, axis)));
  const onEveryAxis = (tensor: number[], entry: (row: number, column: number) => number): number[] =>
    halfWidths.reduce(
      (values, _, axis) =>
        values.map((_, index) => {
          const row = digitOf(index, axis);
          let total = 0;
          for (let column = 0; column < side; column++)
            total += entry(row, column) * values[index + (column - row) * side ** axis];
          return total;
        }),
      tensor,
    );

  const plain = new Array<number>(size).fill(0);
  for (const { powers, value } of moments) plain[sum(powers.map((power, axis) => power * side ** axis))] = value;
  const coefficients = chebyshevCoefficients(side);
  const chebyshev = onEveryAxis(plain, (degree, power) => coefficients[degree][power] ?? 0);
  const angleOf = (node: number): number => (Math.PI * (node + 0.5)) / side;
  const weights = onEveryAxis(
    chebyshev.map((value, index) => (degreeOf(index) > highest ? 0 : value)),
    (node, degree) => ((degree === 0 ? 1 : 2) * Math.cos(degree * angleOf(node))) / side,
  );
  return {
    points: Float64Array.from(
      weights.flatMap((_, index) => halfWidths.map((half, axis) => half * Math.cos(angleOf(digitOf(index, axis))))),
    ),
    weights: Float64Array.from(weights.flatMap((weight) => [weight, 0])),
  };
}
