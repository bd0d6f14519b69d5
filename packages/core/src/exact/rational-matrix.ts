import { splitQuotient } from './fraction.ts';
import { exactInverse, multiply, type RationalMatrix } from './integer-matrix.ts';

/** The float nearest a quotient, even when its terms overflow a float. */
export const quotient = (numerator: bigint, denominator: bigint): number => splitQuotient(numerator, denominator)[0];

export function diagonal(entries: readonly number[]): number[][] {
  return entries.map((entry, row) => entries.map((_, column) => (row === column ? entry : 0)));
}

/** Finite floats as the fractions that they are. */
export function exactly(rows: readonly (readonly number[])[]): RationalMatrix {
  const split = (value: number): { whole: bigint; places: number } => {
    let places = 0;
    for (; !Number.isInteger(value); value *= 2) places++;
    return { whole: BigInt(value), places };
  };
  const parts = rows.map((row) => row.map(split));
  const most = parts.flat().reduce((largest, { places }) => Math.max(largest, places), 0);
  return {
    numerators: parts.map((row) => row.map(({ whole, places }) => whole << BigInt(most - places))),
    denominator: 1n << BigInt(most),
  };
}

export function rounded({ numerators, denominator }: RationalMatrix): number[][] {
  return numerators.map((row) => row.map((entry) => quotient(entry, denominator)));
}

export function compose(left: RationalMatrix, right: RationalMatrix): RationalMatrix {
  return { numerators: multiply(left.numerators, right.numerators), denominator: left.denominator * right.denominator };
}

export function invert(matrix: RationalMatrix): RationalMatrix {
  const { numerators, denominator } = exactInverse(matrix.numerators);
  return { numerators: numerators.map((row) => row.map((entry) => entry * matrix.denominator)), denominator };
}
