/** Small real matrices, as rows. */
type Rows = readonly (readonly number[])[];

export function applyFloats(matrix: Rows, vector: ArrayLike<number>): number[] {
  return matrix.map((row) => row.reduce((total, entry, at) => total + entry * vector[at], 0));
}

export function multiplyFloats(left: Rows, right: Rows): number[][] {
  return left.map((row) =>
    right[0].map((_, column) => row.reduce((total, entry, at) => total + entry * right[at][column], 0)),
  );
}

/** At least the largest singular value, and equal to it for a similarity. */
export function normBound(matrix: Rows): number {
  const rowSums = matrix.map((row) => applyFloats(matrix, row).reduce((total, entry) => total + Math.abs(entry), 0));
  return Math.sqrt(Math.max(...rowSums));
}

/** Gauss–Jordan elimination of a nonsingular matrix. */
export function invertFloats(matrix: Rows): number[][] {
  const rows = matrix.map((row, at) => Float64Array.of(...row, ...row.map((_, column) => Number(column === at))));
  for (const at of rows.keys()) {
    let pivot = at;
    for (let row = at; row < rows.length; row++) if (Math.abs(rows[row][at]) > Math.abs(rows[pivot][at])) pivot = row;
    const unit = rows[pivot].map((entry) => entry / rows[pivot][at]);
    rows[pivot] = rows[at];
    for (const row of rows)
      for (let column = 0, factor = row[at]; column < row.length; column++) row[column] -= factor * unit[column];
    rows[at] = unit;
  }
  return rows.map((row) => [...row.subarray(rows.length)]);
}

/** Whether some power of a matrix has a row-sum norm below 1. */
export function contracts(linear: Rows): boolean {
  for (let squarings = 0, power = linear; squarings < 24; squarings++) {
    if (power.every((row) => row.reduce((total, entry) => total + Math.abs(entry), 0) < 1 - 1e-6)) return true;
    power = multiplyFloats(power, power);
  }
  return false;
}
