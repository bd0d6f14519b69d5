/** Draws the panels from the session's results, and answers questions about what lies where in them. */
import { formatFraction } from '@fractal-fft/core';
import {
  colourScaleFor,
  columnExtremes,
  equalAspect,
  extentOf,
  padded,
  quantityLabels,
  type ColourScale,
  type Span,
} from '@fractal-fft/plot/parts';
import { packBits } from '../model/document.ts';
import { formatComplex } from '../model/messages.ts';
import { frequencyUnit } from '../model/units.ts';
import type { Drawing, DrawRequest, Inspected, PanelId, ViewSettings, Window } from '../model/view.ts';
import { coordinatesAt, frequencyText, physicalText } from './coordinates.ts';
import { lastResultsByOwner } from './memo.ts';
import { coverOf, paintCover, paintedAt, type Canvas, type Cover } from './raster.ts';
import { knownExtent, sceneOf, type Scene } from './scene.ts';
import type { Results } from './session.ts';

export interface Pictures {
  /** Null if the panel has nothing to show. */
  draw(request: DrawRequest): Drawing | null;
  /** The value that is drawn at or near a position in a window, or the one with a given index. */
  inspect(
    request: DrawRequest & { readonly window: Window },
    target: readonly [number, number] | number,
  ): Inspected | null;
  /** The frequency with an index, as “t = 3” or “f = 440 Hz”, or nothing if there is none. */
  frequencyAt(index: number): string;
  /** The current filter, cleared from a region of the spectrum's panel or narrowed to it, as bits. A drawn one gains it. */
  select(view: ViewSettings, region: Window, mode: 'keep' | 'remove'): Uint8Array | null;
}

/** In CSS pixels. */
const REACH = 14;
const BALL: Span = [-1.06, 1.06];

const within = (value: number, [low, high]: Span): boolean => value >= low && value <= high;

/** The lowest and highest of each column, from left to right, as (x, y) pairs. */
function outline({ xs, ys, mask }: Scene, x: Span, columns: number, kept: 0 | 1): Float64Array {
  if (!mask && !kept) return new Float64Array(0);
  // A margin on each side lets a line run in from the points just outside.
  const { lowest, highest } = columnExtremes(
    xs,
    ys,
    [2 * x[0] - x[1], 2 * x[1] - x[0]],
    3 * columns,
    mask && { mask, value: kept },
  );
  const pairs: number[] = [];
  lowest.forEach((low, column) => {
    for (const index of new Set([low, highest[column]].sort((first, second) => xs[first] - xs[second])))
      if (index >= 0) pairs.push(xs[index], ys[index]);
  });
  return Float64Array.from(pairs);
}

function drawGraph(scene: Scene, { view, width, window }: DrawRequest): Drawing {
  const x = window?.x ?? padded(knownExtent(scene.xs), 0.03);
  const [kept, removed] = [outline(scene, x, width, 1), outline(scene, x, width, 0)];
  const visible = [kept, removed].flatMap((pairs) => [
    ...pairs.filter((_, at) => at % 2 === 1 && within(pairs[at - 1], x)),
  ]);
  const baseline = scene.quantity === 'decibels' ? Math.min(-10, 10 * Math.floor(extentOf(visible)[0] / 10)) : 0;
  const y = padded(extentOf([...visible, baseline]), 0.06);
  return { kind: 'graph', window: { x, y }, x: scene.x, y: scene.y, style: view.style, baseline, kept, removed };
}

const GREYS = Array.from({ length: 256 }, (_, level) => `rgb(${level}, ${level}, ${level})`);

function scaleFor({ quantity, isGrey }: Scene, shown: Float64Array): ColourScale {
  if (!isGrey) return colourScaleFor(quantity, shown);
  const [low, high] = padded(extentOf(shown), 0);
  return { low, high, colours: GREYS };
}

const lastCover = lastResultsByOwner<Cover>();

/** Kept for the pointer, which asks what was painted. */
function knownCover(scene: Scene, results: Results, request: DrawRequest & Canvas): Cover {
  const { panel, window, width, height, pixelRatio } = request;
  const inputs = [scene.xs, scene.ys, scene.priorities, ...window.x, ...window.y, width, height, pixelRatio];
  return lastCover(results, panel)(inputs, () => coverOf(scene, request));
}

