import { presets } from '@fractal-fft/ifs-catalog';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { equivalentCommand } from '../src/renderer/model/command-line.ts';
import { example, NO_FILTER, revise } from '../src/renderer/model/document.ts';
import { systemOf } from '../src/renderer/model/system/choice.ts';
import { importChange, improveGuess, initialChoices } from '../src/renderer/model/import/choices.ts';
import { defaultView } from '../src/renderer/model/view/settings.ts';
import { createApi } from '../src/renderer/worker/api.ts';
import { readProject, writeProject } from '../src/renderer/worker/project/archive.ts';
import { sound } from './samples.ts';

const compute = (document) => createApi().compute(document, () => {});

/** The document after importing a file with whatever is guessed. */
async function imported(name, contents, settings = {}, open = example) {
  const file = { id: crypto.randomUUID(), name, contents: new Blob([contents]) };
  for (let choices = { ...initialChoices(open, file), settings }; ;) {
    const document = revise(open, importChange(choices, file));
    const better = improveGuess(choices, await createApi().previewImport(document));
    if (better === choices) return document;
    choices = better;
  }
}

const table = (years) =>
  `year,count\n${years.map((year) => `${year},${Math.cos((2 * Math.PI * year) / 11)}`).join('\n')}`;
const YEARS = Array.from({ length: 33 }, (_, row) => 1900 + row);

test('a length that fits nothing takes its own grid, and its cycle is listed once, in years', async () => {
  const document = await imported('a.csv', table(YEARS), { columns: ['count'] });
  const summary = await compute(document);
  expect(summary).toMatchObject({ grid: [33], unit: 'year' });
  expect(summary.strongest.filter(({ magnitude }) => magnitude > 1e-9)).toHaveLength(1);
  expect(summary.strongest[0]).toMatchObject({
    isPair: true,
    period: expect.closeTo(11),
    magnitude: expect.closeTo(16.5),
  });
  expect(equivalentCommand(document, summary.depth, summary).text).toBe(
    'ffft transform a.csv --column count -s grid --physical -o spectrum.csv',
  );
});

test('an axis says where it starts if the file has times of its own', async () => {
  const labelFor = async (document) => {
    const api = createApi();
    await api.compute(document, () => {});
    return api.draw({ panel: 'signal', view: defaultView, width: 80, height: 80, pixelRatio: 1 }).xLabel;
  };
  expect(await labelFor(await imported('a.csv', table(YEARS), { columns: ['count'] }))).toBe(
    'Time since the first sample (years)',
  );
  expect(await labelFor(await imported('a.wav', sound(64)))).toBe('Time (s)');
});

test('an uneven axis opens without units, and says so', async () => {
  const document = await imported('a.csv', table(YEARS.with(-1, 1950)), { columns: ['count'] });
  const summary = await compute(document);
  expect([summary.unit, summary.notes.at(-1)]).toEqual([undefined, expect.stringContaining('no units')]);
  expect(equivalentCommand(document, summary.depth, summary).text).toContain('-s grid --centre -o');
});

test('a sound of prime length keeps its length, unless it is to be padded', async () => {
  const document = await imported('a.wav', sound(3989));
  const own = await compute(document);
  expect([own.size, own.strongest[0].frequency]).toEqual([3989, ((219 * 8000) / 3989).toPrecision(6)]);
  const padded = await compute({ ...document, source: { ...document.source, settings: { fit: 'pad' } } });
  expect([padded.size, padded.strongest[0].frequency]).toEqual([4000, '440']);
});

test('mirror images are paired on the edge of the cell too, and only for a real signal', async () => {
  const rows = async (text) => {
    const document = { ...example, system: systemOf(presets.square), depth: 2, source: { kind: 'formula', text } };
    return (await compute(document)).strongest;
  };
  // Of 16 frequencies, four are their own images.
  expect((await rows('x + y^2')).map(({ isPair }) => Number(isPair)).sort()).toEqual([0, 0, 0, 0, 1, 1, 1, 1, 1, 1]);
  expect(await rows('x + i*y')).toHaveLength(16);
});

test('the projection is nearer than nothing and than zeroing, which is flagged', async () => {
  const filter = { kind: 'largest', amount: 20 };
  const gasket = { ...example, system: systemOf(presets['sierpinski-gasket']), depth: 4, filter };
  const [projected, zeroed] = [await compute(gasket), await compute({ ...gasket, project: false })];
  expect(projected.relativeError).toBeLessThan(Math.min(1, zeroed.relativeError));
  expect([projected.shortfall, zeroed.shortfall]).toEqual([undefined, 'zeroed']);
  expect(equivalentCommand(gasket, 4, projected).text).toContain('--keep-largest 20 --project --physical');
});

test('choosing a system or a formula leaves the own grid', async () => {
  const document = await imported('a.wav', sound(64));
  const changes = [{ norm: 'ortho' }, { system: document.system }, { source: example.source }];
  expect(changes.map((change) => revise(document, change).ownGrid)).toEqual([true, false, false]);
});

