import type { Plan } from '@fractal-fft/core';

export interface ZeroFilled {
  /** Puts the signal on the full grid, whose other values stay 0. */
  readonly scatter: () => void;
  readonly transform: () => unknown;
  /** The full transform at the plan's own frequencies. */
  readonly result: Float64Array;
}

/** The transform of `plan` by way of `full`, the ordinary FFT on a cube that holds its points and frequencies. */
export function zeroFilled(plan: Plan, full: Plan, input: Float64Array): ZeroFilled {
  const dimension = plan.system.ambientDimension;
  const placesIn = (domain: 'points' | 'frequencies'): Uint32Array => {
    const side = Math.round(full.size ** (1 / dimension));
    const keyAt = (coordinates: Float64Array, index: number): number => {
      let key = 0;
      for (let axis = 0; axis < dimension; axis++)
        key = key * side + Math.round(coordinates[index * dimension + axis] * (domain === 'points' ? side : 1));
      return key;
    };
    const [own, all, byKey] = [plan[domain](), full[domain](), new Uint32Array(full.size)];
    for (let index = 0; index < full.size; index++) byKey[keyAt(all, index)] = index;
    return new Uint32Array(own.length / dimension).map((_, index) => byKey[keyAt(own, index)]);
  };
  const [points, frequencies, grid] = [placesIn('points'), placesIn('frequencies'), new Float64Array(2 * full.size)];
  function scatter(): void {
    for (let index = 0; index < points.length; index++) {
      grid[2 * points[index]] = input[2 * index];
      grid[2 * points[index] + 1] = input[2 * index + 1];
    }
  }
  scatter();
  const out = full.forward(grid);
  return {
    scatter,
    transform: () => full.forward(grid, { out }),
    result: new Float64Array(2 * frequencies.length).map((_, index) => out[2 * frequencies[index >> 1] + (index & 1)]),
  };
}
