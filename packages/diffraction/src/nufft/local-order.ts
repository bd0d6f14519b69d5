/** Sorts scattered points so that neighbours follow each other. Otherwise each would miss the cache on every row. */
import { allocate, product } from '@fractal-fft/core/internal';
import type { Tables } from '../points/tables.ts';
import type { Placement } from './placement.ts';

/** Bins are 2⁴ cells a side. */
const BIN_BITS = 4;
const LARGEST_UNSORTED_GRID = 2 ** 18;
const TRIAL_POINTS = 2 ** 9;

interface Ordered {
  readonly axes: readonly Placement[];
  readonly phaseFactors: Tables;
  /** The number that each point had, if they were sorted. */
  readonly order?: Int32Array;
}

/** The bins of the first so many points of a list. */
function binsOf(axes: readonly Placement[], count: number): Int32Array {
  const bins = new Int32Array(count);
  for (const {
    span,
    cells,
    lower: [wholes],
    upper: [[shift]],
  } of axes.toReversed()) {
    const [side, period] = Int32Array.of((span >> BIN_BITS) + 1, cells);
    for (let point = 0; point < count; point++) {
      const cell = wholes[point] + shift - period;
      bins[point] = bins[point] * side + Math.min((cell + (period & (cell >> 31))) >> BIN_BITS, side - 1);
    }
  }
  return bins;
}

function gathered<Values extends Int32Array | Float64Array>(values: Values, order: Int32Array, sorted: Values): Values {
  const width = values.length === order.length ? 1 : 2;
  for (let point = 0; point < order.length; point++)
    for (let part = 0; part < width; part++) sorted[width * point + part] = values[width * order[point] + part];
  return sorted;
}

/** Only a list is sorted, and only if it is not mostly in such an order already. A fractal's natural order is one. */
export function inLocalOrder(axes: readonly Placement[], phaseFactors: Tables): Ordered {
  const size = phaseFactors.lower.length / 2;
  const isLarge =
    axes.length > 1 && size > TRIAL_POINTS && product(axes.map(({ span }) => span)) > LARGEST_UNSORTED_GRID;
  if (!isLarge || phaseFactors.upper.length > 2 || new Set(binsOf(axes, TRIAL_POINTS)).size < TRIAL_POINTS / 2)
    return { axes, phaseFactors };
  const [bins, order] = [binsOf(axes, size), new Int32Array(size)];
  const next = new Int32Array(product(axes.map(({ span }) => (span >> BIN_BITS) + 1)) + 1);
  for (let point = 0; point < size; point++) next[bins[point] + 1]++;
  for (let bin = 1; bin < next.length; bin++) next[bin] += next[bin - 1];
  for (let point = 0; point < size; point++) order[next[bins[point]]++] = point;
  return {
    axes: axes.map((axis) => ({
      ...axis,
      lower: [gathered(axis.lower[0], order, new Int32Array(size)), gathered(axis.lower[1], order, allocate(size))],
    })),
    phaseFactors: { ...phaseFactors, lower: gathered(phaseFactors.lower, order, allocate(2 * size)) },
    order,
  };
}
