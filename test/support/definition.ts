/** The transform straight from its definition, sharing no code with the packages. */
import fc from 'fast-check';

const minor = (matrix, row, column) =>
  matrix.filter((_, i) => i !== row).map((entries) => entries.filter((_, j) => j !== column));
const determinant = (matrix) =>
  matrix.length === 0
    ? 1n
    : matrix[0].reduce((sum, entry, j) => sum + (j % 2 ? -entry : entry) * determinant(minor(matrix, 0, j)), 0n);
const dot = (left, right) => left.reduce((sum, entry, axis) => sum + entry * right[axis], 0n);
const big = (rows) => rows.map((row) => row.map(BigInt));

/** Points as numerators over one denominator, and frequencies, by composing the maps ψ and ρ. */
export function geometry(system, depth, order = 'natural') {
  const [matrix, digits, frequencyDigits] = [system.matrix, system.digits, system.frequencyDigits].map(big);
  const det = determinant(matrix);
  const adjugate = matrix.map((_, i) =>
    matrix.map((_, j) => ((i + j) % 2 ? -1n : 1n) * determinant(minor(matrix, j, i))),
  );
  const compose = (inner, choices, map, outermostIsMajor) =>
    outermostIsMajor
      ? choices.flatMap((digit) => inner.map((x) => map(x, digit)))
      : inner.flatMap((x) => choices.map((digit) => map(x, digit)));
  let points = [matrix.map(() => 0n)];
  let frequencies = points;
  let denominator = 1n;
  for (let level = 0; level < depth; level++, denominator *= det) {
    const shrink = (x, b) =>
      adjugate.map((row) =>
        dot(
          row,
          x.map((entry, axis) => entry + b[axis] * denominator),
        ),
      );
    const grow = (t, c) =>
      c.map(
        (entry, axis) =>
          entry +
          dot(
            matrix.map((row) => row[axis]),
            t,
          ),
      );
    points = compose(points, digits, shrink, order !== 'obverse');
    frequencies = compose(frequencies, frequencyDigits, grow, order === 'reverse');
  }
  return { points, frequencies, denominator };
}

/** exp(−2πi numerator / denominator), reduced exactly first. */
export function root(numerator, denominator) {
  const turns = Number(((numerator % denominator) << 64n) / denominator) / 2 ** 64;
  const angle = -2 * Math.PI * (turns - Math.round(turns));
  return [Math.cos(angle), Math.sin(angle)];
}

export function byDefinition(system, depth, input, { order = 'natural', adjoint = false } = {}) {
  const { points, frequencies, denominator } = geometry(system, depth, order);
  const [rows, columns] = adjoint ? [points, frequencies] : [frequencies, points];
  const output = new Float64Array(input.length);
  rows.forEach((row, j) =>
    columns.forEach((column, k) => {
      const [re, im] = root((adjoint ? -1n : 1n) * dot(row, column), denominator);
      output[2 * j] += re * input[2 * k] - im * input[2 * k + 1];
      output[2 * j + 1] += re * input[2 * k + 1] + im * input[2 * k];
    }),
  );
  return output;
}

/** A system whose matrix is diagonally dominant by more than 1, and so expanding. */
export function arbitrarySystem({ dimensions = [1, 3], digitCounts = [2, 9] } = {}) {
  const integer = (min, max) => fc.integer({ min, max });
  const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
  return fc.tuple(integer(...dimensions), integer(...digitCounts)).chain(([dimension, count]) => {
    const reach = 4 + count;
    const digits = fc.uniqueArray(list(integer(-reach, reach), dimension), {
      minLength: count,
      maxLength: count,
      selector: String,
    });
    const dominant = (row, i) => {
      const others = row.reduce((sum, entry, j) => sum + (i === j ? 0 : Math.abs(entry)), 0);
      return row.map((entry, j) => (i === j ? entry + (entry < 0 ? -1 : 1) * (others + 2) : entry));
    };
    const matrix = list(list(integer(-5, 5), dimension), dimension).map((rows) => rows.map(dominant));
    return fc.record({ matrix, digits, frequencyDigits: digits });
  });
}
