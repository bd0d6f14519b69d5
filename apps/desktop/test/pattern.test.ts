import { createPlan } from '@fractal-fft/core';
import { presets } from '@fractal-fft/ifs-catalog';
import { runJob } from '@fractal-fft/job';
import { patternPanels } from '@fractal-fft/plot';
import { boundsOf, channelsOf, extentOf, plotOf } from '@fractal-fft/plot/parts';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { geometry, root } from '../../../test/support/definition.ts';
import { fittedArea, usualArea } from '../src/renderer/canvas/screen.ts';
import { defaultSource, example, NO_FILTER } from '../src/renderer/model/document.ts';
import {
  beamTask,
  cutTask,
  patternCommand,
  patternTask,
  polarTask,
  radialTask,
  setupOf,
} from '../src/renderer/model/pattern/jobs.ts';
import { remarkOn } from '../src/renderer/model/pattern/remarks.ts';
import { coarsenessOf, gridOver } from '../src/renderer/model/pattern/sampling.ts';
import {
  cutField,
  defaultPatternSettings,
  settingsIn,
  sizeField,
  windowField,
} from '../src/renderer/model/pattern/settings.ts';
import { systemOf } from '../src/renderer/model/system/choice.ts';
import { defaultView, isAtZoomLimit, zoomWindow } from '../src/renderer/model/view/settings.ts';
import { createApi } from '../src/renderer/worker/api.ts';
import { bitmapOnScreen } from './screen.ts';
import { readProject, writeProject } from '../src/renderer/worker/project/archive.ts';

const PIXELS = { width: 120, height: 100, pixelRatio: 1 };
const LOOK = { title: 'P', ...PIXELS };
const ignore = () => {};

async function page(name, settings = {}, change = {}) {
  const plain = { ...example, system: systemOf(presets[name]), filter: NO_FILTER };
  const document = { ...plain, source: defaultSource('formula', plain), ...change };
  const api = createApi();
  const summary = await api.compute(document, ignore);
  const setup = setupOf(document, summary, api.patternGeometry(), { ...defaultPatternSettings, ...settings });
  async function rowsOf(task) {
    const [bytes] = await api.exportPattern(task, 'a.csv');
    return strFromU8(bytes)
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(',').map(Number));
  }
  return { api, setup, rowsOf };
}

const evenly = (depth) => ({ depth, physical: false, source: { kind: 'formula', text: '1' } });

/** The pattern of the signal 1, with exact phases. */
function byDefinition(name, depth, frequency) {
  const { points, denominator } = geometry(presets[name], depth);
  const q = frequency.map((entry) => BigInt(entry * 2 ** 100));
  return points
    .map((point) =>
      root(
        point.reduce((sum, entry, axis) => sum + entry * q[axis], 0n),
        denominator << 100n,
      ),
    )
    .reduce((sum, term) => [sum[0] + term[0], sum[1] + term[1]]);
}

test.each(Object.keys(presets))('the first window of %s is resolved, and has fringes to show', async (name) => {
  const { setup } = await page(name);
  for (const subject of ['signal', 'measure', 'limit']) {
    const { coarseness, job } = patternTask({ ...setup, settings: { ...setup.settings, subject } }, PIXELS);
    expect(coarseness).toBeLessThan(0.52);
    expect(coarseness * Math.max(...job.size)).toBeGreaterThan(30);
  }
});

test('the first window reaches a signal’s strongest frequency, and shows its height', async () => {
  const source = { kind: 'formula', text: 'sin(2*pi*440*x)' };
  const { setup, rowsOf } = await page('dyadic', {}, { depth: 11, source, spacing: [1 / 4096], unit: 's' });
  const sizeOf = ([, re, im]) => Math.hypot(re, im);
  const rows = await rowsOf(patternTask(setup, PIXELS));
  const peak = rows.reduce((best, row) => (sizeOf(row) > sizeOf(best) ? row : best));
  expect(Math.abs(Math.abs(peak[0]) - 440)).toBeLessThan(0.2);
  // A sine puts half of its 2048 samples in each peak.
  expect(sizeOf(peak) / 1024).toBeGreaterThan(0.99);
});

