import { createSystem, type RunControls, type SystemLike } from '@fractal-fft/core';
import { allocate, checkpoint, product, readOptions } from '@fractal-fft/core/internal';
import { announce } from '../controls.ts';
import { sum } from '../level-facts.ts';
import { frequencyList, linspace, readFrequencies, type Frequencies, type FrequencyWindow } from './frequencies.ts';
import {
  applyFactor,
  digitsIn,
  factorsOf,
  gather,
  productCost,
  PRODUCTS_PER_TONE,
  requireWithinWork,
  writeProduct,
  type Factor,
  type MeasureOptions,
} from './measure-factors.ts';
import { writeTones } from './measure-tones.ts';

/** A window is taken in strips of so many columns, so that the table of their tones stays small. */
const STRIP = 1024;
const FREQUENCIES_PER_REPORT = 256;

function fillList(factors: readonly Factor[], list: Float64Array, values: Float64Array, controls: RunControls): void {
  const count = values.length / 2;
  const dimension = list.length / count;
  for (let index = 0; index < count; index++) {
    if (index % FREQUENCIES_PER_REPORT === 0) checkpoint(controls, index / count);
    writeProduct(factors, list.subarray(index * dimension, (index + 1) * dimension), values, 2 * index);
  }
}

function windowCost(factors: readonly Factor[], [width, ...others]: readonly number[]): number {
  const rows = product(others);
  const groups = sum(factors.map(({ sums }) => sums.length / 2));
  const gathering = rows * Math.ceil(width / STRIP) * productCost(factors, 2);
  return width * groups * (PRODUCTS_PER_TONE + rows) + gathering;
}

/** A digit's tone is a product over the axes, so only rows and columns need sines. */
function fillWindow(
  factors: readonly Factor[],
  { window, size }: FrequencyWindow,
  values: Float64Array,
  controls: RunControls,
): void {
  const ticks = window.map((range, axis) => linspace(range, size[axis]));
  const [width, count] = [size[0], values.length / 2];
  const frequency = new Float64Array(size.length);
  const tones = new Float64Array(STRIP * Math.max(0, ...factors.map(({ sums }) => sums.length)));
  for (let place = 0; place < values.length; place += 2) values[place] = 1;
  let done = 0;
  for (let left = 0; left < width; left += STRIP) {
    const columns = Math.min(STRIP, width - left);
    for (const factor of factors) {
      const { sums, axes } = factor;
      for (let column = 0; column < columns; column++)
        writeTones(ticks[0][left + column], axes[0].coordinates, tones, column * sums.length);
      for (let row = 0; row < count / width; row++, done += columns) {
        if (row % FREQUENCIES_PER_REPORT === 0) checkpoint(controls, done / (count * factors.length));
        for (let axis = 1, rest = row; axis < size.length; rest = Math.floor(rest / size[axis++]))
          frequency[axis] = ticks[axis][rest % size[axis]];
        gather(factor, frequency);
        for (let column = 0; column < columns; column++)
          applyFactor(sums, tones, column * sums.length, values, 2 * (row * width + left + column));
      }
    }
  }
}

/**
 * The transform of a system's own measure, Πₙ Σ_v p[v] exp(−2πi q·A₀⋯Aₙ bₙ[v]), interleaved. It needs no signal, and is
 * 1 at q = 0. Without a depth it is that of the limit measure.
 *
 * @example
 * measure(presets['cantor-3'], { at: [1, 3, 9] }); // three values of modulus 0.371437…
 */
export function measure(definition: SystemLike, frequencies: Frequencies, options?: MeasureOptions): Float64Array {
  const given = readOptions(options);
  const system = createSystem(definition);
  const wanted = readFrequencies(frequencies, system.ambientDimension);
  let reach = 0;
  const extremes = 'at' in wanted ? wanted.at : ('cut' in wanted ? wanted.cut : wanted.window).flat();
  for (const entry of extremes) reach = Math.max(reach, Math.abs(entry));
  const factors = factorsOf(system, given, reach);
  requireWithinWork(wanted.count * digitsIn(factors), 'Ask for fewer frequencies, or a smaller depth.');
  announce(
    given,
    'window' in wanted
      ? windowCost(factors, wanted.size)
      : wanted.count * productCost(factors, system.ambientDimension),
  );
  const values = allocate(2 * wanted.count);
  if ('window' in wanted) fillWindow(factors, wanted, values, given);
  else fillList(factors, 'at' in wanted ? wanted.at : frequencyList(wanted, system.ambientDimension), values, given);
  checkpoint(given, 1);
  return values;
}
