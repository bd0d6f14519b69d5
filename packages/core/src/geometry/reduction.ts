/** Short bases of a lattice, in whole numbers. A basis is a list of rows, and a metric Q gives the scalar product u·Qv. */
import { modulo } from '../exact/fraction.ts';
import { applyMatrix, dot, transpose, type IntegerMatrix, type IntegerVector } from '../exact/integer-matrix.ts';
import { range } from '../order.ts';

/** Up to here, sums and differences of a reduced basis give every neighbour of a lattice point. */
export const EXACT_DIMENSIONS = 3;

/** The whole number nearest a quotient with a positive denominator. A half goes up. */
export function nearestWhole(numerator: bigint, denominator: bigint): bigint {
  const raised = 2n * numerator + denominator;
  return (raised - modulo(raised, 2n * denominator)) / (2n * denominator);
}

export function minusMultiple(vector: IntegerVector, count: bigint, step: IntegerVector): bigint[] {
  return vector.map((entry, axis) => entry - count * step[axis]);
}

const squaredLength = (vector: IntegerVector, metric: IntegerMatrix): bigint =>
  dot(vector, applyMatrix(metric, vector));

/** Lenstra–Lenstra–Lovász. `volumes[k]` is the Gram determinant of k vectors, which clears Gram–Schmidt's fractions. */
function lovaszReduced(generators: IntegerMatrix, metric: IntegerMatrix): IntegerVector[] {
  const basis = [...generators];
  const volumes = [1n];
  const shadows: bigint[][] = [];
  for (let k = 0; k < basis.length;) {
    const image = applyMatrix(metric, basis[k]);
    const shadow: bigint[] = (shadows[k] = []);
    for (let j = 0; j <= k; j++) {
      let entry = dot(basis[j], image);
      for (let i = 0; i < j; i++) entry = (volumes[i + 1] * entry - shadow[i] * shadows[j][i]) / volumes[i];
      shadow[j] = entry;
    }
    volumes[k + 1] = shadow[k];
    for (let j = k - 1; j >= 0; j--) {
      const count = nearestWhole(shadow[j], volumes[j + 1]);
      basis[k] = minusMultiple(basis[k], count, basis[j]);
      for (let i = 0; i <= j; i++) shadow[i] -= count * shadows[j][i];
    }
    if (k > 0 && 100n * (volumes[k + 1] * volumes[k - 1] + shadow[k - 1] ** 2n) < 99n * volumes[k] ** 2n) {
      [basis[k - 1], basis[k]] = [basis[k], basis[k - 1]];
      k--;
    } else k++;
  }
  return basis;
}

/** The lists of −1, 0 and 1 whose first entry other than 0 is 1. */
function signPatterns(length: number): bigint[][] {
  return range(0, 3 ** length)
    .map((code) => range(0, length).map((place) => BigInt((Math.floor(code / 3 ** place) % 3) - 1)))
    .filter((signs) => signs.find((sign) => sign !== 0n) === 1n);
}

/** A short basis of the same lattice. Up to three dimensions it is Minkowski's, which no sum or difference shortens. */
export function reducedBasis(generators: IntegerMatrix, metric: IntegerMatrix): IntegerMatrix {
  const basis = lovaszReduced(generators, metric);
  for (let shortened = basis.length <= EXACT_DIMENSIONS; shortened;) {
    shortened = false;
    for (const signs of signPatterns(basis.length)) {
      const sum = applyMatrix(transpose(basis), signs);
      const longer = basis.findIndex(
        (vector, index) => signs[index] !== 0n && squaredLength(vector, metric) > squaredLength(sum, metric),
      );
      if (longer >= 0) [basis[longer], shortened] = [sum, true];
    }
  }
  return basis;
}

/** One of each opposite pair of neighbours that share a face with 0. By Voronoi, each is alone the shortest of its class modulo 2. */
export function faceNeighbours(reduced: IntegerMatrix, metric: IntegerMatrix): IntegerMatrix {
  const sums = signPatterns(reduced.length).map((signs) => {
    const vector = applyMatrix(transpose(reduced), signs);
    return { vector, parity: signs.map((sign) => sign & 1n).join(), length: squaredLength(vector, metric) };
  });
  return sums
    .filter((sum) => sums.every((other) => other === sum || other.parity !== sum.parity || other.length > sum.length))
    .map(({ vector }) => vector);
}
