/** A measure's transform is a product with one factor for each level: Σ p[v] exp(−2πi q·term[v]). */
import { FractalFftError, limits, type System, type View } from '@fractal-fft/core';
import { product, readView, requireInteger, type Complex } from '@fractal-fft/core/internal';
import type { EstimateControls } from '../controls.ts';
import { sum } from '../level-facts.ts';
import { limitDepth } from './measure-limit.ts';
import { coordinateOf, writeTones, type Coordinate } from './measure-tones.ts';
import { readWeights, type Weights } from './measure-weights.ts';
import { placesOf, type ExactVector } from './phases.ts';

/** Which measure, and in which coordinates. */
export interface MeasureOptions extends EstimateControls {
  /** The number of levels. Without it, the limit measure. */
  readonly depth?: number;
  /** Equal by default, and scaled to sum to 1 at each level. Negative or complex ones need a depth. */
  readonly weights?: Weights;
  /** Under `physical`, the frequencies are in the view's coordinates. A spacing needs a depth. */
  readonly view?: View;
}

/** Digits that agree in a coordinate share its tone. */
interface Axis {
  readonly coordinates: readonly Coordinate[];
  /** Which of them each digit has. */
  readonly choices: Uint16Array;
  readonly tones: Float64Array;
  /** The frequency that `tones` was last written for. */
  frequency: number;
}

export interface Factor {
  /** Interleaved, as the other arrays are. */
  readonly weights: Float64Array;
  /** The weights times the tones on the third axis and above, which change least often. */
  readonly folded: Float64Array;
  readonly axes: readonly Axis[];
  /** What `gather` leaves. */
  readonly sums: Float64Array;
}

/** The most digits that one call may visit, over all its levels and frequencies. */
const MOST_WORK = 2 ** 36;
const MOST_GAIN = 1e150;

export const digitsIn = (factors: readonly Factor[]): number => sum(factors.map(({ weights }) => weights.length / 2));

/** About how many complex products a sine and cosine are worth. */
export const PRODUCTS_PER_TONE = 10;

/** The work of `writeProduct` in complex products, when the first `axes` coordinates change. */
export function productCost(factors: readonly Factor[], axes: number): number {
  const tones = factors.flatMap((factor) => factor.axes.slice(0, axes).map(({ coordinates }) => coordinates.length));
  return digitsIn(factors) * Math.max(1, axes - 1) + PRODUCTS_PER_TONE * sum(tones);
}

export function requireWithinWork(work: number, remedy: string): void {
  if (work <= MOST_WORK) return;
  throw new FractalFftError(
    'SIZE_LIMIT',
    `That needs ${Number.isFinite(work) ? `about ${work.toPrecision(2)}` : 'too many'} tones, one for each digit, level and frequency, ` +
      `but the limit is ${MOST_WORK.toPrecision(2)}. ${remedy}`,
  );
}

function factorOf(terms: readonly ExactVector[], weights: readonly Complex[]): Factor {
  const [{ numerators: first, denominator }] = terms;
  const axes = first.map((_, axis): Axis => {
    const entries = terms.map(({ numerators }) => numerators[axis]);
    const distinct = [...new Set(entries)];
    return {
      coordinates: distinct.map((entry) => coordinateOf(entry, denominator)),
      choices: Uint16Array.from(entries, (entry) => distinct.indexOf(entry)),
      tones: new Float64Array(2 * distinct.length),
      frequency: NaN,
    };
  });
  const flat = Float64Array.from(weights.flat());
  return { weights: flat, folded: flat.slice(), axes, sums: new Float64Array(axes[0].tones.length) };
}

