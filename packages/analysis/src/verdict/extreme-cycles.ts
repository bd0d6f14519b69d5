/**
 * The cycles of x → B⁻¹(x + c) on which b·x is whole for every digit b. Then Rᵏb·x is whole too. With the rows of W a
 * basis of the lattice that the Rᵏb span, that makes y = Wx whole, and y → (WBW⁻¹)⁻¹(y + Wc). For a Hadamard system the
 * vectors Wc differ modulo WBW⁻¹, so each y has one successor at most.
 */
import type { Fraction, RunControls } from '@fractal-fft/core';
import { applyMatrix, exactInverse, fraction, modulo, multiply, transpose } from '@fractal-fft/core/internal';
import { wholePointsNearAttractor, type Vector } from './attractor-cover.ts';

/** A system with one matrix, in whole numbers of any size. */
export interface WholeSystem {
  readonly matrix: readonly Vector[];
  readonly digits: readonly Vector[];
  readonly frequencyDigits: readonly Vector[];
}

function ascending(first: Vector, second: Vector): number {
  const axis = first.findIndex((entry, at) => entry !== second[at]);
  return axis < 0 ? 0 : first[axis] < second[axis] ? -1 : 1;
}

/** A triangular basis, with a positive diagonal, of the lattice of the digits and their images. Undefined if that is flat. */
function latticeBasis({ matrix, digits }: WholeSystem): Vector[] | undefined {
  const rows: Vector[] = matrix.map((row) => row.map(() => 0n));
  const less = (vector: Vector, times: bigint, other: Vector): Vector =>
    vector.map((entry, axis) => entry - times * other[axis]);
  function include(vector: Vector): void {
    for (let axis = 0; axis < rows.length; axis++) {
      while (vector[axis] !== 0n)
        [rows[axis], vector] = [vector, less(rows[axis], rows[axis][axis] / vector[axis], vector)];
      if (rows[axis][axis] < 0n) rows[axis] = rows[axis].map((entry) => -entry);
      // Small entries above the diagonal keep the numbers short, and the search's box tight.
      for (let above = 0; above < axis && rows[axis][axis] > 0n; above++)
        rows[above] = less(rows[above], rows[above][axis] / rows[axis][axis], rows[axis]);
    }
  }
  digits.forEach(include);
  for (let power = 1; power < rows.length; power++) rows.map((row) => applyMatrix(matrix, row)).forEach(include);
  return rows.every((row, axis) => row[axis] > 0n) ? rows : undefined;
}

/**
 * Every extreme cycle but {0}, each in rising order, or why they cannot be listed: the digits and their images are
 * `flat`, or the search is `too-large` for `mostPieces`. Both digit sets hold 0.
 */
export function extremeCycles(
  system: WholeSystem,
  mostPieces: number,
  controls: RunControls,
): Fraction[][][] | 'flat' | 'too-large' {
  const basis = latticeBasis(system);
  if (!basis) return 'flat';
  const back = exactInverse(basis);
  const shrink = exactInverse(
    multiply(multiply(basis, transpose(system.matrix)), back.numerators).map((row) =>
      row.map((entry) => entry / back.denominator),
    ),
  );
  const steps = system.frequencyDigits.map((digit) => applyMatrix(basis, digit));
  const unvisited = wholePointsNearAttractor(shrink, steps, mostPieces, controls);
  if (!unvisited) return 'too-large';

  const residue = (vector: Vector, sign: bigint): string =>
    vector.map((entry) => modulo(sign * entry, shrink.denominator)).join();
  const shrunkSteps = steps.map((step) => applyMatrix(shrink.numerators, step));
  const stepFor = new Map(shrunkSteps.map((step) => [residue(step, -1n), step]));
  function successor(point: Vector): Vector | undefined {
    const shrunk = applyMatrix(shrink.numerators, point);
    return stepFor.get(residue(shrunk, 1n))?.map((entry, axis) => (entry + shrunk[axis]) / shrink.denominator);
  }

  const cycles: Vector[][] = [];
  unvisited.delete(basis.map(() => 0).join());
  for (const start of unvisited) {
    const path: Vector[] = [];
    let point: Vector | undefined = start.split(',').map(BigInt);
    for (; point && unvisited.delete(point.join()); point = successor(point)) path.push(point);
    const end = point;
    const first = end ? path.findIndex((earlier) => ascending(earlier, end) === 0) : -1;
    if (first >= 0)
      cycles.push(
        path
          .slice(first)
          .map((whole) => applyMatrix(back.numerators, whole))
          .sort(ascending),
      );
  }
  return cycles
    .sort((first, second) => ascending(first[0], second[0]))
    .map((cycle) => cycle.map((point) => point.map((entry) => fraction(entry, back.denominator))));
}
