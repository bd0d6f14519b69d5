/** The intensity of an array in any visible direction (u₁, u₂), interpolated from one finely sampled window. */
import { FractalFftError, type PlanOptions } from '@fractal-fft/core';
import { product } from '@fractal-fft/core/internal';
import type { EstimateControls } from '../estimate.ts';
import { linspace, patternLimits } from '../frequencies.ts';
import { pattern } from '../pattern.ts';
import type { PointSet } from '../points/point-set.ts';

export interface VisibleField {
  /** The step of the samples on each axis. A lobe is at least four of them wide. */
  readonly steps: readonly number[];
  intensityAt(u1: number, u2: number): number;
  /** The visible samples that no neighbour exceeds. */
  sampledMaxima(): Lobe[];
}

export interface Lobe {
  readonly u: readonly [number, number];
  readonly intensity: number;
}

/** With four samples to a lobe, a polynomial through so many of them is good to 1e-7. */
const TAPS = 16;
const SAMPLES_PER_LOBE = [32, 4];
/** From broadside to the horizon. Small arrays can have lobes far narrower than their size suggests. */
const FEWEST_STEPS = 128;
/** Barycentric weights of equally spaced nodes: binomial coefficients of alternating sign. */
const NODE_WEIGHTS = Array.from({ length: TAPS }, (_, tap) =>
  product(Array.from({ length: tap }, (_, below) => (below - (TAPS - 1)) / (below + 1))),
);

/** Writes the weights of the samples around a position, and returns the first one's number. */
function weigh(position: number, weights: Float64Array): number {
  const first = Math.floor(position) - (TAPS / 2 - 1);
  let total = 0;
  for (let tap = 0; tap < TAPS; tap++) total += weights[tap] = NODE_WEIGHTS[tap] / (position - first - tap || 1e-200);
  for (let tap = 0; tap < TAPS; tap++) weights[tap] /= total;
  return first;
}

/** Takes the phase of the array's middle out of one axis. What is left changes as slowly as it can. */
function demodulate(values: Float64Array, frequencies: Float64Array, middle: number, stride: number): void {
  const [cosines, sines] = [Math.cos, Math.sin].map((wave) => frequencies.map((q) => wave(2 * Math.PI * q * middle)));
  for (let at = 0; at < values.length;) {
    for (let index = 0; index < frequencies.length; index++) {
      for (const end = at + 2 * stride; at < end; at += 2) {
        const re = values[at];
        values[at] = re * cosines[index] - values[at + 1] * sines[index];
        values[at + 1] = re * sines[index] + values[at + 1] * cosines[index];
      }
    }
  }
}

/** The samples from broadside to the horizon on each axis. It throws if they would be too many. */
export function stepCountsFor({ bounds, dimension }: PointSet, wavelength: number): number[] {
  const widths = bounds.map(([low, high]) => (high - low) / wavelength);
  const counts = widths.map((width) => Math.max(FEWEST_STEPS, Math.ceil(SAMPLES_PER_LOBE[dimension - 1] * width)));
  // A long, thin array needs few samples, but many directions for its directivity.
  if (product(counts.map(() => 2 * Math.max(...counts) + TAPS + 1)) <= patternLimits.frequencies) return counts;
  const most = Math.floor(
    (patternLimits.frequencies ** (1 / dimension) - TAPS - 1) / (2 * SAMPLES_PER_LOBE[dimension - 1]),
  );
  throw new FractalFftError(
    'SIZE_LIMIT',
    `The array is ${Math.ceil(Math.max(...widths))} wavelengths wide, but the limit for a beam is ${most}. Check that the wavelength and the spacing have one unit, or use a smaller depth.`,
  );
}

export function visibleField(
  pointSet: PointSet,
  feed: Float64Array,
  wavelength: number,
  options: EstimateControls & Pick<PlanOptions, 'engine'>,
): VisibleField {
  const counts = stepCountsFor(pointSet, wavelength);
  const reaches = counts.map((count) => count + TAPS / 2);
  const window = reaches.map((reach, axis): [number, number] => [
    -reach / counts[axis] / wavelength,
    reach / counts[axis] / wavelength,
  ]);
  const size = reaches.map((reach) => 2 * reach + 1);
  const values = pattern(pointSet, feed, { window, size }, options);
  for (const [axis, [low, high]] of pointSet.bounds.entries())
    demodulate(values, linspace(window[axis], size[axis]), (low + high) / 2, axis === 0 ? 1 : size[0]);
  const [[columnSteps, rowSteps = 0], [middleColumn, middleRow = 0], [width]] = [counts, reaches, size];
  const [across, down] = [new Float64Array(TAPS), new Float64Array(rowSteps > 0 ? TAPS : 1).fill(1)];

  function intensityAt(u1: number, u2: number): number {
    const left = weigh(middleColumn + u1 * columnSteps, across);
    const top = rowSteps > 0 ? weigh(middleRow + u2 * rowSteps, down) : 0;
    let re = 0;
    let im = 0;
    for (let row = 0; row < down.length; row++) {
      let rowRe = 0;
      let rowIm = 0;
      for (let tap = 0, at = (2 * ((top + row) * width + left)) | 0; tap < TAPS; tap++, at += 2) {
        rowRe += across[tap] * values[at];
        rowIm += across[tap] * values[at + 1];
      }
      re += down[row] * rowRe;
      im += down[row] * rowIm;
    }
    return re * re + im * im;
  }

  function sampledMaxima(): Lobe[] {
    const sampled = (column: number, row: number): number => {
      const at = 2 * ((middleRow + row) * width + middleColumn + column);
      return values[at] * values[at] + values[at + 1] * values[at + 1];
    };
    const maxima: Lobe[] = [];
    for (let row = -rowSteps; row <= rowSteps; row++) {
      const u2 = row / (rowSteps || 1);
      for (let last = Math.floor(columnSteps * Math.sqrt(1 - u2 * u2)), column = -last; column <= last; column++) {
        const intensity = sampled(column, row);
        const isHighest =
          intensity >= sampled(column - 1, row) &&
          intensity >= sampled(column + 1, row) &&
          (rowSteps === 0 ||
            [-1, 0, 1].every(
              (step) => intensity >= Math.max(sampled(column + step, row - 1), sampled(column + step, row + 1)),
            ));
        if (isHighest) maxima.push({ u: [column / columnSteps, u2], intensity });
      }
    }
    return maxima;
  }
  return { steps: counts.map((count) => 1 / count), intensityAt, sampledMaxima };
}
