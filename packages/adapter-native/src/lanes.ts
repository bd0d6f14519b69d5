/** How columns are dealt out to tasks, vectors and lanes. */
import { range, VALUE_BYTES } from '@fractal-fft/core/internal/planner';
import type { HalfShape } from './shape.ts';

/** A vector of real parts, then one of imaginary parts. */
export const vectorBytes = (lanes: number): number => lanes * VALUE_BYTES;

/** The column of each lane. It is the order that unpacking two vectors of (re, im) pairs gives most cheaply. */
export function laneOrder(lanes: number): number[] {
  return range(0, lanes).map((lane) => (lane >> 1) + (lane & 1) * (lanes >> 1));
}

export function taskCount({ columns, vectors }: HalfShape, lanes: number): number {
  return Math.ceil(columns / (vectors * lanes));
}

/** The column in every lane of every task. The last task steps back to stay in bounds, and so repeats some columns. */
export function laneColumns(half: HalfShape, lanes: number): Int32Array {
  const [width, order] = [half.vectors * lanes, laneOrder(lanes)];
  return new Int32Array(taskCount(half, lanes) * width).map((_, index) => {
    const [within, lane] = [index % width, index % lanes];
    return Math.min(index - within, half.columns - width) + within - lane + order[lane];
  });
}
