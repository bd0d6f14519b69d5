/** A symmetric tridiagonal matrix. `beside[i]` joins rows i and i + 1. */
export interface Tridiagonal {
  readonly diagonal: readonly number[];
  readonly beside: readonly number[];
}

/** The pivots of shift·I − T, or undefined unless all are positive, that is, unless the shift is above every eigenvalue. */
function positivePivots({ diagonal, beside }: Tridiagonal, shift: number): number[] | undefined {
  const pivots: number[] = [];
  for (let row = 0; row < diagonal.length; row++) {
    pivots.push(shift - diagonal[row] - (row === 0 ? 0 : (beside[row - 1] / pivots[row - 1]) * beside[row - 1]));
    if (!(pivots[row] > 0)) return undefined;
  }
  return pivots;
}

/** The largest eigenvalue, by bisection, and the last entry of its unit eigenvector, by inverse iteration. */
export function topEigenpair(matrix: Tridiagonal): { value: number; lastEntry: number } {
  const { diagonal, beside } = matrix;
  let low = diagonal.reduce((most, entry) => Math.max(most, entry));
  let high = 2 * low + 2 * beside.reduce((most, entry) => Math.max(most, entry), 0);
  while (high - low > 2 * Number.EPSILON * high) {
    const middle = (low + high) / 2;
    if (positivePivots(matrix, middle)) high = middle;
    else low = middle;
  }
  const pivots = positivePivots(matrix, high) ?? diagonal;
  // No entry of the matrix is negative, so neither is one of this eigenvector, and ones cannot be orthogonal to it.
  let vector = diagonal.map(() => 1);
  for (let round = 0; round < 3; round++) {
    for (let row = 1; row < vector.length; row++) vector[row] += (beside[row - 1] / pivots[row - 1]) * vector[row - 1];
    for (let row = vector.length - 1; row >= 0; row--) {
      vector[row] =
        (high * vector[row]) / pivots[row] +
        (row + 1 < vector.length ? (beside[row] / pivots[row]) * vector[row + 1] : 0);
    }
    const length = Math.sqrt(vector.reduce((sum, entry) => sum + entry * entry, 0));
    vector = vector.map((entry) => entry / length);
  }
  return { value: low, lastEntry: vector[vector.length - 1] };
}
