/** How far a printed coordinate may lie from the true one. */
import type { Column, Domain } from '../dataset.ts';

/** Points that went through single precision, or through the user's own arithmetic, are this far off. */
const POINT_SLACK = { relative: 2 ** -23, absolute: 1e-13 };
/** A number with this many digits may have been rounded on its own, as in a file typed by hand. */
const SELF_ROUNDED_DIGITS = 3;
const SAMPLED_ROWS = 4096;

/** The powers of ten of a number's first and last significant digits. */
function digitPlaces(value: number): [first: number, last: number] {
  const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
  return [Number(exponent), Number(exponent) - Math.max(0, mantissa.length - 2)];
}

function precisionOf(values: Float64Array): [finestPlace: number, mostDigits: number] {
  let [finestPlace, mostDigits] = [0, 1];
  const step = Math.ceil(values.length / SAMPLED_ROWS) | 1;
  for (let row = 0; row < values.length; row += step) {
    const [first, last] = digitPlaces(values[row]);
    [finestPlace, mostDigits] = [Math.min(finestPlace, last), Math.max(mostDigits, first - last + 1)];
  }
  return [finestPlace, mostDigits];
}

/** What the last printed digit is worth in the largest number of a rising column. */
export function printedStep(values: Float64Array): number {
  const [finestPlace, mostDigits] = precisionOf(values);
  const [first] = digitPlaces(Math.max(-values[0], values[values.length - 1]));
  return 10 ** Math.max(finestPlace, first - mostDigits + 1);
}

/**
 * Returns the test of whether a true coordinate rounds to a value of this column. Trailing zeros are gone from a
 * number, so its precision is read from the whole column: as a count of decimals or of digits, whichever is coarser.
 */
export function roundingOf({ values }: Column, domain: Domain): (target: number, given: number) => boolean {
  const [finestPlace, mostDigits] = precisionOf(values);
  return (target, given) => {
    const slack = domain === 'points' ? POINT_SLACK.relative * Math.abs(target) + POINT_SLACK.absolute : 0;
    const distance = Math.abs(target - given);
    if (distance <= slack) return true;
    const [first, last] = digitPlaces(given);
    const byDigits = target === 0 ? finestPlace : digitPlaces(target)[0] - mostDigits + 1;
    const place = Math.max(finestPlace, byDigits, first - last + 1 >= SELF_ROUNDED_DIGITS ? last : finestPlace);
    // Whole numbers are printed in full, up to where %g would switch to an exponent.
    return distance <= slack + 0.5000001 * 10 ** (Math.abs(given) < 1e6 ? Math.min(0, place) : place);
  };
}
