/** Lengths as whole numbers, so that equal lengths are found equal. */
import { absolute, fraction, gcd, type Fraction } from '../exact/fraction.ts';
import { exactInverse, multiply, transpose, type IntegerMatrix } from '../exact/integer-matrix.ts';
import { EXACT_DIMENSIONS } from './reduction.ts';

/** Scalar products that differ by 2⁻⁴⁴ of their vectors' lengths differ only by rounding. */
const NOISE_BITS = 44n;

export function withoutCommonFactor(matrix: IntegerMatrix): IntegerMatrix {
  const common = matrix.flat().reduce(gcd, 0n);
  return matrix.map((row) => row.map((entry) => entry / common));
}

/** The first convergent of a continued fraction that is within noise of gram[row][column] / gram[0][0]. */
function simplestRatio(gram: IntegerMatrix, row: number, column: number): Fraction {
  const [value, unit] = [absolute(gram[row][column]), gram[0][0]];
  let [numerator, denominator, lastNumerator, lastDenominator] = [1n, 0n, 0n, 1n];
  for (let [top, bottom] = [value, unit]; ; [top, bottom] = [bottom, top % bottom]) {
    const whole = top / bottom;
    [numerator, lastNumerator] = [whole * numerator + lastNumerator, numerator];
    [denominator, lastDenominator] = [whole * denominator + lastDenominator, denominator];
    const miss = (numerator * unit - value * denominator) << NOISE_BITS;
    if (miss ** 2n <= gram[row][row] * gram[column][column] * denominator ** 2n)
      return fraction(gram[row][column] < 0n ? -numerator : numerator, denominator);
  }
}

/**
 * A multiple of the scalar products of a matrix's columns. √3/2 is no float, so a hexagonal basis is never quite
 * hexagonal, and its last bits would decide the ties. Its scalar products are simple fractions, which this recovers.
 */
export function gramOf(steps: IntegerMatrix): IntegerMatrix {
  const gram = withoutCommonFactor(multiply(transpose(steps), steps));
  if (gram.length > EXACT_DIMENSIONS) return gram;
  const ratios = gram.map((entries, row) => entries.map((_, column) => simplestRatio(gram, row, column)));
  const common = ratios.flat().reduce((all, { denominator }) => (all / gcd(all, denominator)) * denominator, 1n);
  const simple = ratios.map((row) => row.map(({ numerator, denominator }) => (numerator * common) / denominator));
  // In a nearly flat cell the last bits are the shape, which shows as a change of volume.
  const power = BigInt(gram.length);
  const before = exactInverse(gram).denominator * common ** power;
  const after = exactInverse(simple).denominator * gram[0][0] ** power;
  return absolute(after - before) << 30n < before ? simple : gram;
}
