import { createPlan } from '@fractal-fft/core';
import { coordinateReader } from '@fractal-fft/core/internal';
import type { Frame } from '../plots/coordinates.ts';

const MOST_COMPARED = 2048;

/** The least distance between two points of the first small piece, of which the others are copies. */
export function smallestGap({ plan: { system, depth }, view }: Frame): number {
  const { count, dimension, read } = coordinateReader(createPlan(system, { depth, engine: 'scalar' }), 'points', view);
  const points = new Float64Array(Math.min(count, MOST_COMPARED) * dimension);
  read(0, points);
  let least = Infinity;
  for (let first = 0; first < points.length; first += dimension)
    for (let second = 0; second < first; second += dimension) {
      let square = 0;
      for (let axis = 0; axis < dimension; axis++) square += (points[first + axis] - points[second + axis]) ** 2;
      if (square < least) least = square;
    }
  return Math.sqrt(least);
}
