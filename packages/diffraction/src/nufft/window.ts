/** The pattern on a window or along a cut: a lattice of frequencies, in tiles if it is large, and corrected for rounding. */
import { partOf, product } from '@fractal-fft/core/internal';
import { cutColumn, linspace, type FrequencyCut, type FrequencyWindow } from '../frequencies.ts';
import type { Positions } from '../points/point-set.ts';
import { latticeKernels, latticeRoute, MOST_CELLS, type LatticeAxis, type LatticeRoute } from './lattice.ts';
import type { Machinery } from './machinery.ts';
import {
  coordinateOf,
  frequencyWeights,
  quarterTurns,
  seriesTerms,
  weighPoints,
  type Coordinate,
  type Term,
} from './rounding-series.ts';
import { keptIfFew, type Apply, type Operator, type Route } from './route.ts';

/** The axes that have more than one frequency, and the coordinates that change along them. */
interface Layout {
  readonly origin: readonly number[];
  readonly counts: readonly number[];
  readonly coordinates: readonly Coordinate[];
}

/** One term of the series on one tile, which may reach past the window's end. */
interface Pass {
  readonly term: Term;
  readonly route: LatticeRoute;
  readonly tile: readonly number[];
  readonly corner: readonly number[];
}

function layoutOf(positions: Positions, wanted: FrequencyWindow | FrequencyCut): Layout {
  if ('cut' in wanted) {
    const [origin] = wanted.cut;
    if (wanted.size === 1) return { origin, counts: [], coordinates: [] };
    const coordinates = origin.map((_, index) => coordinateOf(positions, index, 0, cutColumn(wanted, index)));
    return { origin, counts: [wanted.size], coordinates };
  }
  const { window, size } = wanted;
  const changing = [...size.keys()].filter((index) => size[index] > 1);
  return {
    origin: window.map(([low]) => low),
    counts: changing.map((index) => size[index]),
    coordinates: changing.map((index, axis) =>
      coordinateOf(positions, index, axis, linspace(window[index], size[index])),
    ),
  };
}

function passesOf(
  positions: Positions,
  { origin, counts, coordinates }: Layout,
  term: Term,
  mostCells: number,
): Pass[] | undefined {
  const stepOf = (axis: number): number[] =>
    origin.map((_, index) => coordinates.find((entry) => entry.index === index && entry.axis === axis)?.step ?? 0);
  for (const tile = [...counts]; ;) {
    const axes = tile.map((count, axis): LatticeAxis => ({ step: [stepOf(axis)], count }));
    const route = latticeRoute(positions, axes, term.tolerance, mostCells);
    if (route) {
      const corners = counts.reduce<number[][]>(
        (heads, count, axis) =>
          Array.from({ length: Math.ceil(count / tile[axis]) }).flatMap((_, at) =>
            heads.map((head) => [...head, at * tile[axis]]),
          ),
        [[]],
      );
      return corners.map((corner) => ({ term, route, tile, corner }));
    }
    const longest = tile.lastIndexOf(Math.max(...tile));
    if (tile[longest] === 1 || latticeKernels(positions, axes, term.tolerance).length === 0) return undefined;
    tile[longest] = Math.ceil(tile[longest] / 2);
  }
}

