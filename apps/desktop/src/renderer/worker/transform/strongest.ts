/** The rows of the table of strongest coefficients. */
import { filterMask } from '@fractal-fft/analysis';
import type { Plan } from '@fractal-fft/core';
import { exactInverse, latticeMatrix } from '@fractal-fft/core/internal';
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

/** With centred frequencies, a real signal's mirror pair is listed once, by its positive member. */
export function strongestOf(frame: Frame, spectrum: Float64Array, isReal: boolean): Coefficient[] {
  const { plan, view } = frame;
  const mask = filterMask(plan, spectrum, { keepLargest: 2 * STRONGEST_COUNT });
  const indices: number[] = [];
  for (let index = mask.indexOf(1); index >= 0; index = mask.indexOf(1, index + 1)) indices.push(index);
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
