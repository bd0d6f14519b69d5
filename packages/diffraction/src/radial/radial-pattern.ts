import { FractalFftError } from '@fractal-fft/core';
import { allocate, readOptions, sum } from '@fractal-fft/core/internal';
import type { EstimateControls } from '../estimate.ts';
import { steering } from '../far-field/directions.ts';
import { readElement } from '../far-field/element.ts';
import { wavelengthFor, type FarFieldOptions } from '../far-field/far-field.ts';
import { createPatternPlan, readInput, readPoints, type PatternPlan } from '../pattern.ts';
import { diameterOfSet, type PointSet } from '../points/point-set.ts';
import { directionsAt, radialMean, readRadii, type RadialIntensity, type Radii } from './mean.ts';

const BATCH = 2 ** 20;
const MOST_DIRECTIONS = 2 ** 32;
const TOLERANCE = 1e-10;

/**
 * The powder average of a signal: the mean of |F|² over the directions of the set's own space.
 *
 * @example
 * const { q, intensity } = radialPattern(aggregate, masses, { from: 0.1, to: 30, size: 200, element: { shape: 'ball', size: 1 } });
 */
export function radialPattern(
  points: PointSet,
  signal: ArrayLike<number>,
  options: Radii & FarFieldOptions & EstimateControls,
): RadialIntensity {
  const given = readOptions(options);
  const { pointSet } = readPoints(points, undefined);
  const { dimension, size } = pointSet;
  const q = readRadii(given);
  let input = readInput(signal, size, false);
  if (given.steer !== undefined)
    input = steering(pointSet, given.steer, wavelengthFor('steer', given))(input, 1, allocate(2 * size));
  const isEven = input.every((part, at) => at % 2 === 0 || part === 0);
  const shape = {
    dimension,
    diameter: diameterOfSet(pointSet),
    isEven,
    element: readElement(given.element, dimension),
  };
  const count = sum(directionsAt(q, shape));
  if (!(count <= MOST_DIRECTIONS))
    throw new FractalFftError(
      'SIZE_LIMIT',
      `The mean needs more than ${MOST_DIRECTIONS} directions. They grow with the radius and the dimension, so use a smaller largest radius, or fewer radii.`,
    );
  const planAt = (at: Float64Array): PatternPlan =>
    createPatternPlan(points, { at }, { tolerance: given.tolerance ?? TOLERANCE, engine: given.engine });
  // A batch costs about what any list does that fills the largest sphere's cube.
  const [batch, reach] = [Math.min(BATCH, Math.ceil(count)), Math.max(q[0], q[q.length - 1])];
  if (given.onEstimate ?? given.onWarning)
    planAt(allocate(batch * dimension).map((_, at) => reach * Math.sin(at * at))).estimate(given, count / batch);
  return radialMean(
    q,
    { ...shape, batch, amplitudes: (at, _, controls) => planAt(at).forward(input, controls) },
    given,
  );
}
