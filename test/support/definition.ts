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

const asRows = (rows) => (typeof rows === 'number' ? [[rows]] : rows.map((row) => [row].flat()));

/** Points as numerators over one denominator, and frequencies, by composing the maps ψ and ρ from the last level out. */
export function geometry(system, depth, order = 'natural') {
  const levels = (system.levels ?? [system]).map((level) =>
    [level.matrix, level.digits, level.frequencyDigits].map(asRows).map(big),
  );
  const compose = (inner, choices, map, outermostIsMajor) =>
    outermostIsMajor
      ? choices.flatMap((digit) => inner.map((x) => map(x, digit)))
      : inner.flatMap((x) => choices.map((digit) => map(x, digit)));
  let points = [levels[0][0].map(() => 0n)];
  let frequencies = points;
  let denominator = 1n;
  for (let level = depth - 1; level >= 0; level--) {
    const [matrix, digits, frequencyDigits] = levels[level % levels.length];
    const adjugate = matrix.map((_, i) =>
      matrix.map((_, j) => ((i + j) % 2 ? -1n : 1n) * determinant(minor(matrix, j, i))),
    );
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
    denominator *= determinant(matrix);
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
  const output = new Float64Array(2 * rows.length);
  rows.forEach((row, j) =>
    columns.forEach((column, k) => {
      const [re, im] = root((adjoint ? -1n : 1n) * dot(row, column), denominator);
      output[2 * j] += re * input[2 * k] - im * input[2 * k + 1];
      output[2 * j + 1] += re * input[2 * k + 1] + im * input[2 * k];
    }),
  );
  return output;
}

const integer = (min, max) => fc.integer({ min, max });
const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });

function arbitraryDigits(dimension, count) {
  const reach = 4 + count;
  return fc.uniqueArray(list(integer(-reach, reach), dimension), {
    minLength: count,
    maxLength: count,
    selector: String,
  });
}

/** A list of levels whose matrices need not expand or commute, with counts drawn from `counts` as pairs (K, L). */
export function arbitraryLevels({ dimensions = [1, 3], lengths = [1, 4], counts = list(integer(1, 6), 2) } = {}) {
  return integer(...dimensions).chain((dimension) => {
    const matrix = list(list(integer(-9, 9), dimension), dimension).filter((rows) => determinant(big(rows)) !== 0n);
    const level = counts.chain(([points, frequencies]) =>
      fc.record({
        matrix,
        digits: arbitraryDigits(dimension, points),
        frequencyDigits: arbitraryDigits(dimension, frequencies),
      }),
    );
    return fc.record({ levels: fc.array(level, { minLength: lengths[0], maxLength: lengths[1] }) });
  });
}

/** A system whose matrix is diagonally dominant by more than 1, and so expanding. */
export function arbitrarySystem({ dimensions = [1, 3], digitCounts = [2, 9] } = {}) {
  return fc.tuple(integer(...dimensions), integer(...digitCounts)).chain(([dimension, count]) => {
    const digits = arbitraryDigits(dimension, count);
    const dominant = (row, i) => {
      const others = row.reduce((sum, entry, j) => sum + (i === j ? 0 : Math.abs(entry)), 0);
      return row.map((entry, j) => (i === j ? entry + (entry < 0 ? -1 : 1) * (others + 2) : entry));
    };
    const matrix = list(list(integer(-5, 5), dimension), dimension).map((rows) => rows.map(dominant));
    return fc.record({ matrix, digits, frequencyDigits: digits });
  });
}
