/** The full grid of any shape as a list of levels, each of which divides one axis. */
import { describe, FractalFftError, isList, requireInteger } from '../errors.ts';
import { limits, product } from '../limits.ts';
import { range } from '../order.ts';
import type { DigitSystem } from '../system/system-input.ts';

/** Past this, a list of digits would take gigabytes. */
const MOST_LISTED_DIGITS = 2 ** 22;

/** The prime factors up to `largest` in rising order, and what is left of the length without them. */
export function factorise(length: number, largest: number): { primes: number[]; rest: number } {
  const primes: number[] = [];
  let rest = length;
  for (let prime = 2; prime <= largest; prime++) for (; rest % prime === 0; rest /= prime) primes.push(prime);
  return { primes, rest };
}

/** Whether a length has a prime factor that is too large for a butterfly. */
export const hasLargePrime = (length: number): boolean => factorise(length, limits.digits).rest > 1;

/** A level that is a whole axis with a large prime factor. Its digits are 0, 1, 2, … along that axis. */
export const isLong = ({ digitCount }: { readonly digitCount: number }): boolean => digitCount > limits.digits;

/** Checks a shape, and copies it. */
export function readShape(shape: readonly number[]): number[] {
  if (!isList(shape) || shape.length === 0) {
    throw new FractalFftError(
      'INVALID_OPTION',
      `shape is ${isList(shape) ? 'empty' : describe(shape)}. Give a list of lengths, such as [480, 640].`,
    );
  }
  if (shape.length > limits.ambientDimension) {
    throw new FractalFftError(
      'SIZE_LIMIT',
      `The grid has ${shape.length} axes, but the limit is ${limits.ambientDimension}. Use fewer axes.`,
    );
  }
  const lengths = Array.from(shape, (length, axis) => requireInteger(`shape[${axis}]`, length, 1));
  if (product(lengths) <= limits.points) return lengths;
  throw new FractalFftError(
    'SIZE_LIMIT',
    `A grid of ${lengths.join('×')} has more points than the limit of ${limits.points}. Use a smaller one.`,
  );
}

/** The level that cuts one coordinate into so many parts. A long one lists its digits only if they are asked for. */
function dividing(coordinate: number, parts: number, dimension: number): DigitSystem {
  const along = (axis: number, entry: number): number[] => new Array<number>(dimension).fill(0).with(axis, entry);
  const matrix = range(0, dimension).map((axis) => along(axis, axis === coordinate ? parts : 1));
  let digits: number[][] | undefined;
  function get(): number[][] {
    if (parts <= MOST_LISTED_DIGITS) return (digits ??= range(0, parts).map((digit) => along(coordinate, digit)));
    throw new FractalFftError(
      'SIZE_LIMIT',
      `An axis of ${parts} has too many digits to list: the limit is ${MOST_LISTED_DIGITS}. Pad or crop it to one of fastLengths(${parts}).`,
    );
  }
  if (parts <= limits.digits) return { matrix, digits: get(), frequencyDigits: get() };
  return Object.defineProperties({ matrix } as unknown as DigitSystem, { digits: { get }, frequencyDigits: { get } });
}

/** One level for each prime factor of an axis, or one long level for all of it. The last axis is the first coordinate. */
export function gridLevels(shape: readonly number[]): DigitSystem[] {
  const dimension = shape.length;
  const levels = shape.flatMap((length, axis) => {
    const { primes, rest } = factorise(length, limits.digits);
    // The engines are faster with the twos last.
    return (rest > 1 ? [length] : primes.reverse()).map((parts) => dividing(dimension - 1 - axis, parts, dimension));
  });
  return levels.length > 0 ? levels : [dividing(0, 1, dimension)];
}

/** Few odd factors leave few kernels to compile, and these waste at most a fifth. */
const ODD_FACTORS = [1, 3, 5, 7, 9, 25];

/** A length of at least `least` whose FFT is among the fastest for each value. */
export function paddedLength(least: number): number {
  return Math.min(...ODD_FACTORS.map((odd) => odd * 2 ** Math.max(0, Math.ceil(Math.log2(least / odd)))));
}
