/**
 * The pattern at listed frequencies, by the non-uniform FFT of type 3. The points are spread on a grid, whose cells are a
 * lattice. So the transposed lattice transform, with the frequencies as its points, sums the grid at each of them.
 */
import type { Spreader } from '@fractal-fft/core';
import { allocate, partOf, product, SPREADING } from '@fractal-fft/core/internal';
import { scaleEach } from '../frequencies.ts';
import { listPositions, measuredFrom, type Positions } from '../points/point-set.ts';
import { productError, toPhaseFactors, turnTables } from '../points/tables.ts';
import { directRoute } from './direct.ts';
import { createGridding, griddingCost, storedLength } from './gridding.ts';
import { amplification, errorOf, kernelsWithin, toCorrections, type Kernel } from './kernel.ts';
import { crowding, latticeRoute, MOST_CELLS, type LatticeRoute } from './lattice.ts';
import type { Machinery } from './machinery.ts';
import { placeOnAxis, reachOf } from './placement.ts';
import { cheapest, keptIfFew, type Apply, type Operator, type Route } from './route.ts';

const MOST_AXES = 3;
/** In nanoseconds: a frequency's phase factor and correction, and a cell of the largest grid. */
export const COST_PER_FREQUENCY = 150;
const COST_PER_CELL = 10;
const CLUSTER_HALVINGS = 2;

const middleOf = ({ bounds }: Positions): number[] => bounds.map(([low, high]) => low / 2 + high / 2);
const along = (dimension: number, axis: number, entry: number): number[] =>
  new Array<number>(dimension).fill(0).with(axis, entry);

/** Both the points and the frequencies are measured from their middles, by exact phase factors. */
interface Problem {
  readonly points: Positions;
  readonly list: Float64Array;
  readonly centredPoints: Positions;
  readonly centredFrequencies: Positions;
  /** The axes on which the frequencies differ, each with their half-width. */
  readonly axes: readonly { readonly index: number; readonly reach: number }[];
}

/** For each axis, the cells to a unit of length, and the cells in which a point may lie. */
function gridOf(
  { centredPoints, axes }: Problem,
  { oversampling }: Pick<Kernel, 'oversampling'>,
): { density: number; span: number }[] {
  return axes.map(({ index, reach }) => {
    const density = 2 * oversampling * reach;
    return { density, span: reachOf(centredPoints, [along(centredPoints.dimension, index, 1)], density).span };
  });
}

/** What undoes the spreading at each frequency: a factor for each axis. */
function correctionsOf(
  { list, axes, centredFrequencies: { size, dimension, origin = [] } }: Problem,
  kernel: Kernel,
  densities: readonly number[],
): Float64Array {
  const [corrections, factors] = [allocate(size).fill(1), allocate(size)];
  for (let axis = 0; axis < axes.length; axis++) {
    const { index } = axes[axis];
    for (let row = 0; row < factors.length; row++)
      factors[row] = (list[row * dimension + index] - origin[index]) / densities[axis];
    toCorrections(kernel, factors);
    for (let row = 0; row < factors.length; row++) corrections[row] *= factors[row];
  }
  return corrections;
}

function routeWith(problem: Problem, kernel: Kernel, tolerance: number, mostCells: number): Route | undefined {
  const { points, centredPoints, centredFrequencies, axes } = problem;
  const { dimension } = points;
  const grid = gridOf(problem, kernel);
  const shape = grid.map(({ span }, axis) => storedLength(span, kernel.width, axis));
  if (!(product(shape) <= mostCells)) return undefined;
  // One over the density, as two doubles.
  const cellSteps = grid.map(({ density }, axis) => {
    const step = 1 / density;
    const rest = (1 - step * density - productError(step, density)) / density;
    return [step, rest].map((entry) => along(dimension, axes[axis].index, entry));
  });
  const left = tolerance - errorOf(kernel, axes.length, crowding(points.size, shape, kernel.width));
  const lattice = latticeRoute(
    centredFrequencies,
    cellSteps.map((step, axis) => ({ step, count: shape[axis] })),
    left / amplification(kernel) ** axes.length,
    mostCells,
  );
  if (!lattice) return undefined;
  const spreading = griddingCost(points.size, axes.length, kernel.width) + 6 * product(shape);
  const cost = spreading + lattice.cost + COST_PER_FREQUENCY * centredFrequencies.size;

  function prepare(machinery: Machinery): Operator {
    const centre = centredFrequencies.origin ?? [];
    const placements = grid.map(({ density, span }, axis) => {
      // The period is a power of two, so that the step is exact, and so long that nothing wraps.
      const cells = 2 ** Math.ceil(Math.log2(2 * span + 8));
      const step = [along(dimension, axes[axis].index, density / cells)];
      return placeOnAxis(centredPoints, step, cells, turnTables(centredPoints, step));
    });
    // Both steps share one spreader, in which this grid lies after all that the lattice needs.
    const { room, prepare: prepareLattice } = lattice as LatticeRoute;
    const gridding = createGridding(placements, toPhaseFactors(turnTables(points, [centre])), kernel, room / 2);
    const firsts = placements.map(({ first }) => first + 1 - kernel.width / 2);
    const { forward, transpose } = prepareLattice(machinery, centredPoints.origin ?? [], firsts);
    const corrections = correctionsOf(
      problem,
      kernel,
      grid.map(({ density }) => density),
    );
    const [length, share] = [2 * product(shape), spreading / cost];
    const cellsIn = ({ memory }: Spreader): Float64Array =>
      memory.subarray(SPREADING.grid / 8 + room).subarray(0, length);
    return {
      forward: (signal, values, controls) =>
        machinery.withSpreader(room + length, (spreader) => {
          gridding.spread(spreader, signal, partOf(controls, 0, share));
          transpose(spreader, cellsIn(spreader), values, partOf(controls, share, 1));
          scaleEach(corrections, values, values);
        }),
      transpose: (values, signal, controls) =>
        machinery.withSpreader(room + length, (spreader) => {
          forward(
            spreader,
            scaleEach(corrections, values, allocate(values.length)),
            cellsIn(spreader),
            partOf(controls, 0, 1 - share),
          );
          gridding.interpolate(spreader, signal, partOf(controls, 1 - share, 1));
        }),
    };
  }
  return { method: 'list', cost, prepare };
}

