import { FractalFftError } from './errors.ts';
import { gcd, splitQuotient, type Fraction } from './exact/fraction.ts';
import { applyMatrix, exactInverse, toIntegers, transpose, type IntegerMatrix } from './exact/integer-matrix.ts';
import { allocate, limits, power } from './limits.ts';
import { bySignificance, digitOrders, type Order } from './order.ts';
import type { System } from './system.ts';

/** Vector number i is Σ terms[place][digit of i at that place] / denominator. Place 0 is least significant. */
export interface Expansion {
  readonly terms: readonly IntegerMatrix[];
  readonly denominator: bigint;
  /** A small number with every prime factor of the denominator. */
  readonly primes: bigint;
  readonly dimension: number;
  readonly digitCount: number;
}

function iterate(matrix: IntegerMatrix, digits: IntegerMatrix, count: number): IntegerMatrix[] {
  const images = [digits];
  while (images.length <= count) images.push(images[images.length - 1].map((digit) => applyMatrix(matrix, digit)));
  return images;
}

/** s = Σ Aⁿ⁺¹ b[kₙ]. */
export function pointExpansion(system: System, depth: number, order: Order): Expansion {
  const { numerators, denominator } = exactInverse(toIntegers(system.matrix));
  const images = iterate(numerators, toIntegers(system.digits), depth);
  const terms = bySignificance(digitOrders[order].points, 0, depth).map((level) => {
    const toCommon = denominator ** BigInt(depth - 1 - level);
    return images[level + 1].map((digit) => digit.map((entry) => entry * toCommon));
  });
  const { ambientDimension: dimension, digitCount } = system;
  return { terms, denominator: denominator ** BigInt(depth), primes: denominator, dimension, digitCount };
}

/** t = Σ Bᵐ c[jₘ]. */
export function frequencyExpansion(system: System, depth: number, order: Order): Expansion {
  const images = iterate(transpose(toIntegers(system.matrix)), toIntegers(system.frequencyDigits), depth);
  const terms = bySignificance(digitOrders[order].frequencies, 0, depth).map((level) => images[level]);
  return { terms, denominator: 1n, primes: 1n, dimension: system.ambientDimension, digitCount: system.digitCount };
}

export function numeratorsAt({ terms, dimension, digitCount }: Expansion, index: number): bigint[] {
  const sum = new Array<bigint>(dimension).fill(0n);
  for (const choices of terms) {
    const term = choices[index % digitCount];
    for (let axis = 0; axis < dimension; axis++) sum[axis] += term[axis];
    index = Math.floor(index / digitCount);
  }
  return sum;
}

/** A vector in lowest terms. Euclid's algorithm on the whole denominator would take the square of its length. */
export function fractionsAt(expansion: Expansion, index: number): Fraction[] {
  return numeratorsAt(expansion, index).map((numerator) => {
    let { denominator } = expansion;
    for (let common = expansion.primes; (common = gcd(denominator, gcd(numerator, common))) > 1n; common *= common) {
      numerator /= common;
      denominator /= common;
    }
    return { numerator, denominator };
  });
}

/** Every partial sum over some places, each coordinate as a (high, low) pair of floats. */
function partialSums(expansion: Expansion, start: number, end: number): Float64Array {
  const part = { ...expansion, terms: expansion.terms.slice(start, end) };
  const count = power(part.digitCount, end - start);
  const sums = new Float64Array(2 * count * part.dimension);
  for (let index = 0; index < count; index++) {
    numeratorsAt(part, index).forEach((numerator, axis) => {
      sums.set(splitQuotient(numerator, part.denominator), 2 * (index * part.dimension + axis));
    });
  }
  return sums;
}

/** All vectors as floats. Each is the sum of two exact half-depth tables, so it is rounded once, not N times. */
export function toFloats(expansion: Expansion): Float64Array<ArrayBuffer> {
  const { terms, dimension, digitCount } = expansion;
  const length = power(digitCount, terms.length) * dimension;
  if (length > limits.coordinates) {
    throw new FractalFftError(
      'SIZE_LIMIT',
      `That is ${length} coordinates, but the limit is ${limits.coordinates}. ` +
        'Use a smaller depth, or exactPoint and exactFrequency for one at a time.',
    );
  }
  const floats = allocate(length);
  const lower = partialSums(expansion, 0, terms.length >> 1);
  const upper = partialSums(expansion, terms.length >> 1, terms.length);
  let written = 0;
  for (let outer = 0; outer < upper.length; outer += 2 * dimension) {
    for (let inner = 0; inner < lower.length; inner += 2 * dimension) {
      for (let part = 0; part < 2 * dimension; part += 2) {
        const first = upper[outer + part];
        const second = lower[inner + part];
        const sum = first + second;
        const recovered = sum - first;
        const roundedOff = first - (sum - recovered) + (second - recovered);
        const correction = roundedOff + (upper[outer + part + 1] + lower[inner + part + 1]);
        floats[written++] = Number.isFinite(sum) ? sum + correction : sum;
      }
    }
  }
  return floats;
}
