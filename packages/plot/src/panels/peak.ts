import type { Mark } from '../layout/chart.ts';
import { describeFrequency, type UnitWords } from '../scales/units.ts';

/** Magnitudes that differ by less than this share of the largest differ by rounding alone. */
const NOISE = 1e-9;

/** Marks the strongest frequency that has a period. Of a real signal's two mirror images, it takes the positive. */
export function strongestPeak(frequencies: Float64Array, magnitudes: Float64Array, words: UnitWords): Mark | undefined {
  let [atZero, strongest] = [0, 0];
  magnitudes.forEach((magnitude, index) => {
    if (frequencies[index] === 0) atZero = magnitude;
    else if (magnitude > strongest) strongest = magnitude;
  });
  if (!(strongest > NOISE * atZero && strongest < Infinity)) return undefined;
  const ties = frequencies.filter((value, index) => value !== 0 && magnitudes[index] >= (1 - NOISE) * strongest);
  // An impulse has a flat spectrum, and no peak to name.
  if (ties.length > 2 && ties.length >= frequencies.length - 1) return undefined;
  const x = ties.find((value) => value > 0) ?? ties[0];
  const resolution = frequencies.reduce(
    (least, value) => (value === x ? least : Math.min(least, Math.abs(value - x))),
    Infinity,
  );
  const name = atZero > strongest ? 'Peak away from 0' : 'Peak';
  return { x, y: strongest, text: `${name}: ${describeFrequency(x, resolution, words)}` };
}