/** Some rows of the list, and the route for them. */
interface Tile {
  readonly rows: Int32Array;
  readonly route: Route;
}

/** Halves a list until each part fits a grid, or is so short that its direct sum costs less than the largest grid. */
function tilesOf(
  points: Positions,
  list: Float64Array,
  rows: Int32Array,
  tolerance: number,
  mostCells: number,
  halvings: number,
): Tile[] {
  const { dimension } = points;
  const direct = directRoute(points, rows.length, () => list);
  const frequencies = listPositions(list, dimension);
  const centre = middleOf(frequencies);
  const axes = frequencies.bounds
    .map(([low, high], index) => ({ index, reach: Math.max(high - centre[index], centre[index] - low) }))
    .filter(({ reach }) => reach > 0);
  // Outside this range, the grid's density or its reciprocal would overflow.
  const isTame = axes.every(({ reach }) => reach > 1e-100 && reach < 1e100);
  if (axes.length === 0 || axes.length > MOST_AXES || !isTame) return [{ rows, route: direct }];
  const centredPoints = measuredFrom(points, middleOf(points));
  const problem = { points, list, centredPoints, centredFrequencies: measuredFrom(frequencies, centre), axes };

  const spans = gridOf(problem, { oversampling: 1 }).map(({ span }) => span);
  if (product(spans) <= mostCells) {
    const kernels = kernelsWithin(tolerance / 2, (kernel) => {
      const shape = spans.map((span) => kernel.oversampling * span + kernel.width);
      return errorOf(kernel, axes.length, crowding(points.size, shape, kernel.width));
    });
    const fast = cheapest(kernels.map((kernel) => routeWith(problem, kernel, tolerance, mostCells)));
    // If even a small grid has no route, the tolerance is what stands in the way.
    const isSmall = product(spans.map((span) => 16 * span)) <= mostCells || Math.max(...spans) <= 8;
    if (fast || isSmall) return [{ rows, route: (halvings > 0 ? cheapest([direct, fast]) : fast) ?? direct }];
  }
  // A few halvings may part a list into narrow clusters. After those, the tiles would have to cover all of its box.
  const cells = halvings < CLUSTER_HALVINGS ? mostCells : Math.max(mostCells, product(spans));
  if (direct.cost < COST_PER_CELL * cells) return [{ rows, route: direct }];

  const { index } = axes[spans.indexOf(Math.max(...spans))];
  const halves = [true, false].map((isLow) =>
    [...rows.keys()].filter((row) => list[row * dimension + index] < centre[index] === isLow),
  );
  if (halves.some((half) => half.length === 0)) return [{ rows, route: direct }];
  const tiles = halves.flatMap((half) => {
    const part = allocate(half.length * dimension);
    for (let at = 0; at < part.length; at++)
      part[at] = list[half[Math.floor(at / dimension)] * dimension + (at % dimension)];
    return tilesOf(
      points,
      part,
      Int32Array.from(half, (row) => rows[row]),
      tolerance,
      mostCells,
      halvings + 1,
    );
  });
  return tiles.every(({ route }) => route.method === 'direct') ? [{ rows, route: direct }] : tiles;
}

/** Where no grid serves, this is the direct sum. */
export function listRoute(
  points: Positions,
  list: Float64Array,
  tolerance: number,
  mostCells: number = MOST_CELLS,
): Route {
  const rows = new Int32Array(list.length / points.dimension);
  for (let row = 0; row < rows.length; row++) rows[row] = row;
  const tiles = tilesOf(points, list, rows, tolerance, mostCells, 0);
  if (tiles.length === 1) return tiles[0].route;
  const cost = tiles.reduce((total, { route }) => total + route.cost, 0);

  function prepare(machinery: Machinery): Operator {
    const operatorOf = keptIfFew(tiles.length, (index) => tiles[index].route.prepare(machinery));
    const applying =
      (isTransposed: boolean): Apply =>
      (input, output, controls) => {
        const ofPoints = allocate(isTransposed ? output.fill(0).length : 0);
        let done = 0;
        for (const [index, { rows, route }] of tiles.entries()) {
          const part = partOf(controls, done / cost, Math.min(1, (done += route.cost) / cost));
          const values = allocate(2 * rows.length);
          if (isTransposed) {
            for (let at = 0; at < values.length; at++) values[at] = input[2 * rows[at >> 1] + (at & 1)];
            operatorOf(index).transpose(values, ofPoints, part);
            for (let at = 0; at < output.length; at++) output[at] += ofPoints[at];
          } else {
            operatorOf(index).forward(input, values, part);
            for (let at = 0; at < values.length; at++) output[2 * rows[at >> 1] + (at & 1)] = values[at];
          }
        }
      };
    return { forward: applying(false), transpose: applying(true) };
  }
  return { method: 'list', cost, prepare };
}
