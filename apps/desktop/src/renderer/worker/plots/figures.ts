/** Describes the transform's panels as the plot package does, for export. */
import type { Chart, Panel, Raster, Series } from '@fractal-fft/plot';
import { component, extentOf, rasterise, type Span } from '@fractal-fft/plot/parts';
import { lengthOf } from '../../model/pattern/sampling.ts';
import type { Axis, Drawing, DrawRequest, Window } from '../../model/view/settings.ts';
import { createPictures, layCloud } from './pictures.ts';
import { sceneOf, type Scene } from './scene.ts';
import { arrayOf, spanOf } from './columns.ts';
import type { Results } from '../transform/session.ts';

export interface Figures {
  /** Empty if the panel has nothing to show. A bitmap fits within the request's size. */
  figure(request: DrawRequest, title: string): Panel[];
}

type Bitmap = Pick<Raster, 'x' | 'y' | 'columns' | 'rows' | 'values' | 'pale' | 'note'>;

const MOST_DOTTED_POINTS = 130;
/** Around all the points, as a share of the longer side. */
const MARGIN = 0.04;
const LEAST_DENSE_POINTS = 1000;
/** The radius of a dot in a three-dimensional view: at most so many spacings, and this share of the view. */
const OVERHANG = { spacings: 0.7, share: 0.035 };
/** Points that lie nearly on a line still get a window whose sides are at most this unequal. */
const MOST_ELONGATION = 4;

function axesOf({ x, y }: Scene): Pick<Raster, 'xLabel' | 'yLabel' | 'xGraduation' | 'yGraduation'> {
  return { xLabel: labelOf(x), yLabel: labelOf(y), xGraduation: x, yGraduation: y };
}

const labelOf = ({ label, isLog }: Axis): string => (isLog ? `${label} (log)` : label);

function chartOf(
  scene: Scene,
  { kept, removed, style, baseline, window }: Drawing & { kind: 'graph' },
  title: string,
): Chart {
  const seriesOf = (pairs: Float64Array, more: Partial<Series>): Series => ({
    x: component(pairs, 0, 2),
    y: component(pairs, 1, 2),
    style: 'stems',
    baseline,
    ...more,
  });
  const line = kept.length <= 2 * MOST_DOTTED_POINTS ? 'line' : 'curve';
  // What a filter splits in two cannot be one line.
  const series =
    removed.length > 0
      ? [seriesOf(removed, { name: 'Removed', isPale: true }), seriesOf(kept, { name: 'Kept' })]
      : [seriesOf(kept, style === 'line' ? { style: line } : {})];
  return { kind: 'chart', title, ...axesOf(scene), ...window, series };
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

/** The dots of the screen, without their soft rims. */
function dotsOf(scene: Scene, results: Results, request: DrawRequest): Bitmap {
  const wanted = request.window ?? wholeWindow(scene);
  const perUnit = Math.min(request.width / lengthOf(wanted.x), request.height / lengthOf(wanted.y));
  const [width, height] = [wanted.x, wanted.y].map((span) => Math.max(1, Math.round(perUnit * lengthOf(span))));
  const { window, cover } = layCloud(scene, results, { ...request, window: wanted, width, height });
  const { shown, mask } = scene;
  const values = new Float64Array(width * height).fill(NaN);
  const pale = mask && new Uint8Array(values.length);
  for (let pixel = 0; pixel < values.length; pixel++) {
    const index = cover.indices[pixel];
    const isRemoved = mask?.[index] === 0;
    if (index < 0 || cover.opacities[pixel] < (isRemoved ? 0.25 : 0.5)) continue;
    values[pixel] = shown.at(index);
    if (pale && isRemoved) pale[pixel] = 1;
  }
  return {
    ...window,
    columns: width,
    rows: height,
    values,
    pale,
    note: pale && 'Pale points are removed by the filter.',
  };
}

function rasterOf(scene: Scene, results: Results, request: DrawRequest, title: string): Raster {
  const { edges, quantity, isGrey, spacing, shrink = 1 } = scene;
  // A lone peak of a spectrum needs a dot to be seen.
  const cells = edges || request.panel === 'spectrum' ? undefined : cellsOf(scene, request);
  const { scale } = layCloud(scene, results, { ...request, width: 1, height: 1 });
  const [xLabel, yLabel, zLabel] = edges?.flatMap(({ ruler }) => (ruler ? labelOf(ruler.axis) : [])) ?? [];
  const bitmap = cells ?? dotsOf(scene, results, request);
  const overhang = Math.min(OVERHANG.spacings * spacing * shrink, OVERHANG.share * lengthOf(bitmap.x));
  return {
    kind: 'raster',
    title,
    ...axesOf(scene),
    ...(edges && { edges, xLabel, yLabel, zLabel, overhang }),
    ...bitmap,
    quantity,
    scale,
    grey: isGrey,
  };
}

export function createFigures(currentResults: () => Results | undefined): Figures {
  const { draw } = createPictures(currentResults);
  return {
    figure(request, title) {
      const results = currentResults();
      const scene = results && sceneOf(results, request.panel, request.view);
      if (!scene) return [];
      if (scene.kind === 'cloud') return [rasterOf(scene, results, request, title)];
      const drawing = draw(request);
      return drawing?.kind === 'graph' ? [chartOf(scene, drawing, title)] : [];
    },
  };
}
