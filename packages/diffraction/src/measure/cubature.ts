/** Where few pieces are alike, the frequencies share the work: each leaf becomes a rule's points, in one pattern. */
import type { PlanOptions, RunControls } from '@fractal-fft/core';
import { allocate, partOf } from '@fractal-fft/core/internal';
import type { CheckedFrequencies } from '../frequencies.ts';
import { pattern } from '../pattern.ts';
import { createPointSet, imagesOf } from '../points/point-set.ts';
import type { Rule } from './moments.ts';
import type { Piece } from './pieces.ts';

const POINTS_PER_BATCH = 2 ** 21;
/** The share of the measure's 1e-10 that is left to the non-uniform FFT. */
const TOLERANCE = 5e-11;

/** In nanoseconds. */
export function cubatureCost(points: number, wanted: CheckedFrequencies, dimension: number): number {
  const gridded =
    points * 60 * 2.5 ** dimension + Math.ceil(points / POINTS_PER_BATCH) * wanted.count * ('at' in wanted ? 900 : 100);
  return 1e7 + Math.min(gridded, points * (60 + 65 * wanted.count));
}

/** `leaves` is called twice, the first time to count them. */
export function runCubature(
  leaves: () => Iterable<Piece>,
  rule: Rule,
  wanted: CheckedFrequencies,
  controls: RunControls,
  engine: PlanOptions['engine'],
): Float64Array {
  const size = rule.weights.length / 2;
  const dimension = rule.points.length / size;
  let [total, variation] = [0, 0];
  for (const each = leaves()[Symbol.iterator](); !each.next().done;) total++;
  for (let at = 0; at < 2 * size; at += 2) variation += Math.hypot(rule.weights[at], rule.weights[at + 1]);
  const tolerance = Math.max(TOLERANCE / Math.max(1, variation), 1e-12);
  const perBatch = Math.ceil(total / Math.ceil((total * size) / POINTS_PER_BATCH));
  const [points, signal] = [allocate(perBatch * rule.points.length), allocate(perBatch * 2 * size)];
  const values = allocate(2 * wanted.count);
  let [done, held] = [0, 0];
  for (const leaf of leaves()) {
    const [re, im] = leaf.mass;
    points.set(imagesOf([leaf], rule.points, false), held * rule.points.length);
    for (let from = 0, to = 2 * size * held; from < 2 * size; from += 2, to += 2) {
      signal[to] = re * rule.weights[from] - im * rule.weights[from + 1];
      signal[to + 1] = re * rule.weights[from + 1] + im * rule.weights[from];
    }
    if (++held < perBatch && done + held < total) continue;
    const pointSet = createPointSet({ points: points.subarray(0, held * rule.points.length), dimension });
    const part = partOf(controls, done / total, ((done += held) / total) * (1 - Number.EPSILON));
    const ofBatch = pattern(pointSet, signal.subarray(0, 2 * size * held), wanted, { ...part, tolerance, engine });
    for (let at = 0; at < values.length; at++) values[at] += ofBatch[at];
    held = 0;
  }
  return values;
}
