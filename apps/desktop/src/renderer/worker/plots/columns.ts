/** Long lists that are worked out a block at a time. Fresh memory for a million numbers costs more than the arithmetic. */
import { extentOf, quantityOf, type Quantity, type Span } from '@fractal-fft/plot/parts';
import { resultsByOwner } from '../memo.ts';

/** Real numbers, one for each point. */
export interface Column {
  readonly length: number;
  at(index: number): number;
  /** Up to `BLOCK` numbers from `first` on. They are only to be read, and last until the next block is asked for. */
  block(first: number): Float64Array;
  /** All the numbers, if they are stored. */
  readonly all?: Float64Array;
  /** The two short lists whose sums these are, if there are such. */
  readonly terms?: readonly [slow: Float64Array, fast: Float64Array];
}

/** Complex numbers, one for each point. */
export interface Values {
  readonly length: number;
  /** All of them, interleaved, if they are stored. */
  readonly all?: Float64Array;
  /** Fills `pairs` with (re, im), from number `first` on. */
  read(first: number, pairs: Float64Array): void;
}

export const BLOCK = 2048;

const extents = resultsByOwner<Span>();
const quantities = resultsByOwner<Column>();

export const stored = (numbers: Float64Array): Column => ({
  length: numbers.length,
  all: numbers,
  at: (index) => numbers[index],
  block: (first) => numbers.subarray(first, first + BLOCK),
});

/** `fill` writes the numbers from `first` on. */
function computed(length: number, fill: (first: number, numbers: Float64Array) => void): Column {
  const [many, one] = [new Float64Array(BLOCK), new Float64Array(1)];
  return {
    length,
    at(index) {
      fill(index, one);
      return one[0];
    },
    block(first) {
      const numbers = many.subarray(0, length - first);
      fill(first, numbers);
      return numbers;
    },
  };
}

export const counting = (length: number): Column =>
  computed(length, (first, numbers) => {
    for (let place = 0; place < numbers.length; place++) numbers[place] = first + place;
  });

/** Each number of `slow` plus each of `fast`. A fractal's coordinates are such sums, so they need no memory. */
export function sums(slow: Float64Array, fast: Float64Array): Column {
  const column = {
    ...computed(slow.length * fast.length, (first, numbers) => fillSums(slow, fast, first, numbers)),
    terms: [slow, fast] as const,
  };
  const [[low, high], [least, most]] = [extentOf(slow), extentOf(fast)];
  extents(column, '', () => [low + least, high + most]);
  return column;
}

function fillSums(slow: Float64Array, fast: Float64Array, first: number, numbers: Float64Array): void {
  let inner = first % fast.length;
  for (let place = 0, outer = Math.floor(first / fast.length); place < numbers.length; outer++, inner = 0) {
    const term = slow[outer];
    const end = Math.min(numbers.length, place + fast.length - inner);
    while (place < end) numbers[place++] = term + fast[inner++];
  }
}

/** Only to be read. */
export function arrayOf(column: Column): Float64Array {
  if (column.all) return column.all;
  const numbers = new Float64Array(column.length);
  for (let first = 0; first < numbers.length; first += BLOCK) numbers.set(column.block(first), first);
  return numbers;
}

/** It is stored, since a call for each number is too slow to repeat. */
export function mapped(column: Column, map: (number: number) => number): Column {
  const numbers = new Float64Array(column.length);
  for (let index = 0; index < numbers.length; index++) numbers[index] = map(column.at(index));
  return stored(numbers);
}

function widen(span: Float64Array, numbers: Float64Array): void {
  let low = span[0];
  let high = span[1];
  for (let place = 0; place < numbers.length; place++) {
    const number = numbers[place];
    if (number < low && number > -Infinity) low = number;
    if (number > high && number < Infinity) high = number;
  }
  span[0] = low;
  span[1] = high;
}

/** The least and greatest of the finite numbers. It is remembered, since every pan and zoom asks again. */
export function spanOf(column: Column): Span {
  return extents(column, '', () => {
    const span = Float64Array.of(Infinity, -Infinity);
    for (let first = 0; first < column.length; first += BLOCK) widen(span, column.block(first));
    return extentOf(span);
  });
}

export const storedValues = (all: Float64Array): Values => ({
  length: all.length / 2,
  all,
  read(first, pairs) {
    for (let part = 0; part < pairs.length; part++) pairs[part] = all[2 * first + part];
  },
});

export const differences = (from: Float64Array, taken: Float64Array): Values => ({
  length: from.length / 2,
  read(first, pairs) {
    for (let part = 0; part < pairs.length; part++) pairs[part] = from[2 * first + part] - taken[2 * first + part];
  },
});

export function quantityColumn(values: Values, quantity: Quantity): Column {
  return quantities(values, quantity, () => {
    const isRelative = quantity === 'decibels' || quantity === 'phase';
    const [least, peak] = isRelative ? spanOf(quantityColumn(values, 'magnitude')) : [0, 0];
    const [many, one] = [new Float64Array(2 * BLOCK), new Float64Array(2)];
    const column = computed(values.length, (first, numbers) => {
      const own = numbers.length > 1 ? values.all?.subarray(2 * first, 2 * (first + numbers.length)) : undefined;
      const pairs = own ?? (numbers.length === 1 ? one : many.subarray(0, 2 * numbers.length));
      if (!own) values.read(first, pairs);
      quantityOf(pairs, quantity, numbers, peak);
    });
    // Decibels rise with the magnitude, so their span needs two logarithms and not a million.
    if (quantity === 'decibels')
      extents(column, '', () => extentOf(quantityOf(Float64Array.of(least, 0, peak, 0), quantity)));
    return column;
  });
}
