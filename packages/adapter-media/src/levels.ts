/** What the writers of pictures and sounds share: whether a result fits, and its values as whole numbers. */
import { FractalFftError, type Message } from '@fractal-fft/core';
import { ifOffered, msg, option } from '@fractal-fft/core/internal';
import type { Dataset, NumericArray, Outline } from '@fractal-fft/io';

/** An imaginary part below this share of the largest value is rounding. */
const NEGLIGIBLE = 1e-9;
const ON_LEVEL = 1e-4;

/** Whole numbers from `least` to `most`, where `scale` stands for the value 1. */
export interface Levels {
  readonly bytes: number;
  readonly scale: number;
  readonly least: number;
  readonly most: number;
}

export function unwritable(format: string, problem: Message): FractalFftError {
  return new FractalFftError('UNWRITABLE_RESULT', msg`A ${format} file ${problem}`);
}

export function requireSignal(format: string, needed: 1 | 2, { domain, dimension, coordinatesOnly }: Outline): void {
  const holds = `holds a ${needed}-dimensional signal`;
  const remedy = msg`Write csv or npy${ifOffered(msg`, or draw it with ${option('plot')}`)}.`;
  if (coordinatesOnly) throw unwritable(format, msg`${holds}, not a table. ${remedy}`);
  if (domain === 'frequencies') throw unwritable(format, msg`${holds}, not a spectrum. ${remedy}`);
  if (dimension !== undefined && dimension !== needed)
    throw unwritable(
      format,
      msg`${holds}, but this one is ${dimension}-dimensional. Write npy${ifOffered(msg`, with ${option('asGrid', true)} for an array`)}.`,
    );
}

/** An array that is no plan's result is taken as it stands. `axes` says how many of its last axes are one signal. */
export function outlineOf(dataset: Dataset, axes: (array: NumericArray) => number): Outline {
  if (dataset.kind === 'table') return { domain: 'points', coordinatesOnly: true };
  const { result, coordinates, shape, spacing, unit } = dataset;
  const dimension = axes(dataset);
  const batch = shape.slice(0, -dimension).reduce((total, length) => total * length, 1);
  return result?.outline ?? { domain: coordinates?.domain ?? 'points', dimension, batch, spacing, unit };
}

/** The shape and real parts of what is to be written, with NaN off the fractal. */
export function realSamples(
  dataset: NumericArray,
  onNote?: (note: string) => void,
): Pick<NumericArray, 'shape' | 'values'> {
  if (dataset.result && !dataset.coordinates?.shape && !dataset.values.every(Number.isFinite))
    throw new FractalFftError('INVALID_VALUE', 'The result has values that are not finite. Write npy to see them.');
  const { shape, values, complex } = dataset.result?.render() ?? dataset;
  if (!complex) return { shape, values };
  const real = new Float64Array(values.length / 2).map((_, index) => values[2 * index]);
  const largest = [0, 0];
  values.forEach((value, at) => (largest[at & 1] = Math.max(largest[at & 1], Math.abs(value) || 0)));
  if (largest[1] > NEGLIGIBLE * Math.max(largest[0], 1))
    onNote?.(`Dropped the imaginary part, which reaches ${Number(largest[1].toPrecision(3))}. Write npy to keep it.`);
  return { shape, values: real };
}

/** The usual levels, unless the values lie exactly on the fine ones and only on those, as a deep file's do. */
export function chooseLevels(values: Float64Array, usual: Levels, fine: Levels): Levels {
  const lieOn = ({ scale }: Levels): boolean =>
    values.every((value) => !(Math.abs(value * scale - Math.round(value * scale)) > ON_LEVEL));
  return !lieOn(usual) && lieOn(fine) ? fine : usual;
}

/** NaN becomes 0. */
export function quantise(
  values: Float64Array,
  { scale, least, most }: Levels,
  onNote?: (note: string) => void,
): Int32Array {
  let [clipped, count, low, high] = [0, 0, Infinity, -Infinity];
  const levels = new Int32Array(values.length);
  values.forEach((value, index) => {
    if (Number.isNaN(value)) return;
    const level = Math.round(value * scale);
    count++;
    low = Math.min(low, value);
    high = Math.max(high, value);
    if (level < least || level > scale) clipped++;
    levels[index] = Math.min(most, Math.max(least, level));
  });
  if (clipped > 0) {
    const [from, to] = [low, high].map((end) => Number(end.toPrecision(4)));
    onNote?.(
      `Clipped ${clipped} of ${count} values to [${least / scale}, 1]. They run from ${from} to ${to}; write npy to keep them.`,
    );
  }
  return levels;
}