/** The factors that count at frequencies with no coordinate above `reach`. */
export function factorsOf(system: System, options: MeasureOptions, reach: number): Factor[] {
  const isLimit = options.depth === undefined || options.depth === null;
  const weights = readWeights(system, options.weights, isLimit);
  const view = readView({ system, depth: 0 }, options.view);
  if (isLimit && view.physical && view.spacing) {
    throw new FractalFftError(
      'INVALID_OPTION',
      'A spacing is the step of the finest lattice, and the limit measure has none. Give a depth, or leave out the spacing.',
    );
  }
  const depth = isLimit
    ? limitDepth(system, reach, Boolean(view.physical))
    : requireInteger('depth', options.depth, 0, limits.levels);
  const gains = weights.map((level) => sum(level.map((weight) => Math.hypot(...weight))));
  if (product(Array.from({ length: depth }, (_, level) => gains[level % gains.length])) > MOST_GAIN) {
    throw new FractalFftError(
      'INVALID_OPTION',
      `The weights so nearly sum to zero that, scaled to sum to 1, they overflow at depth ${depth}. Change one of them.`,
    );
  }
  return placesOf({ system, depth, order: 'obverse' }, view).map((terms, level) =>
    factorOf(terms, weights[level % weights.length]),
  );
}

/** Whether the tones had to change. */
function tune(axis: Axis, frequency: number): boolean {
  if (axis.frequency === frequency) return false;
  axis.frequency = frequency;
  writeTones(frequency, axis.coordinates, axis.tones, 0);
  return true;
}

function fold({ weights, folded, axes }: Factor): void {
  folded.set(weights);
  for (let axis = 2; axis < axes.length; axis++) {
    const { tones, choices } = axes[axis];
    for (let digit = 0; digit < choices.length; digit++) {
      const real = folded[2 * digit];
      const imaginary = folded[2 * digit + 1];
      const at = 2 * choices[digit];
      folded[2 * digit] = real * tones[at] - imaginary * tones[at + 1];
      folded[2 * digit + 1] = real * tones[at + 1] + imaginary * tones[at];
    }
  }
}

/** Sums the digits that share a first coordinate, each times its weight and its tones on the other axes. */
export function gather(factor: Factor, frequency: Float64Array): void {
  const { folded, axes, sums } = factor;
  // On a line no two digits share a coordinate.
  if (axes.length === 1) return sums.set(folded);
  let isStale = false;
  for (let axis = 2; axis < axes.length; axis++) isStale = tune(axes[axis], frequency[axis]) || isStale;
  if (isStale) fold(factor);
  tune(axes[1], frequency[1]);
  for (let index = 0; index < sums.length; index++) sums[index] = 0;
  const groups = axes[0].choices;
  const { tones, choices } = axes[1];
  for (let digit = 0; digit < groups.length; digit++) {
    const real = folded[2 * digit];
    const imaginary = folded[2 * digit + 1];
    const at = 2 * choices[digit];
    sums[2 * groups[digit]] += real * tones[at] - imaginary * tones[at + 1];
    sums[2 * groups[digit] + 1] += real * tones[at + 1] + imaginary * tones[at];
  }
}

/** Multiplies the value at `place` by a factor, given its gathered sums and its first axis's tones from `start` on. */
export function applyFactor(
  sums: Float64Array,
  tones: Float64Array,
  start: number,
  values: Float64Array,
  place: number,
): void {
  let real = 0;
  let imaginary = 0;
  for (let index = 0; index < sums.length; index += 2) {
    real += sums[index] * tones[start + index] - sums[index + 1] * tones[start + index + 1];
    imaginary += sums[index] * tones[start + index + 1] + sums[index + 1] * tones[start + index];
  }
  const earlier = values[place];
  values[place] = earlier * real - values[place + 1] * imaginary;
  values[place + 1] = earlier * imaginary + values[place + 1] * real;
}

/** Writes the product of the factors at one frequency. */
export function writeProduct(
  factors: readonly Factor[],
  frequency: Float64Array,
  values: Float64Array,
  place: number,
): void {
  values[place] = 1;
  values[place + 1] = 0;
  for (const factor of factors) {
    gather(factor, frequency);
    tune(factor.axes[0], frequency[0]);
    applyFactor(factor.sums, factor.axes[0].tones, 0, values, place);
  }
}
