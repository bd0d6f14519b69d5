/** Spreads points onto a periodic grid one axis at a time: points into a line, lines into a plane, planes into a volume. */
import type { RunControls } from '@fractal-fft/core';
import { allocate, checkpoint, product } from '@fractal-fft/core/internal';
import type { Group, Half, Halves } from './halves.ts';
import { WIDTH } from './kernel.ts';
import { placeRoots, type ExactVector } from './phases.ts';
import type { Bumps } from './window-axis.ts';

const PRODUCTS_PER_REPORT = 2 ** 21;

/** A line, plane or volume. All but the whole grid list the cells in use, so that a thin one is cheap to pass on. */
interface Layer {
  readonly values: Float64Array;
  readonly isUsed: Uint8Array;
  readonly used: Int32Array;
  count: number;
}

function layerOf(values: Float64Array, listed: number): Layer {
  return { values, isUsed: new Uint8Array(listed), used: new Int32Array(listed), count: 0 };
}

/** In a line's `isUsed`: a bump has started at this cell, so all that it covers is listed. */
const STARTED = 2;

function listCells(line: Layer, start: number, cells: number): void {
  const { isUsed, used } = line;
  for (let tap = 0; tap < WIDTH; tap++) {
    const cell = (start + tap) % cells;
    if (isUsed[cell] !== 0) continue;
    isUsed[cell] = 1;
    used[line.count++] = cell;
  }
  isUsed[start] = STARTED;
}

function addPoint(line: Layer, { cells, starts, weights }: Bumps, slot: number, real: number, imaginary: number): void {
  const { values, isUsed } = line;
  const start = starts[slot];
  if (isUsed.length > 0 && isUsed[start] !== STARTED) listCells(line, start, cells);
  for (let tap = slot * WIDTH, end = tap + WIDTH, at = 2 * start; tap < end; tap++) {
    const weight = weights[tap];
    values[at] += weight * real;
    values[at + 1] += weight * imaginary;
    if ((at += 2) === 2 * cells) at = 0;
  }
}

/** Adds a layer to each row of the next that its bump covers, and empties it. */
function passOn(source: Layer, target: Layer, { cells, starts, weights }: Bumps, slot: number): void {
  const { values, used, count } = source;
  const sums = target.values;
  for (let tap = 0; tap < WIDTH; tap++) {
    const weight = weights[slot * WIDTH + tap];
    const row = ((starts[slot] + tap) % cells) * used.length;
    for (let index = 0; index < count; index++) {
      const from = 2 * used[index];
      const to = 2 * row + from;
      sums[to] += weight * values[from];
      sums[to + 1] += weight * values[from + 1];
    }
    if (target.used.length === 0) continue;
    for (let index = 0; index < count; index++) {
      const cell = row + used[index];
      if (target.isUsed[cell] === 0) target.used[target.count++] = cell;
      target.isUsed[cell] = 1;
    }
  }
  for (let index = 0; index < count; index++) {
    const cell = used[index];
    values[2 * cell] = values[2 * cell + 1] = source.isUsed[cell] = 0;
  }
  source.count = 0;
}

/** About how many products `spread` takes. */
export function spreadCost({ upper, lower }: Halves, cells: readonly number[]): number {
  const size = upper.entries.length * lower.entries.length;
  const groupsOf = (group: Group, depth: number): number =>
    depth === 0 ? 1 : group.parts.reduce((sum, part) => sum + groupsOf(part, depth - 1), 0);
  return cells.reduce((sum, _, axis) => {
    const layers = groupsOf(upper.all, cells.length - axis) * groupsOf(lower.all, cells.length - axis);
    return (
      sum + WIDTH * (axis === 0 ? 3 * size : Math.min(size * WIDTH ** axis, layers * product(cells.slice(0, axis))))
    );
  }, 0);
}

/** Adds x(s) exp(−2πi centre·s) to a grid, which has the first axis varying fastest. */
export function spread(
  halves: Halves,
  signal: Float64Array,
  centre: ExactVector,
  bumps: readonly Bumps[],
  grid: Float64Array,
  controls: RunControls,
): void {
  const { denominator } = halves;
  const tonesOf = ({ entries }: Half): Float64Array =>
    placeRoots(
      centre,
      entries.map((numerators) => ({ numerators, denominator })),
    );
  const [upperTones, lowerTones] = [tonesOf(halves.upper), tonesOf(halves.lower)];
  const [upperIndices, lowerIndices] = [halves.upper.axes[0].indices, halves.lower.axes[0].indices];
  const last = bumps.length - 1;
  const layers = bumps.map((_, axis) => {
    const cells = product(bumps.slice(0, axis + 1).map((bump) => bump.cells));
    return axis === last ? layerOf(grid, 0) : layerOf(allocate(2 * cells), cells);
  });
  let pointsDone = 0;
  let unreported = 0;

  function advance(points: number, products: number): void {
    pointsDone += points;
    unreported += products;
    if (unreported < PRODUCTS_PER_REPORT) return;
    unreported = 0;
    checkpoint(controls, (2 * pointsDone) / signal.length);
  }

  function addPoints(upper: number, lowers: readonly number[]): void {
    const upperReal = upperTones[2 * upper];
    const upperImaginary = upperTones[2 * upper + 1];
    for (let member = 0; member < lowers.length; member++) {
      const lower = lowers[member];
      const toneReal = upperReal * lowerTones[2 * lower] - upperImaginary * lowerTones[2 * lower + 1];
      const toneImaginary = upperReal * lowerTones[2 * lower + 1] + upperImaginary * lowerTones[2 * lower];
      const at = 2 * (upper * lowerIndices.length + lower);
      const real = signal[at] * toneReal - signal[at + 1] * toneImaginary;
      const imaginary = signal[at] * toneImaginary + signal[at + 1] * toneReal;
      addPoint(layers[0], bumps[0], bumps[0].slotOf(upperIndices[upper], lowerIndices[lower]), real, imaginary);
    }
    advance(lowers.length, lowers.length * WIDTH);
  }

  function fill(axis: number, upper: Group, lower: Group): void {
    if (axis === 0) for (const member of upper.members) addPoints(member, lower.members);
    for (const upperPart of upper.parts) {
      for (const lowerPart of lower.parts) {
        fill(axis - 1, upperPart, lowerPart);
        advance(0, layers[axis - 1].count * WIDTH);
        const slot = bumps[axis].slotOf(upperPart.coordinate, lowerPart.coordinate);
        passOn(layers[axis - 1], layers[axis], bumps[axis], slot);
      }
    }
  }

  fill(last, halves.upper.all, halves.lower.all);
}
