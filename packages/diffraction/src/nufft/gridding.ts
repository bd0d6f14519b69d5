/** Feeds the points to an engine's spreader, a block at a time, so that nothing is stored for each point of a fractal. */
import type { RunControls, Spreader, SpreadingDirection } from '@fractal-fft/core';
import { checkpoint, MOST_BLOCK_POINTS, MOST_PARTS, product, SPREADING } from '@fractal-fft/core/internal';
import type { Tables } from '../points/tables.ts';
import { coefficientsOf, type Kernel } from './kernel.ts';
import { inLocalOrder } from './local-order.ts';
import type { Placement } from './placement.ts';

/** A block stays in the cache, unless threads need a larger one to pay for waking them. */
const BLOCK = 2 ** 10;
const FEWEST_SHARED_TAPS = 2 ** 18;

/** The grid's first axis varies fastest. */
export interface Gridding {
  /** The stored cells on each axis. */
  readonly shape: readonly number[];
  /** Overwrites the grid with the values times their phase factors, spread. */
  spread(spreader: Spreader, values: Float64Array, controls: RunControls): void;
  /** The transpose of that. */
  interpolate(spreader: Spreader, values: Float64Array, controls: RunControls): void;
}

/** In nanoseconds, for so many points. */
export const griddingCost = (size: number, dimension: number, width: number): number =>
  size * (6 + dimension * (3 + width) + 0.4 * width ** dimension);

/** The cells that points cover on an axis, and a few more, so that neighbouring rows fall in different sets of the cache. */
export const storedLength = (span: number, width: number, axis: number): number =>
  axis === 0 ? 8 * Math.ceil((span + width - 5) / 8) + 4 : span + width - 1 + ((span + width) % 2);

/** Some points of one run, in which the upper entry stays the same: lower entries `from` to `to`. */
function place(
  placement: Placement,
  upper: number,
  from: number,
  to: number,
  starts: Int32Array,
  offsets: Float64Array,
  start: number,
  step: number,
): void {
  const [wholes, fractions] = placement.lower;
  // These may be held as doubles, which would slow every index.
  const cells = placement.cells | 0;
  const last = (placement.span - 1) | 0;
  const upperWhole = placement.upper[0][upper] - cells;
  const upperFraction = placement.upper[1][upper];
  for (let lower = from | 0, at = start | 0; lower < to; lower++, at += step) {
    const fraction = fractions[lower] + upperFraction;
    const carry = fraction | 0;
    const cell = wholes[lower] + upperWhole + carry;
    // The bounds keep a point within the span. Native code must be safe even if they were wrong.
    starts[at] = Math.min(cell + (cells & (cell >> 31)), last);
    offsets[at] = 2 * (fraction - carry) - 1;
  }
}

/** Multiplies the values of such points by their phase factors. */
function turn(
  { lower: factors, upper: upperFactors }: Tables,
  upper: number,
  from: number,
  to: number,
  values: Float64Array,
  start: number,
): void {
  const cosine = upperFactors[2 * upper];
  const sine = upperFactors[2 * upper + 1];
  for (let low = (2 * from) | 0, at = (2 * start) | 0; low < 2 * to; low += 2, at += 2) {
    const re = factors[low] * cosine - factors[low + 1] * sine;
    const im = factors[low] * sine + factors[low + 1] * cosine;
    const real = values[at];
    values[at] = real * re - values[at + 1] * im;
    values[at + 1] = real * im + values[at + 1] * re;
  }
}

/** Calls `visit` for each run among so many points from `first` on. `done` counts the points before it. */
function eachRun(
  first: number,
  count: number,
  lowerCount: number,
  visit: (upper: number, from: number, to: number, done: number) => void,
): void {
  for (let done = 0; done < count;) {
    const from = (first + done) % lowerCount;
    const to = Math.min(lowerCount, from + count - done);
    visit(Math.floor((first + done) / lowerCount), from, to, done);
    done += to - from;
  }
}

