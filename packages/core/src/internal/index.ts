/** Small helpers that the other fractal-fft packages share with the core. They are not public, and change without notice. */
export {
  exactLevel,
  expandLevels,
  extremeTerms,
  floatReader,
  frequencyExpansion,
  halfwayPlace,
  pointExpansion,
  termAt,
  type ExactLevel,
  type Place,
  type Expansion,
  type VectorReader,
} from '../geometry/coordinates.ts';
export { UNSIGNED_DECIMAL } from '../decimal.ts';
export { largestSize } from '../recipe/counts.ts';
export { describe, describeList, isList, requireChoice, requireInteger } from '../errors.ts';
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
export { compose, diagonal, exactly, quotient, rounded } from '../exact/rational-matrix.ts';
export { writeTurns } from '../exact/turns.ts';
export { readBasis } from '../geometry/basis.ts';
export { checkpoint, partOf, stagedEngine } from '../executor.ts';
export {
  coordinateReader,
  inView,
  latticeMatrix,
  mirrorImages,
  physicalMatrix,
  readView,
  shrunkFrequencies,
  type Geometry,
} from '../geometry/view.ts';
export { factorise, gridLevels, hasLargePrime, isLong, paddedLength, readShape } from '../grid/levels.ts';
export { checkedSizes, countAt, countsAround, deepestWithin, depthFitting, levelsAt } from '../system/levels.ts';
export { multiplyValues } from '../linear/multiply.ts';
export { allocate, factorial, HALF_THE_DIGITS, product, sum } from '../limits.ts';
export { innerProduct } from '../linear/complex-matrix.ts';
export { reciprocal, times, type Complex } from '../linear/complex.ts';
export { applyFloats, contracts, invertFloats, multiplyFloats, normBound } from '../linear/real-matrix.ts';
export { memoize } from '../memoize.ts';
export { advise, ifOffered, msg, option, partsOf, placeholder } from '../message.ts';
export { readOptions } from '../options.ts';
export { orders } from '../order.ts';
export { recipesOf, resolveEngine } from '../plan/plan.ts';
export { normDivisor } from '../recipe/recipe.ts';
export { scalarEngine } from '../scalar.ts';
export { asSignal, checkOutput } from '../signal.ts';
export { MOST_BLOCK_POINTS, MOST_PARTS, MOST_WIDTH, SPREADING, termsFor } from '../spreading/spreader.ts';
export { frequencyDigitsBeside, maskSystem } from '../system/mask.ts';
export { givenGrid, listedLevels } from '../system/system-input.ts';
export { isListed, withFirstLevel } from '../system/system.ts';
export { simdEngine } from '../wasm/engine.ts';