test('a grid covers its view in exactly equal steps, wherever it lies', () => {
  const power = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((tenths) => 10 ** (tenths / 10));
  const property = fc.property(
    power(-5, 30),
    power(-12, 1),
    fc.boolean(),
    power(-3, 3),
    (reach, share, isNegative, width) => {
      const low = isNegative ? -reach : reach;
      const view = [[low, low + share * reach]];
      const grid = gridOver(view, [{ width }], PIXELS);
      const [[[first, last]], [size]] = [grid.window, grid.size];
      const step = (last - first) / (size - 1);
      expect(Math.max(first - view[0][0], view[0][1] - last) / step).toBeLessThan(0.5);
      expect(size).toBeLessThan(1.02 * 2 ** 19);
      if (share * reach * width < 2e5 && reach * width < 1e14) expect(coarsenessOf(grid, [{ width }])).toBeLessThan(1);
      const exact = (value) => BigInt(value * 2 ** 130);
      for (const index of [1, size >> 1, size - 1])
        expect(exact(index * step + first)).toBe(exact(first) + BigInt(index) * exact(step));
    },
  );
  fc.assert(property, { seed: 16, numRuns: 300 });
});

test('a window and a cut far from 0 match the definition', async () => {
  const far = 3 ** 24;
  const { api, setup, rowsOf } = await page(
    'sierpinski-carpet',
    {
      window: [
        [far, far + 7],
        [-3, 3],
      ],
    },
    evenly(2),
  );
  const cut = cutTask(
    setup,
    [
      [far + 0.1, -1],
      [far + 6, 2.3],
    ],
    undefined,
    PIXELS,
  );
  const cutRows = await rowsOf(cut);
  const { panel, origin } = await api.drawPattern(cut, LOOK, ignore);
  expect(extentOf(panel.series[0].x).map((end) => end + origin[0])).toEqual(
    cut.view[0].map((end) => expect.closeTo(end, 1)),
  );
  expect([cutRows.at(-1)[0] - far, cutRows.at(-1)[1]]).toEqual([expect.closeTo(6, 1), expect.closeTo(2.3, 1)]);
  for (const rows of [await rowsOf(patternTask(setup, PIXELS)), cutRows]) {
    for (const row of rows.filter((_, at) => at % Math.ceil(rows.length / 40) === 0))
      expect(row.slice(2)).toEqual(
        byDefinition('sierpinski-carpet', 2, row.slice(0, 2)).map((part) => expect.closeTo(part, 8)),
      );
  }
});

test.each([false, true])(
  'the brightest pixel, the read-out and the figure agree on a tone’s place, upside down: %s',
  async (picture) => {
    const source = { kind: 'formula', text: 'exp(2*pi*i*(1003*x - 2*y))' };
    const { api, setup } = await page(
      'square',
      {
        window: [
          [1000, 1004],
          [-3, 1],
        ],
        size: [41],
      },
      { depth: 4, source },
    );
    const task = patternTask(setup, PIXELS);
    const { panel, origin } = await api.drawPattern(task, { ...LOOK, picture }, ignore);
    const { pixels, palette } = bitmapOnScreen(panel);
    const greens = pixels.map((index) => channelsOf(palette[index])[1]);
    const row = picture ? 10 : 30;
    expect(greens[41 * row + 30]).toBe(Math.max(...greens));
    expect(greens[41 * (40 - row) + 30]).toBeLessThan(100);
    expect([panel.xLabel, origin]).toEqual(['q₁ − 1002', [1002, 0]]);
    expect(api.inspectPattern('pattern', [1003.01, picture ? 2 : -2], panel)).toMatchObject({
      caption: 'Magnitude 256 (0 dB)',
      coordinates: 'q = (1003, −2)',
    });
    const [figure] = await api.patternFigure(task, { ...LOOK, picture, quantity: 'intensity' });
    expect([figure.colourLabel, figure.values[41 * 30 + 30]]).toEqual(['Intensity', expect.closeTo(256 ** 2, 3)]);
  },
);

