/** When d·log K / log |det R| is the dimension of the attractor. */
import type { System } from '@fractal-fft/core';
import {
  applyMatrix,
  exactInverse,
  modulo,
  similarityDimension,
  toIntegers,
  transpose,
} from '@fractal-fft/core/internal';

type Matrix = readonly (readonly bigint[])[];

const FRACTION_BITS = 768n;
/** Enough for the slowest drift, a shear of one part in 2⁵³, to pass the bound below. */
const SQUARINGS = 200;
const BOUND = 1n << (FRACTION_BITS + 128n);
/** In coordinates visited by the search for an overlap. */
const MOST_WORK = 2 ** 18;

function product(left: Matrix, right: Matrix): bigint[][] {
  const columns = transpose(right);
  return left.map((row) => applyMatrix(columns, row));
}

/**
 * Whether R is a similarity in some basis, as the Gosper island's is in the hexagonal one. That is so when the powers
 * of Rᵈ/|det R| stay bounded. They are taken in long fixed point, since a float would drift by itself.
 */
function isSimilarity(matrix: Matrix, determinant: bigint): boolean {
  let power = matrix
    .map(() => matrix)
    .reduce(product)
    .map((row) => row.map((entry) => (entry << FRACTION_BITS) / determinant));
  for (let squaring = 0; squaring < SQUARINGS; squaring++) {
    power = product(power, power).map((row) => row.map((entry) => entry >> FRACTION_BITS));
    if (power.some((row) => row.some((entry) => entry > BOUND || entry < -BOUND))) return false;
  }
  return true;
}

/**
 * Whether two strings of digits give one point, which for whole digits is how the open set condition fails. Their
 * difference leaves a whole carry v → R⁻¹(v + b − b′) at each level, and the carries are bounded, so the search ends.
 * Undefined if it would take too long.
 */
function piecesOverlap(
  digits: Matrix,
  { numerators, denominator }: ReturnType<typeof exactInverse>,
): boolean | undefined {
  const classOf = (image: readonly bigint[]): string => image.map((entry) => modulo(entry, denominator)).join();
  const images = digits.map((digit) => applyMatrix(numerators, digit));
  const classes = new Map<string, bigint[][]>();
  for (const image of images) classes.set(classOf(image), [...(classes.get(classOf(image)) ?? []), image]);

  const zero = digits[0].map(() => 0n);
  const carries = new Map([[zero.join(), zero]]);
  let work = 0;
  for (const carry of carries.values()) {
    const shrunk = applyMatrix(numerators, carry);
    for (const image of images) {
      const sum = image.map((entry, axis) => entry + shrunk[axis]);
      const matches = classes.get(classOf(sum)) ?? [];
      for (const other of matches) {
        const next = sum.map((entry, axis) => (entry - other[axis]) / denominator);
        if (next.some((entry) => entry !== 0n)) carries.set(next.join(), next);
        else if (carry !== zero) return true;
      }
      work += (1 + matches.length) * zero.length;
    }
    if (work > MOST_WORK) return undefined;
  }
  return false;
}

/** The similarity dimension, or NaN where it need not be the attractor's, and the same in words. */
export function judgeDimension(system: System): { dimension: number; words: string } {
  const none = (reason: string): ReturnType<typeof judgeDimension> => ({
    dimension: NaN,
    words: `No dimension is given, because ${reason}.`,
  });
  const matrix = toIntegers(system.matrix);
  const inverse = exactInverse(matrix);
  if (!isSimilarity(matrix, inverse.denominator)) return none('the matrix is not a similarity in any basis');
  const overlap = piecesOverlap(toIntegers(system.digits), inverse);
  if (overlap !== false) return none(overlap ? 'the pieces overlap' : 'the pieces may overlap');
  const dimension = similarityDimension(system.matrix, system.digitCount);
  return { dimension, words: `The similarity dimension is ${Number(dimension.toFixed(4))}.` };
}
