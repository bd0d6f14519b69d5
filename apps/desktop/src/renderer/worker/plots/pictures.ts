/** Draws the panels from the session's results, and answers questions about what lies where in them. */
import { formatFraction } from '@fractal-fft/core';
import {
  colourScaleFor,
  equalAspect,
  greyScaleFor,
  padded,
  quantityLabels,
  type ColourScale,
  type Span,
} from '@fractal-fft/plot/parts';
import { packBits } from '../../model/document.ts';
import { formatComplex } from '../../model/messages.ts';
import { frequencyUnit } from '../../model/view/units.ts';
import type { Drawing, DrawRequest, Inspected, PanelId, ViewSettings, Window } from '../../model/view/settings.ts';
import { coordinatesAt, frequencyText, physicalText } from './coordinates.ts';
import type { Canvas } from './dots.ts';
import { drawGraph, nearestStem, within } from './graph.ts';
import { lastResultsByOwner } from '../memo.ts';
import { coverOf, paintCover, paintedAt, type Cover } from './cover.ts';
import { sceneOf, type Scene } from './scene.ts';
import { spanOf } from './columns.ts';
import type { Results } from '../transform/session.ts';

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

const lastCover = lastResultsByOwner<Cover>();

/** Kept for the pointer, which asks what was painted. */
function knownCover(scene: Scene, results: Results, request: DrawRequest & Canvas): Cover {
  const { panel, window, width, height, pixelRatio } = request;
  const inputs = [scene.xs, scene.ys, scene.priorities, ...window.x, ...window.y, width, height, pixelRatio];
  // A solid's cover does not depend on its values, so one can serve both.
  return lastCover(results, scene.nearness && panel === 'reconstruction' ? 'signal' : panel)(inputs, () =>
    coverOf(scene, request),
  );
}

/** A cloud before it has colours. The value at a pixel is `scene.shown.at(cover.indices[pixel])`. */
export function layCloud(
  scene: Scene,
  results: Results,
  request: DrawRequest,
): { window: Window; scale: ColourScale; cover: Cover } {
  const { width, height, panel, view } = request;
  const whole = (): Window =>
    scene.edges ? { x: BALL, y: BALL } : { x: padded(spanOf(scene.xs), 0.04), y: padded(spanOf(scene.ys), 0.04) };
  const wanted = request.window ?? whole();
  const [x, y] = equalAspect(wanted.x, wanted.y, width, height);
  // The reconstruction takes the signal's scale, so that they can be compared by eye, and widens it to clip nothing.
  const signal = panel === 'reconstruction' ? sceneOf(results, 'signal', view) : undefined;
  const ends = Float64Array.of(...spanOf((signal ?? scene).shown), ...spanOf(scene.shown));
  const scale = scene.isGrey ? greyScaleFor(ends) : colourScaleFor(scene.quantity, ends);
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

function coordinatesText({ plan, frame }: Results, panel: PanelId, index: number): string {
  const { physical } = frame.view;
  const [name, text, unit] =
    panel === 'spectrum'
      ? [physical ? 'f' : 't', frequencyText(frame, index), frequencyUnit(frame.unit)]
      : physical
        ? ['r', physicalText(coordinatesAt(frame, 'points', index)), frame.unit]
        : ['x', plan.exactPoint(index).map(formatFraction).join(', ')];
  return `${name} = ${plan.system.ambientDimension > 1 ? `(${text})` : text}${unit ? ` ${unit}` : ''}`;
}

function describe(results: Results, panel: PanelId, { values, xs, ys }: Scene, index: number): Inspected {
  const pair = new Float64Array(2);
  values.read(index, pair);
  return {
    index,
    coordinates: coordinatesText(results, panel, index),
    value: formatComplex(pair[0], pair[1]),
    position: [xs.at(index), ys.at(index)],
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
              ? nearestStem(scene, request, target, REACH)
              : paintedAt(knownCover(scene, results, request), request, target, REACH);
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
            const inside = Number(within(xs.at(index), region.x) && within(ys.at(index), region.y));
            if (mode === 'remove') return kept & (1 - inside);
            return isDrawn ? kept | inside : kept & inside;
          }),
        ),
      ),
  };
}
