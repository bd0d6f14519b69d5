import { expect, test } from 'vitest';
import { ticksFor } from '../src/scales/axis.ts';
import { figureSvg, valuesPanel } from '../src/index.ts';
import { colourIndex, colourScaleFor, quantityOf } from '../src/parts.ts';
import { addWinners, createOutline, noWinners } from '../src/sampling/thinning.ts';

test('thinning keeps a lone peak and a lone trough', () => {
  const xs = Float64Array.from({ length: 100_000 }, (_, index) => index);
  const ys = xs.map((x) => (x === 31_337 ? 9 : x === 31_400 ? -9 : Math.sin(x)));
  const { x } = createOutline([0, 100_000], 10).add(xs, ys).points();
  expect(x.slice(6, 8)).toEqual([31_337, 31_400]);
  const winners = noWinners(4);
  addWinners(winners, { x: [0, 100_000], y: [-1, 100_000], columns: 2, rows: 2 }, [xs, xs, ys]);
  expect(winners.indices[2]).toBe(31_337);
});

test('quantities are those of the complex values', () => {
  const values = Float64Array.of(3, 4, 0, -0.5, 0, 0);
  expect([...quantityOf(values, 'magnitude')]).toEqual([5, 0.5, 0]);
  expect([...quantityOf(values, 'decibels')]).toEqual([0, -20, -120]);
  expect([...quantityOf(values, 'phase')]).toEqual([Math.atan2(4, 3), -Math.PI / 2, 0]);
  expect(quantityOf(Float64Array.of(3e200, 4e200), 'magnitude')[0] / 5e200).toBeCloseTo(1, 14);
});

test('signed values put zero in the middle of the colours', () => {
  const scale = colourScaleFor('real', Float64Array.of(-1, 4));
  expect([-4, 0, 4].map((value) => colourIndex(scale, value))).toEqual([0, 128, 255]);
});

test('tick labels differ, however far the zoom', () => {
  expect(ticksFor([0.50000011, 0.50000042], 3).map(({ label }) => label)).toEqual([
    '0.5000002',
    '0.5000003',
    '0.5000004',
  ]);
  expect(ticksFor([0.5, 2e6], 3, true).map(({ label }) => label)).toEqual(['1', '100', '10000', '1e6']);
});

test.each([1, 2])('a figure of zeros or of many points in %i dimensions stays small and has no NaN', (dimension) => {
  for (const count of [1, 200_000]) {
    const coordinates = Float64Array.from({ length: count * dimension }, (_, index) => Math.sin(index * index));
    const svg = figureSvg([
      valuesPanel({ title: '', domain: 'points', coordinates, values: new Float64Array(2 * count) }),
    ]);
    expect(svg).not.toMatch(/NaN|undefined/);
    expect(svg.length).toBeLessThan(500_000);
  }
});

test('the colour bar of a constant mask ends at its value', () => {
  expect(colourScaleFor('real', Float64Array.of(1, 1))).toMatchObject({ low: 0, high: 1 });
});
