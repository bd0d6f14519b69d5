import { FractalFftError } from '../errors.ts';
import { gcd, splitQuotient, type Fraction } from '../exact/fraction.ts';
import {
  applyMatrix,
  identity,
  multiply,
  toIntegers,
  transpose,
  type IntegerMatrix,
  type IntegerVector,
} from '../exact/integer-matrix.ts';
import { exactly, invert } from '../exact/rational-matrix.ts';
import { isLong } from '../grid/levels.ts';
import { levelsAt } from '../system/levels.ts';
import { allocate, limits, product } from '../limits.ts';
import { bySignificance, digitOrders, range, type Order } from '../order.ts';
import type { Level, System } from '../system/system.ts';

/** The terms 0, step, 2·step, … of a long level, which are too many to list. */
interface Progression {
  readonly length: number;
  readonly step: IntegerVector;
}

/** The term for each digit at one place of an index. */
export type Place = IntegerMatrix | Progression;

export function termAt(place: Place, digit: number): IntegerVector {
  return 'step' in place ? place.step.map((entry) => entry * BigInt(digit)) : place[digit];
}

/** Terms whose hull holds all of a place's. */
export function extremeTerms(place: Place): IntegerMatrix {
  return 'step' in place ? [termAt(place, 0), termAt(place, place.length - 1)] : place;
}

export function mapPlace(place: Place, linear: (term: IntegerVector) => IntegerVector): Place {
  return 'step' in place ? { length: place.length, step: linear(place.step) } : place.map(linear);
}

function digitsOf(level: Level, side: 'digits' | 'frequencyDigits'): Place {
  if (!isLong(level)) return toIntegers(level[side]);
  return { length: level.digitCount, step: level.matrix.map((row, axis) => BigInt(row[axis] > 1)) };
}

/** Vector number i is Σ terms[place][digit of i at that place] / denominator. Place 0 is least significant. */
export interface Expansion {
  readonly terms: readonly Place[];
  readonly denominator: bigint;
  /** A small number with every prime factor of the denominator. */
  readonly primes: bigint;
  readonly dimension: number;
}

/** The products M₀ ⋯ Mₙ₋₁, from the identity on. */
function runningProducts(matrices: readonly IntegerMatrix[], dimension: number): IntegerMatrix[] {
  const products = [identity(dimension)];
  for (const [level, matrix] of matrices.entries()) products.push(multiply(products[level], matrix));
  return products;
}

/** The maps x ↦ (linear·x + shift) / denominator of one level, which share their linear part. */
export interface ExactLevel {
  readonly linear: IntegerMatrix;
  readonly shifts: Place;
  readonly denominator: bigint;
}

/** The maps x ↦ R⁻¹(x + b). A double is a fraction, so R and b need not be whole. */
export function exactLevel(level: Pick<Level, 'matrix' | 'digits'> & { readonly digitCount?: number }): ExactLevel {
  const inverse = invert(exactly(level.matrix));
  const { digitCount = 0 } = level;
  // Only a grid's long level hides its digits.
  const isProgression = isLong({ digitCount }) && !Object.keys(level).includes('digits');
  const digits = isProgression
    ? { numerators: digitsOf(level as Level, 'digits'), denominator: 1n }
    : exactly(level.digits);
  return {
    linear: inverse.numerators.map((row) => row.map((entry) => entry * digits.denominator)),
    shifts: mapPlace(digits.numerators, (digit) => applyMatrix(inverse.numerators, digit)),
    denominator: inverse.denominator * digits.denominator,
  };
}

/** s = Σ A₀⋯Aₙ₋₁ shiftₙ[kₙ], with a level for each n. */
export function expandLevels(levels: readonly ExactLevel[], dimension: number, order: Order): Expansion {
  const shrinking = runningProducts(
    levels.slice(0, -1).map(({ linear }) => linear),
    dimension,
  );
  const denominators = levels.map(({ denominator }) => denominator);
  const toCommon = denominators.reduceRight((later, denominator) => [denominator * later[0], ...later], [1n]);
  const terms = bySignificance(digitOrders[order].points, 0, levels.length).map((level) =>
    mapPlace(levels[level].shifts, (shift) =>
      applyMatrix(shrinking[level], shift).map((entry) => entry * toCommon[level + 1]),
    ),
  );
  const primes = [...new Set(denominators)].reduce((left, right) => left * right, 1n);
  return { terms, denominator: toCommon[0], primes, dimension };
}

/** s = Σ A₀⋯Aₙ bₙ[kₙ]. */
export function pointExpansion(system: System, depth: number, order: Order): Expansion {
  const levels = levelsAt({ levels: system.levels.slice(0, depth).map(exactLevel) }, depth);
  return expandLevels(levels, system.ambientDimension, order);
}

/** t = Σ B₀⋯Bₘ₋₁ cₘ[jₘ]. */
export function frequencyExpansion(system: System, depth: number, order: Order): Expansion {
  const { ambientDimension: dimension } = system;
  const levels = levelsAt(system, depth);
  const growing = runningProducts(
    levels.map(({ matrix }) => transpose(toIntegers(matrix))),
    dimension,
  );
  const terms = bySignificance(digitOrders[order].frequencies, 0, depth).map((level) =>
    mapPlace(digitsOf(levels[level], 'frequencyDigits'), (digit) => applyMatrix(growing[level], digit)),
  );
  return { terms, denominator: 1n, primes: 1n, dimension };
}

