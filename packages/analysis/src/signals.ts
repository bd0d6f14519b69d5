import { FractalFftError, type Domain, type Plan, type RunControls } from '@fractal-fft/core';
import {
  describeList,
  fraction,
  isList,
  levelsAt,
  modulo,
  readOptions,
  requireInteger,
} from '@fractal-fft/core/internal';
import type { PointSet } from '@fractal-fft/diffraction';
import { readDomain, requirePlan } from './arguments.ts';
import { seededRandom } from './random.ts';

/** Where a generated signal lives. */
export interface SignalOptions {
  /** Default: `points`. */
  readonly domain?: Domain;
}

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

function phasor(turns: number): [re: number, im: number] {
  const angle = 2 * Math.PI * (turns - Math.round(turns));
  return [Math.cos(angle), Math.sin(angle)];
}

/** How many values the least significant digits of a point's index take, for the fewest digits that reach √size. */
function lowPlacesCount({ system, depth, order, size }: Plan): number {
  const levels = levelsAt(system, depth);
  return (order === 'obverse' ? levels : levels.reverse()).reduce(
    (count, { digitCount }) => (count * count < size ? count * digitCount : count),
    1,
  );
}

function readFrequency(given: unknown, dimension: number): bigint[] {
  const entries = isList(given) ? Array.from(given) : [given];
  if (
    entries.length === dimension &&
    entries.every((entry) => typeof entry === 'bigint' || Number.isSafeInteger(entry))
  )
    return (entries as (number | bigint)[]).map(BigInt);
  const isRounded = entries.some((entry) => Number.isInteger(entry) && !Number.isSafeInteger(entry));
  throw new FractalFftError(
    'INVALID_OPTION',
    `The frequency is ${describeList(given)}. Give ${dimension} whole number${dimension > 1 ? 's' : ''}` +
      `${isRounded ? ', with a bigint for any of 2^53 or more' : ''}.`,
  );
}

/**
 * The pure tone exp(2πi t·s) on a plan's points, with exact phases. Any whole vector t will do, and in one
 * dimension a plain number.
 *
 * @example
 * toneSignal(plan, plan.exactFrequency(7)); // the basis function of coefficient 7
 */
export function toneSignal(plan: Plan, frequency: number | bigint | ArrayLike<number | bigint>): Float64Array {
  const read = toneReader(plan, frequency);
  const signal = new Float64Array(2 * plan.size);
  read(0, signal);
  return signal;
}

/** `toneSignal` without its memory. The function fills `pairs` with the values from point number `first` on. */
export function toneReader(
  plan: Plan,
  frequency: number | bigint | ArrayLike<number | bigint>,
): (first: number, pairs: Float64Array) => void {
  requirePlan(plan);
  const exact = readFrequency(frequency, plan.system.ambientDimension);
  // A point is a sum over its digits, so two tables of about √size exact phases give them all.
  const lowCount = lowPlacesCount(plan);
  const table = (length: number, step: number, start: number): Float64Array =>
    Float64Array.from(Array.from({ length }, (_, index) => phasor(turnsAt(plan, exact, index * step) - start)).flat());
  const [low, high] = [table(lowCount, 1, 0), table(plan.size / lowCount, lowCount, turnsAt(plan, exact, 0))];
  return (first, pairs) => {
    requireInteger('first', first, 0, plan.size);
    if (!(pairs?.length % 2 === 0 && first + pairs.length / 2 <= plan.size)) {
      throw new FractalFftError(
        'LENGTH_MISMATCH',
        `The array has ${pairs?.length} numbers. Give room for whole (re, im) pairs, and for at most the ${plan.size - first} from point ${first} on.`,
      );
    }
    let inner = 2 * (first % lowCount);
    for (let part = 0, outer = 2 * Math.floor(first / lowCount); part < pairs.length; outer += 2, inner = 0) {
      const re = high[outer];
      const im = high[outer + 1];
      for (; inner < low.length && part < pairs.length; inner += 2) {
        pairs[part++] = re * low[inner] - im * low[inner + 1];
        pairs[part++] = re * low[inner + 1] + im * low[inner];
      }
    }
  };
}

/** 1 at one index, and 0 elsewhere. With `domain: 'frequencies'`, it has the length of a spectrum. */
export function impulseSignal(plan: Plan | PointSet, index: number = 0, options?: SignalOptions): Float64Array {
  const { count } = readDomain(plan, readOptions<SignalOptions & RunControls>(options).domain);
  const at = 2 * requireInteger('The index of the impulse', index, 0, count - 1);
  return new Float64Array(2 * count).fill(1, at, at + 1);
}

/** Real Gaussian noise with variance 1, on the points or the frequencies. A seed always gives the same values. */
export function noiseSignal(plan: Plan | PointSet, seed: number = 0, options?: SignalOptions): Float64Array {
  const { count } = readDomain(plan, readOptions<SignalOptions & RunControls>(options).domain);
  const random = seededRandom(requireInteger('The seed', seed, 0));
  const signal = new Float64Array(2 * count);
  for (let index = 0; index < count; index++)
    signal[2 * index] = Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
  return signal;
}
