/** Where the maps of a level share their linear part, the transform is Πₙ Σ_v p[v] exp(−2πi q·A₀⋯Aₙ bₙ[v]). */
import type { RunControls } from '@fractal-fft/core';
import { allocate, checkpoint, product, sum } from '@fractal-fft/core/internal';
import { frequencyList, linspace, reachesOf, type CheckedFrequencies, type FrequencyWindow } from '../frequencies.ts';
import type { Method } from './any-maps.ts';
import {
  applyFactor,
  COST_PER_PRODUCT,
  digitsIn,
  factorsOf,
  FREQUENCIES_PER_REPORT,
  gather,
  productCost,
  PRODUCTS_PER_SINE,
  requireWithinWork,
  writeProduct,
  type Factor,
} from './factors.ts';
import type { MeasureSetting } from './options.ts';
import { writePhaseFactors } from './phase-factors.ts';

/** A window is taken in strips of so many columns, so that the table of their phase factors stays small. */
const STRIP = 1024;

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
  return COST_PER_PRODUCT * width * groups * (PRODUCTS_PER_SINE + rows) + gathering;
}

/** A digit's phase factor is a product over the axes, so only rows and columns need sines. */
function fillWindow(
  factors: readonly Factor[],
  { window, size }: FrequencyWindow,
  values: Float64Array,
  controls: RunControls,
): void {
  const ticks = window.map((range, axis) => linspace(range, size[axis]));
  const [width, count] = [size[0], values.length / 2];
  const frequency = new Float64Array(size.length);
  const phaseFactors = new Float64Array(STRIP * Math.max(0, ...factors.map(({ sums }) => sums.length)));
  for (let place = 0; place < values.length; place += 2) values[place] = 1;
  let done = 0;
  for (let left = 0; left < width; left += STRIP) {
    const columns = Math.min(STRIP, width - left);
    for (const factor of factors) {
      const { sums, axes } = factor;
      for (let column = 0; column < columns; column++)
        writePhaseFactors(ticks[0][left + column], axes[0].coordinates, phaseFactors, column * sums.length);
      for (let row = 0; row < count / width; row++, done += columns) {
        if (row % FREQUENCIES_PER_REPORT === 0) checkpoint(controls, done / (count * factors.length));
        for (let axis = 1, rest = row; axis < size.length; rest = Math.floor(rest / size[axis++]))
          frequency[axis] = ticks[axis][rest % size[axis]];
        gather(factor, frequency);
        for (let column = 0; column < columns; column++)
          applyFactor(sums, phaseFactors, column * sums.length, values, 2 * (row * width + left + column));
      }
    }
  }
}

export function productMethod(setting: MeasureSetting, wanted: CheckedFrequencies): Method {
  const dimension = setting.fractal.ambientDimension;
  const factors = factorsOf(setting, Math.max(...reachesOf(wanted, dimension)));
  requireWithinWork(wanted.count * digitsIn(factors), 'Ask for fewer frequencies, or a smaller depth.');
  return {
    cost: 'window' in wanted ? windowCost(factors, wanted.size) : wanted.count * productCost(factors, dimension),
    run(controls) {
      const values = allocate(2 * wanted.count);
      if ('window' in wanted) fillWindow(factors, wanted, values, controls);
      else fillList(factors, 'at' in wanted ? wanted.at : frequencyList(wanted, dimension), values, controls);
      return values;
    },
  };
}
