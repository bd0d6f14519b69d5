/** The full grid of any shape, as a list of levels that each divide one axis by a prime. */
import { FractalFftError, limits, type LevelsDefinition, type SystemDefinition } from '@fractal-fft/core';
import { describe, isList, product, requireInteger } from '@fractal-fft/core/internal';

/** A level costs about its prime for each value, so a length that is ours to choose has no factor above this. */
const LARGEST_FAST_PRIME = 7;

/** The prime factors up to `largest` in rising order, and what is left of the length without them. */
function factorise(length: number, largest: number): { primes: number[]; rest: number } {
  const primes: number[] = [];
  let rest = length;
  for (let prime = 2; prime <= largest; prime++) for (; rest % prime === 0; rest /= prime) primes.push(prime);
  return { primes, rest };
}

/**
 * The nearest lengths, at most and at least `length`, that have no prime factor above 7.
 *
 * @example
 * fastLengths(257); // { below: 256, above: 270 }
 */
export function fastLengths(length: number): { readonly below: number; readonly above: number } {
  requireInteger('length', length, 1, limits.points);
  const nearest = (step: number): number => {
    let candidate = length;
    while (factorise(candidate, LARGEST_FAST_PRIME).rest > 1) candidate += step;
    return candidate;
  };
  return { below: nearest(-1), above: nearest(1) };
}

function primesOf(length: number): number[] {
  const { primes, rest } = factorise(length, limits.digits);
  // The engines are faster with the twos last.
  if (rest === 1) return primes.reverse();
  const { below, above } = fastLengths(length);
  throw new FractalFftError(
    'LENGTH_MISMATCH',
    `The length ${length} has a prime factor above ${limits.digits}. Pad or crop to a fast length: the nearest are ${below} and ${above}.`,
  );
}

function dividing(coordinate: number, parts: number, dimension: number): SystemDefinition {
  const along = (axis: number, entry: number): number[] => new Array<number>(dimension).fill(0).with(axis, entry);
  const digits = Array.from({ length: parts }, (_, digit) => along(coordinate, digit));
  const matrix = Array.from({ length: dimension }, (_, axis) => along(axis, axis === coordinate ? parts : 1));
  return { matrix, digits, frequencyDigits: digits };
}

/**
 * The full grid of an array's shape, whose transform is the ordinary DFT. The last axis is the first coordinate. In
 * natural order a signal is the array in C order, and a spectrum is `numpy.fft.fftn(array).T`: its axes are reversed.
 *
 * @example
 * createPlan(gridOf([309])).forward(signal); // the FFT of length 309
 */
export function gridOf(shape: readonly number[]): LevelsDefinition {
  if (!isList(shape) || shape.length === 0) {
    throw new FractalFftError(
      'INVALID_OPTION',
      `shape is ${isList(shape) ? 'empty' : describe(shape)}. Give a list of lengths, such as [480, 640].`,
    );
  }
  const dimension = shape.length;
  if (dimension > limits.ambientDimension) {
    throw new FractalFftError(
      'SIZE_LIMIT',
      `The grid has ${dimension} axes, but the limit is ${limits.ambientDimension}. Use fewer axes.`,
    );
  }
  const lengths = Array.from(shape, (length, axis) => requireInteger(`shape[${axis}]`, length, 1));
  if (product(lengths) > limits.points) {
    throw new FractalFftError(
      'SIZE_LIMIT',
      `A grid of ${lengths.join('×')} has more points than the limit of ${limits.points}. Use a smaller one.`,
    );
  }
  const levels = lengths.flatMap((length, axis) =>
    primesOf(length).map((prime) => dividing(dimension - 1 - axis, prime, dimension)),
  );
  return { levels: levels.length > 0 ? levels : [dividing(0, 1, dimension)] };
}
