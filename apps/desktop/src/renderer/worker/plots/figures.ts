/** Describes a scene as a `Panel`, which the screen paints and an export prints. */
import type { Panel, Raster } from '@fractal-fft/plot';
import {
  colourScaleFor,
  equalAspect,
  extentOf,
  greyScaleFor,
  padded,
  rasterise,
  type Span,
} from '@fractal-fft/plot/parts';
import { lengthOf } from '../../model/pattern/sampling.ts';
import type { DrawRequest, Window } from '../../model/view/settings.ts';
import { lastResultsByOwner } from '../memo.ts';
import type { Results } from '../transform/session.ts';
import { arrayOf, spanOf } from './columns.ts';
import { coverOf, type Cover } from './cover.ts';
import type { Canvas } from './dots.ts';
import { graphOf } from './graph.ts';
import { sceneOf, type Scene } from './scene.ts';

type Bitmap = Pick<Raster, 'x' | 'y' | 'columns' | 'rows' | 'values' | 'pale' | 'opacities' | 'note'>;

/** Holds a three-dimensional view however it is turned. */
const BALL: Span = [-1.06, 1.06];
/** Around all the points, as a share of the longer side. */
const MARGIN = 0.04;
const LEAST_DENSE_POINTS = 1000;
/** The radius of a dot in a three-dimensional view: at most so many spacings, and this share of the view. */
const OVERHANG = { spacings: 0.7, share: 0.035 };
/** Points that lie nearly on a line still get a window whose sides are at most this unequal. */
const MOST_ELONGATION = 4;

const lastCover = lastResultsByOwner<Cover>();

/** Kept for the pointer, which asks what was painted. */
export function knownCover(scene: Scene, results: Results, request: DrawRequest & Canvas): Cover {
  const { panel, window, width, height, pixelRatio } = request;
  const inputs = [scene.xs, scene.ys, scene.priorities, ...window.x, ...window.y, width, height, pixelRatio];
  // A solid's cover does not depend on its values, so one can serve both.
  return lastCover(results, scene.nearness && panel === 'reconstruction' ? 'signal' : panel)(inputs, () =>
    coverOf(scene, request),
  );
}

/** The screen widens a window to the shape of its panel, but a figure's axes take the shape of the data. */
function wholeWindow({ xs, ys, edges }: Scene): Window {
  const extents = [xs, ys].map((positions, axis) =>
    edges ? extentOf(edges.flatMap(({ from, to }) => [from[axis], to[axis]])) : spanOf(positions),
  );
  const longest = Math.max(...extents.map(lengthOf)) || 1;
  const [x, y] = extents.map(([low, high]): Span => {
    const margin = Math.max(MARGIN * longest, (longest / MOST_ELONGATION - (high - low)) / 2);
    return [low - margin, high + margin];
  });
  return { x, y };
}

/** The pixels of a bitmap that reach into a window. */
function cropped({ x, y, columns, rows, values }: Bitmap, window: Window): Bitmap | undefined {
  const [width, height] = [lengthOf(x) / columns, lengthOf(y) / rows];
  const [left, right] = [
    Math.max(0, Math.floor((window.x[0] - x[0]) / width)),
    Math.min(columns, Math.ceil((window.x[1] - x[0]) / width)),
  ];
  const [top, bottom] = [
    Math.max(0, Math.floor((y[1] - window.y[1]) / height)),
    Math.min(rows, Math.ceil((y[1] - window.y[0]) / height)),
  ];
  if (left >= right || top >= bottom) return undefined;
  const kept = new Float64Array((right - left) * (bottom - top));
  for (let row = top; row < bottom; row++)
    kept.set(values.subarray(row * columns + left, row * columns + right), (row - top) * (right - left));
  return {
    x: [x[0] + left * width, x[0] + right * width],
    y: [y[1] - bottom * height, y[1] - top * height],
    columns: right - left,
    rows: bottom - top,
    values: kept,
  };
}

