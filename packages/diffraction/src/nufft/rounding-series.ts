/**
 * Rounding moves a window's doubles off equal steps, each by a residual δ. The series of exp(−2πi δ·s) makes up for that,
 * at one more pass for each term. Mostly the first term is enough.
 */
import { allocate, factorial, sum } from '@fractal-fft/core/internal';
import type { Positions } from '../points/point-set.ts';
import { coordinateTables } from '../points/tables.ts';

/** Past this angle, the series would magnify rounding. */
const MOST_ANGLE = 2;
/** More than three axes ever need. */
const MOST_TERMS = 2 ** 11;

/** One coordinate of the frequencies, which changes along one axis of the window: low + j·step + residuals[j]. */
export interface Coordinate {
  readonly index: number;
  readonly axis: number;
  readonly step: number;
  readonly residuals: Float64Array;
  /** The largest |s| in this coordinate, and the largest angle 2π|δs|. */
  readonly reach: number;
  readonly angle: number;
}

export interface Term {
  /** For each coordinate. */
  readonly powers: readonly number[];
  /** The error that its pass may have. */
  readonly tolerance: number;
}

/** Overwrites `values`, which only rounding keeps from equal steps. */
export function coordinateOf({ bounds }: Positions, index: number, axis: number, values: Float64Array): Coordinate {
  const low = values[0];
  const step = (values[values.length - 1] - low) / (values.length - 1);
  const head = Math.fround(step);
  let largest = 0;
  for (let place = 0; place < values.length; place++) {
    // Each product has at most 53 bits, and the first difference keeps its rounding.
    const span = values[place] - low;
    const recovered = span - values[place];
    const roundedOff = values[place] - (span - recovered) - (low + recovered);
    values[place] = span - place * head - place * (step - head) + roundedOff;
    largest = Math.max(largest, Math.abs(values[place]));
  }
  const reach = Math.max(...bounds[index].map(Math.abs));
  return { index, axis, step, residuals: values, reach, angle: 2 * Math.PI * largest * reach };
}

/** The terms that count, which share the tolerance equally. Undefined if the series cannot serve. */
export function seriesTerms(coordinates: readonly Coordinate[], tolerance: number): Term[] | undefined {
  const total = sum(coordinates.map(({ angle }) => angle));
  if (!(total <= MOST_ANGLE)) return undefined;
  const remainder = (degrees: number): number => total ** degrees / factorial(degrees);
  let degrees = 1;
  while (remainder(degrees) > tolerance / 2) degrees++;
  let terms: number[][] = [[]];
  for (const { angle } of coordinates) {
    terms = terms.flatMap((head) =>
      Array.from({ length: angle > 0 ? degrees - sum(head) : 1 }, (_, power) => [...head, power]),
    );
    if (terms.length > MOST_TERMS) return undefined;
  }
  const share = (tolerance - remainder(degrees)) / terms.length;
  return terms.map((powers) => ({
    powers,
    tolerance: powers.reduce((left, power, at) => (left * factorial(power)) / coordinates[at].angle ** power, share),
  }));
}

/** Writes x(s) Π (s / reach)ᵖ. The target may be the source. */
export function weighPoints(
  positions: Positions,
  coordinates: readonly Coordinate[],
  { powers }: Term,
  source: Float64Array,
  target: Float64Array,
): void {
  for (const [at, { index, reach }] of coordinates.entries()) {
    if (powers[at] === 0) continue;
    const { lower, upper } = coordinateTables(positions, index);
    const scale = 1 / reach;
    for (let times = 0; times < powers[at]; times++, source = target) {
      for (let high = 0, place = 0; high < upper.length; high += 2) {
        for (let low = 0; low < lower.length; low += 2, place += 2) {
          const weight = (upper[high] + lower[low]) * scale;
          target[place] = weight * source[place];
          target[place + 1] = weight * source[place + 1];
        }
      }
    }
  }
}

/** Π (2π δ reach)ᵖ / p! along one axis of the window, from `start` on. The term also has the factor −i to the sum of its powers. */
export function frequencyWeights(
  coordinates: readonly Coordinate[],
  { powers }: Term,
  axis: number,
  start: number,
  count: number,
): Float64Array {
  const weights = allocate(count).fill(1);
  for (const [at, coordinate] of coordinates.entries()) {
    for (let power = 1; power <= powers[at] && coordinate.axis === axis; power++) {
      const { residuals, reach } = coordinate;
      const factor = (2 * Math.PI * reach) / power;
      for (let place = 0; place < count; place++) weights[place] *= factor * residuals[start + place];
    }
  }
  return weights;
}

export function quarterTurns({ powers }: Term): [cosine: number, sine: number] {
  const quarters = sum(powers) % 4;
  return [[1, 0, -1, 0][quarters], [0, -1, 0, 1][quarters]];
}
