import { readFileSync } from 'node:fs';
import { presets } from '@fractal-fft/ifs-catalog';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { equivalentCommand } from '../src/renderer/model/command-line.ts';
import { example, revise } from '../src/renderer/model/document.ts';
import { createRunner } from '../src/renderer/model/runner.ts';
import { parseRows } from '../src/renderer/model/system/text.ts';
import { systemOf } from '../src/renderer/model/system/choice.ts';
import { defaultView, zoomWindow } from '../src/renderer/model/view/settings.ts';
import { createWorkbench } from '../src/renderer/model/workbench.ts';
import { createApi } from '../src/renderer/worker/api.ts';
import { readProject, writeProject } from '../src/renderer/worker/project/archive.ts';

/** A workbench whose computations end when the test says. */
function slowWorkbench() {
  const pending = [];
  const compute = (document) => new Promise((resolve) => pending.push(() => resolve({ depth: document.depth })));
  const workbench = createWorkbench(
    createRunner(() => ({ api: { compute }, stop() {} })),
    (listener) => listener,
  );
  const finish = async (place = 0) => {
    pending.splice(place, 1)[0]();
    await new Promise(setImmediate);
  };
  return { workbench, pending, finish };
}

test('only the newest edit waits, and the page stays busy until it is done', async () => {
  const { workbench, pending, finish } = slowWorkbench();
  for (const depth of [1, 2, 3]) workbench.edit({ depth }, 'slider');
  await finish();
  expect(workbench.state().busy).toBeDefined();
  await finish();
  expect([workbench.state().summary.depth, workbench.state().busy, pending]).toEqual([3, undefined, []]);
  workbench.undo();
  expect(workbench.state()).toMatchObject({ document: example, unsaved: false, canUndo: false, canRedo: true });
});

test('a stale result never replaces a newer one', async () => {
  const { workbench, finish } = slowWorkbench();
  await finish();
  workbench.edit({ depth: 7 });
  vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 5000);
  workbench.edit({ depth: 2 });
  vi.restoreAllMocks();
  await finish(1);
  await finish(0);
  expect(workbench.state().summary.depth).toBe(2);
});

test('a change resets what it leaves without meaning, and keeps the user’s formula', () => {
  const drawn = { ...example, depth: 3, filter: { kind: 'selection', bits: new Uint8Array(43) } };
  expect(revise(drawn, { norm: 'ortho' }).filter).toBe(drawn.filter);
  expect(revise(drawn, { system: systemOf(presets.dyadic) })).toMatchObject({
    depth: null,
    filter: { kind: 'none' },
    source: { text: expect.not.stringContaining('y') },
  });
  const own = { kind: 'formula', text: 'x' };
  expect(revise({ ...example, source: own }, { system: systemOf(presets.dyadic) }).source).toBe(own);
});

test('the user’s formula follows a change of direction', () => {
  const inverse = revise(
    { ...example, source: { kind: 'formula', text: 'exp(x*y) + max(x1, 1)' } },
    { direction: 'inverse' },
  );
  expect([inverse, revise(inverse, { direction: 'forward' })].map(({ source }) => source.text)).toEqual([
    'exp(t*t2) + max(t1, 1)',
    'exp(x*x2) + max(x1, 1)',
  ]);
});

test('cancelling several edits leaves them to redo, not to undo', async () => {
  const { workbench, finish } = slowWorkbench();
  await finish();
  workbench.edit({ depth: 7 });
  workbench.edit({ order: 'reverse' });
  workbench.cancel();
  expect(workbench.state()).toMatchObject({ document: example, canUndo: false });
  workbench.redo();
  expect(workbench.state()).toMatchObject({ document: { depth: 7, order: 'natural' }, canRedo: true });
});

test('a view setting counts as unsaved work, but turning a picture does not', () => {
  const { workbench } = slowWorkbench();
  workbench.setView({ orbit: { turn: 1, tilt: 0 } });
  expect(workbench.state().unsaved).toBe(false);
  workbench.setView({ spectrumQuantity: 'phase' });
  expect(workbench.state().unsaved).toBe(true);
});

