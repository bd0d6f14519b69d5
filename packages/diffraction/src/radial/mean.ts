/** The mean of an intensity over all directions, at radii that are spaced by equal ratios. */
import { FractalFftError, type RunControls } from '@fractal-fft/core';
import { allocate, checkpoint, describe, partOf, requireInteger, sum } from '@fractal-fft/core/internal';
import { diameterOf, formFactors, type Element } from '../far-field/element.ts';
import { linspace, scaleEach } from '../frequencies.ts';
import { directionCount, ringsFor } from './directions.ts';

/** The radii `numpy.geomspace(from, to, size)`. */
export interface Radii {
  readonly from: number;
  readonly to: number;
  readonly size: number;
}

/** The mean of the squared modulus over the directions, at each radius q. */
export interface RadialIntensity {
  readonly q: Float64Array;
  readonly intensity: Float64Array;
}

/** What is averaged. */
export interface Scatterer {
  readonly dimension: number;
  /** At least the greatest distance between two of its points. */
  readonly diameter: number;
  /** Whether q and −q have one intensity. The rule holds both, so half of each ring then serves. */
  readonly isEven: boolean;
  readonly element?: Element;
  /** The most frequencies that it is asked for at once. */
  readonly batch: number;
  /** Complex amplitudes at a list of frequencies. `shells` says which of the radii each has. */
  amplitudes(list: Float64Array, shells: Uint16Array, controls: RunControls): Float64Array;
}

const MOST_RADII = 2 ** 16;

function readRadius(name: string, value: number | undefined): number {
  if (value !== undefined && Number.isFinite(value) && value > 0) return value;
  throw new FractalFftError(
    'INVALID_OPTION',
    `The radii run ${name} ${describe(value)}. Use a finite number above 0, since they are spaced by equal ratios.`,
  );
}

export function readRadii(options: Partial<Radii>): Float64Array {
  const [from, to] = [readRadius('from', options.from), readRadius('to', options.to)];
  const size = requireInteger('size', options.size as number, 1);
  if (size > MOST_RADII)
    throw new FractalFftError('SIZE_LIMIT', `That is ${size} radii, but the limit is ${MOST_RADII}. Ask for fewer.`);
  const radii = linspace([Math.log10(from), Math.log10(to)], size).map((power) =>
    Math.min(10 ** power, Number.MAX_VALUE),
  );
  radii[size - 1] = to;
  radii[0] = from;
  return radii;
}

/** At least the number of frequencies at each radius. */
export const directionsAt = (
  q: Float64Array,
  { dimension, diameter, isEven, element }: Omit<Scatterer, 'amplitudes' | 'batch'>,
): number[] =>
  Array.from(
    q,
    (radius) =>
      directionCount(dimension, 2 * Math.PI * radius * (diameter + diameterOf(element, dimension))) / (isEven ? 2 : 1),
  );

export function radialMean(q: Float64Array, scatterer: Scatterer, controls: RunControls): RadialIntensity {
  const { dimension, isEven, element } = scatterer;
  const diameter = scatterer.diameter + diameterOf(element, dimension);
  const total = sum(directionsAt(q, scatterer));
  const batch = Math.min(scatterer.batch, Math.ceil(total));
  const [list, weights, shells] = [allocate(batch * dimension), allocate(batch), new Uint16Array(batch)];
  const intensity = allocate(q.length);
  let [done, held] = [0, 0];
  function flush(): void {
    const part = partOf(controls, done / (total + 1), (done += held) / (total + 1));
    const values = scatterer.amplitudes(list.subarray(0, held * dimension), shells, part);
    if (element) scaleEach(formFactors(element, list.subarray(0, held * dimension), dimension), values, values);
    for (let at = 0; at < held; at++)
      intensity[shells[at]] += weights[at] * (values[2 * at] ** 2 + values[2 * at + 1] ** 2);
    held = 0;
  }
  for (const [shell, radius] of q.entries()) {
    for (const ring of ringsFor(dimension, 2 * Math.PI * radius * diameter)) {
      const count = isEven ? ring.count / 2 : ring.count;
      for (let index = 0; index < count; index++, held++) {
        if (held === batch) flush();
        const azimuth = (2 * Math.PI * index) / ring.count;
        list[held * dimension] = radius * ring.radius * Math.cos(azimuth);
        if (dimension > 1) list[held * dimension + 1] = radius * ring.radius * Math.sin(azimuth);
        for (let axis = 2; axis < dimension; axis++) list[held * dimension + axis] = radius * ring.height[axis - 2];
        weights[held] = ring.weight / count;
        shells[held] = shell;
      }
    }
  }
  flush();
  checkpoint(controls, 1);
  return { q, intensity };
}