test('a cut is one plain command, whose plot is the panel’s figure', async () => {
  const { api, setup } = await page('menger-sponge', { subject: 'measure', plane: [0, 2] }, evenly(2));
  const task = cutTask(setup, cutField.parse('-1, 0.1 to 9, 4'), undefined, PIXELS);
  expect(patternCommand(setup, [task]).text).toBe(
    'ffft measure -s menger-sponge -n 2 --cut=-1,0,0.1:9,0,4 --size 481 -o cut.csv',
  );
  const { panels } = await runJob({ ...task.job, plot: 'a.svg' }, {});
  expect(await api.patternFigure(task, LOOK)).toEqual(patternPanels({ ...panels[0], title: LOOK.title }));
  await api.drawPattern(task, LOOK, ignore);
  expect(api.inspectPattern('cut', 240, { x: task.view[0] }).coordinates).toBe('q = (4, 0, 2.05)');
});

test('each level of a list takes its own weights', async () => {
  const settings = { subject: 'measure', weights: '1, 3; 0, 0, 1j', window: [[0.3, 0.7]], size: [2] };
  const { setup, rowsOf } = await page('moran', settings, { depth: 2 });
  const task = patternTask(setup, PIXELS);
  const points = createPlan(presets.moran, { depth: 2 }).points();
  expect([points[2], points[5]]).toEqual([1 / 6, 2 / 3]);
  const part = (wave) =>
    expect.closeTo(0.25 * wave(-0.6 * Math.PI * (1 / 6)) + 0.75 * wave(-0.6 * Math.PI * (2 / 3)), 12);
  expect((await rowsOf(task))[0]).toEqual([0.3, part(Math.cos), part(Math.sin)]);
  expect(patternCommand(setup, [task]).text).toBe(
    "ffft measure -s moran -n 2 --weights '1,3;0,0,0+1j' --window 0.3:0.7 --size 2 -o pattern.csv",
  );
});

test('a new signal is never answered from an old pattern, and a stopped job leaves nothing behind', async () => {
  const { api, setup, rowsOf } = await page('dyadic', { window: [[0, 1]], size: [2] }, evenly(3));
  const task = patternTask(setup, PIXELS);
  await expect(api.drawPattern(task, LOOK, ignore, Int32Array.of(1))).rejects.toMatchObject({ code: 'CANCELLED' });
  expect((await rowsOf(task))[0]).toEqual([0, 8, 0]);
  await api.compute({ ...example, system: systemOf(presets.dyadic), filter: NO_FILTER, ...evenly(4) }, ignore);
  expect((await rowsOf(task))[0]).toEqual([0, 16, 0]);
});

test('a window that holds only rounding error says so', async () => {
  const { api, setup } = await page('dyadic', { window: [[1 - 1e-12, 1 + 1e-12]] }, evenly(3));
  const task = patternTask(setup, PIXELS);
  const { isLost } = await api.drawPattern(task, LOOK, ignore);
  expect(remarkOn(task, isLost).text).toContain('rounding error');
});

test('a zoom stops on both axes together where doubles run out, and can come back', () => {
  let window = { x: [1e6, 1e6 + 4], y: [-2, 2] };
  for (let step = 0; step < 60; step++) window = zoomWindow(window, [0.5, 0.5], 0.5, true);
  expect(isAtZoomLimit(window.x)).toBe(true);
  expect((window.x[1] - window.x[0]) / (window.y[1] - window.y[0])).toBeCloseTo(1, 1);
  expect(isAtZoomLimit(zoomWindow(window, [0.5, 0.5], 2, true).x)).toBe(false);
});

test('fields read what people type, and name what they cannot', async () => {
  expect(windowField(2).parse('−1/2 : 3, 0:1e3')).toEqual([
    [-0.5, 3],
    [0, 1000],
  ]);
  expect(sizeField(2).parse('640 × 480')).toEqual([640, 480]);
  expect(cutField.parse('(0, −1) to (2.5, 3)')).toEqual([
    [0, -1],
    [2.5, 3],
  ]);
  expect(() => windowField(1).parse('0:1, 0:2')).toThrow('not a range');
  expect(() => windowField(2).parse('0,5:1,5')).toThrow('low and the high end');
  expect(() => sizeField(1).parse('1,000')).toThrow('whole number');
  expect(() => cutField.parse('0, 0 to 1')).toThrow('two ends');
  const { setup } = await page('square', { radii: [0, 4] }, { depth: 2 });
  expect(() => radialTask(setup)).toThrow('above 0');
  expect(() =>
    cutTask(
      setup,
      [
        [1, 1],
        [1, 1],
      ],
      undefined,
      PIXELS,
    ),
  ).toThrow('Move one end');
});

