import { checkpoint, readOptions } from '@fractal-fft/core/internal';
import { announce, warnOfRounding } from '../estimate.ts';
import { formFactors } from '../far-field/element.ts';
import { frequencyList, reachesOf, readFrequencies, scaleEach, type Frequencies } from '../frequencies.ts';
import type { FractalLike } from '../points/fractal.ts';
import { mapsMeasure } from './any-maps.ts';
import { MEASURE_TOLERANCE, readMeasure, type MeasureOptions } from './options.ts';
import { productMethod } from './product.ts';

/**
 * The transform of a fractal's own measure, interleaved. It needs no signal, and is 1 at q = 0. Without a depth it is
 * that of the limit measure.
 *
 * @example
 * measure(presets['cantor-3'], { at: [1, 3, 9] }); // three values of modulus 0.371437…
 */
export function measure(definition: FractalLike, frequencies: Frequencies, options?: MeasureOptions): Float64Array {
  const given = readOptions(options);
  const setting = readMeasure(definition, given);
  const { ambientDimension: dimension, exactLevels } = setting.fractal;
  const wanted = readFrequencies(frequencies, dimension);
  const ofMaps = exactLevels ? undefined : mapsMeasure(setting, given.engine);
  const method = ofMaps?.methodFor(wanted) ?? productMethod(setting, wanted);
  if (ofMaps)
    warnOfRounding(
      given,
      Math.PI * Number.EPSILON * ofMaps.reach * Math.hypot(...reachesOf(wanted, dimension)),
      MEASURE_TOLERANCE,
    );
  announce(given, method.cost);
  const values = method.run(given);
  if (setting.element)
    scaleEach(formFactors(setting.element, frequencyList(wanted, dimension), dimension), values, values);
  checkpoint(given, 1);
  return values;
}
