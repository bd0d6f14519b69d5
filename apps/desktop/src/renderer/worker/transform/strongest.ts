/** The rows of the table of strongest coefficients. */
import { filterMask, filterSpectrum } from '@fractal-fft/analysis';
import type { Plan } from '@fractal-fft/core';
import { exactInverse, latticeMatrix } from '@fractal-fft/core/internal';
import { extentOf, quantityOf } from '@fractal-fft/plot/parts';
import { coordinatesAt, frequencyText, type Frame } from '../plots/coordinates.ts';

export interface Coefficient {
  readonly index: number;
  readonly frequency: string;
  readonly period: number;
  readonly magnitude: number;
  readonly phase: number;
  /** It stands for its mirror image too, which has the same magnitude and the opposite phase. */
  readonly isPair: boolean;
}

const STRONGEST_COUNT = 30;

/** Magnitudes this near, as a share of the largest, differ only by rounding. */
const TIE = 1e-12;
/** The symmetries of a cube make 48 coefficients equal. More than that is a flat spectrum, which has no largest. */
const MOST_TIED = 48;

/** Names t or −t by P⁻ᵀt modulo 1, which all its aliases share. */
function aliasClasses(plan: Plan): (index: number, sign: bigint) => string {
  const { numerators, denominator } = exactInverse(latticeMatrix(plan));
  return (index, sign) => {
    const frequency = plan.exactFrequency(index);
    return frequency
      .map((_, axis) => frequency.reduce((sum, entry, row) => sum + sign * entry * numerators[row][axis], 0n))
      .map((sum) => ((sum % denominator) + denominator) % denominator)
      .join();
  };
}

/** For each of these frequencies, the one among them that is its mirror image. */
function mirrorsAmong(plan: Plan, indices: readonly number[]): Map<number, number | undefined> {
  const classOf = aliasClasses(plan);
  const members = new Map(indices.map((index) => [classOf(index, 1n), index]));
  return new Map(indices.map((index) => [index, members.get(classOf(index, -1n))]));
}

/**
 * How many of a real signal's largest coefficients to keep, so that none loses its mirror image. `mask` holds the
 * largest. Rounding ranks equal ones, so where they include a pair, all of them are kept.
 */
export function countWithMirrors(plan: Plan, spectrum: Float64Array, mask: Uint8Array): number {
  const magnitudes = quantityOf(spectrum, 'magnitude');
  let [count, weakest, largest] = [0, Infinity, 0];
  for (let index = mask.indexOf(1); index >= 0; index = mask.indexOf(1, index + 1), count++) {
    weakest = Math.min(weakest, magnitudes[index]);
    largest = Math.max(largest, magnitudes[index]);
  }
  const tied: number[] = [];
  for (let index = 0; index < mask.length && tied.length <= MOST_TIED; index++)
    if (Math.abs(magnitudes[index] - weakest) <= TIE * largest) tied.push(index);
  if (tied.length > MOST_TIED || weakest <= TIE * largest) return count;
  const hasPair = [...mirrorsAmong(plan, tied)].some(([index, mirror = index]) => mirror !== index);
  return hasPair ? count + tied.filter((index) => !mask[index]).length : count;
}

/** Marks what no neighbour along an axis exceeds. The mean is no part of a peak beside it. */
function peaksOn(grid: readonly number[], spectrum: Float64Array): Uint8Array {
  const magnitudes = quantityOf(spectrum, 'magnitude');
  const tie = TIE * extentOf(magnitudes)[1];
  const peaks = new Uint8Array(magnitudes.length).fill(1);
  let stride = 1;
  for (const length of grid.toReversed()) {
    for (let index = 1; index < peaks.length; index++) {
      const isLast = Math.floor(index / stride) % length === length - 1;
      const next = index + stride * (isLast ? 1 - length : 1);
      const rise = magnitudes[next] - magnitudes[index];
      if (next > 0 && Math.abs(rise) > tie) peaks[rise > 0 ? index : next] = 0;
    }
    stride *= length;
  }
  return peaks;
}

/** On a grid, only peaks are listed. With centred frequencies, a real signal's mirror pair is listed once, by its positive member. */
export function strongestOf(
  frame: Frame,
  spectrum: Float64Array,
  isReal: boolean,
  grid?: readonly number[],
): Coefficient[] {
  const { plan, view } = frame;
  const peaks = grid && peaksOn(grid, spectrum);
  const listed = peaks ? filterSpectrum(plan, spectrum, { mask: peaks }).spectrum : spectrum;
  const mask = filterMask(plan, listed, { keepLargest: 2 * STRONGEST_COUNT });
  const indices: number[] = [];
  for (let index = mask.indexOf(1); index >= 0; index = mask.indexOf(1, index + 1))
    if (peaks?.[index] !== 0) indices.push(index);
  const mirrors = view.centre && isReal ? mirrorsAmong(plan, indices) : undefined;
  return indices
    .flatMap((index) => {
      const own = coordinatesAt(frame, 'frequencies', index);
      const mirror = coordinatesAt(frame, 'frequencies', mirrors?.get(index) ?? index);
      const lead = own.map((value, axis) => value - mirror[axis]).find((gap) => gap !== 0) ?? 0;
      if (lead < 0) return [];
      const [re, im] = spectrum.subarray(2 * index);
      return {
        index,
        frequency: frequencyText(frame, index),
        period: 1 / Math.hypot(...own),
        magnitude: Math.hypot(re, im),
        phase: Math.atan2(im, re),
        isPair: lead > 0,
      };
    })
    .sort((first, second) => second.magnitude - first.magnitude)
    .slice(0, STRONGEST_COUNT);
}
