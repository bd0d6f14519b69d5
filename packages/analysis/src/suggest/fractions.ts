/**
 * Frequency digits whose phases are all close to multiples of 1/m of a turn. Hadamard matrices are mostly made of
 * these, and in a large group they lie far from 0, where a list of the smallest digits never gets.
 */
import type { Level } from '@fractal-fft/core';
import { applyMatrix, dot, exactInverse, gcd, modulo, toIntegers, transpose } from '@fractal-fft/core/internal';

type Vectors = readonly (readonly bigint[])[];

/** Rational frequencies, `numerators / denominator`, each of which turns every digit by whole turns. */
interface Periods {
  readonly numerators: Vectors;
  readonly denominator: bigint;
}

/** m runs up to this, and is also K and 2K. */
const LEAST_FRACTIONS = 24;

/** A basis of the lattice that some vectors span, in Hermite form: entry i starts at axis i, or is undefined. */
function echelon(vectors: Vectors): (readonly bigint[] | undefined)[] {
  const basis: (readonly bigint[] | undefined)[] = vectors[0].map(() => undefined);
  for (let vector of vectors) {
    for (let axis = 0; axis < basis.length; axis++) {
      while (vector[axis] !== 0n) {
        const pivot = basis[axis] ?? vector.map(() => 0n);
        const quotient = pivot[axis] / vector[axis];
        basis[axis] = vector;
        vector = vector.map((entry, place) => pivot[place] - quotient * entry);
      }
    }
  }
  // Positive pivots with small entries above them, which keeps the dual basis short.
  basis.forEach((row, axis) => {
    if (!row) return;
    const pivot = (basis[axis] = row[axis] < 0n ? row.map((entry) => -entry) : row);
    for (let above = 0; above < axis; above++) {
      basis[above] = basis[above]?.map(
        (entry, place, other) =>
          entry - ((other[axis] - modulo(other[axis], pivot[axis])) / pivot[axis]) * pivot[place],
      );
    }
  });
  return basis;
}

/** Rᵀ times the dual basis of the lattice of the digits' differences. */
function latticePeriods({ matrix, digits }: Level): Periods {
  const exact = toIntegers(digits);
  const basis = echelon(exact.map((digit) => digit.map((entry, axis) => entry - exact[0][axis])));
  const { numerators, denominator } = exactInverse(
    basis.map((row, axis) => row ?? basis.map((_, place) => BigInt(place === axis))),
  );
  const transposed = transpose(toIntegers(matrix));
  const duals = transpose(numerators).filter((_, axis) => basis[axis]);
  return { numerators: duals.map((dual) => applyMatrix(transposed, dual)), denominator };
}

/** The period along each axis alone. It is whole, even where the digits span too little for the dual basis to be. */
function axisPeriods(residues: Vectors, denominator: bigint): Periods[] {
  return transpose(residues).map((column, axis) => ({
    numerators: [residues[0].map((_, place) => (place === axis ? denominator / column.reduce(gcd, denominator) : 0n))],
    denominator: 1n,
  }));
}

/** The whole vectors nearest to Σ pᵢ·periodᵢ / parts, for each pᵢ in (−parts/2, parts/2]. */
function* multiples({ numerators, denominator }: Periods, parts: number): Iterable<number[]> {
  const columns = transpose(numerators);
  const divisor = 2n * denominator * BigInt(parts);
  for (let index = 1; index < parts ** numerators.length; index++) {
    const counts = numerators.map((_, place) => {
      const count = Math.floor(index / parts ** place) % parts;
      return BigInt(2 * count > parts ? count - parts : count);
    });
    const digit = columns.map((column) => {
      const raised = 2n * dot(column, counts) + divisor / 2n;
      return Number((raised - modulo(raised, divisor)) / divisor);
    });
    if (digit.every(Number.isSafeInteger)) yield digit;
  }
}

/** `residues / denominator` are the A(b − b₀). At most `most` digits mix the axes, the likeliest m first. */
export function* fractionalDigits(
  level: Level,
  residues: Vectors,
  denominator: bigint,
  most: number,
): Iterable<number[]> {
  const { digitCount } = level;
  const upTo = (last: number): number[] => Array.from({ length: last - 1 }, (_, less) => less + 2);
  const divisors = upTo(digitCount).filter((parts) => digitCount % parts === 0);
  const fractions = new Set([...divisors, 2 * digitCount, ...upTo(LEAST_FRACTIONS)]);
  for (const periods of axisPeriods(residues, denominator))
    for (const parts of fractions) yield* multiples(periods, parts);

  const periods = latticePeriods(level);
  for (const parts of fractions) {
    const count = parts ** periods.numerators.length;
    if (count > most) continue;
    most -= count;
    yield* multiples(periods, parts);
  }
}