/** A cloud before it has colours. The value at a pixel is `scene.shown[cover.indices[pixel]]`. */
export function layCloud(
  scene: Scene,
  results: Results,
  request: DrawRequest,
): { window: Window; scale: ColourScale; cover: Cover } {
  const { width, height, panel, view } = request;
  const whole = (): Window =>
    scene.edges
      ? { x: BALL, y: BALL }
      : { x: padded(knownExtent(scene.xs), 0.04), y: padded(knownExtent(scene.ys), 0.04) };
  const wanted = request.window ?? whole();
  const [x, y] = equalAspect(wanted.x, wanted.y, width, height);
  // The reconstruction takes the signal's scale, so that they can be compared by eye, and widens it to clip nothing.
  const signal = panel === 'reconstruction' ? sceneOf(results, 'signal', view) : undefined;
  const scale = scaleFor(scene, Float64Array.of(...knownExtent((signal ?? scene).shown), ...knownExtent(scene.shown)));
  return { window: { x, y }, scale, cover: knownCover(scene, results, { ...request, window: { x, y } }) };
}

function drawCloud(scene: Scene, results: Results, request: DrawRequest): Drawing {
  const { window, scale, cover } = layCloud(scene, results, request);
  return {
    kind: 'cloud',
    window,
    x: scene.x,
    y: scene.y,
    colourLabel: quantityLabels[scene.quantity],
    scale,
    pixels: paintCover(cover, scene.shown, scale),
    width: request.width,
    height: request.height,
    edges: scene.edges,
  };
}

/** Among the stems about as near as the nearest, the longest, which hides the others. */
function nearestStem(
  { xs, ys, quantity }: Scene,
  { window, width, height, pixelRatio }: DrawRequest & { window: Window },
  [x, y]: readonly [number, number],
): number {
  const across = width / pixelRatio / (window.x[1] - window.x[0]);
  // Being in line with a stem counts for more than being near its tip.
  const down = (0.03 * height) / pixelRatio / (window.y[1] - window.y[0]);
  const lengthOf = (index: number): number => (quantity === 'decibels' ? ys[index] : Math.abs(ys[index]));
  let [best, bestDistance] = [-1, REACH];
  for (let index = 0; index < xs.length; index++) {
    const distance = Math.floor(Math.sqrt(((xs[index] - x) * across) ** 2 + ((ys[index] - y) * down) ** 2) / 1.5) * 1.5;
    if (distance > bestDistance || (distance === bestDistance && lengthOf(index) <= lengthOf(best))) continue;
    best = index;
    bestDistance = distance;
  }
  return best;
}

function coordinatesText({ plan, frame }: Results, panel: PanelId, index: number): string {
  const { physical } = frame.view;
  const [name, text, unit] =
    panel === 'spectrum'
      ? [physical ? 'f' : 't', frequencyText(frame, index), frequencyUnit(frame.unit)]
      : physical
        ? ['r', physicalText(coordinatesAt(frame, 'point', index)), frame.unit]
        : ['x', plan.exactPoint(index).map(formatFraction).join(', ')];
  return `${name} = ${plan.system.ambientDimension > 1 ? `(${text})` : text}${unit ? ` ${unit}` : ''}`;
}

function describe(results: Results, panel: PanelId, { valueAt, xs, ys }: Scene, index: number): Inspected {
  const [re, im] = valueAt(index);
  return {
    index,
    coordinates: coordinatesText(results, panel, index),
    value: formatComplex(re, im),
    position: [xs[index], ys[index]],
  };
}

export function createPictures(currentResults: () => Results | undefined): Pictures {
  function withScene<Answer>(
    panel: PanelId,
    view: ViewSettings,
    answer: (scene: Scene, results: Results) => Answer,
  ): Answer | null {
    const results = currentResults();
    const scene = results && sceneOf(results, panel, view);
    return scene ? answer(scene, results) : null;
  }
  return {
    draw: (request) =>
      withScene(request.panel, request.view, (scene, results) =>
        scene.kind === 'graph' ? drawGraph(scene, request) : drawCloud(scene, results, request),
      ),
    inspect: (request, target) =>
      withScene(request.panel, request.view, (scene, results) => {
        const index =
          typeof target === 'number'
            ? (target + scene.xs.length) % scene.xs.length
            : scene.kind === 'graph'
              ? nearestStem(scene, request, target)
              : paintedAt(knownCover(scene, results, request), request, target, Math.ceil(REACH * request.pixelRatio));
        return index < 0 ? null : describe(results, request.panel, scene, index);
      }),
    frequencyAt(index) {
      const results = currentResults();
      return results && index < results.plan.frequencyCount ? coordinatesText(results, 'spectrum', index) : '';
    },
    select: (view, region, mode) =>
      withScene('spectrum', view, ({ xs, ys }, { mask, isDrawn }) =>
        packBits(
          mask.map((kept, index) => {
            const inside = Number(within(xs[index], region.x) && within(ys[index], region.y));
            if (mode === 'remove') return kept & (1 - inside);
            return isDrawn ? kept | inside : kept & inside;
          }),
        ),
      ),
  };
}
