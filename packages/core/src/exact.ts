/** Exact integer arithmetic on systems, for code that reasons about digits. */
export { fraction, gcd, modulo } from './exact/fraction.ts';
export { applyMatrix, dot, exactInverse, similarityDimension, toIntegers, transpose } from './exact/integer-matrix.ts';
