/** Between the stored cells of one axis and its frequencies around 0, by ordinary FFTs. */
import type { Plan, RunControls } from '@fractal-fft/core';
import { checkpoint, partOf } from '@fractal-fft/core/internal';
import { toCorrections, type Kernel } from './kernel.ts';
import type { Machinery } from './machinery.ts';

const VALUES_PER_BATCH = 2 ** 14;
const FEWEST_ROWS = 16;
const STRETCH = 8;

export interface AxisTransform {
  readonly fft: Plan;
  /** The stored cells, and the place of the first of them in a period. They may wrap round more than once. */
  readonly stored: number;
  readonly start: number;
  /** One over the kernel's transform, at each frequency. */
  readonly corrections: Float64Array;
}

/** On a long axis, a cubic through corrections this many cycles a cell apart gives those between them to rounding. */
const NODE_SPACING = 2 ** -17;

export function axisTransform(
  machinery: Machinery,
  cells: number,
  kernel: Kernel,
  firstCell: number,
  stored: number,
  count: number,
): AxisTransform {
  const fft = machinery.fft(cells);
  const [corrections, middle, gap] = [machinery.allocate(count), count >> 1, Math.ceil(cells * NODE_SPACING) | 0];
  const nodes = toCorrections(
    kernel,
    new Float64Array(Math.floor(middle / gap) + 4).map((_, node) => Math.min(0.5, ((node - 1) * gap) / cells)),
  );
  for (let node = 0, index = 0; index <= middle; node++) {
    const slope = nodes[node + 2] - nodes[node + 1];
    const bend = slope - (nodes[node + 1] - nodes[node]);
    const twist = nodes[node + 3] - nodes[node + 2] - slope - bend;
    for (let step = 0; step < gap && index <= middle; step++, index++) {
      const share = step / gap;
      const value = nodes[node + 1] + share * (slope + (share - 1) * (bend / 2 + ((share + 1) * twist) / 6));
      corrections[middle - index] = value;
      if (middle + index < count) corrections[middle + index] = value;
    }
  }
  const start = firstCell - fft.size * Math.floor(firstCell / fft.size);
  return { fft, stored, start, corrections };
}

export const rowsPerBatch = (cells: number, rows: number): number =>
  Math.min(rows, Math.max(FEWEST_ROWS, Math.floor(VALUES_PER_BATCH / cells)));

/** Adds up a row's stored cells over one period. */
function fold(
  { fft: { size: cells }, stored, start }: AxisTransform,
  grid: Float64Array,
  from: number,
  period: Float64Array,
  to: number,
): void {
  const head = Math.min(stored, cells - start);
  const tail = Math.min(stored - head, start);
  period.set(grid.subarray(from, from + 2 * head), to + 2 * start);
  period.set(grid.subarray(from + 2 * head, from + 2 * (head + tail)), to);
  if (stored < cells) period.fill(0, to + 2 * tail, to + 2 * start).fill(0, to + 2 * (start + head), to + 2 * cells);
  for (let at = 2 * cells; at < 2 * stored; at++) period[to + ((at + 2 * start) % (2 * cells))] += grid[from + at];
}

function unfold(
  { fft: { size: cells }, stored, start }: AxisTransform,
  period: Float64Array,
  from: number,
  grid: Float64Array,
  to: number,
): void {
  for (let done = 0, cell = start; done < stored; cell = 0) {
    const length = Math.min(stored - done, cells - cell);
    grid.set(period.subarray(from + 2 * cell, from + 2 * (cell + length)), to + 2 * done);
    done += length;
  }
}

/** Copies lines of `length` values, each times its factor. Steps are in doubles: within a line, and between two. */
function copyScaled(
  source: Float64Array,
  sourceStep: number,
  sourceLine: number,
  target: Float64Array,
  targetStep: number,
  targetLine: number,
  length: number,
  factors: Float64Array,
): void {
  // Across the lines in short stretches, so that the inner loop is long even if a line is not, and all stays in the cache.
  for (let first = 0; first < factors.length; first += STRETCH) {
    const end = Math.min(factors.length, first + STRETCH);
    for (let index = 0; index < length; index++) {
      let from = first * sourceLine + index * sourceStep;
      let to = first * targetLine + index * targetStep;
      for (let line = first; line < end; line++, from += sourceLine, to += targetLine) {
        target[to] = factors[line] * source[from];
        target[to + 1] = factors[line] * source[from + 1];
      }
    }
  }
}

/** Copies the wanted frequencies of some rows, corrected, out of their periods or into them. */
function pick(
  { fft, corrections }: AxisTransform,
  periods: Float64Array,
  values: Float64Array,
  first: number,
  rows: number,
  isOutward: boolean,
): void {
  // As whole numbers of 32 bits, these keep every index out of floating point.
  const [period, column, batch] = Int32Array.of(2 * fft.size, 2 * rows, periods.length / (2 * fft.size));
  const negative = corrections.length >> 1;
  for (const [from, to, cell] of [
    [0, negative, fft.size - negative],
    [negative, corrections.length, 0],
  ]) {
    const [inPeriods, inValues] = [periods.subarray(2 * cell), values.subarray(2 * (from * rows + first))];
    const factors = corrections.subarray(from, to);
    if (isOutward) copyScaled(inPeriods, period, 2, inValues, 2, column, batch, factors);
    else copyScaled(inValues, 2, column, inPeriods, period, 2, batch, factors);
  }
}

/**
 * From `grid` [row][stored cell] to `values` [frequency][row], or with `isTransposed` the other way. The axis goes from
 * fastest to slowest, so one call for each axis restores their order.
 */
export function transformAxis(
  axis: AxisTransform,
  grid: Float64Array,
  values: Float64Array,
  scratch: Float64Array,
  isTransposed: boolean,
  controls: RunControls,
): void {
  const { fft, stored } = axis;
  const rows = grid.length / (2 * stored);
  const perBatch = rowsPerBatch(fft.size, rows);
  for (let first = 0; first < rows; first += perBatch) {
    checkpoint(controls, first / rows);
    const batch = Math.min(perBatch, rows - first);
    const out = scratch.subarray(0, 2 * batch * fft.size);
    if (isTransposed) pick(axis, out.fill(0), values, first, rows, false);
    else for (let row = 0; row < batch; row++) fold(axis, grid, 2 * stored * (first + row), out, 2 * fft.size * row);
    fft.forward(out, {
      batch,
      out,
      ...(fft.size > VALUES_PER_BATCH && partOf(controls, first / rows, (first + batch) / rows)),
    });
    if (!isTransposed) pick(axis, out, values, first, rows, true);
    else for (let row = 0; row < batch; row++) unfold(axis, out, 2 * fft.size * row, grid, 2 * stored * (first + row));
  }
}
