import { allocate, checkpoint, readOptions, sum } from '@fractal-fft/core/internal';
import { announce } from '../estimate.ts';
import type { FractalLike } from '../points/fractal.ts';
import {
  directionsAt,
  radialMean,
  readRadii,
  type RadialIntensity,
  type Radii,
  type Scatterer,
} from '../radial/mean.ts';
import { mapsMeasure, requireAffordable } from './any-maps.ts';
import {
  digitsIn,
  factorsOf,
  FREQUENCIES_PER_REPORT,
  productCost,
  requireWithinWork,
  writeProduct,
} from './factors.ts';
import { hasRealWeights, resolvedLevels, tailIntensity, tailsOf } from './gaussian-tail.ts';
import { readMeasure, type MeasureOptions, type MeasureSetting } from './options.ts';

/** A measure, and the radii `numpy.geomspace(from, to, size)`. */
export interface RadialOptions extends MeasureOptions, Radii {}

/** Each radius multiplies out only the levels that it resolves. */
function productScatterer(setting: MeasureSetting, q: Float64Array, options: MeasureOptions): Scatterer {
  const dimension = setting.fractal.ambientDimension;
  const factors = factorsOf(setting, Math.max(q[0], q[q.length - 1]));
  const tails = tailsOf(factors, dimension);
  const resolved = Array.from(q, (radius) => factors.slice(0, resolvedLevels(tails, radius)));
  const shape = {
    dimension,
    element: setting.element,
    diameter: Math.hypot(...tails[0].sides),
    isEven: factors.every(hasRealWeights),
  };
  const directions = directionsAt(q, shape);
  requireWithinWork(
    sum(directions.map((count, shell) => count * (1 + digitsIn(resolved[shell])))) * (shape.isEven ? 2 : 1),
    'The directions grow with the radius and the dimension, so use a smaller largest radius, or fewer radii.',
  );
  announce(options, sum(directions.map((count, shell) => count * productCost(resolved[shell], 2))));
  const frequency = new Float64Array(dimension);
  const amplitudes: Scatterer['amplitudes'] = (list, shells, controls) => {
    const values = allocate((2 * list.length) / dimension);
    for (let index = 0; 2 * index < values.length; index++) {
      if (index % FREQUENCIES_PER_REPORT === 0 || shells[index] !== shells[index - 1])
        checkpoint(controls, (2 * index) / values.length);
      const own = resolved[shells[index]];
      for (let axis = 0; axis < dimension; axis++) frequency[axis] = list[index * dimension + axis];
      writeProduct(own, frequency, values, 2 * index);
      const tail = Math.sqrt(tailIntensity(tails[own.length], frequency));
      values[2 * index] *= tail;
      values[2 * index + 1] *= tail;
    }
    return values;
  };
  return { ...shape, batch: 2 ** 12, amplitudes };
}

function mapsScatterer(setting: MeasureSetting, q: Float64Array, options: MeasureOptions): Scatterer {
  const { radius, methodFor } = mapsMeasure(setting, options.engine);
  const dimension = setting.fractal.ambientDimension;
  const shape = {
    dimension,
    element: setting.element,
    diameter: 2 * radius,
    isEven: setting.weights[0].every(([, im]) => im === 0),
  };
  const count = sum(directionsAt(q, shape));
  // As if every direction were at the largest radius.
  const { cost } = methodFor({ at: new Float64Array(dimension).fill(Math.max(q[0], q[q.length - 1])), count });
  requireAffordable(cost + 100 * count);
  announce(options, cost);
  return {
    ...shape,
    batch: 2 ** 20,
    amplitudes: (at, _, controls) => methodFor({ at, count: at.length / dimension }).run(controls),
  };
}

/**
 * The scattering curve of a fractal's measure: the mean of |μ̂|² over all directions. The work at a radius grows as
 * (q × the set's diameter)^(d − 1).
 *
 * @example
 * const { q, intensity } = radialIntensity(presets['menger-sponge'], { from: 1, to: 54, size: 200 });
 */
export function radialIntensity(definition: FractalLike, options: RadialOptions): RadialIntensity {
  const given = readOptions(options);
  const setting = readMeasure(definition, given);
  const q = readRadii(given);
  return radialMean(q, (setting.fractal.exactLevels ? productScatterer : mapsScatterer)(setting, q, given), given);
}
