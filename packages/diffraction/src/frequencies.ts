/** The real frequencies at which a pattern or a measure is wanted. */
import { FractalFftError } from '@fractal-fft/core';
import { allocate, describe, describeList, isList, product, requireInteger } from '@fractal-fft/core/internal';

/** Equally spaced frequencies on each axis, ends included, with the first coordinate varying fastest. */
export interface FrequencyWindow {
  /** [low, high] for each axis. One entry serves all axes. */
  readonly window: readonly (readonly [number, number])[];
  /** The number of frequencies on each axis. One entry serves all axes. */
  readonly size: readonly number[];
}

/** Equally spaced frequencies along a line, in any dimension: the rows of `numpy.linspace(from, to, size)`. */
export interface FrequencyCut {
  /** The two ends, with d numbers each. */
  readonly cut: readonly [from: readonly number[], to: readonly number[]];
  readonly size: number;
}

/** A window, a cut, or a list with d numbers for each frequency. */
export type Frequencies = FrequencyWindow | FrequencyCut | { readonly at: ArrayLike<number> };

/** Frequencies with an entry for every axis, and their number. */
export type CheckedFrequencies = (FrequencyWindow | FrequencyCut | { readonly at: Float64Array }) & {
  readonly count: number;
};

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

function readCut({ cut, size }: FrequencyCut, dimension: number): CheckedFrequencies {
  const example = [0, 9].map((entry) => `[${new Array<number>(dimension).fill(entry).join(', ')}]`).join(', ');
  const remedy = `Give two ends, with a finite number for each axis, such as [${example}].`;
  if (!isList(cut) || cut.length !== 2) refuse(`cut is ${describeList(cut)}. ${remedy}`);
  const [from, to] = [cut[0], cut[1]].map((end) => {
    if (isList(end) && end.length !== dimension)
      refuse(
        `An end of the cut has ${end.length} number${end.length === 1 ? '' : 's'}, but the system has ${dimension === 1 ? '1 axis' : `${dimension} axes`}. ${remedy}`,
      );
    if (!isList(end) || !Array.from(end).every(Number.isFinite))
      refuse(`An end of the cut is ${describeList(end)}. ${remedy}`);
    return Array.from(end);
  });
  if (!Number.isFinite(Math.hypot(...from.map((start, axis) => to[axis] - start))))
    refuse('The length of the cut is not finite. Give a shorter one.');
  if (isList(size)) refuse(`size is ${describeList(size)}, but a cut has one axis. Give one number, such as 801.`);
  const count = checkedCount(requireInteger('size', size, 1));
  return { cut: [from, to], size: count, count };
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
  const { at, cut, window, size } = Object(frequencies) as Record<string, unknown>;
  const forms = [at, cut, window].filter((form) => form !== undefined);
  if (isList(frequencies) || forms.length !== 1 || (at !== undefined && size !== undefined))
    refuse(
      'The frequencies must be a window, a cut or a list. Give one of { window, size }, { cut, size } and { at }.',
    );
  if (at !== undefined) return readList(at as ArrayLike<number>, dimension);
  return cut === undefined
    ? readWindow(frequencies as FrequencyWindow, dimension)
    : readCut(frequencies as FrequencyCut, dimension);
}

/** The doubles of `numpy.linspace(low, high, count)`. */
export function linspace([low, high]: readonly [number, number], count: number): Float64Array {
  const step = count > 1 ? (high - low) / (count - 1) : 0;
  const values = allocate(count);
  for (let index = 0; index < count; index++) values[index] = index * step + low;
  if (count > 1) values[count - 1] = high;
  return values;
}

/** One column of `numpy.linspace(from, to, size)`. If any axis has no step, NumPy rounds them all in another way. */
export function cutColumn({ cut: [from, to], size }: FrequencyCut, axis: number): Float64Array {
  const values = linspace([from[axis], to[axis]], size);
  if (from.some((start, other) => (to[other] - start) / (size - 1) === 0)) {
    for (let index = 0; index < size - 1; index++)
      values[index] = (index / (size - 1)) * (to[axis] - from[axis]) + from[axis];
  }
  return values;
}

/** A new array of every frequency's d coordinates, in the order of a pattern's values. */
export function frequencyList(frequencies: Frequencies, dimension: number): Float64Array {
  const checked = readFrequencies(frequencies, dimension);
  if ('at' in checked) return checked.at.slice();
  const list = allocate(checked.count * dimension);
  for (let axis = 0; axis < dimension; axis++) {
    const values = 'cut' in checked ? cutColumn(checked, axis) : linspace(checked.window[axis], checked.size[axis]);
    const stride = 'cut' in checked ? 1 : product(checked.size.slice(0, axis));
    for (let index = 0; index < checked.count; index++)
      list[index * dimension + axis] = values[Math.floor(index / stride) % values.length];
  }
  return list;
}

/** On each axis, the largest magnitude of any frequency. */
export function reachesOf(wanted: CheckedFrequencies, dimension: number): number[] {
  const extremes =
    'at' in wanted
      ? wanted.at
      : 'cut' in wanted
        ? wanted.cut.flat()
        : [0, 1].flatMap((end) => wanted.window.map((range) => range[end]));
  const largest = new Array<number>(dimension).fill(0);
  for (let at = 0; at < extremes.length; at++)
    largest[at % dimension] = Math.max(largest[at % dimension], Math.abs(extremes[at]));
  return largest;
}

/** Multiplies the complex value at each frequency by a real factor. The target may be the source. */
export function scaleEach(factors: Float64Array, source: Float64Array, target: Float64Array): Float64Array {
  for (let at = 0; at < source.length; at++) target[at] = source[at] * factors[at >> 1];
  return target;
}
