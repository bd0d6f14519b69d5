import { readFileSync } from 'node:fs';
import { presets } from '@fractal-fft/ifs-catalog';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { equivalentCommand } from '../src/renderer/model/command-line.ts';
import { example, NO_FILTER } from '../src/renderer/model/document.ts';
import { systemOf } from '../src/renderer/model/system/choice.ts';
import { defaultView } from '../src/renderer/model/view/settings.ts';
import { openProject, writeProject } from '../src/renderer/worker/project/archive.ts';
import { loadSource } from '../src/renderer/worker/data/source.ts';

function save(text, settings) {
  const source = { kind: 'file', file: { id: text, name: 'a.csv', contents: new Blob([text]) }, settings };
  return writeProject({
    document: { ...example, system: systemOf(presets.dyadic), filter: NO_FILTER, source },
    view: defaultView,
  });
}

const valuesOf = async (bytes) => [...(await loadSource((await openProject(bytes, 'a.ffft')).document, {})).values];

test('the header choice is stored, used and copied', async () => {
  const bytes = await save('0\n5\n6\n', { header: 'yes' });
  expect(await valuesOf(bytes)).toEqual([5, 0, 6, 0]);
  expect(equivalentCommand((await openProject(bytes, 'a.ffft')).document, 1).text).toContain('a.csv --header yes');
});

test('a stored position keeps its column, whether or not it counted the blank ones', async () => {
  const bytes = await save('0,,1,2\n1,,3,4\n', { columns: ['2'] });
  expect(await valuesOf(bytes)).toEqual([1, 0, 3, 0]);
  const members = unzipSync(bytes);
  const settings = { ...JSON.parse(strFromU8(members['project.json'])), version: 1 };
  const inFormatOne = (more) =>
    zipSync({ ...members, 'project.json': strToU8(JSON.stringify({ ...settings, ...more })) });
  expect(await valuesOf(inFormatOne({}))).toEqual([2, 0, 4, 0]);
  expect(await valuesOf(inFormatOne({ countsBlankColumns: true }))).toEqual([1, 0, 3, 0]);
});

test.each([
  ['imagej-calibrated.tif', 0.1, { terms: { physical: true }, spacing: [1, 1], unit: 'px' }],
  ['time-and-signal.mat', 0.5, { terms: { centre: true, physical: false } }],
])('a project that never saw the spacing in %s keeps its terms', async (name, step, terms) => {
  const contents = new Blob([readFileSync(new URL(`../../../test/fixtures/cases/${name}`, import.meta.url))]);
  const source = { kind: 'file', file: { id: name, name, contents }, settings: {} };
  const saved = await writeProject({
    document: { ...example, ownGrid: true, physical: true, source },
    view: defaultView,
  });
  const members = unzipSync(saved);
  const released = { ...JSON.parse(strFromU8(members['project.json'])), readsFileSpacing: undefined };
  const loadedFrom = async (bytes) => loadSource((await openProject(bytes, name)).document, {});
  expect((await loadedFrom(saved)).spacing[0]).toBe(step);
  expect(await loadedFrom(zipSync({ ...members, 'project.json': strToU8(JSON.stringify(released)) }))).toMatchObject(
    terms,
  );
});
