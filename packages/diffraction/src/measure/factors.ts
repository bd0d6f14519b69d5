/** A measure's transform is a product with one factor for each level: Σ p[v] exp(−2πi q·term[v]). */
import { FractalFftError } from '@fractal-fft/core';
import { sum, termAt, type Complex, type Place } from '@fractal-fft/core/internal';
import { expansionOf } from '../points/point-set.ts';
import { limitDepth } from './limit.ts';
import type { MeasureSetting } from './options.ts';
import { coordinateOf, writePhaseFactors, type Coordinate } from './phase-factors.ts';

/** Digits that agree in a coordinate share its phase factor. */
interface Axis {
  readonly coordinates: readonly Coordinate[];
  /** Which of them each digit has. */
  readonly choices: Uint32Array;
  readonly phaseFactors: Float64Array;
  /** The frequency that `phaseFactors` was last written for. */
  frequency: number;
}

export interface Factor {
  /** Interleaved, as the other arrays are. */
  readonly weights: Float64Array;
  /** The weights times the phase factors on the third axis and above, which change least often. */
  readonly folded: Float64Array;
  readonly axes: readonly Axis[];
  /** What `gather` leaves. */
  readonly sums: Float64Array;
}

/** The most digits that one call may visit, over all its levels and frequencies. */
const MOST_WORK = 2 ** 36;
export const FREQUENCIES_PER_REPORT = 256;

export const digitsIn = (factors: readonly Factor[]): number => sum(factors.map(({ weights }) => weights.length / 2));

/** About how many complex products a sine and cosine are worth. */
export const PRODUCTS_PER_SINE = 10;

/** In nanoseconds. */
export const COST_PER_PRODUCT = 5;

/** The nanoseconds of `writeProduct`, when the first `axes` coordinates change. */
export function productCost(factors: readonly Factor[], axes: number): number {
  const phaseFactors = factors.flatMap((factor) =>
    factor.axes.slice(0, axes).map(({ coordinates }) => coordinates.length),
  );
  return COST_PER_PRODUCT * (digitsIn(factors) * Math.max(1, axes - 1) + PRODUCTS_PER_SINE * sum(phaseFactors));
}

export function requireWithinWork(work: number, remedy: string): void {
  if (work <= MOST_WORK) return;
  throw new FractalFftError(
    'SIZE_LIMIT',
    `That needs ${Number.isFinite(work) ? `about ${work.toPrecision(2)}` : 'too many'} phase factors, one for each digit, level and frequency, ` +
      `but the limit is ${MOST_WORK.toPrecision(2)}. ${remedy}`,
  );
}

function factorOf(place: Place, denominator: bigint, weights: readonly Complex[]): Factor {
  const axes = termAt(place, 0).map((_, axis): Axis => {
    const entries = weights.map((_, digit) => termAt(place, digit)[axis]);
    const numbers = new Map([...new Set(entries)].map((entry, number) => [entry, number]));
    return {
      coordinates: [...numbers.keys()].map((entry) => coordinateOf(entry, denominator)),
      choices: Uint32Array.from(entries, (entry) => numbers.get(entry) as number),
      phaseFactors: new Float64Array(2 * numbers.size),
      frequency: NaN,
    };
  });
  const flat = Float64Array.from(weights.flat());
  const sums = new Float64Array(axes[0].phaseFactors.length);
  // On a line there is no other axis, so these are the sums at every frequency.
  for (const [at, part] of flat.entries()) sums[2 * axes[0].choices[at >> 1] + (at & 1)] += part;
  return { weights: flat, folded: flat.slice(), axes, sums };
}

/** The factors that count at frequencies with no coordinate above `reach`. */
export function factorsOf(setting: MeasureSetting, reach: number): Factor[] {
  const { fractal, weights, view } = setting;
  const depth = setting.depth ?? limitDepth(setting, reach);
  // The limit does not depend on the start. At a depth, the start is one more place, with one term.
  const start = setting.depth === undefined ? fractal.start.map(() => 0) : fractal.start;
  const { terms, denominator } = expansionOf({ ...fractal, start }, depth, 'obverse', view);
  return terms.map((place, level) =>
    factorOf(place, denominator, level < depth ? weights[level % weights.length] : [[1, 0]]),
  );
}

/** Whether the phase factors had to change. */
function tune(axis: Axis, frequency: number): boolean {
  if (axis.frequency === frequency) return false;
  axis.frequency = frequency;
  writePhaseFactors(frequency, axis.coordinates, axis.phaseFactors, 0);
  return true;
}

function fold({ weights, folded, axes }: Factor): void {
  folded.set(weights);
  for (let axis = 2; axis < axes.length; axis++) {
    const { phaseFactors, choices } = axes[axis];
    for (let digit = 0; digit < choices.length; digit++) {
      const real = folded[2 * digit];
      const imaginary = folded[2 * digit + 1];
      const at = 2 * choices[digit];
      folded[2 * digit] = real * phaseFactors[at] - imaginary * phaseFactors[at + 1];
      folded[2 * digit + 1] = real * phaseFactors[at + 1] + imaginary * phaseFactors[at];
    }
  }
}

/** Sums the digits that share a first coordinate, each times its weight and its phase factors on the other axes. */
export function gather(factor: Factor, frequency: Float64Array): void {
  const { folded, axes, sums } = factor;
  if (axes.length === 1) return;
  let isStale = false;
  for (let axis = 2; axis < axes.length; axis++) isStale = tune(axes[axis], frequency[axis]) || isStale;
  if (isStale) fold(factor);
  tune(axes[1], frequency[1]);
  for (let index = 0; index < sums.length; index++) sums[index] = 0;
  const groups = axes[0].choices;
  const { phaseFactors, choices } = axes[1];
  for (let digit = 0; digit < groups.length; digit++) {
    const real = folded[2 * digit];
    const imaginary = folded[2 * digit + 1];
    const at = 2 * choices[digit];
    sums[2 * groups[digit]] += real * phaseFactors[at] - imaginary * phaseFactors[at + 1];
    sums[2 * groups[digit] + 1] += real * phaseFactors[at + 1] + imaginary * phaseFactors[at];
  }
}

/** Multiplies the value at `place` by a factor, given its gathered sums and its first axis's phase factors from `start` on. */
export function applyFactor(
  sums: Float64Array,
  phaseFactors: Float64Array,
  start: number,
  values: Float64Array,
  place: number,
): void {
  let real = 0;
  let imaginary = 0;
  for (let index = 0; index < sums.length; index += 2) {
    real += sums[index] * phaseFactors[start + index] - sums[index + 1] * phaseFactors[start + index + 1];
    imaginary += sums[index] * phaseFactors[start + index + 1] + sums[index + 1] * phaseFactors[start + index];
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
    applyFactor(factor.sums, factor.axes[0].phaseFactors, 0, values, place);
  }
}
