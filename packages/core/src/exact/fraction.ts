/** An exact rational number in lowest terms, with a positive denominator. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** Leading bits that floats can take through Euclid's steps exactly. */
const LEADING_BITS = 50;

/** Lehmer's method: the product of as many of Euclid's steps as the leading bits of two numbers decide. */
function leadingSteps(larger: number, smaller: number): [number, number, number, number] {
  let [a, b, c, d] = [1, 0, 0, 1];
  for (;;) {
    const quotient = Math.floor((larger + a) / (smaller + c));
    if (!Number.isFinite(quotient) || quotient !== Math.floor((larger + b) / (smaller + d))) return [a, b, c, d];
    [a, b, c, d] = [c, d, a - quotient * c, b - quotient * d];
    [larger, smaller] = [smaller, larger - quotient * smaller];
  }
}

/** The greatest common divisor, never negative. */
export function gcd(first: bigint, second: bigint): bigint {
  [first, second] = [absolute(first), absolute(second)];
  if (first < second) [first, second] = [second, first];
  for (let shift = -1; second !== 0n;) {
    if (second > Number.MAX_SAFE_INTEGER) {
      // The last shift saves measuring the whole number again.
      const leading = shift < 0 ? first : first >> BigInt(shift);
      shift = Math.max(0, Math.max(0, shift) + bitLength(leading) - LEADING_BITS);
      const [a, b, c, d] = leadingSteps(Number(first >> BigInt(shift)), Number(second >> BigInt(shift)));
      if (b !== 0) {
        [first, second] = [BigInt(a) * first + BigInt(b) * second, BigInt(c) * first + BigInt(d) * second];
        continue;
      }
    }
    [first, second, shift] = [second, first % second, -1];
  }
  return first;
}

/** The remainder in [0, modulus), for a positive modulus. */
export function modulo(value: bigint, modulus: bigint): bigint {
  const remainder = value % modulus;
  return remainder < 0n ? remainder + modulus : remainder;
}

/** numerator / denominator in lowest terms. */
export function fraction(numerator: bigint, denominator: bigint): Fraction {
  const divisor = gcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

/**
 * A fraction as Python's `fractions.Fraction` reads and prints it.
 *
 * @example
 * plan.exactPoint(3).map(formatFraction); // ['5/8']
 */
export function formatFraction({ numerator, denominator }: Fraction): string {
  return denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`;
}

function bitLength(value: bigint): number {
  return absolute(value).toString(2).length;
}

/** A quotient as the sum of two floats, good to about 106 bits even when its terms overflow a float. */
export function splitQuotient(numerator: bigint, denominator: bigint): [high: number, low: number] {
  const shift = 120 - bitLength(numerator) + bitLength(denominator);
  const scaled = (numerator << BigInt(shift)) / denominator;
  const high = Number(scaled);
  const low = Number(scaled - BigInt(high));
  // Two steps, because 2^−shift alone can underflow while the result does not.
  const rescale = (value: number): number => (value === 0 ? 0 : value * 2 ** -120 * 2 ** (120 - shift));
  return [rescale(high), rescale(low)];
}
