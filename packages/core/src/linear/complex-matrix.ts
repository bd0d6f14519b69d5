/** Small complex matrices, row by row, interleaved (re, im). */

export function sideOf(matrix: Float64Array): number {
  return Math.round(Math.sqrt(matrix.length / 2));
}

/** The transpose, with the two numbers of each entry multiplied by the given factors. */
export function transposeScaled(
  matrix: Float64Array,
  columns: number,
  firstFactor: number,
  secondFactor: number,
): Float64Array {
  const rows = matrix.length / (2 * columns);
  const result = new Float64Array(matrix.length);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      result[2 * (column * rows + row)] = firstFactor * matrix[2 * (row * columns + column)];
      result[2 * (column * rows + row) + 1] = secondFactor * matrix[2 * (row * columns + column) + 1];
    }
  }
  return result;
}

export function rowsOf(matrix: Float64Array, columns: number): Float64Array[] {
  const length = 2 * columns;
  return Array.from({ length: matrix.length / length }, (_, row) => matrix.slice(row * length, (row + 1) * length));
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

/** row −= (re + i·im) · other. */
function subtractRow(row: Float64Array, re: number, im: number, other: Float64Array): void {
  for (let index = 0; index < row.length; index += 2) {
    row[index] -= re * other[index] - im * other[index + 1];
    row[index + 1] -= re * other[index + 1] + im * other[index];
  }
}

/** Gauss–Jordan elimination with partial pivoting. The caller has checked that the matrix is invertible. */
function invert(matrix: Float64Array): Float64Array {
  const side = sideOf(matrix);
  const rows = rowsOf(matrix, side).map((row, index) => {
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
    for (const row of rows) if (row !== pivot) subtractRow(row, row[2 * column], row[2 * column + 1], pivot);
  }
  const inverse = new Float64Array(matrix.length);
  rows.forEach((row, index) => inverse.set(row.subarray(2 * side), 2 * index * side));
  return inverse;
}

/** The pseudo-inverse of a matrix of full column rank. It goes by M = QR, since M*M would square the condition number. */
export function leftInverse(matrix: Float64Array, columns: number): Float64Array {
  const rows = matrix.length / (2 * columns);
  if (rows === columns) return invert(matrix);
  // The conjugated columns become the rows of Q*, and `factors` holds the conjugate of R.
  const basis = rowsOf(transposeScaled(matrix, columns, 1, -1), rows);
  const factors = basis.map(() => new Float64Array(2 * columns));
  basis.forEach((vector, column) => {
    // A second round restores the orthogonality that the first lost.
    for (let step = 0; step < 2 * column; step++) {
      const [re, im] = innerProduct(vector, basis[step % column]);
      subtractRow(vector, re, im, basis[step % column]);
      factors[step % column][2 * column] += re;
      factors[step % column][2 * column + 1] += im;
    }
    factors[column][2 * column] = Math.sqrt(innerProduct(vector, vector)[0]);
    scaleRow(vector, 1 / factors[column][2 * column], 0);
  });
  const inverse = new Float64Array(matrix.length);
  for (let row = columns - 1; row >= 0; row--) {
    for (let later = row + 1; later < columns; later++) {
      subtractRow(basis[row], factors[row][2 * later], -factors[row][2 * later + 1], basis[later]);
    }
    scaleRow(basis[row], 1 / factors[row][2 * row], 0);
    inverse.set(basis[row], 2 * row * rows);
  }
  return inverse;
}
