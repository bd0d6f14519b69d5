import { expect } from 'vitest';
import { frequencyList, readFrequencies } from '../src/index.ts';
import { listRoute } from '../src/nufft/list.ts';
import { machineryOf } from '../src/nufft/machinery.ts';
import { windowRoute } from '../src/nufft/window.ts';
import { positionsOf } from '../src/points/point-set.ts';

/** The worst error of any value, as a share of ‖x‖₁. */
export function errorOf(actual, expected, signal = [1, 0]) {
  expect(actual.length).toBe(expected.length);
  let [worst, total] = [0, 0];
  for (let at = 0; at < signal.length; at += 2) total += Math.hypot(signal[at], signal[at + 1]);
  for (let at = 0; at < actual.length; at += 2)
    worst = Math.max(worst, Math.hypot(actual[at] - expected[at], actual[at + 1] - expected[at + 1]));
  return worst / total;
}

/** By one method, even where a plan would take another. */
export function routed(method, pointSet, frequencies, { tolerance = 1e-10, engine = 'simd', mostCells } = {}) {
  const [positions, wanted] = [positionsOf(pointSet), readFrequencies(frequencies, pointSet.dimension)];
  const route =
    method === 'list'
      ? listRoute(positions, frequencyList(wanted, pointSet.dimension), tolerance, mostCells)
      : windowRoute(positions, wanted, tolerance, mostCells);
  expect(route.method).toBe(method);
  const operator = route.prepare(machineryOf(engine));
  const applying = (apply, count) => (input) => {
    const output = new Float64Array(2 * count).fill(NaN);
    apply(input, output, {});
    return output;
  };
  return { forward: applying(operator.forward, wanted.count), transpose: applying(operator.transpose, pointSet.size) };
}

/** A seeded stream of numbers from −1 to 1. */
export const randomFrom = (seed) => () => (seed = (Math.imul(seed, 1664525) + 1013904223) | 0) / 2 ** 31;
export const drawn = (length, random) => Float64Array.from({ length }, random);

/** Σ x(s) exp(∓2πi q·s), with each product of doubles reduced exactly. */
export function directSum(points, signal, list, dimension, sign = -1) {
  const [s, q] = [points, list].map((values) => Array.from(values, (value) => BigInt(Math.round(value * 2 ** 100))));
  const values = new Float64Array((2 * list.length) / dimension);
  for (let row = 0; 2 * row < values.length; row++) {
    for (let k = 0; 2 * k < signal.length; k++) {
      let phase = 0n;
      for (let axis = 0; axis < dimension; axis++) phase += s[k * dimension + axis] * q[row * dimension + axis];
      const angle = (sign * 2 * Math.PI * Number(BigInt.asIntN(200, phase))) / 2 ** 200;
      values[2 * row] += Math.cos(angle) * signal[2 * k] - Math.sin(angle) * signal[2 * k + 1];
      values[2 * row + 1] += Math.cos(angle) * signal[2 * k + 1] + Math.sin(angle) * signal[2 * k];
    }
  }
  return values;
}

/** Contracting maps with unrelated linear parts. */
export const randomMaps = (dimension, count, random, size = 0.6) => ({
  maps: Array.from({ length: count }, () => ({
    linear: Array.from({ length: dimension }, () =>
      [...drawn(dimension, random)].map((entry) => (size * entry) / Math.sqrt(dimension)),
    ),
    shift: [...drawn(dimension, random)],
    weight: 1.2 + random(),
  })),
  start: [...drawn(dimension, random)],
});
