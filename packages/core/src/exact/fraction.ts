/** An exact rational number in lowest terms, with a positive denominator. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** The greatest common divisor, never negative. */
export function gcd(first: bigint, second: bigint): bigint {
  while (second !== 0n) [first, second] = [second, first % second];
  return absolute(first);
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
