import { limits, type System } from '@fractal-fft/core';
import { exactInverse, toIntegers } from '@fractal-fft/core/internal';
import { product } from '../dataset.ts';
import { allocateSignals, depthsAround, geometry } from './by-index.ts';
import type { FitRequest, Placed } from './request.ts';

type Span = [low: number, high: number];

/** A point this close to a sample, in grid steps, takes that sample's value exactly. */
const ON_SAMPLE = 1e-9;

/** The attractor is the set of sums Σ Aⁿb, so its extent along an axis is the sum of each term's extent. */
function boundingBox({ matrix, digits }: System): Span[] {
  const { numerators, denominator } = exactInverse(toIntegers(matrix));
  const contraction = numerators.map((row) => row.map((entry) => Number(entry) / Number(denominator)));
  const box = matrix.map((): Span => [0, 0]);
  let terms = digits;
  while (terms.some((term) => term.some((entry) => Math.abs(entry) > 1e-18))) {
    terms = terms.map((term) =>
      contraction.map((row) => row.reduce((sum, entry, axis) => sum + entry * term[axis], 0)),
    );
    box.forEach((span, axis) => {
      span[0] += Math.min(...terms.map((term) => term[axis]));
      span[1] += Math.max(...terms.map((term) => term[axis]));
    });
  }
  return box;
}

/** The first depth whose cells are as fine as the grid's. */
function matchingDepth({ matrix, digitCount }: System, samples: number): number {
  const cellsPerLevel = Number(exactInverse(toIntegers(matrix)).denominator);
  const { above } = depthsAround(Math.max(cellsPerLevel, digitCount), samples);
  return Math.min(above, depthsAround(digitCount, limits.points).below);
}

/** Reads each grid in `values` at the points, linearly along each axis. The last axis of `shape` is x1. */
export function placeBySampling(request: FitRequest, values: Float64Array, shape: readonly number[]): Placed {
  const { system } = request;
  const dimension = system.ambientDimension;
  const samples = product(shape);
  const plan = geometry(request, request.depth ?? matchingDepth(system, samples));
  const batch = values.length / (2 * samples);
  const sampled = allocateSignals(batch, plan.size);
  const points = plan.points();
  const inUnitCube = points.every((coordinate) => coordinate >= 0 && coordinate <= 1);
  const box = inUnitCube ? system.matrix.map((): Span => [0, 1]) : boundingBox(system);
  const lengths = shape.toReversed();

  /** Adds the share of the neighbouring samples along this axis and the ones after it. */
  function gather(point: number, axis: number, sample: number, stride: number, weight: number): void {
    if (axis === dimension) {
      for (let signal = 0; signal < batch; signal++) {
        sampled[2 * (signal * plan.size + point)] += weight * values[2 * (signal * samples + sample)];
        sampled[2 * (signal * plan.size + point) + 1] += weight * values[2 * (signal * samples + sample) + 1];
      }
      return;
    }
    const length = lengths[axis];
    const share = (points[point * dimension + axis] - box[axis][0]) / (box[axis][1] - box[axis][0] || 1);
    const position = Math.min(Math.max(share * length, 0), length - 1);
    const before = Math.floor(position + ON_SAMPLE);
    const beyond = position - before < ON_SAMPLE ? 0 : position - before;
    gather(point, axis + 1, sample + before * stride, stride * length, weight * (1 - beyond));
    if (beyond > 0) gather(point, axis + 1, sample + (before + 1) * stride, stride * length, weight * beyond);
  }
  for (let point = 0; point < plan.size; point++) gather(point, 0, 0, 1, 1);

  const spans = box.map((span) => `[${span.map((end) => Number(end.toPrecision(6))).join(', ')}]`).join(' × ');
  request.notes.push(
    `Sampled a grid of ${lengths.join('×')} values over ${spans} at the ${plan.size} points of depth ${plan.depth}.`,
  );
  return { values: sampled, depth: plan.depth };
}
