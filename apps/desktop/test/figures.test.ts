import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { presets } from '@fractal-fft/ifs-catalog';
import { create } from 'fontkit';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { widthOf } from '../../../packages/plot/src/layout/text.ts';
import { example, NO_FILTER } from '../src/renderer/model/document.ts';
import { pdfProblem, sheetPdf } from '../src/renderer/model/figure/pdf.ts';
import { composeFigure, defaultFigureSettings } from '../src/renderer/model/figure/settings.ts';
import { systemOf } from '../src/renderer/model/system/choice.ts';
import { defaultView } from '../src/renderer/model/view/settings.ts';
import { createApi } from '../src/renderer/worker/api.ts';
import { storedFigure } from '../src/renderer/worker/project/stored-figure.ts';
import { readPdf } from './pdf.ts';

const FONT = new Uint8Array(
  readFileSync(createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf')),
);
const PIXELS = { width: 500, height: 400, pixelRatio: 2 };

async function figuresOf(preset, depth, text, more = {}) {
  const api = createApi();
  const system = systemOf(presets[preset]);
  await api.compute(
    { ...example, system, depth, source: { kind: 'formula', text }, filter: NO_FILTER, ...more },
    () => {},
  );
  return (panel, request = {}) => api.figure({ panel, view: defaultView, ...PIXELS, ...request }, 'Title')[0];
}

/** The middle of each pixel that shows a value, and that value. */
const samplesOf = ({ x, y, columns, rows, values }) =>
  [...values.entries()]
    .filter(([, value]) => !Number.isNaN(value))
    .map(([pixel, value]) => [
      x[0] + (((pixel % columns) + 0.5) / columns) * (x[1] - x[0]),
      y[1] - ((Math.floor(pixel / columns) + 0.5) / rows) * (y[1] - y[0]),
      value,
    ]);
const worstOf = (samples, formula) =>
  samples.reduce((most, [x, y, value]) => Math.max(most, Math.abs(value - formula(x, y))), 0);

test('each pixel of a signal has the formula’s value there, and a zoom fills its window', async () => {
  const figure = await figuresOf('gosper-island', 4, 'x + 2*y');
  const window = { x: [0.05, 0.25], y: [-0.1, 0] };
  const [whole, zoomed] = [figure('signal'), figure('signal', { window })];
  // Neighbours are 1/49 apart, so a cell reaches 1/(49√3), over which the formula changes by √5 times as much.
  for (const panel of [whole, zoomed]) expect(worstOf(samplesOf(panel), (x, y) => x + 2 * y)).toBeLessThan(0.03);
  expect([...zoomed.x, ...zoomed.y]).toEqual([...window.x, ...window.y].map((end) => expect.closeTo(end, 2)));
  expect(zoomed.values).not.toContain(NaN);
});

test('a constant is a peak at 0, and what a filter removes is pale', async () => {
  const figure = await figuresOf('sierpinski-carpet', 2, '1', { filter: { kind: 'largest', amount: 1 } });
  const spectrum = figure('spectrum');
  const kept = samplesOf({
    ...spectrum,
    values: spectrum.values.map((value, pixel) => (spectrum.pale[pixel] ? NaN : value)),
  });
  expect(new Set(kept.map(([, , decibels]) => decibels))).toEqual(new Set([0]));
  expect(Math.max(...kept.map(([x, y]) => Math.hypot(x, y)))).toBeLessThan(0.75);
  expect(spectrum.note).toContain('removed by the filter');
});

test('a graph has the points of the screen, within its zoom', async () => {
  const chart = (await figuresOf('cantor-4', 2, '8*x'))('signal', { window: { x: [0.4, 0.7], y: [0, 1] } });
  const [{ x, y }] = chart.series;
  expect(chart.x).toEqual([0.4, 0.7]);
  expect([...x].slice(-2)).toEqual([0.5, 0.625]);
  expect([...y].slice(-2)).toEqual([4, 5]);
});

test('a view in space has three labelled axes, however it is turned', async () => {
  const figure = await figuresOf('menger-sponge', 2, 'z');
  for (const orbit of [defaultView.orbit, { turn: -0.6, tilt: -0.5 }, { turn: 4, tilt: 0.9 }]) {
    const panel = figure('signal', { view: { ...defaultView, orbit } });
    const { sheet, problem } = composeFigure([panel], { 0: { labels: { zLabel: 'Height' } } }, defaultFigureSettings);
    expect(problem).toBeUndefined();
    expect(sheet.shapes.map(({ text }) => text)).toEqual(expect.arrayContaining(['x₁', 'x₂', 'Height']));
  }
});

const panel = {
  kind: 'raster',
  title: '',
  xLabel: 'x',
  yLabel: 'y',
  x: [0, 2],
  y: [0, 1],
  columns: 2,
  rows: 1,
  values: Float64Array.of(1, 3),
  quantity: 'real',
};

test.each([
  [{ widthMm: NaN }, {}, 'Give a width from 20 to 500 mm.'],
  [{ heightMm: -70 }, {}, 'Give a height'],
  [{ textPoints: 0 }, {}, 'Give a text size'],
  [{ format: 'png', dotsPerInch: 1e9 }, {}, 'Give a resolution'],
  [{ format: 'png', widthMm: 254, heightMm: 254, dotsPerInch: 1000 }, {}, '10,000 × 10,000 pixels'],
  [{ widthMm: 20 }, {}, 'no room for the data'],
  [{}, { low: '5' }, 'from 5 to 3'],
  [{}, { low: '−1', high: '-1' }, 'from −1 to −1'],
  [{}, { high: '1,5' }, 'cannot end at “1,5”'],
  [{}, { high: '1e999' }, 'cannot end at'],
])('the settings %o and edits %o are refused', (settings, edits, message) => {
  expect(composeFigure([panel], { 0: edits }, { ...defaultFigureSettings, ...settings }).problem).toContain(message);
});

const titled = (title) => composeFigure([panel], { 0: { labels: { title } } }, defaultFigureSettings).sheet;

test('a PDF has its size, its font, and the signs of our labels as text', async () => {
  const title = 'β Ω ‖M₁‖ B⁻ᴺ √ ≤ ∞ −2 × 5 µm (\\) <a>&';
  const { millimetres, texts, file } = readPdf(await sheetPdf(titled(title), FONT));
  expect(millimetres).toEqual([expect.closeTo(85, 3), expect.closeTo(70, 3)]);
  expect(texts).toContain(title);
  expect(file).toContain('/FontFile2');
  expect(file).not.toContain('<a>&');
});

test('a PDF refuses what it cannot show', async () => {
  expect(pdfProblem(titled('é_{島} שם'), FONT)).toContain('“島”, “ש”, “ם”');
  await expect(sheetPdf(titled('島'), FONT)).rejects.toThrow('choose SVG or PNG');
});

test('the layout leaves room for text as the font sets it', () => {
  const font = create(FONT);
  const ascii = Array.from({ length: 95 }, (_, place) => String.fromCharCode(32 + place));
  for (const text of [...ascii, 'Frequency ω (µm⁻¹)', '−2×10', 'Частота', '‖M₁‖ ≤ √(Kᴺ)'])
    expect(widthOf(text, font.unitsPerEm), text).toBeGreaterThanOrEqual(font.layout(text).advanceWidth);
});

test('stored settings may lack any part', () => {
  expect(v.parse(storedFigure, undefined)).toEqual(defaultFigureSettings);
  expect(v.parse(storedFigure, { widthMm: 140, colourMap: 'grey' })).toEqual({
    ...defaultFigureSettings,
    widthMm: 140,
    colourMap: 'grey',
  });
});
