/** The real frequencies at which a pattern or a measure is wanted. */
import { FractalFftError } from '@fractal-fft/core';
import { allocate, describe, isList, product, requireInteger } from '@fractal-fft/core/internal';
import { describeList } from '../arguments.ts';

/** Equally spaced frequencies on each axis, ends included, with the first coordinate varying fastest. */
export interface FrequencyWindow {
  /** [low, high] for each axis. One entry serves all axes. */
  readonly window: readonly (readonly [number, number])[];
  /** The number of frequencies on each axis. One entry serves all axes. */
  readonly size: readonly number[];
}

/** A window, or a list with d numbers for each frequency. */
export type Frequencies = FrequencyWindow | { readonly at: ArrayLike<number> };

/** Frequencies with an entry for every axis, and their number. */
export type CheckedFrequencies = (FrequencyWindow | { readonly at: Float64Array }) & { readonly count: number };

/** The most frequencies in one pattern, and the most axes of a window that have more than one. */
export const patternLimits: { readonly frequencies: number; readonly windowAxes: number } = Object.freeze({
  frequencies: 2 ** 24,
  windowAxes: 3,
});

function refuse(message: string): never {
  throw new FractalFftError('INVALID_OPTION', message);
}

function checkedCount(count: number): number {
  if (count <= patternLimits.frequencies) return count;
  throw new FractalFftError(
    'SIZE_LIMIT',
    `That is ${count} frequencies, but the limit is ${patternLimits.frequencies}. Ask for fewer, or for one part at a time.`,
  );
}

function forEveryAxis<Entry>(name: string, given: readonly Entry[], dimension: number, entry: string): Entry[] {
  if (isList(given) && (given.length === 1 || given.length === dimension))
    return Array.from({ length: dimension }, (_, axis) => given[axis % given.length]);
  return refuse(
    `${name} ${isList(given) ? `has ${given.length} axes, but the system has ${dimension}` : `is ${describe(given)}`}. ` +
      `Give a list of one ${entry}${dimension > 1 ? `, or of one for each of the ${dimension} axes` : ''}.`,
  );
}

function readWindow(given: FrequencyWindow, dimension: number): CheckedFrequencies {
  if (isList(given.window) && typeof given.window[0] === 'number')
    refuse(`window is ${describeList(given.window)}. Give a list of ranges, such as [[-10, 10]].`);
  const window = forEveryAxis('window', given.window, dimension, 'range').map((range): [number, number] => {
    if (!isList(range) || range.length !== 2 || !Number.isFinite(range[0]) || !Number.isFinite(range[1]))
      refuse(`The window has the range ${describeList(range)}. Give two finite numbers, low and high.`);
    if (!Number.isFinite(range[1] - range[0]))
      refuse(`The width of the range ${describeList(range)} is not finite. Give a narrower one.`);
    return [range[0], range[1]];
  });
  const size = forEveryAxis('size', given.size, dimension, 'count').map((count) => requireInteger('size', count, 1));
  const changing = size.filter((count) => count > 1).length;
  if (changing > patternLimits.windowAxes)
    refuse(
      `A window has at most ${patternLimits.windowAxes} axes with more than one frequency, but this has ${changing}. Give the others a size of 1, or list the frequencies.`,
    );
  return { window, size, count: checkedCount(product(size)) };
}

function readList(at: ArrayLike<number>, dimension: number): CheckedFrequencies {
  const remedy = `Give one flat list, with ${dimension === 1 ? 'one number' : `${dimension} numbers`} for each frequency.`;
  if (!isList(at)) refuse(`at is ${describe(at)}. ${remedy}`);
  if (isList(at[0])) refuse(`at is a list of lists. ${remedy}`);
  if (at.length % dimension !== 0)
    refuse(`at has ${at.length} numbers, but the system has ${dimension} axes. ${remedy}`);
  const count = checkedCount(at.length / dimension);
  for (let index = 0; index < at.length; index++) {
    if (!Number.isFinite(at[index]))
      refuse(`Frequency ${Math.floor(index / dimension)} holds ${describe(at[index])}. Give finite numbers.`);
  }
  return { at: at instanceof Float64Array ? at : Float64Array.from(at), count };
}

/** Checks frequencies for a system of so many axes, before anything is allocated for them. */
export function readFrequencies(frequencies: Frequencies, dimension: number): CheckedFrequencies {
  requireInteger('dimension', dimension, 1);
  const { at, window, size } = Object(frequencies) as Partial<FrequencyWindow & { at: ArrayLike<number> }>;
  const hasWindow = window !== undefined || size !== undefined;
  if (isList(frequencies) || hasWindow === (at !== undefined))
    refuse('The frequencies must be a window or a list. Give either { window, size } or { at }.');
  return at === undefined ? readWindow(frequencies as FrequencyWindow, dimension) : readList(at, dimension);
}

/** The doubles of `numpy.linspace(low, high, count)`. */
export function linspace([low, high]: readonly [number, number], count: number): Float64Array {
  const step = count > 1 ? (high - low) / (count - 1) : 0;
  const values = allocate(count);
  for (let index = 0; index < count; index++) values[index] = index * step + low;
  if (count > 1) values[count - 1] = high;
  return values;
}

/** A new array of every frequency's d coordinates, in the order of a pattern's values. */
export function frequencyList(frequencies: Frequencies, dimension: number): Float64Array {
  const checked = readFrequencies(frequencies, dimension);
  if ('at' in checked) return checked.at.slice();
  const list = allocate(checked.count * dimension);
  for (const [axis, count] of checked.size.entries()) {
    const values = linspace(checked.window[axis], count);
    const stride = product(checked.size.slice(0, axis));
    for (let index = 0; index < checked.count; index++)
      list[index * dimension + axis] = values[Math.floor(index / stride) % count];
  }
  return list;
}
