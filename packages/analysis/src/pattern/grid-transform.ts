/** From a grid of bumps to the frequencies around 0, by ordinary FFTs. */
import { createPlan, type Plan, type RunControls } from '@fractal-fft/core';
import { allocate, checkpoint } from '@fractal-fft/core/internal';
import { corrections } from './kernel.ts';

/** The FFT along one axis, and the factor for each frequency that is kept. */
export interface GridAxis {
  readonly plan: Plan;
  readonly factors: Float64Array;
}

const VALUES_PER_BATCH = 2 ** 14;
const ODD_FACTORS = [1, 3, 5, 7];

/** The cells that so many frequencies need: at least twice as many, and a length with a quick FFT. */
export function cellsFor(count: number): number {
  return Math.min(...ODD_FACTORS.map((odd) => odd * 2 ** Math.max(0, Math.ceil(Math.log2((2 * count) / odd)))));
}

export function gridAxis(count: number): GridAxis {
  const cells = cellsFor(count);
  const radices: number[] = [];
  for (let rest = cells; rest > 1; rest /= radices[radices.length - 1]) radices.push(rest % 2 === 0 ? 2 : rest);
  const levels = radices.map((matrix) => {
    const digits = Array.from({ length: matrix }, (_, digit) => digit);
    return { matrix, digits, frequencyDigits: digits };
  });
  return { plan: createPlan({ levels }), factors: corrections(count, cells) };
}

/** Transforms the fastest axis into the start of `room`. There it is the slowest, so one call for each restores their order. */
export function transformAxis(
  grid: Float64Array,
  { plan, factors }: GridAxis,
  room: Float64Array,
  controls: RunControls,
): Float64Array {
  const cells = plan.size;
  const rows = grid.length / (2 * cells);
  const result = room.subarray(0, 2 * rows * factors.length);
  const perBatch = Math.ceil(VALUES_PER_BATCH / cells);
  const scratch = allocate(2 * perBatch * cells);
  for (let first = 0; first < rows; first += perBatch) {
    checkpoint(controls, first / rows);
    const batch = Math.min(perBatch, rows - first);
    const out = scratch.subarray(0, 2 * batch * cells);
    plan.forward(grid.subarray(2 * first * cells, 2 * (first + batch) * cells), { batch, out });
    for (let index = 0; index < factors.length; index++) {
      const cell = (index - (factors.length >> 1) + cells) % cells;
      for (let row = 0, from = 2 * cell, to = 2 * (index * rows + first); row < batch; row++, from += 2 * cells) {
        result[to++] = factors[index] * out[from];
        result[to++] = factors[index] * out[from + 1];
      }
    }
  }
  return result;
}