test('the editor reads rows as people paste them', () => {
  expect(parseRows('', '[[1, −1], [1, 1]]')).toEqual([
    [1, -1],
    [1, 1],
  ]);
  expect(parseRows('', '0 2 4', 1)).toEqual([[0], [2], [4]]);
  expect(() => parseRows('Digits', '0 1.5')).toThrow('Digits: “1.5”');
});

test('a zoom keeps the point under the pointer in place', () => {
  expect(zoomWindow({ x: [0, 8], y: [0, 4] }, [0.25, 1], 0.5, true)).toEqual({ x: [1, 5], y: [2, 4] });
});

test('a command carries a custom system and a formula as text', () => {
  const document = {
    ...example,
    system: systemOf({ matrix: [[5]], digits: [[0], [1]], frequencyDigits: [[0], [2]] }),
    source: { kind: 'formula', text: '-x; $(y)' },
    filter: { kind: 'none' },
  };
  expect(equivalentCommand(document, 4).text).toBe(
    `ffft transform --formula='-x; $(y)' -s <(echo '{"matrix":[[5]],"digits":[[0],[1]],"frequencyDigits":[[0],[2]]}') -n 4 --centre -o spectrum.csv`,
  );
});

test.each([
  ['dyadic', 17],
  ['square', 9],
  ['eiffel-tower', 9],
])('thinning %s keeps a lone peak', async (name, depth) => {
  const api = createApi();
  await api.compute(
    {
      ...example,
      system: systemOf(presets[name]),
      depth,
      source: { kind: 'tone', text: presets[name].matrix.map(() => 78).join() },
    },
    () => {},
  );
  const panel = api.draw({
    panel: 'spectrum',
    view: { ...defaultView, spectrumQuantity: 'magnitude' },
    width: 80,
    height: 80,
    pixelRatio: 1,
  });
  if (panel.kind === 'chart') expect(Math.max(...panel.series.at(-1).y)).toBeCloseTo(2 ** depth, 6);
  // The scale reaches the greatest of all the values, whether or not it is drawn.
  else expect(panel.values).toContain(panel.scale.high);
});

test('the project file of format 1 opens whole', async () => {
  const { document, view } = readProject(
    readFileSync(new URL('../../../test/fixtures/released/project-1.ffft', import.meta.url)),
    'a.ffft',
  );
  expect(document).toMatchObject({
    system: systemOf(presets['cantor-4']),
    depth: 2,
    order: 'obverse',
    norm: 'ortho',
    centre: false,
    physical: false,
    project: false,
    source: { file: { name: 'levels.csv' }, settings: { columns: ['level'], fit: 'pad' } },
  });
  expect(view).toMatchObject({ spectrumAxis: 'log', style: 'line', chosen: 1 });
  const api = createApi();
  // The data are 1, 2, 5 and a padded 0, and only the mean is kept.
  expect(await api.compute(document, () => {})).toMatchObject({ kept: 1, size: 4 });
  expect(new TextDecoder().decode(api.exportData('reconstruction', '.csv'))).toBe(
    'x1,re,im\n0,2,0\n0.5,2,0\n0.125,2,0\n0.625,2,0\n',
  );
});

test('a damaged project opens unchanged or is refused', async () => {
  const project = { document: example, view: defaultView };
  const original = await writeProject(project);
  const property = fc.property(fc.nat(original.length - 1), fc.integer({ min: 1, max: 255 }), (offset, flip) => {
    const open = () => readProject(original.with(offset, original[offset] ^ flip), 'a.ffft');
    try {
      open();
    } catch (error) {
      return void expect(error.message).toMatch(/^a\.ffft is damaged/);
    }
    expect(open()).toEqual(project);
  });
  fc.assert(property, { seed: 8, numRuns: 500 });
});
