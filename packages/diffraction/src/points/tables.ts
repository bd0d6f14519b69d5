/**
 * A linear function of the points, as two short tables. A point is a sum with one term for each digit, so exact
 * arithmetic is needed only for the terms. A list of points is the case where one table holds them all.
 */
import {
  allocate,
  dot,
  exactly,
  halfwayPlace,
  quotient,
  termAt,
  writeTurns,
  type Place,
} from '@fractal-fft/core/internal';
import type { Positions } from './point-set.ts';

type Vector = readonly number[];

/** Point number i·n + j has the value upper[i] + lower[j], where `lower` has n entries. An entry is two numbers. */
export interface Tables {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

const COARSE_STEPS = 2 ** 26;
const SPLITTER = 2 ** 27 + 1;
/** A product of two doubles that is this large is a whole number. */
const WHOLE_PRODUCT = 2 ** 106;
const TAME = 2 ** 900;

/** `Math.round` branches, which on random phases is several times slower. */
export const nearest = (value: number): number => Math.floor(value + 0.5);

/** What rounding took from `left * right`, by Dekker's method. Neither may pass 2⁹⁹⁵. */
export function productError(left: number, right: number): number {
  const leftHead = SPLITTER * left - (SPLITTER * left - left);
  const rightHead = SPLITTER * right - (SPLITTER * right - right);
  const [leftTail, rightTail] = [left - leftHead, right - rightHead];
  return leftHead * rightHead - left * right + leftHead * rightTail + leftTail * rightHead + leftTail * rightTail;
}

/** Every sum of an entry from each table, with the first varying faster. */
function sums(faster: Float64Array, slower: Float64Array): Float64Array {
  const table = allocate((faster.length * slower.length) / 2);
  for (let high = 0, to = 0; high < slower.length; high += 2) {
    for (let low = 0; low < faster.length; low += 2) {
      table[to++] = faster[low] + slower[high];
      table[to++] = faster[low + 1] + slower[high + 1];
    }
  }
  return table;
}

type Writer = (term: readonly bigint[], table: Float64Array, at: number) => void;

function placeTable(place: Place, write: Writer): Float64Array {
  function multiples(count: number, step: number): Float64Array {
    const table = new Float64Array(2 * count);
    for (let digit = 0; digit < count; digit++) write(termAt(place, digit * step), table, 2 * digit);
    return table;
  }
  if (!('step' in place)) return multiples(place.length, 1);
  const side = Math.ceil(Math.sqrt(place.length));
  return sums(multiples(side, 1), multiples(side, side)).subarray(0, 2 * place.length);
}

function sumTables(terms: readonly Place[], write: Writer): Tables {
  const half = halfwayPlace(terms);
  const [lower, upper] = [terms.slice(0, half), terms.slice(half)].map((places) =>
    places.map((place) => placeTable(place, write)).reduce(sums, new Float64Array(2)),
  );
  return { lower, upper };
}

function addTurns(turns: number, table: Float64Array, at: number): void {
  const rest = turns - nearest(turns);
  const coarse = nearest(rest * COARSE_STEPS) / COARSE_STEPS;
  table[at] += coarse;
  table[at + 1] += rest - coarse;
}

/** Adds vector·s modulo 1 for each s of a list. A product of doubles is the sum of two, so this is exact. */
function addListTurns(list: Float64Array, vector: Vector, table: Float64Array): void {
  for (const [axis, entry] of vector.entries()) {
    if (entry === 0) continue;
    const isTame = Math.abs(entry) < TAME;
    for (let at = 0, from = axis; from < list.length; at += 2, from += vector.length) {
      const coordinate = list[from];
      const product = entry * coordinate;
      if (!(Math.abs(product) < WHOLE_PRODUCT)) continue;
      if (Math.abs(product) < 1 / COARSE_STEPS) {
        table[at + 1] += product;
        continue;
      }
      addTurns(product, table, at);
      if (isTame && Math.abs(coordinate) < TAME && Math.abs(product) < COARSE_STEPS) {
        table[at + 1] += productError(entry, coordinate);
        continue;
      }
      // The larger factor gives up a power of two, so that splitting it cannot overflow.
      const shift = isTame ? (Math.abs(coordinate) < TAME ? 1 : 2 ** -100) : 2 ** 100;
      addTurns(productError(entry / shift, coordinate * shift), table, at);
    }
  }
}

/**
 * The phase (Σ vectors)·s in turns, modulo 1, as (coarse, fine) pairs. The coarse parts are multiples of 2⁻²⁶, so that
 * their sums and whole multiples are exact. Reduced exactly: as a float, q·s has no fractional digits once q is large.
 */
export function turnTables({ source, origin }: Positions, vectors: readonly Vector[]): Tables {
  let tables: Tables;
  if (source instanceof Float64Array) {
    tables = { lower: allocate((2 * source.length) / vectors[0].length), upper: new Float64Array(2) };
    for (const vector of vectors) addListTurns(source, vector, tables.lower);
  } else {
    const { numerators, denominator } = exactly(vectors);
    const total = numerators.reduce((sum, vector) => sum.map((entry, axis) => entry + vector[axis]));
    const common = denominator * source.denominator;
    tables = sumTables(source.terms, (term, table, at) => writeTurns(dot(total, term), common, table, at));
  }
  if (!origin) return tables;
  const shift = new Float64Array(2);
  for (const vector of vectors)
    addListTurns(
      Float64Array.from(origin, (entry) => -entry),
      vector,
      shift,
    );
  return { lower: tables.lower, upper: sums(shift, tables.upper) };
}

/** One coordinate, rounded, as the first number of each entry. */
export function coordinateTables({ source, dimension }: Positions, axis: number): Tables {
  if (!(source instanceof Float64Array))
    return sumTables(source.terms, (term, table, at) => (table[at] = quotient(term[axis], source.denominator)));
  const lower = allocate((2 * source.length) / dimension);
  for (let at = 0, from = axis; from < source.length; at += 2, from += dimension) lower[at] = source[from];
  return { lower, upper: new Float64Array(2) };
}

/** Replaces each phase φ by exp(−2πi φ). A point's phase factor is then the product of its two entries. */
export function toPhaseFactors(tables: Tables): Tables {
  for (const table of [tables.lower, tables.upper]) {
    for (let at = 0; at < table.length; at += 2) {
      const angle = -2 * Math.PI * (table[at] - nearest(table[at]) + table[at + 1]);
      table[at] = Math.cos(angle);
      table[at + 1] = Math.sin(angle);
    }
  }
  return tables;
}
