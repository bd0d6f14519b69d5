/** Where the points fall on one axis of a periodic grid. Only the stretch of cells that they reach is stored. */
import type { Positions } from '../points/point-set.ts';
import type { Tables } from '../points/tables.ts';

/** A frequency as the exact sum of some vectors of doubles. The grid spans one of its periods. */
export type Step = readonly (readonly number[])[];

/** In cells from the first point: no point lies below `low`, or as far as `span` above that. */
interface Reach {
  readonly low: number;
  readonly span: number;
}

/** Point number i·n + j lies at the sum of upper entry i and lower entry j: so many whole cells, and a fraction. */
export interface Placement {
  readonly cells: number;
  /** The cells in which a point may lie. */
  readonly span: number;
  /** The number of the first of those, which may be negative. */
  readonly first: number;
  readonly lower: readonly [cells: Int32Array, fractions: Float64Array];
  readonly upper: readonly [cells: Int32Array, fractions: Float64Array];
}

/** It allows for the rounding of the bounds. `density` is the cells to one period of the step. */
export function reachOf({ bounds, firstPoint, boundsError }: Positions, [step]: Step, density: number): Reach {
  let [low, high] = [-1, 2];
  for (const [axis, entry] of step.entries()) {
    if (entry === 0) continue;
    const ends = bounds[axis].map((end) => (end - firstPoint[axis]) * entry * density);
    const doubt = boundsError[axis] * Math.abs(entry) * density;
    low += Math.min(...ends) - doubt;
    high += Math.max(...ends) + doubt;
  }
  return { low: Math.floor(low), span: Math.ceil(high) - Math.floor(low) };
}

export function spanOf(positions: Positions, step: Step, cells: number): number {
  const { span } = reachOf(positions, step, cells);
  return span < cells ? span : cells;
}

function split(turns: Float64Array, cells: number, shift: number): Placement['lower'] {
  const [wholes, fractions] = [new Int32Array(turns.length / 2), new Float64Array(turns.length / 2)];
  for (let index = 0; index < wholes.length; index++) {
    const coarse = (turns[2 * index] - Math.floor(turns[2 * index])) * cells;
    const rest = coarse - Math.floor(coarse) + turns[2 * index + 1] * cells;
    const whole = Math.floor(coarse) + Math.floor(rest) - shift;
    wholes[index] = whole - cells * Math.floor(whole / cells);
    fractions[index] = rest - Math.floor(rest);
  }
  return [wholes, fractions];
}

/** `turns` are the points' phases at the step. The first point is taken to lie within half a period of cell 0. */
export function placeOnAxis(positions: Positions, step: Step, cells: number, { lower, upper }: Tables): Placement {
  const span = spanOf(positions, step, cells);
  const firstTurns = lower[0] + upper[0] + (lower[1] + upper[1]);
  const firstCell = Math.floor((firstTurns - Math.round(firstTurns)) * cells);
  const first = span < cells ? firstCell + reachOf(positions, step, cells).low : 0;
  return { cells, span, first, lower: split(lower, cells, 0), upper: split(upper, cells, first) };
}