const countOf = (terms: Expansion['terms']): number => product(terms.map(({ length }) => length));

/** Where to cut the places, so that the sums over the two sides make the shortest tables. */
export function halfwayPlace(terms: readonly Place[]): number {
  const entries = range(0, terms.length + 1).map(
    (place) => countOf(terms.slice(0, place)) + countOf(terms.slice(place)),
  );
  return entries.lastIndexOf(Math.min(...entries));
}

export function numeratorsAt({ terms, dimension }: Expansion, index: number): bigint[] {
  const sum = new Array<bigint>(dimension).fill(0n);
  for (const choices of terms) {
    const term = termAt(choices, index % choices.length);
    for (let axis = 0; axis < dimension; axis++) sum[axis] += term[axis];
    index = Math.floor(index / choices.length);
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
  const count = countOf(part.terms);
  const sums = new Float64Array(2 * count * part.dimension);
  for (let index = 0; index < count; index++) {
    numeratorsAt(part, index).forEach((numerator, axis) => {
      sums.set(splitQuotient(numerator, part.denominator), 2 * (index * part.dimension + axis));
    });
  }
  return sums;
}

/** Gives a long list of vectors a block at a time, so that it need never be held whole. */
export interface VectorReader {
  readonly count: number;
  readonly dimension: number;
  /** If present, vector number k·stride + j is vector k·stride plus vector j minus vector 0, for each j < stride. */
  readonly stride?: number;
  /** Fills `block` with whole vectors, one after another, from vector number `first` on. */
  read(first: number, block: Float64Array): void;
}

function addHalves(
  lower: Float64Array,
  upper: Float64Array,
  dimension: number,
  firstVector: number,
  block: Float64Array,
): void {
  const width = 2 * dimension;
  let inner = (firstVector * width) % lower.length;
  let outer = Math.floor((firstVector * width) / lower.length) * width;
  for (let written = 0; written < block.length; outer += width, inner = 0) {
    for (; inner < lower.length && written < block.length; inner += width) {
      for (let part = 0; part < width; part += 2) {
        const first = upper[outer + part];
        const second = lower[inner + part];
        const sum = first + second;
        const recovered = sum - first;
        const roundedOff = first - (sum - recovered) + (second - recovered);
        const correction = roundedOff + (upper[outer + part + 1] + lower[inner + part + 1]);
        block[written++] = Number.isFinite(sum) ? sum + correction : sum;
      }
    }
  }
}

/** Reads a progression as two places of about √length terms, and passes over the sums that lie beyond its end. */
function progressionReader(expansion: Expansion, place: number): VectorReader {
  const { terms, dimension } = expansion;
  const { length } = terms[place];
  const side = Math.ceil(Math.sqrt(length));
  const [fine, coarse] = [1, side].map((step) => range(0, side).map((digit) => termAt(terms[place], digit * step)));
  const padded = tableReader({ ...expansion, terms: terms.toSpliced(place, 1, fine, coarse) });
  const inner = countOf(terms.slice(0, place));
  const [run, paddedRun] = [inner * length, inner * side * side];
  function read(first: number, block: Float64Array): void {
    for (let index = first, written = 0; written < block.length; index += run - (index % run)) {
      const part = block.subarray(written, written + (run - (index % run)) * dimension);
      padded.read(Math.floor(index / run) * paddedRun + (index % run), part);
      written += part.length;
    }
  }
  return { count: countOf(terms), dimension, read };
}

function tableReader(expansion: Expansion): VectorReader {
  const { terms, dimension } = expansion;
  const progression = terms.findIndex((place) => 'step' in place);
  if (progression >= 0) return progressionReader(expansion, progression);
  const count = countOf(terms);
  const half = halfwayPlace(terms);
  const lower = partialSums(expansion, 0, half);
  const upper = partialSums(expansion, half, terms.length);
  return {
    count,
    dimension,
    stride: countOf(terms.slice(0, half)),
    read: (first, block) => addHalves(lower, upper, dimension, first, block),
  };
}

/** The vectors as floats. Each is the sum of two exact half-depth tables, so it is rounded once, not N times. */
export function floatReader(expansion: Expansion): VectorReader {
  const coordinates = countOf(expansion.terms) * expansion.dimension;
  if (coordinates <= limits.coordinates) return tableReader(expansion);
  throw new FractalFftError(
    'SIZE_LIMIT',
    `That is ${coordinates} coordinates, but the limit is ${limits.coordinates}. ` +
      'Use a smaller depth, or exactPoint and exactFrequency for one at a time.',
  );
}

export function readAll(reader: VectorReader): Float64Array<ArrayBuffer> {
  const floats = allocate(reader.count * reader.dimension);
  reader.read(0, floats);
  return floats;
}

export const toFloats = (expansion: Expansion): Float64Array<ArrayBuffer> => readAll(floatReader(expansion));
