import { range } from '../order.ts';
import { absolute, gcd } from './fraction.ts';

export type IntegerVector = readonly bigint[];
export type IntegerMatrix = readonly IntegerVector[];

/** A matrix of fractions over one positive denominator. */
export interface RationalMatrix {
  readonly numerators: IntegerMatrix;
  readonly denominator: bigint;
}

/** Rows of whole numbers as BigInt. */
export function toIntegers(rows: readonly (readonly number[])[]): IntegerMatrix {
  return rows.map((row) => row.map(BigInt));
}

export function identity(dimension: number): IntegerMatrix {
  const axes = range(0, dimension);
  return axes.map((row) => axes.map((column) => BigInt(row === column)));
}

/** The scalar product of two vectors. */
export function dot(left: IntegerVector, right: IntegerVector): bigint {
  let sum = 0n;
  for (let axis = 0; axis < left.length; axis++) sum += left[axis] * right[axis];
  return sum;
}

/** The product of a matrix and a column vector. */
export function applyMatrix(matrix: IntegerMatrix, vector: IntegerVector): bigint[] {
  return matrix.map((row) => dot(row, vector));
}

/** The transpose of a matrix. */
export function transpose<Entry>(matrix: readonly (readonly Entry[])[]): Entry[][] {
  return matrix[0].map((_, column) => matrix.map((row) => row[column]));
}

/** The product of two matrices. */
export function multiply(left: IntegerMatrix, right: IntegerMatrix): bigint[][] {
  const columns = transpose(right);
  return left.map((row) => applyMatrix(columns, row));
}

/** Faddeev–LeVerrier: det(xI − R), leading coefficient first, and ±adj(R). Every division is exact. */
function characteristic(matrix: IntegerMatrix): { coefficients: bigint[]; cofactors: IntegerMatrix } {
  const coefficients = [1n];
  let product: IntegerMatrix = matrix.map((row) => row.map(() => 0n));
  let cofactors = product;
  for (let step = 1; step <= matrix.length; step++) {
    cofactors = product.map((row, i) => row.map((entry, j) => (i === j ? entry + coefficients[step - 1] : entry)));
    product = multiply(matrix, cofactors);
    coefficients.push(-product.reduce((trace, row, i) => trace + row[i], 0n) / BigInt(step));
  }
  return { coefficients, cofactors };
}

/** The exact inverse of a matrix whose determinant is not zero, over the denominator |det|. For any other, that is 0. */
export function exactInverse(matrix: IntegerMatrix): RationalMatrix {
  const { coefficients, cofactors } = characteristic(matrix);
  const constant = coefficients[matrix.length];
  const sign = constant < 0n ? 1n : -1n;
  return { numerators: cofactors.map((row) => row.map((entry) => sign * entry)), denominator: absolute(constant) };
}

/** Whether every eigenvalue has modulus above 1. The Schur–Cohn test in integers decides the borderline exactly. */
export function isExpanding(matrix: IntegerMatrix): boolean {
  let polynomial = characteristic(matrix).coefficients;
  while (polynomial.length > 1) {
    const previous = polynomial;
    const degree = previous.length - 1;
    const [leading, constant] = [previous[0], previous[degree]];
    if (absolute(constant) <= absolute(leading)) return false;
    const reduced = previous.slice(1).map((entry, i) => constant * entry - leading * previous[degree - 1 - i]);
    const content = reduced.reduce(gcd);
    polynomial = reduced.map((entry) => entry / content);
  }
  return true;
}
