/** Draws the panels from the session's results, and answers questions about what lies where in them. */
import { formatFraction } from '@fractal-fft/core';
import type { Panel } from '@fractal-fft/plot';
import { packBits } from '../../model/document.ts';
import { formatComplex } from '../../model/messages.ts';
import { frequencyUnit } from '../../model/view/units.ts';
import type { DrawRequest, Inspected, PanelId, ViewSettings, Window } from '../../model/view/settings.ts';
import { coordinatesAt, frequencyText, physicalText } from './coordinates.ts';
import { knownCover, panelOf } from './figures.ts';
import { nearestStem, within } from './graph.ts';
import { paintedAt } from './cover.ts';
import { sceneOf, type Scene } from './scene.ts';
import type { Results } from '../transform/session.ts';

export interface Pictures {
  /** Null if the panel has nothing to show. */
  draw(request: DrawRequest): Panel | null;
  /** The same for export, within the request's size. Empty if there is nothing to show. */
  figure(request: DrawRequest, title: string): Panel[];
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
      withScene(request.panel, request.view, (scene, results) => panelOf(scene, results, request, 'screen')),
    figure: (request, title) =>
      withScene(request.panel, request.view, (scene, results) => [
        { ...panelOf(scene, results, request, 'print'), title },
      ]) ?? [],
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