/** Adds a tile's values to the window's, each times its weight in the series, or with `isTransposed` the other way. */
function exchange(
  { counts, coordinates }: Layout,
  { term, tile, corner }: Pass,
  ofTile: Float64Array,
  ofWindow: Float64Array,
  isTransposed: boolean,
): void {
  const absent = Float64Array.of(1);
  const [across, down = absent, deep = absent] = tile.map((count, axis) =>
    frequencyWeights(coordinates, term, axis, corner[axis], Math.min(count, counts[axis] - corner[axis])),
  );
  const [cosine, sine] = quarterTurns(term);
  const [left, top = 0, front = 0] = corner;
  const [source, target] = isTransposed ? [ofWindow, ofTile] : [ofTile, ofWindow];
  for (let z = 0; z < deep.length; z++) {
    for (let y = 0; y < down.length; y++) {
      const inTile = 2 * tile[0] * (z * (tile[1] ?? 1) + y);
      const inWindow = 2 * (counts[0] * ((front + z) * (counts[1] ?? 1) + top + y) + left);
      let [from, to] = isTransposed ? [inWindow, inTile] : [inTile, inWindow];
      for (let x = 0; x < across.length; x++, from += 2, to += 2) {
        const weight = across[x] * down[y] * deep[z];
        target[to] += weight * (cosine * source[from] - sine * source[from + 1]);
        target[to + 1] += weight * (cosine * source[from + 1] + sine * source[from]);
      }
    }
  }
}

function prepare(positions: Positions, layout: Layout, passes: readonly Pass[], machinery: Machinery): Operator {
  const operatorOf = keptIfFew(passes.length, (index): Operator => {
    const { route, corner } = passes[index];
    const prepared = route.prepare(machinery, layout.origin, corner);
    const lending =
      (way: keyof Operator): Apply =>
      (...given) =>
        machinery.withSpreader(route.room, (spreader) => prepared[way](spreader, ...given));
    return { forward: lending('forward'), transpose: lending('transpose') };
  });
  if (passes.length === 1) return operatorOf(0);
  const isPlain = ({ term }: Pass): boolean => term.powers.every((power) => power === 0);
  const longestTile = Math.max(...passes.map(({ tile }) => product(tile)));
  // The first pass needs no weights. If it is the whole window too, it works on the caller's arrays.
  const direct = product(passes[0].tile) === product(layout.counts) ? 1 : 0;

  const applying =
    (isTransposed: boolean): Apply =>
    (input, output, controls) => {
      const partFor = (index: number): typeof controls =>
        partOf(controls, index / passes.length, (index + 1) / passes.length);
      const [ofPoints, room] = [2 * positions.size, 2 * longestTile].map(machinery.allocate);
      if (direct) operatorOf(0)[isTransposed ? 'transpose' : 'forward'](input, output, partFor(0));
      else output.fill(0);
      for (let index = direct; index < passes.length; index++) {
        const pass = passes[index];
        const ofTile = room.subarray(0, 2 * product(pass.tile));
        if (isTransposed) {
          exchange(layout, pass, ofTile.fill(0), input, true);
          operatorOf(index).transpose(ofTile, ofPoints, partFor(index));
          weighPoints(positions, layout.coordinates, pass.term, ofPoints, ofPoints);
          for (let at = 0; at < output.length; at++) output[at] += ofPoints[at];
        } else {
          weighPoints(positions, layout.coordinates, pass.term, input, ofPoints);
          operatorOf(index).forward(isPlain(pass) ? input : ofPoints, ofTile, partFor(index));
          exchange(layout, pass, ofTile, output, false);
        }
      }
    };
  return { forward: applying(false), transpose: applying(true) };
}

/** There is no route if no kernel meets the tolerance, or if rounding has left the doubles too unevenly spaced for a grid. */
export function windowRoute(
  positions: Positions,
  wanted: FrequencyWindow | FrequencyCut,
  tolerance: number,
  mostCells: number = MOST_CELLS,
): Route | undefined {
  const layout = layoutOf(positions, wanted);
  const terms = layout.counts.length > 0 ? seriesTerms(layout.coordinates, tolerance) : undefined;
  const byTerm = terms?.map((term) => passesOf(positions, layout, term, mostCells));
  if (!byTerm || byTerm.includes(undefined)) return undefined;
  const passes = byTerm.flatMap((own) => own ?? []);
  return {
    method: 'window',
    cost: passes.reduce((total, { route }) => total + route.cost, 0),
    prepare: (machinery) => prepare(positions, layout, passes, machinery),
  };
}
