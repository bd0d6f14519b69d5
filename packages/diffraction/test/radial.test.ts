import { createPlan } from '@fractal-fft/core';
import { expect, test } from 'vitest';
import { systems } from '../../../test/support/reference.ts';
import { radialIntensity } from '../src/index.ts';

const sinc = (x) => (x === 0 ? 1 : Math.sin(x) / x);

/** Bessel's integral, by the midpoint rule, which is exact here with so many nodes. */
function besselJ0(x) {
  const count = Math.ceil(x) + 30;
  let total = 0;
  for (let node = 0; node < count; node++) total += Math.cos(x * Math.cos((Math.PI * (node + 0.5)) / count));
  return total / count;
}

/** The mean of cos(k·x) over the directions, by dimension. */
const MEAN_WAVE = { 1: Math.cos, 2: besselJ0, 3: sinc };

function expectCurve({ q, intensity }, expected) {
  q.forEach((radius, index) =>
    expect(Math.abs(intensity[index] / expected(radius) - 1), `q = ${radius}`).toBeLessThan(1e-9),
  );
}

/** The halves of the unit cube's first `filled` axes, whose limit is a segment, a square or a cube. */
function box(dimension, filled) {
  const axes = Array.from({ length: dimension }, (_, axis) => axis);
  const digits = Array.from({ length: 2 ** filled }, (_, digit) => axes.map((axis) => (digit >> axis) & 1));
  return { matrix: axes.map((row) => axes.map((column) => (row === column ? 2 : 0))), digits, frequencyDigits: digits };
}

/** The mean of f over [0, end], by three Gauss nodes in each of many pieces. */
function meanOver(end, pieces, f) {
  let total = 0;
  for (let piece = 0.5; piece < pieces; piece++) {
    const at = (offset) => f((end * (piece + offset)) / pieces);
    total += (5 * at(-Math.sqrt(0.15)) + 8 * at(0) + 5 * at(Math.sqrt(0.15))) / 18;
  }
  return total / pieces;
}

test('the limit of a segment is sinc², at small and large q', () => {
  const segment = (q) => (Math.sin(Math.PI * (q % 1)) / (Math.PI * q)) ** 2;
  expectCurve(radialIntensity(systems.dyadic, { from: 0.05125, to: 0.05125, size: 1 }), () => 0.99138876755);
  expectCurve(radialIntensity(systems.dyadic, { from: 1.1e-6, to: 1e9 + 0.5, size: 2000 }), segment);
});

test.each([
  [2, 1, 3000],
  [2, 2, 3000],
  [3, 1, 60],
  [3, 2, 4],
  [3, 3, 4],
])('in %i dimensions, the limit of a box with %i sides is the mean of a product of sinc²', (dimension, filled, to) => {
  const side = (q) => sinc(Math.PI * q) ** 2;
  const ring = (q, pieces) =>
    meanOver(Math.PI / 2, pieces, (turn) => side(q * Math.cos(turn)) * (filled > 1 ? side(q * Math.sin(turn)) : 1));
  expectCurve(radialIntensity(box(dimension, filled), { from: 1e-3, to, size: 14 }), (q) => {
    const pieces = Math.ceil(40 * q) + 40;
    if (dimension === 2) return ring(q, pieces);
    if (filled === 1) return meanOver(1, pieces, (z) => side(q * z));
    const zone = (polar) => ring(q * Math.sin(polar), pieces) * (filled > 2 ? side(q * Math.cos(polar)) : 1);
    return (Math.PI / 2) * meanOver(Math.PI / 2, pieces, (polar) => Math.sin(polar) * zone(polar));
  });
});

test.each([
  ['cantor-3', systems['cantor-3'], 7, 50],
  ['sierpinski-gasket', systems['sierpinski-gasket'], 4, 100],
  ['a cube', box(3, 3), 2, 100],
  ['a plate', box(3, 2), 3, 150],
])('%s at a finite depth gives Debye’s sum', (_, system, depth, to) => {
  const plan = createPlan(system, { depth, engine: 'scalar' });
  const [points, dimension] = [plan.points(), plan.system.ambientDimension];
  const rows = Array.from({ length: plan.size }, (_, row) => [...points.slice(row * dimension, (row + 1) * dimension)]);
  const distances = rows.flatMap((a) => rows.map((b) => Math.hypot(...a.map((x, axis) => x - b[axis]))));
  expectCurve(
    radialIntensity(system, { depth, from: 1e-3, to, size: dimension === 1 ? 12 : 25 }),
    (q) => distances.reduce((sum, r) => sum + MEAN_WAVE[dimension](2 * Math.PI * q * r), 0) / distances.length,
  );
});
