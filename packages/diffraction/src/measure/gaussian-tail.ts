/**
 * The levels that a frequency does not resolve. With real weights, a level's factor has the squared modulus
 * exp(−4π² qᵀΣq) up to fourth order, where Σ is the covariance of its terms, and covariances add.
 */
import { sum } from '@fractal-fft/core/internal';
import type { Factor } from './factors.ts';

/** What is known of the levels from one on. */
export interface Tail {
  /** Σ, row by row. */
  readonly covariance: readonly number[];
  /** With k = 2π|q|, the Gaussian's relative error is at most about firstOrder·k + fourthOrder·k⁴. */
  readonly firstOrder: number;
  readonly fourthOrder: number;
  /** The sides of a box that holds the sums of their terms. */
  readonly sides: readonly number[];
}

/** The curve is promised to a relative 1e-9. */
const TOLERANCE = 2e-10;

export const hasRealWeights = ({ weights }: Factor): boolean =>
  weights.every((part, index) => index % 2 === 0 || part === 0);

function withLevel(tail: Tail, factor: Factor): Tail {
  const { weights, axes } = factor;
  const offsets = axes.map(({ coordinates, choices }) => {
    const [origin] = coordinates;
    const entries = Array.from(
      choices,
      (at) => coordinates[at].high - origin.high + (coordinates[at].low - origin.low),
    );
    const mean = sum(entries.map((entry, digit) => weights[2 * digit] * entry));
    return entries.map((entry) => entry - mean);
  });
  const lengths = offsets[0].map((_, digit) => Math.hypot(...offsets.map((entries) => entries[digit])));
  const moment = (power: number): number =>
    sum(lengths.map((length, digit) => Math.hypot(weights[2 * digit], weights[2 * digit + 1]) * length ** power));
  const covariance = offsets.flatMap((first) =>
    offsets.map((second) => sum(first.map((entry, digit) => weights[2 * digit] * entry * second[digit]))),
  );
  return {
    covariance: covariance.map((entry, index) => entry + tail.covariance[index]),
    firstOrder: tail.firstOrder + (hasRealWeights(factor) ? 0 : 2 * moment(1)),
    fourthOrder: tail.fourthOrder + (moment(4) + 3 * moment(2) ** 2) / 12,
    sides: offsets.map((entries, axis) => tail.sides[axis] + Math.max(...entries) - Math.min(...entries)),
  };
}

/** Entry n is the tail from level n on, and the last is empty. */
export function tailsOf(factors: readonly Factor[], dimension: number): Tail[] {
  const zeros = (length: number): number[] => new Array<number>(length).fill(0);
  const tails: Tail[] = [{ covariance: zeros(dimension ** 2), firstOrder: 0, fourthOrder: 0, sides: zeros(dimension) }];
  for (let level = factors.length - 1; level >= 0; level--) tails.unshift(withLevel(tails[0], factors[level]));
  return tails;
}

/** How many levels must be multiplied out at a radius, so that the Gaussian serves for the rest. */
export function resolvedLevels(tails: readonly Tail[], radius: number): number {
  const angle = 2 * Math.PI * radius;
  // A fourth moment that underflowed says nothing, so the tail must also be small beside the wavelength.
  const level = tails.findIndex(
    ({ firstOrder, fourthOrder, sides }) =>
      firstOrder * angle + fourthOrder * angle ** 4 <= TOLERANCE && sides.every((side) => side * angle < 1),
  );
  return level < 0 ? tails.length - 1 : level;
}

export function tailIntensity({ covariance }: Tail, frequency: Float64Array): number {
  let variance = 0;
  for (let row = 0; row < frequency.length; row++)
    for (let column = 0; column < frequency.length; column++)
      variance += covariance[row * frequency.length + column] * frequency[row] * frequency[column];
  return Math.exp(-4 * Math.PI ** 2 * variance);
}
