/** Small pictures of any fractal, and of its pattern. */
import { applyFloats } from '@fractal-fft/core/internal';
import { measure, type Fractal } from '@fractal-fft/diffraction';
import { fractalOf } from '@fractal-fft/job';
import {
  channelsOf,
  colourIndex,
  colourScaleFor,
  component,
  equalAspect,
  extentOf,
  padded,
  quantityOf,
  type Span,
} from '@fractal-fft/plot/parts';
import { fractalDepthWithin, jobSystemOf, type FractalChoice } from '../model/system/fractal.ts';
import type { Thumbnail } from './system-preview.ts';

const STEPS = 60_000;
const SETTLING_STEPS = 100;
const PATTERN = { fringes: 20, points: 5000, floor: -50 };

/** The chaos game, since pieces of equal depth can differ too much in size to show the shape. */
function scatter({ levels: [level], weights, start }: Fractal): { points: Float64Array; pieces: Uint16Array } {
  const maps = level.maps();
  let total = 0;
  const thresholds = maps.map((_, place) => (total += weights?.[place] ?? 1));
  const [points, pieces] = [new Float64Array(STEPS * start.length), new Uint16Array(STEPS)];
  let [point, seed] = [start, 1];
  for (let step = -SETTLING_STEPS; step < STEPS; step++) {
    seed = (seed * 48271) % 2147483647;
    const drawn = (total * seed) / 2147483647;
    const piece = thresholds.findIndex((threshold) => drawn < threshold);
    const [{ linear, shift }, from] = [maps[piece], point];
    point = linear.map((row, axis) => row.reduce((sum, entry, at) => sum + entry * from[at], shift[axis]));
    if (step < 0) continue;
    points.set(point, step * point.length);
    pieces[step] = piece;
  }
  return { points, pieces };
}

const checked = (fractal: FractalChoice): Fractal => fractalOf({ system: jobSystemOf(fractal) }, {});

/** About the extent of the attractor on each axis. */
export function limitBounds(fractal: FractalChoice, physical: boolean = false): Span[] {
  const known = checked(fractal);
  const { points } = scatter(known);
  const { basis, ambientDimension: dimension } = known;
  for (let at = 0; physical && basis && at < points.length; at += dimension)
    points.set(applyFloats(basis, points.subarray(at, at + dimension)), at);
  return known.start.map((_, axis) => extentOf(component(points, axis, dimension)));
}

/** The first two axes, with a colour for each map. On a line, each map has a row. */
export function drawAttractor(fractal: FractalChoice, width: number, height: number): Thumbnail {
  const known = checked(fractal);
  const { points, pieces } = scatter(known);
  if (!points.every((entry) => Math.abs(entry) < 1e100))
    throw new Error('These maps do not shrink, so they have no attractor. Use scales between −1 and 1.');
  const [dimension, count] = [known.ambientDimension, known.levels[0].digitCount];
  const xs = component(points, 0, dimension);
  const [low, high] = extentOf(xs);
  const ys =
    dimension > 1
      ? component(points, 1, dimension)
      : xs.map((_, step) => (-0.4 * (high - low) * (pieces[step] + (step % 17) / 20)) / count);
  const [x, y] = equalAspect(padded([low, high], 0.05), padded(extentOf(ys), 0.05), width, height);
  const scale = { ...colourScaleFor('magnitude', Float64Array.of(0, 1)), low: -0.35 * count, high: 1.05 * count };
  const palette = scale.colours.map((colour) => [...channelsOf(colour), 255]);
  const pixels = new Uint8ClampedArray(4 * width * height);
  pieces.forEach((piece, step) => {
    const column = Math.floor((width * (xs[step] - x[0])) / (x[1] - x[0]));
    const row = Math.floor((height * (y[1] - ys[step])) / (y[1] - y[0]));
    if (column >= 0 && column < width && row >= 0 && row < height)
      pixels.set(palette[colourIndex(scale, piece)], 4 * (row * width + column));
  });
  return { pixels, width, height };
}

/** The measure's pattern in decibels, over the first two axes. */
export function drawPatternOf(fractal: FractalChoice, side: number): Thumbnail {
  const bounds = limitBounds(fractal);
  const reach = PATTERN.fringes / (Math.max(...bounds.map(([low, high]) => high - low)) || 1);
  const window = bounds.map((_, axis): Span => (axis < 2 ? [-reach, reach] : [0, 0]));
  const size = bounds.map((_, axis) => (axis < 2 ? side : 1));
  const depth = fractalDepthWithin(fractal, PATTERN.points);
  const levels = quantityOf(measure(checked(fractal), { window, size }, { depth }), 'decibels');
  const scale = { ...colourScaleFor('decibels', levels), low: PATTERN.floor, high: 0 };
  const palette = scale.colours.map((colour) => [...channelsOf(colour), 255]);
  const pixels = new Uint8ClampedArray(4 * side * side);
  for (let pixel = 0; pixel < side * side; pixel++) {
    const index = ((side - 1 - Math.floor(pixel / side)) * side + (pixel % side)) % levels.length;
    pixels.set(palette[colourIndex(scale, Math.max(PATTERN.floor, levels[index]))], 4 * pixel);
  }
  return { pixels, width: side, height: side };
}
