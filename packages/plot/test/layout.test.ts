import { expect, test } from 'vitest';
import { fittingTicks, printedLabel } from '../src/scales/ticks.ts';
import { colourBarOf, figureSvg, layOutFigure, uncertaintyPanels } from '../src/index.ts';
import { boundsOf, overlap } from '../src/layout/shapes.ts';
import { wrap } from '../src/layout/text.ts';

function seeded(seed) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

const labels = { title: 'Title', xLabel: 'Across', yLabel: 'Up' };
const raster = (more) => ({
  kind: 'raster',
  ...labels,
  x: [0, 4],
  y: [0, 1],
  columns: 4,
  rows: 1,
  aspect: 1,
  values: Float64Array.of(0, 1, 2, 4),
  quantity: 'magnitude',
  ...more,
});
const sized = (widthMm, heightMm) => ({ widthMm, heightMm, textPoints: 8 });
const textsOf = ({ shapes }) => shapes.filter(({ kind }) => kind === 'text');
const bitmapOf = ({ shapes }) => shapes.find(({ kind }) => kind === 'bitmap');

test('at any size for print, no text leaves the sheet or touches other text', () => {
  const random = seeded(7);
  const words = (most) => 'Wavenumber of the β_{N} mode (µm⁻¹) '.repeat(3).slice(0, random() * most);
  for (let trial = 0; trial < 150; trial++) {
    const [low, length] = [(random() - 0.5) * 10 ** (8 * random() - 4), 10 ** (8 * random() - 4)];
    const values = Float64Array.from({ length: 4 }, () => low + length * random());
    const common = { title: words(90), note: words(50), xLabel: words(50), yLabel: words(40), colourLabel: words(30) };
    const panel = [
      { kind: 'chart', series: [0, 1, 2].map(() => ({ name: words(30), x: values, y: values.toReversed() })) },
      { kind: 'cloud', x: values, y: values.toReversed(), values, quantity: 'real' },
      raster({ x: [low, low + length], y: [-length, 0], values, aspect: 4 ** (2 * random() - 1) }),
    ][trial % 3];
    const sheet = layOutFigure([{ ...panel, ...common }], sized(85 + 95 * random(), 70 + 60 * random()));
    const boxes = textsOf(sheet).map((text) => boundsOf([text]));
    const { left, top, width, height } = boundsOf(sheet.shapes);
    expect([
      trial,
      sheet.isCramped,
      left >= 0,
      top >= 0,
      left + width <= sheet.width,
      top + height <= sheet.height,
    ]).toEqual([trial, false, true, true, true, true]);
    expect([trial, boxes.filter((box, at) => boxes.slice(0, at).some((other) => overlap(box, other)))]).toEqual([
      trial,
      [],
    ]);
  }
});

test.each([85, 180])('text is 8 points high at %i mm', (width) => {
  const [, units, millimetres, size] = /viewBox="0 0 (\S+) \S+ width="(\S+)mm".* font-size="(\d+)"/.exec(
    figureSvg([raster()], { size: sized(width, 70) }),
  );
  expect(Number(millimetres)).toBe(width);
  expect(((size * millimetres) / units / 25.4) * 72).toBeCloseTo(8, 3);
});

test('an empty title leaves its room to the data', () => {
  const topWith = (title) => bitmapOf(layOutFigure([raster({ title })], sized(120, 60))).box.top;
  // Only the margin, and half of the highest number, lie above.
  expect(topWith(' ')).toBeLessThan(12);
  expect(topWith('Title')).toBeGreaterThan(25);
});

