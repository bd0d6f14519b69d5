import { readFileSync } from 'node:fs';
import { presets } from '@fractal-fft/ifs-catalog';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitraryLevels, byDefinition, geometry } from '../../../test/support/definition.ts';
import { expectClose } from '../../../test/support/expect.ts';
import { defaultDepth, example, MOST_POINTS, NO_FILTER, revise } from '../src/renderer/model/document.ts';
import { orderNotice } from '../src/renderer/model/explanations.ts';
import { jobOf } from '../src/renderer/model/jobs.ts';
import { draftOf, draftOfFile, newLevel, parseDraft, usualBases } from '../src/renderer/model/system/draft.ts';
import { parseBasis } from '../src/renderer/model/system/text.ts';
import {
  definitionOf,
  depthWithin,
  describeSystem,
  presetOf,
  sizeAt,
  systemOf,
} from '../src/renderer/model/system/choice.ts';
import { createApi } from '../src/renderer/worker/api.ts';
import { readProject } from '../src/renderer/worker/project/archive.ts';
import { drawThumbnail, previewSystem, suggestDigits } from '../src/renderer/worker/system-preview.ts';

const moran = systemOf(presets.moran);
const level = (matrix, digits, frequencyDigits = digits) => ({ matrix, digits, frequencyDigits });
const parse = (levels, basis = '') => parseDraft({ levels, basis });
const released = (name) => readFileSync(new URL(`../../../test/fixtures/released/${name}`, import.meta.url));

async function computed(document) {
  const api = createApi();
  const summary = await api.compute(document, () => {});
  const rows = (part) => new TextDecoder().decode(api.exportData(part, '.csv')).trim().split('\n').slice(1);
  const values = (part) => Float64Array.from(rows(part).flatMap((row) => row.split(',').slice(-2).map(Number)));
  return { summary, values };
}

test('every preset comes out of the editor as itself', () => {
  for (const preset of Object.values(presets)) expect(presetOf(parseDraft(draftOf(systemOf(preset))))).toBe(preset);
  expect(draftOf(systemOf(presets['eiffel-tower'])).basis).toBe(usualBases(3)[1].text);
});

test('any list passes through the editor and a pasted file, and is counted as the definition counts it', () => {
  const property = fc.property(arbitraryLevels(), fc.integer({ min: 1, max: 4 }), (given, depth) => {
    const system = systemOf(given);
    expect(JSON.stringify(parseDraft(draftOfFile(JSON.stringify(definitionOf(system)))))).toBe(JSON.stringify(system));
    const { points, frequencies } = geometry(given, depth);
    expect([sizeAt(system, depth), sizeAt(system, depth, 'frequencies')]).toEqual([points.length, frequencies.length]);
  });
  fc.assert(property, { seed: 16, numRuns: 60 });
});

test('a system file may give plain numbers, and other text is none', () => {
  expect(parseDraft(draftOfFile('{"matrix": 4, "digits": [0, 2], "frequencyDigits": [0, 1]}'))).toEqual(
    systemOf(presets['cantor-4']),
  );
  for (const text of ['[[1, 2]]', '3', '{"values": [1]}', '{"matrix"']) expect(draftOfFile(text)).toBeUndefined();
});

test('the square basis replaces a preset’s own, and a usual one gives way in another dimension', () => {
  const draft = draftOf(example.system);
  const square = parse(draft.levels);
  expect([presetOf(square), square.basis.join()]).toEqual([undefined, '1,0,0,1']);
  expect(parse([newLevel(1)], draft.basis)).toEqual(systemOf(presets.dyadic));
  expect(parseBasis('[[2e0, -1/4], [.5, sqrt(9)/2]]', 2).join()).toBe('2,-0.25,0.5,1.5');
});

test.each([
  [[level('2', '0 1'), level('2 0\n0 2', '0 0')], '', 'In level 1: Matrix: it is 2×2, but that of level 0 is 1×1'],
  [[level('2', '0 1'), level('3', '0 1', '0 2 2')], '', 'In level 1: Frequency digits: “2” is there twice'],
  [[level('2', '0 1'), level('0', '0 1')], '', 'In level 1: matrix is singular'],
  [[level('2', ''), level('3', '0 1')], '', 'In level 0: Digits: there are none'],
  [[level('3', '0 0\n2 0\n0 2')], '', /^Digits: a line has 2 coordinates, but the matrix is 1×1/],
  [[level('2 0\n0 2', '0 0\n1')], '', 'Digits: “1” has 1 coordinate, but the matrix is 2×2'],
  [[level('2 0', '0 0\n1 0')], '', 'Matrix: it has 1 row, but “2 0” has 2 numbers'],
  [[level('1', '0 1')], '', 'does not contract'],
  [[level('2', '0 1')], '1 0\n0 3', 'Basis: it must be 1×1'],
  [[level('2', '0 1')], '1/0', 'Basis: “1/0” is not a number'],
  [[newLevel(2)], '1 2\n2 4', 'basis is singular'],
])('a mistake is named with its level and its cause (%#)', (levels, basis, words) => {
  expect(() => previewSystem(parse(levels, basis), 0, 2)).toThrow(words);
});