/** The cell of each point, as `--plot` paints a dense signal. */
function cellsOf(scene: Scene, { window, width, height }: DrawRequest): Bitmap | undefined {
  const { quantity, spacing, isGrey = false } = scene;
  const [xs, ys, shown] = [scene.xs, scene.ys, scene.shown].map(arrayOf);
  // The cells of the points just outside a window reach into it.
  const isNear = (position: number, [low, high]: Span): boolean =>
    position > low - spacing && position < high + spacing;
  const [x, y, values] = [xs, ys, shown].map((all) =>
    window ? all.filter((_, index) => isNear(xs[index], window.x) && isNear(ys[index], window.y)) : all,
  );
  const options = {
    isPicture: isGrey,
    isDense: isGrey || xs.length >= LEAST_DENSE_POINTS,
    mostPixels: Math.max(width, height),
  };
  const cells = values.length > 0 ? rasterise({ x, y, values, quantity }, options) : undefined;
  const bitmap = cells && window ? cropped(cells, window) : cells;
  if (!bitmap || !cells?.isMerged) return bitmap;
  return { ...bitmap, note: `Each pixel is the ${isGrey ? 'mean' : 'strongest'} of its values.` };
}

/** Dots that fill the request's pixels. */
function dotsOf(scene: Scene, results: Results, request: DrawRequest): Bitmap & { opacities: Uint8Array } {
  const { width, height, window } = request;
  const whole = [scene.xs, scene.ys].map((positions) => (scene.edges ? BALL : padded(spanOf(positions), MARGIN)));
  const [x, y] = equalAspect(window?.x ?? whole[0], window?.y ?? whole[1], width, height);
  const cover = knownCover(scene, results, { ...request, window: { x, y } });
  const [values, opacities] = [new Float64Array(width * height), new Uint8Array(width * height)];
  for (let pixel = 0; pixel < values.length; pixel++) {
    values[pixel] = cover.indices[pixel] < 0 ? NaN : scene.shown.at(cover.indices[pixel]);
    opacities[pixel] = 255 * cover.opacities[pixel];
  }
  return { x, y, columns: width, rows: height, values, opacities };
}

/** Print has no soft rims, and its axes take the shape of the data. */
function printedBitmap(scene: Scene, results: Results, request: DrawRequest): Bitmap {
  // A lone peak of a spectrum needs a dot to be seen.
  const cells = scene.edges || request.panel === 'spectrum' ? undefined : cellsOf(scene, request);
  if (cells) return cells;
  const window = request.window ?? wholeWindow(scene);
  const perUnit = Math.min(request.width / lengthOf(window.x), request.height / lengthOf(window.y));
  const [width, height] = [window.x, window.y].map((span) => Math.max(1, Math.round(perUnit * lengthOf(span))));
  const { opacities, ...dots } = dotsOf(scene, results, { ...request, window, width, height });
  const { indices } = knownCover(scene, results, { ...request, window: dots, width, height });
  const { mask } = scene;
  const pale = mask && opacities.map((_, pixel) => Number(mask[indices[pixel]] === 0));
  // A pixel that its dot covers less than half of is left out. A pale dot has half the opacity to begin with.
  const values = dots.values.map((value, pixel) => (opacities[pixel] < (pale?.[pixel] ? 64 : 128) ? NaN : value));
  return { ...dots, values, pale, note: pale && 'Pale points are removed by the filter.' };
}

export function panelOf(scene: Scene, results: Results, request: DrawRequest, medium: 'screen' | 'print'): Panel {
  const { axes, edges, quantity, isGrey, spacing, shrink = 1 } = scene;
  const [xLabel, yLabel, zLabel] = axes.map(({ label }) => label);
  const frame = { title: '', xLabel, yLabel, xTicks: axes[0], yTicks: axes[1] };
  if (scene.kind === 'graph') return { kind: 'chart', ...frame, ...graphOf(scene, request) };
  // The reconstruction takes the signal's scale, so that they can be compared by eye, and widens it to clip nothing.
  const signal = request.panel === 'reconstruction' ? sceneOf(results, 'signal', request.view) : undefined;
  const ends = Float64Array.of(...spanOf((signal ?? scene).shown), ...spanOf(scene.shown));
  const scale = isGrey ? greyScaleFor(ends) : colourScaleFor(quantity, ends);
  const bitmap = (medium === 'screen' ? dotsOf : printedBitmap)(scene, results, request);
  const overhang = Math.min(OVERHANG.spacings * spacing * shrink, OVERHANG.share * lengthOf(bitmap.x));
  return {
    kind: 'raster',
    ...frame,
    ...(edges && { edges, zLabel, overhang }),
    ...bitmap,
    quantity,
    scale,
    grey: isGrey,
  };
}
