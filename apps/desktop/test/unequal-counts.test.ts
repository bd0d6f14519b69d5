import { cantorSet, presets } from '@fractal-fft/ifs-catalog';
import { expect, test } from 'vitest';
import { byDefinition } from '../../../test/support/definition.ts';
import { expectClose } from '../../../test/support/expect.ts';
import { equivalentCommand } from '../src/renderer/model/command-line.ts';
import { defaultSource, example, NO_FILTER } from '../src/renderer/model/document.ts';
import { presetOf, systemOf } from '../src/renderer/model/system/choice.ts';
import { defaultView } from '../src/renderer/model/view/settings.ts';
import { createApi } from '../src/renderer/worker/api.ts';
import { readProject, writeProject } from '../src/renderer/worker/project/archive.ts';

const system = systemOf(presets['cantor-3-frame']);
const frame = {
  ...example,
  system,
  depth: 3,
  filter: NO_FILTER,
  source: { kind: 'noise', number: 1 },
  centre: false,
  physical: false,
};
const quietly = () => {};
const request = (panel, view = defaultView) => ({ panel, view, width: 80, height: 80, pixelRatio: 1 });

function exported(api, part) {
  const rows = new TextDecoder().decode(api.exportData(part, '.csv')).trim().split('\n').slice(1);
  return Float64Array.from(rows.flatMap((row) => row.split(',').slice(-2).map(Number)));
}

test('every preset is known again, and none is taken for another’s first level', () => {
  for (const preset of Object.values(presets)) expect(presetOf(systemOf(preset))).toBe(preset);
  expect(presetOf(systemOf(presets.moran.levels[0]))).toBe(presets['cantor-4']);
});

test('a tight frame is transformed, drawn and exported with all its frequencies', async () => {
  const api = createApi();
  const summary = await api.compute(frame, quietly);
  expect(summary).toMatchObject({ size: 8, frequencyCount: 27, kept: 27, largestRadius: 26 });
  expectClose(exported(api, 'spectrum'), byDefinition(system.levels[0], 3, exported(api, 'signal')));
  expectClose(exported(api, 'reconstruction'), exported(api, 'signal'));
  expect(api.frequencyAt(26)).toBe('t = 26');
  expect(api.inspect(request('spectrum', { ...defaultView, spectrumAxis: 'index' }), -1)).toMatchObject({
    coordinates: 't = 26',
    position: [26, expect.any(Number)],
  });
  expect(api.inspect(request('signal'), -1).coordinates).toBe('x = 26/27');
  // exp(2πi · 26 · 2/27)
  const basis = api.inspect(request('basis', { ...defaultView, chosen: 26 }), 1);
  expect(basis.position[1]).toBeCloseTo(Math.cos((2 * Math.PI * 52) / 27), 14);
  expect(equivalentCommand(frame, 3).text).toContain('-s cantor-3-frame -n 3');
});

test('a drawn filter reaches the last frequency, and is saved', async () => {
  const api = createApi();
  await api.compute(frame, quietly);
  const bits = api.select({ ...defaultView, spectrumAxis: 'frequency' }, { x: [19.5, 30], y: [-1, 99] }, 'keep');
  const project = { document: { ...frame, filter: { kind: 'selection', bits } }, view: defaultView };
  expect((await api.compute(readProject(await writeProject(project), 'a.ffft').document, quietly)).kept).toBe(7);
});

test.each(['formula', 'impulse', 'noise'])('a spectrum from %s has a value for each frequency', async (kind) => {
  const api = createApi();
  const source = defaultSource(kind, { system, direction: 'inverse' });
  const summary = await api.compute({ ...frame, direction: 'inverse', source }, quietly);
  const adjoint = byDefinition(system.levels[0], 3, exported(api, 'spectrum'), { adjoint: true });
  expectClose(
    exported(api, 'signal'),
    adjoint.map((value) => value / 27),
  );
  expect(summary.roundTripError).toBeLessThan(1e-15);
});

test('with one frequency digit there is a transform but no inverse', async () => {
  const document = { ...frame, system: systemOf(cantorSet(3, [0, 2], [1])) };
  const summary = await createApi().compute({ ...document, source: defaultSource('tone', document) }, quietly);
  expect(summary).toMatchObject({ size: 8, frequencyCount: 1, roundTripError: null });
});

test('the limit counts frequencies too, and the studies take a frame', async () => {
  const api = createApi();
  await expect(api.compute({ ...frame, depth: 14 }, quietly)).rejects.toThrow('depth 13 or less');
  expect(() => api.runStudy({ kind: 'operations', system, depth: 14 }, quietly)).toThrow('1 to 13');
  expect(api.runStudy({ kind: 'conditioning', system, depth: 4 }, quietly).finding).toBe(
    'At depth 4 the norm is 9 and the condition number is 1.',
  );
  // Stages of 6 and 9 values, at 3 and 4 operations for each.
  expect(api.runStudy({ kind: 'operations', system, depth: 2 }, quietly).finding).toContain('bound is 54.');
});

test('the inverse of noise on a frame that is not tight is said not to be least squares', async () => {
  const loose = systemOf({ matrix: [[4]], digits: [[0], [1]], frequencyDigits: [[0], [1], [2]] });
  const notesOn = async (system) =>
    (await createApi().compute({ ...frame, system, direction: 'inverse' }, quietly)).notes;
  expect(await notesOn(loose)).toEqual([expect.stringContaining('not the least-squares signal')]);
  expect(await notesOn(system)).toEqual([]);
});
