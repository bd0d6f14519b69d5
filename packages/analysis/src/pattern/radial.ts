import { createSystem, FractalFftError, type SystemLike } from '@fractal-fft/core';
import { checkpoint, describe, readOptions, requireInteger } from '@fractal-fft/core/internal';
import { announce } from '../controls.ts';
import { sum } from '../level-facts.ts';
import { linspace } from './frequencies.ts';
import {
  digitsIn,
  factorsOf,
  productCost,
  requireWithinWork,
  writeProduct,
  type Factor,
  type MeasureOptions,
} from './measure-factors.ts';
import { directionCount, ringsFor } from './radial-directions.ts';
import { hasRealWeights, resolvedLevels, tailIntensity, tailsOf, type Tail } from './radial-tail.ts';

/** A measure, and the radii `numpy.geomspace(from, to, size)`. */
export interface RadialOptions extends MeasureOptions {
  readonly from: number;
  readonly to: number;
  readonly size: number;
}

/** The mean of |μ̂|² over the directions, at each radius q. */
export interface RadialIntensity {
  readonly q: Float64Array;
  readonly intensity: Float64Array;
}

const MOST_RADII = 2 ** 16;
const DIRECTIONS_PER_REPORT = 2 ** 12;

function readRadius(name: string, value: number | undefined): number {
  if (value !== undefined && Number.isFinite(value) && value > 0) return value;
  throw new FractalFftError(
    'INVALID_OPTION',
    `The radii run ${name} ${describe(value)}. Use a finite number above 0, since they are spaced by equal ratios.`,
  );
}

function readRadii(options: Partial<RadialOptions>): Float64Array {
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

/** One radius: the levels that it resolves, the rest, and the most radians between the phases of two points. */
interface Shell {
  readonly radius: number;
  readonly factors: readonly Factor[];
  readonly tail: Tail;
  readonly angle: number;
}

/** With real weights, q and −q have one intensity. The rule holds both, so half of each ring serves. */
function meanIntensity(
  { radius, factors, tail, angle }: Shell,
  dimension: number,
  onStep: (visited: number) => void,
): number {
  const [frequency, value] = [new Float64Array(dimension), new Float64Array(2)];
  const isEven = factors.every(hasRealWeights);
  let [mean, visited] = [0, 0];
  for (const ring of ringsFor(dimension, angle)) {
    frequency.set(
      ring.height.map((height) => radius * height),
      dimension - ring.height.length,
    );
    const count = isEven ? ring.count / 2 : ring.count;
    let total = 0;
    for (let index = 0; index < count; index++) {
      if (visited++ % DIRECTIONS_PER_REPORT === 0) onStep(isEven ? 2 * visited - 2 : visited - 1);
      const azimuth = (2 * Math.PI * index) / ring.count;
      frequency[0] = radius * ring.radius * Math.cos(azimuth);
      if (dimension > 1) frequency[1] = radius * ring.radius * Math.sin(azimuth);
      writeProduct(factors, frequency, value, 0);
      total += (value[0] * value[0] + value[1] * value[1]) * tailIntensity(tail, frequency);
    }
    mean += (ring.weight * total) / count;
  }
  return mean;
}

/**
 * The scattering curve of a system's measure: the mean of |μ̂|² over all directions. The work at a radius grows as
 * (q × the set's diameter)^(d − 1).
 *
 * @example
 * const { q, intensity } = radialIntensity(presets['menger-sponge'], { from: 1, to: 54, size: 200 });
 */
export function radialIntensity(definition: SystemLike, options: RadialOptions): RadialIntensity {
  const given = readOptions(options);
  const system = createSystem(definition);
  const dimension = system.ambientDimension;
  const q = readRadii(given);
  const factors = factorsOf(system, given, Math.max(q[0], q[q.length - 1]));
  const tails = tailsOf(factors, dimension);
  const diameter = Math.hypot(...tails[0].sides);
  const shellAt = (radius: number): Shell => {
    const resolved = resolvedLevels(tails, radius);
    return {
      radius,
      factors: factors.slice(0, resolved),
      tail: tails[resolved],
      angle: 2 * Math.PI * radius * diameter,
    };
  };
  const costs = Array.from(q, (radius) => {
    const shell = shellAt(radius);
    const [directions, each] = [directionCount(dimension, shell.angle), 1 + digitsIn(shell.factors)];
    return { each, all: directions * each, products: directions * productCost(shell.factors, 2) };
  });
  const work = sum(costs.map(({ all }) => all));
  requireWithinWork(
    work,
    'The directions grow with the radius and the dimension, so use a smaller largest radius, or fewer radii.',
  );
  // Real weights need only half of the directions.
  announce(given, sum(costs.map(({ products }) => products)) / (factors.every(hasRealWeights) ? 2 : 1));
  let done = 0;
  const intensity = q.map((radius, index) => {
    const { each, all } = costs[index];
    const mean = meanIntensity(shellAt(radius), dimension, (visited) =>
      checkpoint(given, (done + visited * each) / work),
    );
    done += all;
    return mean;
  });
  checkpoint(given, 1);
  return { q, intensity };
}
