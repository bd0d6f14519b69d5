/**
 * Digit sets that are symmetric about their centres give a symmetric M₁, but unless the centres are 0, a phase on each
 * row and each column hides it. Those phases can join the twiddles at almost no cost.
 */
import { at, reciprocal, times, type Complex } from '../linear/complex.ts';
import { range } from '../order.ts';

/** M[u][v] = rows[u] · centred[u][v] · columns[v]. */
export interface Centring {
  readonly rows: readonly Complex[];
  readonly columns: readonly Complex[];
}

/** A square root of the phase of Σ values[i] · values[last − i]. */
function centreOf(values: readonly Complex[]): Complex {
  const products = values.map((value, index) => times(value, values[values.length - 1 - index]));
  const [re, im] = [0, 1].map((part) => products.reduce((sum, product) => sum + product[part], 0));
  const angle = Math.atan2(im, re) / 2;
  return [Math.cos(angle), Math.sin(angle)];
}

/**
 * In a sorted symmetric set, digit i mirrors digit K − 1 − i, and mirrored entries of the centred matrix are conjugate.
 * For any other matrix the factors are of no use, but they still multiply back to it.
 */
export function centre(matrix: Float64Array, side: number): { centring: Centring; centred: Complex[] } {
  const [digits, rowDigits] = [range(0, side), range(0, matrix.length / (2 * side))];
  const entry = (row: number, column: number): Complex => at(matrix, row * side + column);
  const columns = digits.map((column) => centreOf(rowDigits.map((row) => entry(row, column))));
  const rowCentres = rowDigits.map((row) => centreOf(digits.map((column) => entry(row, column))));
  const divided = (rows: readonly Complex[]): Complex[] =>
    rowDigits.flatMap((row) =>
      digits.map((column) => times(entry(row, column), reciprocal(times(rows[row], columns[column])))),
    );

  // One phase common to all entries is left. The largest of the first row and its mirror show it.
  const firstRow = divided(rowCentres).slice(0, side);
  const moduli = firstRow.map((value) => Math.hypot(...value));
  const largest = moduli.indexOf(Math.max(...moduli));
  const common = centreOf([firstRow[largest], firstRow[side - 1 - largest]]);
  const rows = rowCentres.map((phase) => times(phase, common));
  return { centring: { rows, columns }, centred: divided(rows) };
}
