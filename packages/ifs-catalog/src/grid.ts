/** The full grid of any shape. */
import { createSystem, limits, type LevelsDefinition } from '@fractal-fft/core';
import { factorise, gridLevels, hasLargePrime, readShape, requireInteger } from '@fractal-fft/core/internal';

/** A level costs about its prime for each value, so a length that is ours to choose has no factor above this. */
const LARGEST_FAST_PRIME = 7;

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

/**
 * The full grid of an array's shape, whose transform is the ordinary DFT. The last axis is the first coordinate. In
 * natural order a signal is the array in C order, and a spectrum is `numpy.fft.fftn(array).T`: its axes are reversed.
 *
 * @example
 * createPlan(gridOf([1097])).forward(signal); // the FFT of length 1097
 */
export function gridOf(shape: readonly number[]): LevelsDefinition {
  const grid = readShape(shape);
  // A long axis has too many digits to write out, so its system holds only the shape.
  return grid.some(hasLargePrime)
    ? createSystem({ grid } as unknown as LevelsDefinition)
    : { levels: gridLevels(grid) };
}