test('each level has its own phases and suggestions, even one that does not expand', () => {
  expect([0, 1].map((place) => previewSystem(moran, place, 2).phaseColours.length)).toEqual([4, 9]);
  const [halves] = parse([level('2 0\n0 1', '0 0\n1 0')]).levels;
  expect(suggestDigits(halves).candidates[0]).toMatchObject({ kind: 'hadamard' });
  expect(suggestDigits(presets['cantor-3']).tightFrame.frequencyDigits).toHaveLength(3);
  expect(() => suggestDigits({ matrix: 2, digits: [0, 2] })).toThrow(/^(?!In level)/);
});

test('depths follow the counts of every level', () => {
  // 6⁸·2 points at depth 17, and 6⁹ at 18.
  expect([depthWithin(moran, MOST_POINTS), describeSystem(moran)]).toEqual([17, '1-D, 2 levels of 2, 3 digits']);
  expect(sizeAt(moran, 1e12)).toBe(Infinity);
  const swapped = { levels: moran.levels.toReversed() };
  expect([defaultDepth(swapped), defaultDepth({ levels: Array(14).fill(moran.levels[0]) })]).toEqual([8, 14]);
  expect(revise({ ...example, system: moran, depth: 3 }, { system: swapped }).depth).toBeNull();
  // Between the two levels there are 16 values, though there are only 4 at either end.
  expect(depthWithin(parse([level('4', '0', '0 1 2 3'), level('4', '0 1 2 3', '0')]), 8)).toBe(1);
  expect([moran, swapped].map((system) => jobOf({ ...example, system }).system)).toEqual(['moran', swapped]);
});

test('keeping the first levels of a list keeps their frequencies', async () => {
  const filter = { kind: 'levels', amount: 2 };
  const { summary, values } = await computed(revise(example, { system: moran, depth: 3, filter }));
  expect(summary).toMatchObject({ size: 12, kept: 6 });
  const spectrum = byDefinition(moran, 3, values('signal')).fill(0, 12);
  expectClose(
    values('reconstruction'),
    byDefinition(moran, 3, spectrum, { adjoint: true }).map((value) => value / 12),
  );
});

test('a thumbnail has a bar for each piece of each level, and the shape that the basis gives', () => {
  const painted = ({ pixels, width, height }) =>
    Array.from({ length: height }, (_, y) =>
      Array.from({ length: width }, (_, x) => Number(pixels[4 * (y * width + x) + 3] > 0)).join(''),
    ).filter((row) => row.includes('1'));
  const bars = painted(drawThumbnail(moran, 300, 300)).map((row) => row.match(/1+/g).length);
  expect([...new Set(bars)].slice(0, 2)).toEqual([2, 6]);
  const gasket = painted(drawThumbnail(systemOf(presets['sierpinski-gasket']), 200, 200));
  expect(gasket[0].indexOf('1') / 200).toBeCloseTo(0.5, 1);
});

test('the notice on the order appears exactly for values that were placed by index', async () => {
  const base = { ...example, system: systemOf(presets.dyadic), filter: NO_FILTER, physical: false };
  const file = (text, settings = {}) => ({
    kind: 'file',
    file: { id: text, name: 'a.csv', contents: new Blob([text]) },
    settings,
  });
  const located = 'x1,re\n0,1\n0.25,2\n0.5,3\n0.75,4\n';
  for (const [source, byIndex] of [
    [file('v\n1\n2\n3\n4\n'), true],
    [file(located, { ignoreCoordinates: true }), true],
    [{ kind: 'impulse', number: 1 }, true],
    [{ kind: 'noise', number: 1 }, true],
    [file(located), false],
    [file('v\n1\n2\n3\n4\n', { fit: 'sample' }), false],
    [{ kind: 'formula', text: 'x' }, false],
  ]) {
    const spectra = {};
    for (const order of ['natural', 'obverse', 'reverse']) {
      const document = { ...base, source, order, depth: 2 };
      const { summary, values } = await computed(document);
      spectra[order] = values('spectrum');
      const notice = orderNotice(document, summary.byIndex);
      if (!byIndex || order === 'natural') expect(notice).toBeUndefined();
      else expect(notice).toContain(order === 'obverse' ? 'moves them' : 'leaves them in place');
    }
    // These two orders number the frequencies alike, so the spectra differ only if the values have moved.
    expect(spectra.natural.some((value, at) => Math.abs(value - spectra.obverse[at]) > 1e-9)).toBe(byIndex);
  }
});

test('the project file of format 2, with levels and a basis, opens whole', async () => {
  const { document } = readProject(released('project-2.ffft'), 'a.ffft');
  const system = parse(
    [level('2 0\n0 2', '0 0\n1 0\n0 1', '0 0\n1 0\n0 1\n1 1'), level('2 0\n0 1', '0 0\n1 0')],
    '1 0.5\n0 2',
  );
  expect(document).toMatchObject({
    system,
    depth: 2,
    order: 'reverse',
    norm: 'forward',
    physical: true,
    filter: { kind: 'levels', amount: 1 },
    source: { file: { name: 'six.csv' }, settings: { columns: ['level'], fit: 'pad' } },
  });
  const { summary, values } = await computed(document);
  expect(summary).toMatchObject({ size: 6, frequencyCount: 8, kept: 4 });
  const signal = Float64Array.from([3, -1, 4, 1.5, -5, 0].flatMap((value) => [value, 0]));
  expectClose(
    values('spectrum'),
    byDefinition(system, 2, signal, { order: 'reverse' }).map((value) => value / 6),
  );
});
