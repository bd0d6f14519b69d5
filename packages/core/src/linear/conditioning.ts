import { innerProduct, rowsOf, transposeScaled } from './complex-matrix.ts';

/**
 * What a level's matrix is. Its columns are orthogonal in `hadamard`, where it is square, and in `tight-frame`, where
 * there are more frequencies than points. They are merely independent in `invertible`, and dependent to double
 * precision in `singular`.
 */
export type SystemKind = 'hadamard' | 'tight-frame' | 'invertible' | 'singular';

const WORST_FIRST: readonly SystemKind[] = ['singular', 'invertible', 'tight-frame'];
const MOST_SWEEPS = 60;

/** One Jacobi rotation, which makes two rows orthogonal. Returns false if they already were. */
function orthogonalise(first: Float64Array, second: Float64Array, negligible: number): boolean {
  const firstWeight = innerProduct(first, first)[0];
  const secondWeight = innerProduct(second, second)[0];
  const [re, im] = innerProduct(first, second);
  const overlap = Math.hypot(re, im);
  if (Math.min(firstWeight, secondWeight) <= negligible) return false;
  if (overlap <= 1e-14 * Math.sqrt(firstWeight * secondWeight)) return false;
  const ratio = (secondWeight - firstWeight) / (2 * overlap);
  const tangent = (ratio < 0 ? -1 : 1) / (Math.abs(ratio) + Math.hypot(1, ratio));
  const cosine = 1 / Math.hypot(1, tangent);
  const sine = cosine * tangent;
  const [phaseRe, phaseIm] = [re / overlap, im / overlap];
  for (let index = 0; index < first.length; index += 2) {
    const alignedRe = second[index] * phaseRe - second[index + 1] * phaseIm;
    const alignedIm = second[index] * phaseIm + second[index + 1] * phaseRe;
    second[index] = sine * first[index] + cosine * alignedRe;
    second[index + 1] = sine * first[index + 1] + cosine * alignedIm;
    first[index] = cosine * first[index] - sine * alignedRe;
    first[index + 1] = cosine * first[index + 1] - sine * alignedIm;
  }
  return true;
}

/** One-sided Jacobi, which keeps small singular values accurate. Overwrites the rows. */
function singularValues(rows: Float64Array[]): number[] {
  const negligible = Math.max(...rows.map((row) => innerProduct(row, row)[0])) * Number.EPSILON ** 2;
  for (let sweep = 0, rotated = true; rotated && sweep < MOST_SWEEPS; sweep++) {
    rotated = false;
    for (let first = 0; first < rows.length; first++) {
      for (let second = first + 1; second < rows.length; second++) {
        if (orthogonalise(rows[first], rows[second], negligible)) rotated = true;
      }
    }
  }
  return rows.map((row) => Math.sqrt(innerProduct(row, row)[0]));
}

/** The kind of several levels together. */
export function kindOfAll(levels: readonly { readonly kind: SystemKind }[]): SystemKind {
  return WORST_FIRST.find((kind) => levels.some((level) => level.kind === kind)) ?? 'hadamard';
}

/** The kind and 2-norm condition number of a matrix. Orthogonal columns count only if they have one length. */
export function conditioning(matrix: Float64Array, columns: number): { kind: SystemKind; conditionNumber: number } {
  const height = matrix.length / (2 * columns);
  if (height < columns) return { kind: 'singular', conditionNumber: Infinity };
  const rows = rowsOf(height === columns ? matrix : transposeScaled(matrix, columns, 1, 1), height);
  const roundoff = 4 * height * Number.EPSILON;
  const weight = innerProduct(rows[0], rows[0])[0];
  const matches = (first: number, second: number): boolean => {
    const [re, im] = innerProduct(rows[first], rows[second]);
    return Math.hypot(re - (first === second ? weight : 0), im) < (roundoff * weight) / height;
  };
  const orthogonal = rows.every((_, first) => rows.slice(0, first + 1).every((_, second) => matches(first, second)));
  if (orthogonal) return { kind: height === columns ? 'hadamard' : 'tight-frame', conditionNumber: 1 };
  const values = singularValues(rows);
  const conditionNumber = Math.max(...values) / Math.min(...values);
  return conditionNumber * roundoff < 1
    ? { kind: 'invertible', conditionNumber }
    : { kind: 'singular', conditionNumber: Infinity };
}
