import { FractalFftError, type Plan } from '@fractal-fft/core';
import { fraction, modulo, power, requireInteger } from '@fractal-fft/core/internal';
import { seededRandom } from './random.ts';

/** t·s modulo 1, reduced as a fraction before it becomes a float. */
function turnsAt(plan: Plan, frequency: readonly bigint[], index: number): number {
  const { numerator, denominator } = plan
    .exactPoint(index)
    .reduce(
      (sum, term, axis) =>
        fraction(
          sum.numerator * term.denominator + frequency[axis] * term.numerator * sum.denominator,
          sum.denominator * term.denominator,
        ),
      fraction(0n, 1n),
    );
  return Number((modulo(numerator, denominator) << 64n) / denominator) / 2 ** 64;
}

/**
 * The pure tone exp(2πi t·s) on a plan's points, with exact phases. Any whole vector t will do.
 *
 * @example
 * toneSignal(plan, plan.exactFrequency(7)); // the basis function of coefficient 7
 */
export function toneSignal(plan: Plan, frequency: readonly (number | bigint)[]): Float64Array {
  const dimension = plan.system.ambientDimension;
  if (
    frequency?.length !== dimension ||
    !frequency.every((entry) => typeof entry === 'bigint' || Number.isSafeInteger(entry))
  ) {
    throw new FractalFftError(
      'INVALID_OPTION',
      `The frequency is [${String(frequency)}]. Give ${dimension} whole number${dimension > 1 ? 's' : ''}.`,
    );
  }
  const exact = frequency.map(BigInt);
  // A point is a sum over its digits, so two tables of about √size exact phases give them all.
  const lowCount = power(plan.system.digitCount, plan.depth >> 1);
  const low = Float64Array.from({ length: lowCount }, (_, index) => turnsAt(plan, exact, index));
  const signal = new Float64Array(2 * plan.size);
  for (let start = 0; start < plan.size; start += lowCount) {
    const high = turnsAt(plan, exact, start) - low[0];
    for (let index = 0; index < lowCount; index++) {
      const turns = high + low[index];
      const angle = 2 * Math.PI * (turns - Math.round(turns));
      signal[2 * (start + index)] = Math.cos(angle);
      signal[2 * (start + index) + 1] = Math.sin(angle);
    }
  }
  return signal;
}

/** 1 at one index, and 0 elsewhere. */
export function impulseSignal(plan: Plan, index: number = 0): Float64Array {
  const at = 2 * requireInteger('The index of the impulse', index, 0, plan.size - 1);
  return new Float64Array(2 * plan.size).fill(1, at, at + 1);
}

/** Real Gaussian noise with variance 1. A seed always gives the same values. */
export function noiseSignal(plan: Plan, seed: number = 0): Float64Array {
  const random = seededRandom(requireInteger('The seed', seed, 0));
  const signal = new Float64Array(2 * plan.size);
  for (let index = 0; index < plan.size; index++)
    signal[2 * index] = Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
  return signal;
}
