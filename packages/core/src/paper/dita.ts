import { FractalFftError } from '../errors.ts';
import { allocate } from '../limits.ts';
import { at, reciprocal, times, type Complex } from '../linear/complex.ts';
import { leftInverse, sideOf } from '../linear/complex-matrix.ts';
import { conditioning } from '../linear/conditioning.ts';
import { asSignal } from '../signal.ts';
import { LARGEST_DENSE_SIDE } from './matrices.ts';

/** The parts of Diţă's matrix, whose block (j, k) is outer[j][k] · E_k · inner. All are complex and interleaved. */
export interface DitaParts {
  /** The K×K matrix A, row by row. */
  readonly outer: Float64Array;
  /** The M×M matrix B, row by row. */
  readonly inner: Float64Array;
  /** The M entries of each of E₁ … E_{K−1}, with E₀ = I as in the paper; or of all K from E₀. */
  readonly diagonals: readonly Float64Array[];
}

function readParts({ outer, inner, diagonals }: DitaParts): {
  blocks: number;
  side: number;
  diagonal: (block: number, row: number) => Complex;
} {
  for (const part of [outer, inner, ...diagonals]) asSignal('A part', part);
  const [blocks, side] = [sideOf(outer), sideOf(inner)];
  const omitted = blocks - diagonals.length;
  const square = outer.length === 2 * blocks * blocks && inner.length === 2 * side * side;
  if (!square || (omitted !== 0 && omitted !== 1) || diagonals.some((entries) => entries.length !== 2 * side)) {
    throw new FractalFftError(
      'LENGTH_MISMATCH',
      `The parts do not fit: outer has ${outer.length} numbers, inner has ${inner.length}, and there are ${diagonals.length} ` +
        'diagonals. Give 2K² numbers, 2M² numbers, and K − 1 or K diagonals of 2M numbers.',
    );
  }
  return { blocks, side, diagonal: (block, row) => (block < omitted ? [1, 0] : at(diagonals[block - omitted], row)) };
}

function requireDense(size: number): void {
  if (size <= LARGEST_DENSE_SIDE) return;
  throw new FractalFftError(
    'SIZE_LIMIT',
    `The matrix would have ${size} rows, but the limit is ${LARGEST_DENSE_SIDE}. Use ditaProduct.`,
  );
}

function blockMatrix(
  outer: Float64Array,
  inner: Float64Array,
  factor: (blockRow: number, blockColumn: number, row: number, column: number) => Complex,
): Float64Array {
  const [blocks, side] = [sideOf(outer), sideOf(inner)];
  const size = blocks * side;
  const matrix = allocate(2 * size * size);
  for (let entry = 0; entry < size * size; entry++) {
    const [j, k] = [Math.floor(entry / size), entry % size];
    const [blockRow, blockColumn, row, column] = [Math.floor(j / side), Math.floor(k / side), j % side, k % side];
    const plain = times(at(outer, blockRow * blocks + blockColumn), at(inner, row * side + column));
    matrix.set(times(plain, factor(blockRow, blockColumn, row, column)), 2 * entry);
  }
  return matrix;
}

/** Diţă's KM×KM matrix H. It is Hadamard when `outer` and `inner` are and the diagonals are unitary. */
export function ditaMatrix(parts: DitaParts): Float64Array {
  const { blocks, side, diagonal } = readParts(parts);
  requireDense(blocks * side);
  return blockMatrix(parts.outer, parts.inner, (_, blockColumn, row) => diagonal(blockColumn, row));
}

/** H⁻¹, whose block (j, k) is A⁻¹[j][k] · B⁻¹ · E_j⁻¹. */
export function ditaInverse(parts: DitaParts): Float64Array {
  const { blocks, side, diagonal } = readParts(parts);
  requireDense(blocks * side);
  const singular = (name: string): FractalFftError =>
    new FractalFftError('SINGULAR_SYSTEM', `${name} is singular, so the matrix has no inverse. Give invertible parts.`);
  const [outer, inner] = (['outer', 'inner'] as const).map((name) => {
    const part = asSignal(name, parts[name]);
    if (conditioning(part, sideOf(part)).kind === 'singular') throw singular(name);
    return leftInverse(part, sideOf(part));
  });
  return blockMatrix(outer, inner, (blockRow, _blockColumn, _row, column) => {
    const entry = reciprocal(diagonal(blockRow, column));
    if (!entry.every(Number.isFinite)) throw singular('A diagonal');
    return entry;
  });
}

/** H·v in O(M²K + MK²) operations, without forming H. */
export function ditaProduct(parts: DitaParts, vector: Float64Array): Float64Array {
  const { blocks, side, diagonal } = readParts(parts);
  asSignal('The vector', vector);
  if (vector.length !== 2 * blocks * side) {
    throw new FractalFftError(
      'LENGTH_MISMATCH',
      `The vector has ${vector.length} numbers. Give ${blocks * side} (re, im) pairs.`,
    );
  }
  const result = allocate(vector.length);
  for (let block = 0; block < blocks; block++) {
    for (let row = 0; row < side; row++) {
      let sum: Complex = [0, 0];
      for (let column = 0; column < side; column++) {
        const [re, im] = times(at(parts.inner, row * side + column), at(vector, block * side + column));
        sum = [sum[0] + re, sum[1] + im];
      }
      const twiddled = times(diagonal(block, row), sum);
      for (let blockRow = 0; blockRow < blocks; blockRow++) {
        const [re, im] = times(at(parts.outer, blockRow * blocks + block), twiddled);
        result[2 * (blockRow * side + row)] += re;
        result[2 * (blockRow * side + row) + 1] += im;
      }
    }
  }
  return result;
}
