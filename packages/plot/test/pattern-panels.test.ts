import { expect, test } from 'vitest';
import { figureSvg, patternPanels } from '../src/index.ts';

/** Values of 0.01, with 1 at one index. */
const peaked = (count, peak) => new Float64Array(2 * count).map((_, at) => (at % 2 ? 0 : at === 2 * peak ? 1 : 0.01));
const windowPanels = (window, size, peak) =>
  patternPanels({
    title: 'P',
    frequencies: { window, size },
    values: peaked(
      size.reduce((a, b) => a * b),
      peak,
    ),
  });

function brightest({ values, columns, rows, x, y }) {
  const pixel = values.indexOf(0);
  return [
    x[0] + (((pixel % columns) + 0.5) / columns) * (x[1] - x[0]),
    y[1] - ((Math.floor(pixel / columns) + 0.5) / rows) * (y[1] - y[0]),
  ];
}

test('a merged image keeps a lone peak in its place, on an axis that falls too', () => {
  const [panel] = windowPanels(
    [
      [0, 1],
      [4, 0],
    ],
    [1001, 5],
    1001 + 250,
  );
  expect(panel.columns).toBeLessThanOrEqual(400);
  expect(brightest(panel)).toEqual([expect.closeTo(0.25, 2), expect.closeTo(3, 9)]);
});

test('three axes give the view along each', () => {
  const panels = windowPanels(
    [
      [0, 1],
      [0, 2],
      [0, 3],
    ],
    [2, 3, 4],
    1 + 2 * 2 + 6 * 3,
  );
  expect(panels.map((panel) => [panel.xLabel, panel.yLabel, ...brightest(panel)])).toEqual([
    ['q₁', 'q₂', 1, 2],
    ['q₁', 'q₃', 1, 3],
    ['q₂', 'q₃', 2, 3],
  ]);
});

test('a cut is a curve, which stays small and keeps its peak', () => {
  const panels = windowPanels(
    [
      [0.5, 0.5],
      [0, 1],
    ],
    [1, 100_001],
    25_000,
  );
  expect(panels).toMatchObject([{ kind: 'chart', title: 'P, q₁ = 0.5', xLabel: 'q₂' }]);
  const svg = figureSvg(panels);
  expect(svg.length).toBeLessThan(30_000);
  expect(
    new Set(
      /<g clip-path[^>]*><path d="M([^"]*)"/
        .exec(svg)[1]
        .split('L')
        .map((point) => point.split(' ')[1]),
    ).size,
  ).toBe(2);
});

test('the radial line has the slope of theory, whatever the curve’s is', () => {
  const radii = Float64Array.of(1, 10, 100);
  const seriesFor = (dimension) =>
    patternPanels({ title: 'R', frequencies: { radii, dimension }, values: radii.map((q) => q ** -3) })[0].series;
  const { x, y } = seriesFor(1.5)[1];
  expect(Math.log(y[1] / y[0]) / Math.log(x[1] / x[0])).toBeCloseTo(-1.5, 12);
  expect(seriesFor(NaN)).toHaveLength(1);
});