test('frequencies lapse with their coordinates, unless they were given for any', () => {
  const given = { ...defaultPatternSettings, window: [[-5, 5]] };
  const stamped = settingsIn(given, '2-D');
  expect([stamped.window, settingsIn(stamped, '2-D').window, settingsIn(stamped, '1-D').window]).toEqual([
    given.window,
    given.window,
    null,
  ]);
});

test('a project may hold some of the settings, or none', async () => {
  const members = unzipSync(await writeProject({ document: example, view: defaultView }));
  const stored = JSON.parse(strFromU8(members['project.json']));
  const read = (pattern) => {
    const text = JSON.stringify({ ...stored, view: { ...stored.view, pattern } });
    return readProject(zipSync({ 'project.json': strToU8(text) }), 'a.ffft').view.pattern;
  };
  expect(read(undefined)).toEqual(defaultPatternSettings);
  expect(read({ window: [[-50, 50]] })).toEqual({ ...defaultPatternSettings, window: [[-50, 50]] });
  expect(() => read({ window: [] })).toThrow('pattern.window');
});

test('no setting past the range of doubles is saved, since the project would not open', async () => {
  const pattern = { ...defaultPatternSettings, window: [[-Infinity, 1]], radii: [0, Infinity], weights: '1, 3' };
  const bytes = await writeProject({ document: example, view: { ...defaultView, pattern } });
  expect(readProject(bytes, 'a.ffft').view.pattern).toEqual({ ...defaultPatternSettings, weights: '1, 3' });
  const document = { ...example, filter: { kind: 'radius', amount: Infinity } };
  await expect(writeProject({ document, view: defaultView })).rejects.toThrow();
});

test('an array too wide for a beam says so, with the remedy', async () => {
  const beamAt = async (wavelength) =>
    beamTask((await page('sierpinski-carpet', { wavelength }, { depth: 2, spacing: [1], unit: 'm' })).setup);
  expect((await beamAt('1m')).job.kind).toBe('beam');
  await expect(beamAt('1cm')).rejects.toThrow(/too many wavelengths.*ffft beam/);
});

test('the polar plot’s 0° label lies on the canvas, and a plain graph keeps its height', async () => {
  const { setup, api } = await page('dyadic', { wavelength: '1m' }, { depth: 3, spacing: [0.5], unit: 'm' });
  const usual = usualArea(600, 200, 'graph');
  const polar = plotOf((await api.drawPattern(beamTask(setup), LOOK, ignore)).panel);
  const inLayout = (box) => Object.fromEntries(Object.entries(box).map(([side, length]) => [side, length / 0.9]));
  const topOf = (area) => boundsOf(polar.surround(inLayout(area))).top;
  expect(topOf(usual)).toBeLessThan(0);
  expect(topOf(fittedArea(polar, polar.view, usual, 600))).toBeGreaterThanOrEqual(0);
  const graph = plotOf((await api.drawPattern(patternTask(setup, PIXELS), LOOK, ignore)).panel);
  expect(fittedArea(graph, graph.view, usual, 600).height).toBe(usual.height);
});

test('the polar cut is exported in degrees and decibels, in the plane of the steering', async () => {
  const { setup, api } = await page(
    'square',
    { wavelength: '1m', steer: [30, 90] },
    { depth: 2, spacing: [0.5], unit: 'm', source: { kind: 'formula', text: '1' } },
  );
  const task = polarTask(setup);
  const [header, ...rows] = strFromU8((await api.exportPattern(task, 'a.csv'))[0])
    .trim()
    .split('\n');
  expect(header).toBe('theta (deg),re,im,db');
  expect(rows).toHaveLength(1801);
  for (const [theta, re, im] of rows.map((row) => row.split(',').map(Number))) {
    const half = (Math.PI / 2) * (Math.sin((theta * Math.PI) / 180) - 0.5);
    expect(Math.hypot(re, im)).toBeCloseTo(16 * Math.abs(Math.cos(half) * Math.cos(2 * half)), 6);
  }
  expect(patternCommand(setup, [task]).text).toMatch(/--azimuth[ =]90/);
});
