/**
 * The pattern at the frequencies origin + Σ (first + j)·step, over up to three axes. It is the non-uniform FFT of type 1,
 * and its transpose is that of type 2. docs/maths.md gives the method.
 */
import type { RunControls, Spreader } from '@fractal-fft/core';
import { paddedLength, partOf, product, SPREADING } from '@fractal-fft/core/internal';
import type { Positions } from '../points/point-set.ts';
import { nearest, toPhaseFactors, turnTables } from '../points/tables.ts';
import { axisTransform, rowsPerBatch, transformAxis } from './axis-transform.ts';
import { createGridding, griddingCost, storedLength } from './gridding.ts';
import { errorOf, kernelsWithin, type Kernel } from './kernel.ts';
import type { Machinery } from './machinery.ts';
import { placeOnAxis, spanOf, type Step } from './placement.ts';
import { cheapest, type Apply, type Operator } from './route.ts';

export interface LatticeAxis {
  readonly step: Step;
  readonly count: number;
}

type ApplyIn = (spreader: Spreader, ...given: Parameters<Apply>) => void;

/** A kernel and a grid that meet a tolerance. */
export interface LatticeRoute {
  readonly cost: number;
  /** The doubles that it needs in a spreader. */
  readonly room: number;
  prepare(machinery: Machinery, origin: readonly number[], firsts: readonly number[]): Record<keyof Operator, ApplyIn>;
}

/** The most complex values at any stage: 288 MiB, which holds a grid of 256³ with its margins. */
export const MOST_CELLS = 18 * 2 ** 20;
const COST_TO_PLAN = 2e5;

/** The error of adding all the points to a grid, in roundings. It is largest where they crowd into one patch of cells. */
export const crowding = (size: number, shape: readonly number[], width: number): number =>
  Math.sqrt(size) / product(shape.map((length) => length / width)) / 4;

function addMultiple(turns: Float64Array, multiple: number, phases: Float64Array): void {
  for (let at = 0; at < phases.length; at += 2) {
    const coarse = (turns[at] - nearest(turns[at])) * multiple;
    phases[at] += coarse - nearest(coarse);
    phases[at + 1] += turns[at + 1] * multiple;
  }
}

function routeWith(
  positions: Positions,
  axes: readonly LatticeAxis[],
  kernel: Kernel,
  mostCells: number,
): LatticeRoute | undefined {
  const counts = axes.map(({ count }) => count);
  const periods = counts.map((count) => paddedLength(kernel.oversampling * count));
  const shape = axes.map(({ step }, axis) => storedLength(spanOf(positions, step, periods[axis]), kernel.width, axis));
  // The values before each axis is transformed, and after the last.
  const sizes = [...axes.keys(), axes.length].map((done) => product([...counts.slice(0, done), ...shape.slice(done)]));
  const batches = periods.map((cells, axis) => cells * rowsPerBatch(cells, sizes[axis] / shape[axis]));
  if (Math.max(...sizes, ...batches) > mostCells) return undefined;
  const costs = [
    COST_TO_PLAN + griddingCost(positions.size, axes.length, kernel.width) + 2 * sizes[0],
    ...periods.map(
      (cells, axis) => (sizes[axis] / shape[axis]) * cells * (2 + 0.5 * Math.log2(cells)) + 4 * sizes[axis + 1],
    ),
  ];
  const cost = costs.reduce((total, part) => total + part);
  // The axes pass their results between two areas, and the last writes to the caller's array.
  const [gridLength, spareLength] = [
    2 * Math.max(sizes[0], axes.length > 2 ? sizes[2] : 0),
    axes.length > 1 ? 2 * sizes[1] : 0,
  ];

  function prepare(
    machinery: Machinery,
    origin: readonly number[],
    firsts: readonly number[],
  ): Record<keyof Operator, ApplyIn> {
    const phases = turnTables(positions, [origin]);
    const placements = axes.map(({ step, count }, axis) => {
      const turns = turnTables(positions, step);
      // The phase factor of the middle frequency moves the others to either side of 0.
      const middle = firsts[axis] + (count >> 1);
      for (const half of ['lower', 'upper'] as const) addMultiple(turns[half], middle, phases[half]);
      return placeOnAxis(positions, step, periods[axis], turns);
    });
    const gridding = createGridding(placements, toPhaseFactors(phases), kernel);
    const transforms = placements.map(({ first, cells }, axis) =>
      axisTransform(machinery, cells, kernel, first + 1 - kernel.width / 2, shape[axis], counts[axis]),
    );
    const applying =
      (isTransposed: boolean): ApplyIn =>
      (spreader, input, output, controls) => {
        const [signal, values] = isTransposed ? [output, input] : [input, output];
        const area = (start: number, length?: number): Float64Array =>
          spreader.memory.subarray(SPREADING.grid / 8 + start).subarray(0, length);
        const before = (axis: number): Float64Array =>
          axis === axes.length ? values : area((axis % 2) * gridLength, 2 * sizes[axis]);
        const steps = [
          (part: RunControls): void => gridding[isTransposed ? 'interpolate' : 'spread'](spreader, signal, part),
          ...transforms.map(
            (transform, axis) =>
              (part: RunControls): void =>
                transformAxis(
                  transform,
                  before(axis),
                  before(axis + 1),
                  area(gridLength + spareLength),
                  isTransposed,
                  part,
                ),
          ),
        ];
        let done = 0;
        for (const step of isTransposed ? [...steps.keys()].reverse() : steps.keys())
          steps[step](partOf(controls, done / cost, Math.min(1, (done += costs[step]) / cost)));
      };
    return { forward: applying(false), transpose: applying(true) };
  }
  return { cost, room: gridLength + spareLength + 2 * Math.max(...batches), prepare };
}

/** The kernels that meet a tolerance on a grid with at least so many cells to each unit of oversampling. */
export function latticeKernels(positions: Positions, axes: readonly LatticeAxis[], tolerance: number): Kernel[] {
  return kernelsWithin(tolerance, (kernel) => {
    const shape = axes.map(({ step, count }) => spanOf(positions, step, kernel.oversampling * count) + kernel.width);
    return errorOf(kernel, axes.length, crowding(positions.size, shape, kernel.width));
  });
}

/** There is none if no kernel meets the tolerance on a grid of at most `mostCells`. */
export function latticeRoute(
  positions: Positions,
  axes: readonly LatticeAxis[],
  tolerance: number,
  mostCells: number,
): LatticeRoute | undefined {
  return cheapest(
    latticeKernels(positions, axes, tolerance).map((kernel) => routeWith(positions, axes, kernel, mostCells)),
  );
}
