import { limits, type Plan, type View } from '@fractal-fft/core';
import { readView, requireInteger } from '@fractal-fft/core/internal';
import { coordinateOf } from './measure-tones.ts';
import { placesOf } from './phases.ts';

type Bounds = [low: number, high: number][];

/**
 * The least and greatest coordinate of the points on each axis, found without listing them. A pattern's finest fringes
 * are one over that width apart.
 *
 * @example
 * pointBounds({ system: createSystem(presets['cantor-3']), depth: 2 }); // [[0, 8 / 9]]
 */
export function pointBounds(plan: Pick<Plan, 'system' | 'depth'>, view?: View): Bounds {
  const checked = readView(plan, view);
  const { system } = plan;
  const depth = requireInteger('depth', plan.depth, 0, limits.levels);
  const places = placesOf({ system, depth, order: 'obverse' }, checked);
  return Array.from({ length: system.ambientDimension }, (_, axis) => {
    let [low, high] = [0, 0];
    for (const place of places) {
      const entries = place.map(({ numerators, denominator }) => coordinateOf(numerators[axis], denominator).high);
      low += entries.reduce((least, entry) => Math.min(least, entry));
      high += entries.reduce((most, entry) => Math.max(most, entry));
    }
    return [low, high];
  });
}
