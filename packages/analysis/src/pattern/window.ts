/** The pattern on a window, by a non-uniform FFT. docs/maths.md gives the method. */
import type { RunControls } from '@fractal-fft/core';
import { allocate, partOf, product } from '@fractal-fft/core/internal';
import { linspace, type FrequencyWindow } from './frequencies.ts';
import { cellsFor, gridAxis, transformAxis } from './grid-transform.ts';
import { halvesOf } from './halves.ts';
import { exactVector, type ExactVector, type Places } from './phases.ts';
import { factorial, seriesPowers, turnOf } from './slip-series.ts';
import { spread, spreadCost } from './spread.ts';
import { bumpsOf, windowAxis, type WindowAxis } from './window-axis.ts';

/** A way to a window's values, and its work in complex products. */
export interface WindowRoute {
  readonly cost: number;
  run(signal: Float64Array, controls: RunControls): Float64Array;
}

const MOST_CELLS = 2 ** 23;
const PRODUCTS_PER_CELL = 10;
const PRODUCTS_TO_PLAN = 2 ** 19;

/** Every choice of one entry from each list. */
function combinations(lists: readonly (readonly number[])[]): number[][] {
  return lists.reduce<number[][]>(
    (heads, list) => list.flatMap((entry) => heads.map((head) => [...head, entry])),
    [[]],
  );
}

const multiples = (step: number, end: number): number[] =>
  Array.from({ length: Math.ceil(end / step) }, (_, index) => index * step);

function tileOf(size: readonly number[], mostCells: number): number[] {
  const tile = [...size];
  while (product(tile.map(cellsFor)) > mostCells) {
    const longest = tile.lastIndexOf(Math.max(...tile));
    tile[longest] = Math.ceil(tile[longest] / 2);
  }
  return tile;
}

function centreOf(axes: readonly WindowAxis[], indices: readonly number[]): ExactVector {
  const { numerators, denominator } = exactVector(axes.flatMap(({ low, step }) => [low, step]));
  return {
    numerators: indices.map((index, axis) => numerators[2 * axis] + BigInt(index) * numerators[2 * axis + 1]),
    denominator,
  };
}

/** Where a tile lies in the window. It may reach past the end. */
interface Placement {
  readonly size: readonly number[];
  readonly tile: readonly number[];
  readonly corner: readonly number[];
}

/** Adds a tile of one term of the series, times Π (−i slip)ᵖ / p!. */
function addTerm(
  values: Float64Array,
  term: Float64Array,
  axes: readonly WindowAxis[],
  powers: readonly number[],
  { size, tile, corner }: Placement,
): void {
  const absent = Float64Array.of(1);
  const [across, down = absent, deep = absent] = axes.map(({ slips }, axis) => {
    const divisor = factorial(powers[axis]);
    return slips.subarray(corner[axis], corner[axis] + tile[axis]).map((slip) => slip ** powers[axis] / divisor);
  });
  const [cosine, sine] = turnOf(powers);
  const [left, top = 0, front = 0] = corner;
  for (let z = 0; z < deep.length; z++) {
    for (let y = 0; y < down.length; y++) {
      let from = 2 * tile[0] * (z * (tile[1] ?? 1) + y);
      let to = 2 * (size[0] * ((front + z) * (size[1] ?? 1) + top + y) + left);
      for (let x = 0; x < across.length; x++, from += 2, to += 2) {
        const factor = across[x] * down[y] * deep[z];
        values[to] += factor * (cosine * term[from] - sine * term[from + 1]);
        values[to + 1] += factor * (cosine * term[from + 1] + sine * term[from]);
      }
    }
  }
}

/** There is no route if rounding has left the window's doubles too unevenly spaced for a grid. */
export function windowRoute(
  places: Places,
  { window, size }: FrequencyWindow,
  mostCells: number = MOST_CELLS,
): WindowRoute | undefined {
  const halves = halvesOf(places, size.length);
  const axes = size.map((count, axis) => windowAxis(halves, axis, linspace(window[axis], count)));
  const series = seriesPowers(axes);
  if (!series) return undefined;
  const tile = tileOf(size, mostCells);
  const corners = combinations(size.map((count, axis) => multiples(tile[axis], count)));
  const cells = tile.map(cellsFor);
  const spreading = spreadCost(halves, cells);
  const passCost = spreading + PRODUCTS_PER_CELL * product(cells);
  const passes = series.length * corners.length;

  const run = (signal: Float64Array, controls: RunControls): Float64Array => {
    const values = allocate(2 * product(size));
    const gridAxes = tile.map(gridAxis);
    // Fresh memory is slow to touch, so the axes pass their results between two arrays.
    const grid = allocate(2 * product(cells));
    const spare = allocate((grid.length / cells[0]) * tile[0]);
    const spreadShare = spreading / passCost;
    const axisShare = (1 - spreadShare) / tile.length;
    let pass = 0;
    const part = (start: number, share: number): RunControls =>
      partOf(controls, (pass + start) / passes, (pass + start + share) / passes);
    for (const powers of series) {
      const bumps = axes.map((axis, index) => bumpsOf(halves, index, axis, cells[index], powers[index]));
      for (const corner of corners) {
        const middle = corner.map((start, axis) => start + (tile[axis] >> 1));
        if (pass > 0) grid.fill(0);
        spread(halves, signal, centreOf(axes, middle), bumps, grid, part(0, spreadShare));
        let term: Float64Array = grid;
        for (const [index, axis] of gridAxes.entries()) {
          const room = index % 2 === 0 ? spare : grid;
          term = transformAxis(term, axis, room, part(spreadShare + index * axisShare, axisShare));
        }
        addTerm(values, term, axes, powers, { size, tile, corner });
        pass++;
      }
    }
    return values;
  };

  return { cost: PRODUCTS_TO_PLAN + passes * passCost, run };
}
