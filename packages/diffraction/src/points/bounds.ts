import { limits, type Plan, type View } from '@fractal-fft/core';
import { inView, pointExpansion, readView, requireInteger } from '@fractal-fft/core/internal';
import { sumPositions, type Bounds } from './point-set.ts';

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
  return sumPositions(inView({ system, depth }, pointExpansion(system, depth, 'obverse'), checked)).bounds;
}
