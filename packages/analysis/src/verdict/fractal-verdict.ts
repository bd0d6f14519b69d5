/** What can be said of a fractal that may have no exact transform. */
import { applyFloats, contracts, normBound, sum } from '@fractal-fft/core/internal';
import { createFractal, type AffineMap, type Fractal, type FractalLike } from '@fractal-fft/diffraction';
import { judgeDimension } from './dimension.ts';

export interface FractalVerdict {
  readonly ambientDimension: number;
  readonly hasExactTransform: boolean;
  /** The number of maps on each level of a list, and otherwise one entry. */
  readonly mapCounts: readonly number[];
  /**
   * For similarities of ratios r, the D at which Σ rᴰ = 1, and otherwise NaN. The Hausdorff dimension is at most this,
   * and equal to it if the pieces do not overlap.
   */
  readonly dimension: number;
  /** The same in plain words. */
  readonly summary: { readonly dimension: string };
}

const BISECTIONS = 100;

/** NaN unless the map is a similarity, as far as rounded entries can tell. */
function ratioOf({ linear }: AffineMap): number {
  const ratio = normBound(linear);
  const isSimilar = linear.every((row, at) => applyFloats(linear, row)[at] >= (1 - 1e-6) * ratio ** 2);
  return isSimilar ? ratio : NaN;
}

function judgeMaps({ levels, ambientDimension }: Fractal): ReturnType<typeof judgeDimension> {
  const none = (reason: string): ReturnType<typeof judgeDimension> => ({
    dimension: NaN,
    words: `No dimension is given, because ${reason}.`,
  });
  if (levels.length === 1 && !levels[0].maps().every(({ linear }) => contracts(linear)))
    return none('not all of the maps contract');
  const ratios = levels.map((level) => level.maps().map(ratioOf));
  if (ratios.flat().some(Number.isNaN)) return none('not all of the maps are similarities');
  const growth = (power: number): number =>
    sum(ratios.map((level) => Math.log(sum(level.map((ratio) => ratio ** power)))));
  let [low, high] = [0, ambientDimension + 1e-9];
  if (growth(high) > 0) return none('the pieces overlap');
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    [low, high] = growth(middle) > 0 ? [middle, high] : [low, middle];
  }
  return {
    dimension: low,
    words: `The similarity dimension is ${Number(low.toFixed(4))}. That is its Hausdorff dimension if the pieces do not overlap.`,
  };
}

/**
 * Checks a fractal in any form, and finds its dimension.
 *
 * @example
 * checkFractal({ matrix: 2.5, digits: [0, 1.5] }).dimension; // log 2 / log 2.5
 */
export function checkFractal(definition: FractalLike): FractalVerdict {
  const fractal = createFractal(definition);
  const { dimension, words } = fractal.lattice ? judgeDimension(fractal.lattice) : judgeMaps(fractal);
  return {
    ambientDimension: fractal.ambientDimension,
    hasExactTransform: fractal.system !== undefined,
    mapCounts: fractal.levels.map(({ digitCount }) => digitCount),
    dimension,
    summary: { dimension: words },
  };
}
