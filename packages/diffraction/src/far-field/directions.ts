/** Directions and positions on a screen, as frequencies. θ is measured from the z axis, and angles are in degrees. */
import { FractalFftError } from '@fractal-fft/core';
import { allocate, describe, describeList, isList, multiplyValues } from '@fractal-fft/core/internal';
import { frequencyList, readFrequencies, type CheckedFrequencies, type Frequencies } from '../frequencies.ts';
import { createPatternPlan } from '../pattern.ts';
import { cosineAndSine } from '../points/definitions.ts';
import type { PointSet } from '../points/point-set.ts';

/** θ = `numpy.linspace(low, high, size)`, in the plane at an azimuth. */
export interface Angles {
  readonly angles: readonly [low: number, high: number];
  readonly size: number;
  /** φ, from the x axis. Default: 0. */
  readonly azimuth?: number;
}

/** Angles, or frequencies, or with `screen` positions on a screen at that distance. */
export type Directions = Angles | (Frequencies & { readonly screen?: number });

/** θ, or θ and φ. */
export type Steering = number | readonly number[];

export function readSteering(given: Steering): [theta: number, phi: number] {
  const angles = isList(given) ? Array.from(given) : [given];
  const [theta, phi = 0] = angles;
  if (angles.length <= 2 && Math.abs(theta) <= 180 && [theta, phi].every(Number.isFinite)) return [theta, phi];
  throw new FractalFftError(
    'INVALID_OPTION',
    `steer is ${describeList(given)}. Give θ from −180 to 180 degrees, or θ and φ.`,
  );
}

/** As many components of the unit vector as the set has dimensions. */
export function directionOf(theta: number, phi: number, dimension: number): number[] {
  if (dimension > 3)
    throw new FractalFftError(
      'INVALID_OPTION',
      `A direction has 3 components, but the set has ${dimension} dimensions. Give frequencies instead.`,
    );
  const [[height, radius], [cosine, sine]] = [cosineAndSine(theta % 360), cosineAndSine(phi % 360)];
  return [radius * cosine, radius * sine, height].slice(0, dimension);
}

/** The values of θ. */
export function anglesOf({ angles, size }: Angles): Float64Array {
  return frequencyList({ window: [angles], size: [size] }, 1);
}

export function angleFrequencies(given: Angles, wavelength: number, dimension: number): CheckedFrequencies {
  const { azimuth = 0 } = given;
  if (!Number.isFinite(azimuth))
    throw new FractalFftError('INVALID_OPTION', `azimuth is ${describe(azimuth)}. Give a number of degrees.`);
  const thetas = anglesOf(given);
  const at = allocate(thetas.length * dimension);
  for (const [index, theta] of thetas.entries())
    at.set(
      directionOf(theta, azimuth, dimension).map((part) => part / wavelength),
      index * dimension,
    );
  return readFrequencies({ at }, dimension);
}

/** Every frequency divided by a number. */
export function dividedBy(divisor: number, wanted: CheckedFrequencies, dimension: number): CheckedFrequencies {
  const divided = (entry: number): number => entry / divisor;
  if ('at' in wanted) return readFrequencies({ at: wanted.at.map(divided) }, dimension);
  if ('cut' in wanted)
    return readFrequencies({ ...wanted, cut: [wanted.cut[0].map(divided), wanted.cut[1].map(divided)] }, dimension);
  return readFrequencies(
    { ...wanted, window: wanted.window.map(([low, high]) => [divided(low), divided(high)]) },
    dimension,
  );
}

/** The function that multiplies a signal by exp(+2πi u·r/λ), or with a sign of −1 by its conjugate. */
export function steering(
  pointSet: PointSet,
  steer: Steering,
  wavelength: number,
): (signal: Float64Array, sign: number, out: Float64Array) => Float64Array {
  const at = directionOf(...readSteering(steer), pointSet.dimension).map((part) => part / wavelength);
  const phases = createPatternPlan(pointSet, { at }).adjoint([1, 0]);
  return (signal, sign, out) => {
    multiplyValues(out, signal, phases, sign, 1, sign, false);
    return out;
  };
}