/** Copies complex values between a block and the places in `values` that `order` gives. */
function exchange(order: Int32Array, values: Float64Array, block: Float64Array, isInward: boolean): void {
  const [source, target] = isInward ? [values, block] : [block, values];
  for (let point = 0; point < order.length; point++) {
    const from = 2 * (isInward ? order[point] : point);
    const to = 2 * (isInward ? point : order[point]);
    target[to] = source[from];
    target[to + 1] = source[from + 1];
  }
}

/** The grid lies `corner` cells into the spreader's. */
export function createGridding(
  givenAxes: readonly Placement[],
  givenFactors: Tables,
  kernel: Kernel,
  corner: number = 0,
): Gridding {
  const [dimension, { width }] = [givenAxes.length, kernel];
  const { axes, phaseFactors, order } = inLocalOrder(givenAxes, givenFactors);
  const lowerCount = phaseFactors.lower.length / 2;
  const size = (lowerCount * phaseFactors.upper.length) / 2;
  const shape = axes.map(({ span }, axis) => storedLength(span, width, axis));

  function run(spreader: Spreader, direction: SpreadingDirection, values: Float64Array, controls: RunControls): void {
    const { memory, threads } = spreader;
    const integersAt = (start: number): Int32Array =>
      new Int32Array(memory.buffer, memory.byteOffset + start, 3 * MOST_BLOCK_POINTS);
    const [settings, ranges, starts] = [SPREADING.settings, SPREADING.ranges, SPREADING.starts].map(integersAt);
    const [offsets, own] = [SPREADING.offsets, SPREADING.values].map((start) => memory.subarray(start / 8));
    const isSpreading = direction === 'spread';
    // Threads share the rows of the last axis, and a line has but one.
    const mostParts =
      isSpreading && dimension === 1 ? 1 : 2 ** Math.floor(Math.log2(Math.min(threads, width, MOST_PARTS)));
    const blockSize = mostParts > 1 ? MOST_BLOCK_POINTS : BLOCK;
    memory.set(coefficientsOf(kernel), SPREADING.coefficients / 8);
    for (let first = 0; first < size; first += blockSize) {
      checkpoint(controls, first / size);
      const count = Math.min(blockSize, size - first);
      const parts = count * width ** dimension < FEWEST_SHARED_TAPS ? 1 : mostParts;
      settings.set([parts, 16 * shape[0], 16 * shape[0] * (shape[1] ?? 1)]);
      for (let part = 0; part < parts; part++) {
        ranges[2 * part] = isSpreading ? 0 : (count * part) / parts;
        ranges[2 * part + 1] = isSpreading ? count : (count * (part + 1)) / parts;
      }
      eachRun(first, count, lowerCount, (upper, from, to, done) =>
        axes.forEach((placement, axis) =>
          place(placement, upper, from, to, starts, offsets, done * dimension + axis, dimension),
        ),
      );
      if (corner > 0) for (let at = 0; at < count * dimension; at += dimension) starts[at] += corner;
      if (!isSpreading) spreader.run({ dimension, width }, direction, parts);
      else if (order) exchange(order.subarray(first, first + count), values, own, true);
      else own.set(values.subarray(2 * first, 2 * (first + count)));
      eachRun(first, count, lowerCount, (upper, from, to, done) => turn(phaseFactors, upper, from, to, own, done));
      if (isSpreading) spreader.run({ dimension, width }, direction, parts);
      else if (order) exchange(order.subarray(first, first + count), values, own, false);
      else values.set(own.subarray(0, 2 * count), 2 * first);
    }
  }

  return {
    shape,
    spread(spreader, values, controls) {
      spreader.memory.subarray(SPREADING.grid / 8 + 2 * corner).fill(0, 0, 2 * product(shape));
      run(spreader, 'spread', values, controls);
    },
    interpolate: (spreader, values, controls) => run(spreader, 'interpolate', values, controls),
  };
}
