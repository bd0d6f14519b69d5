/** Small square complex matrices, row by row, interleaved (re, im). */

export function sideOf(matrix: Float64Array): number {
  return Math.round(Math.sqrt(matrix.length / 2));
}

/** The transpose, with the two numbers of each entry multiplied by the given factors. */
export function transposeScaled(matrix: Float64Array, firstFactor: number, secondFactor: number): Float64Array {
  const side = sideOf(matrix);
  const result = new Float64Array(matrix.length);
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      result[2 * (column * side + row)] = firstFactor * matrix[2 * (row * side + column)];
      result[2 * (column * side + row) + 1] = secondFactor * matrix[2 * (row * side + column) + 1];
    }
  }
  return result;
}

export function rowsOf(matrix: Float64Array): Float64Array[] {
  const side = sideOf(matrix);
  return Array.from({ length: side }, (_, row) => matrix.slice(2 * row * side, 2 * (row + 1) * side));
}

/** Σ left · conj(right). */
export function innerProduct(left: Float64Array, right: Float64Array): [re: number, im: number] {
  let re = 0;
  let im = 0;
  for (let index = 0; index < left.length; index += 2) {
    re += left[index] * right[index] + left[index + 1] * right[index + 1];
    im += left[index + 1] * right[index] - left[index] * right[index + 1];
  }
  return [re, im];
}

function scaleRow(row: Float64Array, re: number, im: number): void {
  for (let index = 0; index < row.length; index += 2) {
    const real = row[index];
    row[index] = real * re - row[index + 1] * im;
    row[index + 1] = real * im + row[index + 1] * re;
  }
}

/** Gauss–Jordan elimination with partial pivoting. The caller has checked that the matrix is invertible. */
export function invert(matrix: Float64Array): Float64Array {
  const side = sideOf(matrix);
  const rows = rowsOf(matrix).map((row, index) => {
    const augmented = new Float64Array(4 * side);
    augmented.set(row);
    augmented[2 * (side + index)] = 1;
    return augmented;
  });
  for (let column = 0; column < side; column++) {
    const weight = (row: number): number => rows[row][2 * column] ** 2 + rows[row][2 * column + 1] ** 2;
    let best = column;
    for (let row = column + 1; row < side; row++) if (weight(row) > weight(best)) best = row;
    [rows[column], rows[best]] = [rows[best], rows[column]];
    const pivot = rows[column];
    scaleRow(pivot, pivot[2 * column] / weight(column), -pivot[2 * column + 1] / weight(column));
    for (const row of rows) {
      if (row === pivot) continue;
      const [re, im] = [row[2 * column], row[2 * column + 1]];
      for (let index = 2 * column; index < row.length; index += 2) {
        row[index] -= re * pivot[index] - im * pivot[index + 1];
        row[index + 1] -= re * pivot[index + 1] + im * pivot[index];
      }
    }
  }
  const inverse = new Float64Array(matrix.length);
  rows.forEach((row, index) => inverse.set(row.subarray(2 * side), 2 * index * side));
  return inverse;
}
