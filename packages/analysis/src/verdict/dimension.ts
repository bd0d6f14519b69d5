/** When d·log K / log |det R| is the dimension of the attractor. A list of levels counts as the one system that a period makes. */
import type { Level, System } from '@fractal-fft/core';
import { applyMatrix, exactInverse, modulo, multiply, toIntegers, transpose } from '@fractal-fft/core/internal';
import { countingExponent, periodOf } from '../level-facts.ts';

type Matrix = readonly (readonly bigint[])[];

const FRACTION_BITS = 768n;
/** Enough for the slowest drift, a shear of one part in 2⁵³, to pass the bound below. */
const SQUARINGS = 200;
const BOUND = 1n << (FRACTION_BITS + 128n);
/** In coordinates visited by the search for an overlap. */
const MOST_WORK = 2 ** 18;

/** Whether RᵀR is a multiple of the identity. */
function keepsAngles(matrix: Matrix): boolean {
  const gram = multiply(transpose(matrix), matrix);
  return gram.every((row, axis) => row.every((entry, other) => entry === (axis === other ? gram[0][0] : 0n)));
}

/**
 * Whether R is a similarity in some basis, as the Gosper island's is in the hexagonal one. That is so when the powers
 * of Rᵈ/|det R| stay bounded. They are taken in long fixed point, since a float would drift by itself.
 * Undefined if the entries are too large for that.
 */
function isSimilarity(matrix: Matrix): boolean | undefined {
  if (keepsAngles(matrix)) return true;
  if (!matrix.flat().map(Number).every(Number.isSafeInteger)) return undefined;
  const determinant = exactInverse(matrix).denominator;
  let power = matrix
    .map(() => matrix)
    .reduce(multiply)
    .map((row) => row.map((entry) => (entry << FRACTION_BITS) / determinant));
  for (let squaring = 0; squaring < SQUARINGS; squaring++) {
    power = multiply(power, power).map((row) => row.map((entry) => entry >> FRACTION_BITS));
    if (power.some((row) => row.some((entry) => entry > BOUND || entry < -BOUND))) return false;
  }
  return true;
}

/**
 * Whether two strings of digits give one point, which for whole digits is how the open set condition fails. Their
 * difference leaves a whole carry v → R⁻¹(v + b − b′) at each level, and the carries are bounded, so the search ends.
 * Undefined if it would take too long.
 */
function piecesOverlap(levels: readonly Level[]): boolean | undefined {
  const steps = levels.map(({ matrix, digits }) => {
    const { numerators, denominator } = exactInverse(toIntegers(matrix));
    const classOf = (image: readonly bigint[]): string => image.map((entry) => modulo(entry, denominator)).join();
    const images = toIntegers(digits).map((digit) => applyMatrix(numerators, digit));
    const classes = new Map<string, bigint[][]>();
    for (const image of images) classes.set(classOf(image), [...(classes.get(classOf(image)) ?? []), image]);
    return {
      numerators,
      denominator,
      images,
      matching: (image: readonly bigint[]) => classes.get(classOf(image)) ?? [],
    };
  });

  const zero = levels[0].matrix.map(() => 0n);
  const carries = new Map(levels.map((_, level) => [`${level}`, { level, carry: zero }]));
  let work = 0;
  for (const { level, carry } of carries.values()) {
    const { numerators, denominator, images, matching } = steps[level];
    const coarser = (level || levels.length) - 1;
    const shrunk = applyMatrix(numerators, carry);
    for (const image of images) {
      const sum = image.map((entry, axis) => entry + shrunk[axis]);
      const matches = matching(sum);
      for (const other of matches) {
        const next = sum.map((entry, axis) => (entry - other[axis]) / denominator);
        if (next.some((entry) => entry !== 0n))
          carries.set(`${coarser}:${next.join()}`, { level: coarser, carry: next });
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
  const period = periodOf(system);
  const dimension = countingExponent(period, 'digitCount');
  const subject = period.length > 1 ? 'the product of the matrices' : 'the matrix';
  if (Number.isNaN(dimension)) return none(`${subject} does not expand`);
  const similar = isSimilarity(
    period.map(({ matrix }): Matrix => toIntegers(matrix)).reduce((earlier, later) => multiply(later, earlier)),
  );
  if (!similar)
    return none(`${subject} ${similar === false ? 'is not a similarity in any basis' : 'may not be a similarity'}`);
  const overlap = piecesOverlap(period);
  if (overlap !== false) return none(overlap ? 'the pieces overlap' : 'the pieces may overlap');
  return { dimension, words: `The similarity dimension is ${Number(dimension.toFixed(4))}.` };
}
