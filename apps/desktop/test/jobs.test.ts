import { readFileSync } from 'node:fs';
import { presets } from '@fractal-fft/ifs-catalog';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { equivalentCommand } from '../src/renderer/model/command-line.ts';
import { example, NO_FILTER } from '../src/renderer/model/document.ts';
import { jobOf } from '../src/renderer/model/jobs.ts';
import { messageOf } from '../src/renderer/model/messages.ts';
import { presetOf, systemOf } from '../src/renderer/model/system/choice.ts';
import { defaultView } from '../src/renderer/model/view/settings.ts';
import { createApi } from '../src/renderer/worker/api.ts';
import { readProject, writeProject } from '../src/renderer/worker/project/archive.ts';

const STEREO = readFileSync(new URL('../../../test/fixtures/files/stereo.wav', import.meta.url));

function withFile(name, contents, settings, filter = NO_FILTER) {
  const source = { kind: 'file', file: { id: crypto.randomUUID(), name, contents: new Blob([contents]) }, settings };
  return { ...example, system: systemOf(presets.dyadic), source, filter, centre: false, physical: false };
}

async function shown(document) {
  const api = createApi();
  const summary = await api.compute(document, () => {});
  const csv = (part) => strFromU8(api.exportData(part, '.csv'));
  return { api, csv, ...equivalentCommand(document, summary.depth, summary) };
}

test('of a stereo sound, the export and the command take the same channel', async () => {
  const { csv, text, differences } = await shown(withFile('stereo.wav', STEREO, { batchIndex: 1 }));
  expect(csv('signal')).toBe('x1,re,im\n0,-1,0\n0.25,0.25,0\n0.5,0,0\n0.75,0.125,0\n');
  expect([text, differences]).toEqual(['ffft transform stereo.wav --column 1 -s dyadic -n 2 -o spectrum.csv', []]);
});

test('a command says what it does otherwise than the screen', async () => {
  const drawn = { kind: 'selection', bits: Uint8Array.of(1) };
  const { text, differences } = await shown(withFile('spectrum.csv', 'a,b\n5,2\n3,7\n', { batchIndex: 1 }, drawn));
  expect(text).toBe('ffft transform spectrum.csv --batch -s dyadic -n 1 -o spectrum-out.csv');
  expect(differences).toEqual([expect.stringContaining('all 2 signals'), expect.stringContaining('the filter')]);
});

test('an export says what its format could not hold', async () => {
  const { api } = await shown(withFile('stereo.wav', STEREO, { columns: ['0', '1'] }));
  api.exportData('signal', '.wav');
  expect(api.exportNotes()).toContainEqual(expect.stringContaining('imaginary'));
  api.exportData('signal', '.csv');
  expect(api.exportNotes()).toEqual([]);
});

test('a signal with no rate is refused as WAV, in the workbench’s words', async () => {
  const { api } = await shown(withFile('a.csv', 'a\n5\n3\n', {}));
  const message = await (async () => api.exportData('signal', '.wav'))().catch(messageOf);
  expect(message).toBe('A WAV file needs a rate, but none is known. Start from a sound, or write csv or npy.');
});

test('a file that does not fit is offered its own grid, in the workbench’s words', async () => {
  const { problem } = await createApi().previewImport(withFile('three.csv', 'a\n5\n3\n4\n', {}));
  expect(problem).toEqual({
    code: 'LENGTH_MISMATCH',
    message: expect.stringContaining('use the system “The data’s own grid”'),
  });
});

test('a preset’s basis is stored, and the preset is known with or without it', async () => {
  const withBasis = Object.values(presets).filter((preset) => preset.basis);
  expect(withBasis).toContain(presets['gosper-island']);
  for (const preset of withBasis) {
    const bytes = await writeProject({ document: { ...example, system: systemOf(preset) }, view: defaultView });
    const stored = JSON.parse(strFromU8(unzipSync(bytes)['project.json']));
    expect([stored.version, stored.document.system.basis]).toEqual([3, preset.basis]);
    expect(presetOf({ ...systemOf(preset), basis: undefined })).toBe(preset);
    const { document } = readProject(bytes, 'a.ffft');
    expect([presetOf(document.system), jobOf(document).system]).toEqual([preset, preset.name]);
  }
});
