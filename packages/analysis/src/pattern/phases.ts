/** Exact phases of real frequencies. As a float, q·s has no fractional digits left once q is large. */
import type { Plan, View } from '@fractal-fft/core';
import {
  applyMatrix,
  dot,
  latticeMatrix,
  multiply,
  pointExpansion,
  readView,
  termAt,
} from '@fractal-fft/core/internal';

/** Fractions over one positive denominator. */
export interface ExactVector {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

/** A point is the sum of one term from each place. Place 0 is the least significant in the point's index. */
export type Places = readonly (readonly ExactVector[])[];

/** Finite doubles as the fractions that they are. */
export function exactVector(values: ArrayLike<number>): ExactVector {
  const parts = Array.from(values, (value) => {
    let bits = 0;
    for (; !Number.isInteger(value); value *= 256) bits += 8;
    return { whole: BigInt(value), bits };
  });
  const most = Math.max(...parts.map(({ bits }) => bits));
  return {
    numerators: parts.map(({ whole, bits }) => whole << BigInt(most - bits)),
    denominator: 1n << BigInt(most),
  };
}

/** The terms A₀⋯Aₙ bₙ[v] in a view's coordinates. In the order `obverse`, place n is level n. */
export function placesOf(plan: Pick<Plan, 'system' | 'depth' | 'order'>, view?: View): Places {
  const { physical, spacing } = readView(plan, view);
  const { denominator, dimension, ...expansion } = pointExpansion(plan.system, plan.depth, plan.order);
  const terms = expansion.terms.map((place) =>
    Array.from({ length: place.length }, (_, digit) => termAt(place, digit)),
  );
  if (!physical) return terms.map((place) => place.map((numerators) => ({ numerators, denominator })));
  const axes = Array.from({ length: dimension }, (_, axis) => axis);
  const basis = exactVector((plan.system.basis ?? axes.map((row) => axes.map((column) => +(row === column)))).flat());
  const steps = exactVector(spacing ?? axes.map(() => 1));
  const scaled = axes.map((row) =>
    axes.map((axis) => basis.numerators[row * dimension + axis] * steps.numerators[axis]),
  );
  const map = spacing ? multiply(scaled, latticeMatrix(plan)) : scaled;
  const common = denominator * basis.denominator * steps.denominator;
  return terms.map((place) => place.map((term) => ({ numerators: applyMatrix(map, term), denominator: common })));
}

/** numerator / denominator less the nearest whole number, to within 2⁻⁶⁴ before it is rounded. */
function reducedTurns(numerator: bigint, denominator: bigint): number {
  return Number(BigInt.asIntN(64, (numerator << 64n) / denominator)) * 2 ** -64;
}

/** The phase q·term in turns, in [−½, ½]. */
export function exactTurns(frequency: ExactVector, term: ExactVector): number {
  return reducedTurns(dot(frequency.numerators, term.numerators), frequency.denominator * term.denominator);
}

/** exp(−2πi q·term) for each term of a place, interleaved. */
export function placeRoots(frequency: ExactVector, place: readonly ExactVector[]): Float64Array {
  const roots = new Float64Array(2 * place.length);
  for (const [digit, term] of place.entries()) {
    const angle = -2 * Math.PI * exactTurns(frequency, term);
    roots[2 * digit] = Math.cos(angle);
    roots[2 * digit + 1] = Math.sin(angle);
  }
  return roots;
}
