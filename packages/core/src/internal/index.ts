/** Small helpers that the other fractal-fft packages share with the core. They are not public, and change without notice. */
export {
  pointExpansion,
  frequencyExpansion,
  termAt,
  type Expansion,
  type VectorReader,
} from '../geometry/coordinates.ts';
export { UNSIGNED_DECIMAL } from '../decimal.ts';
export { largestSize } from '../recipe/counts.ts';
export { describe, isList, requireChoice, requireInteger } from '../errors.ts';
export { absolute, fraction, gcd, modulo } from '../exact/fraction.ts';
export {
  applyMatrix,
  dot,
  exactInverse,
  identity,
  multiply,
  toIntegers,
  transpose,
  type RationalMatrix,
} from '../exact/integer-matrix.ts';
export { compose } from '../exact/rational-matrix.ts';
export { checkpoint, partOf, stagedEngine } from '../executor.ts';
export { coordinateReader, latticeMatrix, mirrorImages, readView, shrunkFrequencies } from '../geometry/view.ts';
export { factorise, gridLevels, hasLargePrime, isLong, readShape } from '../grid/levels.ts';
export { checkedSizes, countAt, countsAround, deepestWithin, depthFitting, levelsAt } from '../system/levels.ts';
export { allocate, HALF_THE_DIGITS, product } from '../limits.ts';
export { multiplyValues } from '../linear/multiply.ts';
export { innerProduct } from '../linear/complex-matrix.ts';
export { reciprocal, times, type Complex } from '../linear/complex.ts';
export { memoize } from '../memoize.ts';
export { advise, ifOffered, msg, option, partsOf, placeholder } from '../message.ts';
export { readOptions } from '../options.ts';
export { recipesOf } from '../plan/plan.ts';
export { normDivisor } from '../recipe/recipe.ts';
export { asSignal } from '../signal.ts';
export { isListed, withFirstLevel } from '../system/system.ts';
export { simdEngine } from '../wasm/engine.ts';
