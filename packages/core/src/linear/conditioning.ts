import { innerProduct, rowsOf } from './complex-matrix.ts';

/** What M₁ is: a multiple of a unitary matrix, merely invertible, or singular to double precision. */
export type SystemKind = 'hadamard' | 'invertible' | 'singular';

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

/** The kind and 2-norm condition number of a matrix. `hadamard` stands for orthogonal rows of one length. */
export function conditioning(matrix: Float64Array): { kind: SystemKind; conditionNumber: number } {
  const rows = rowsOf(matrix);
  const roundoff = 4 * rows.length * Number.EPSILON;
  const weight = innerProduct(rows[0], rows[0])[0];
  const matches = (first: number, second: number): boolean => {
    const [re, im] = innerProduct(rows[first], rows[second]);
    return Math.hypot(re - (first === second ? weight : 0), im) < (roundoff * weight) / rows.length;
  };
  const orthogonal = rows.every((_, first) => rows.slice(0, first + 1).every((_, second) => matches(first, second)));
  if (orthogonal) return { kind: 'hadamard', conditionNumber: 1 };
  const values = singularValues(rows);
  const conditionNumber = Math.max(...values) / Math.min(...values);
  return conditionNumber * roundoff < 1
    ? { kind: 'invertible', conditionNumber }
    : { kind: 'singular', conditionNumber: Infinity };
}