test('a colour range spreads the greys, and the bar is pointed where it clips', () => {
  const ranged = (low, high) => raster({ colourMap: 'grey', low, high });
  const { pixels, palette } = bitmapOf(layOutFigure([ranged(0.75, 2)]));
  expect([...new Set(pixels)].map((index) => palette[index])).toEqual([
    'rgb(0, 0, 0)',
    'rgb(51, 51, 51)',
    'rgb(255, 255, 255)',
  ]);
  const points = (panel) =>
    layOutFigure([panel])
      .shapes.filter(({ data, colour }) => colour && /^M[^h]*z$/.test(data))
      .map(({ colour }) => colour);
  expect([ranged(0, 4), ranged(1, 4), ranged(0, 3)].map(points)).toEqual([
    [],
    ['rgb(0, 0, 0)'],
    ['rgb(255, 255, 255)'],
  ]);
});

test('beside holes, no grey is the paper’s white', () => {
  const { colours } = colourBarOf(raster({ colourMap: 'grey', values: Float64Array.of(0, 1, NaN, 4) }));
  expect(colours.at(-1)).toBe('rgb(224, 224, 224)');
});

test('every axis has two ticks or more, each where its value lies', () => {
  const random = seeded(3);
  const kinds = [
    [{}, (position) => position],
    [{ isWhole: true }, (position) => position],
    [{ isReversed: true }, (position) => -position],
    [{ isDecades: true }, (position) => 10 ** position],
    [{ isLog: true }, (position) => Math.sign(position) * (10 ** Math.abs(position) - 1)],
  ];
  for (let trial = 0; trial < 3000; trial++) {
    const [rule, valueAt] = kinds[trial % kinds.length];
    const low = 20 * random() - 10;
    const span = [low, low + 10 ** (5 * random() - 3.5)];
    const marks = fittingTicks(rule, span, {
      length: 30 + 400 * random(),
      spacing: 70,
      needed: ({ label }) => 7 * label.length + 10,
    });
    expect(new Set(marks.map(({ label }) => label)).size, JSON.stringify([rule, span])).toBeGreaterThan(1);
    for (const { position, label } of marks) {
      const value = Number(label.replaceAll('−', '-'));
      expect(Math.abs(valueAt(position) - value)).toBeLessThanOrEqual(1e-9 * Math.abs(value) + 1e-12);
    }
  }
});

test('an axis is printed in one notation', () => {
  const printed = (span, rule = {}) =>
    fittingTicks(rule, span, { length: 100, spacing: 50, needed: () => 0 }).map((mark, _, all) =>
      printedLabel(mark, all),
    );
  expect(printed([0, 1e5])).toEqual(['0', '50000', '100000']);
  expect(printed([-0.001, 0])).toEqual(['−0.001', '−0.0005', '0']);
  expect(printed([-4e-15, 0])).toEqual(['−4×10^{−15}', '−2×10^{−15}', '0']);
  expect(printed([0, 10], { isDecades: true })).toEqual(['10^{0}', '10^{5}', '10^{10}']);
});

test('scripts are set low or high, and other text stays as it is', () => {
  const [norms] = uncertaintyPanels('my_file^2 <&>\u0000', {
    lowerBound: 0,
    upperBound: 1,
    levels: [{ depth: 1, r: 0.5, beta: 0.2 }],
  });
  const svg = figureSvg([norms]);
  expect(svg).toMatch(/>Norm r<tspan dy="[\d.]+" font-size="9">N<\/tspan>/);
  expect(svg).toContain('>my_file^2 &#60;&#38;&#62;</text>');
});

test('lines break at spaces, and within a word only if they must', () => {
  // Every digit is 6.4 wide.
  expect(wrap('11 22 333333333', 10, 33)).toEqual(['11 22', '33333', '3333']);
});

test('panels are stacked in a narrow figure', () => {
  const boxes = (size) =>
    layOutFigure([raster(), raster()], size)
      .shapes.filter(({ kind }) => kind === 'bitmap')
      .map(({ box }) => box);
  const [[first, below], [left, right]] = [sized(85, 140), sized(170, 70)].map(boxes);
  expect([below.left - first.left, right.top - left.top]).toEqual([0, 0]);
});