test('format 2 keeps a basis and the settings, passes over other sections, and knows levels', async () => {
  const system = {
    ...example.system,
    basis: [
      [2, 0],
      [0, 1],
    ],
  };
  const document = { ...example, system, physical: false, filter: NO_FILTER };
  const project = { document, view: { ...defaultView, picture: false } };
  const stored = JSON.parse(strFromU8(unzipSync(await writeProject(project))['project.json']));
  const read = (change) =>
    readProject(zipSync({ 'project.json': strToU8(JSON.stringify({ ...stored, ...change })) }), 'a');
  expect(read({ pattern: { size: 8 } })).toEqual(project);
  expect(read({ document: { ...document, system: { levels: presets.moran.levels } } }).document.system).toEqual(
    systemOf(presets.moran),
  );
});

test('a radius does not pass to another file, whose units may differ', async () => {
  const filtered = { ...(await imported('a.wav', sound(64))), filter: { kind: 'radius', amount: 500 } };
  expect(revise(filtered, { source: { ...filtered.source, settings: {} } }).filter).toBe(filtered.filter);
  expect(revise(filtered, { source: (await imported('b.wav', sound(64))).source }).filter).toBe(NO_FILTER);
});

test('strokes that keep add up', async () => {
  const api = createApi();
  const document = { ...example, system: systemOf(presets.dyadic), depth: 3, source: { kind: 'noise', number: 1 } };
  let filter = NO_FILTER;
  for (const [x, mode] of [
    [[0.5, 2.5], 'keep'],
    [[-1.5, -0.5], 'keep'],
    [[1.5, 2.5], 'remove'],
  ]) {
    await api.compute({ ...document, filter }, () => {});
    filter = { kind: 'selection', bits: api.select(defaultView, { x, y: [-Infinity, Infinity] }, mode) };
  }
  expect([...filter.bits]).toEqual([0b10000010]);
});

test('the colour bar of a reconstruction reaches its values', async () => {
  const api = createApi();
  // A square wave's first harmonic overshoots.
  await api.compute(
    {
      ...example,
      system: systemOf(presets.square),
      depth: 4,
      source: { kind: 'formula', text: 'floor(2*x)' },
      filter: { kind: 'radius', amount: 1 },
    },
    () => {},
  );
  const highOf = (panel) => api.draw({ panel, view: defaultView, width: 80, height: 80, pixelRatio: 1 }).scale.high;
  expect([highOf('signal'), highOf('reconstruction')]).toEqual([
    1,
    expect.closeTo(0.5 + 1 / (8 * Math.tan(Math.PI / 16)), 9),
  ]);
});

test.each([
  ['a skew basis', async () => ({ ...example, depth: 2 })],
  ['hertz on the own grid', () => imported('a.wav', sound(60))],
])('a spectrum in physical coordinates reads back, with %s', async (_, start) => {
  const [api, document] = [createApi(), await start()];
  const signal = () =>
    strFromU8(api.exportData('signal', '.csv')).trim().split(/[\n,]/).slice(1).map(Number).filter(Number.isFinite);
  await api.compute(document, () => {});
  const before = signal();
  await api.compute(await imported('spectrum.csv', api.exportData('spectrum', '.csv'), {}, document), () => {});
  expect(signal()).toEqual(before.map((value) => expect.closeTo(value, 10)));
});

test('on a grid, each of two tones between bins is listed once', async () => {
  const wave = (at) => 5 + Math.cos((2 * Math.PI * 20.4 * at) / 301) + 0.2 * Math.cos((2 * Math.PI * 90.3 * at) / 301);
  const { strongest } = await compute(
    await imported('a.csv', Array.from({ length: 301 }, (_, at) => wave(at)).join('\n')),
  );
  expect(strongest.slice(0, 3).map(({ index }) => index)).toEqual([0, 20, 90]);
});

test('the largest keep their mirror images in a new document, and not in a stored one', async () => {
  const fresh = { ...example, depth: 3, filter: { kind: 'largest', amount: 20 } };
  const files = unzipSync(await writeProject({ document: fresh, view: defaultView }));
  expect(readProject(zipSync(files), 'new').document.wholePairs).toBe(true);
  const stored = JSON.parse(strFromU8(files['project.json']));
  delete stored.document.wholePairs;
  const old = readProject(
    zipSync({ 'project.json': strToU8(JSON.stringify({ ...stored, version: 2 })) }),
    'old',
  ).document;
  const imaginary = [];
  for (const amount of [20, 21, 22, 23]) {
    const filter = { kind: 'largest', amount };
    const [whole, cut] = [await compute({ ...fresh, filter }), await compute({ ...old, filter })];
    expect([whole.largestImaginary, cut.kept]).toEqual([undefined, amount]);
    expect(equivalentCommand({ ...fresh, filter }, 3, whole).text).toContain(`--keep-largest ${whole.kept} `);
    imaginary.push(cut.largestImaginary ?? 0);
  }
  expect(Math.max(...imaginary)).toBeGreaterThan(1e-3);
});

test('the middle-third set’s points are two lattice steps apart', async () => {
  const document = revise(example, { system: systemOf(presets['cantor-3']), spacing: [0.5], order: 'obverse' });
  expect((await compute(document)).smallestGap).toBeCloseTo(1, 9);
});
