import { readdirSync, readFileSync } from 'node:fs';
import { presets } from '@fractal-fft/ifs-catalog';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { example, NO_FILTER } from '../src/renderer/model/document.ts';
import {
  controlsFor,
  describeSpacing,
  importChange,
  improveGuess,
  initialChoices,
  membersListed,
  withinLimit,
} from '../src/renderer/model/import/choices.ts';
import { FITS, HOLDINGS, LABELS, OWN_GRID } from '../src/renderer/model/import/controls.ts';
import { systemOf } from '../src/renderer/model/system/choice.ts';
import { curveOf } from '../src/renderer/worker/data/import-contents.ts';
import { previewImport } from '../src/renderer/worker/data/import-preview.ts';
import { photograph, slow, sound } from './samples.ts';

const inRepository = (path) => new URL(`../../../${path}`, import.meta.url);
const fileOf = (name, contents) => ({ id: crypto.randomUUID(), name, contents: new Blob([contents]) });
const fixture = (path) => fileOf(path.split('/').at(-1), readFileSync(inRepository(`test/fixtures/${path}`)));
const previewOf = (file, choices) => previewImport({ ...example, ...importChange(choices, file), filter: NO_FILTER });

function npy(shape, bytes) {
  const header = `{'descr': '|u1', 'fortran_order': False, 'shape': (${shape.join(', ')},), }`.padEnd(117);
  return Buffer.concat([Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header}\n`, 'latin1'), bytes]);
}

/** The step as it stands once it has stopped guessing. */
async function opened(file, choices = initialChoices(example, file)) {
  const preview = await previewOf(file, choices);
  const next = improveGuess(choices, preview);
  return next === choices
    ? { choices, preview, ...preview, controls: controlsFor(choices, preview) }
    : opened(file, next);
}

test('a sound is a curve of the chosen channel, with its rate', async () => {
  const file = fixture('files/stereo.wav');
  const { choices, controls } = await opened(file);
  expect([controls.has('columns'), controls.has('separator')]).toEqual([true, false]);
  const { curve } = await previewOf(file, { ...choices, settings: { columns: ['1'] } });
  expect(curve).toEqual({ low: -1, high: 0.25, heights: [0, 1, 0.8, 0.9], isComplex: false });
  expect(describeSpacing((await opened(fileOf('a.wav', sound(64)))).fitted)).toBe('Spacing: 0.000125 s (8000 Hz).');
});

test('the curve of a long signal keeps a lone peak in its place', () => {
  const { heights, high } = curveOf({ values: new Float64Array(100_000).with(75_001, 7), complex: false });
  expect(high).toBe(7);
  expect(heights.indexOf(1) / heights.length).toBeCloseTo(0.75, 2);
});

test('a picture is an upright picture, with none of a table’s controls', async () => {
  const { contents, curve, controls } = await opened(
    fileOf(
      'a.png',
      photograph((x, y) => slow(y)),
    ),
  );
  const { pixels, width, height } = contents.picture;
  expect([width / height, curve]).toEqual([expect.closeTo(4 / 3, 1), undefined]);
  expect([28, 84].map((row) => pixels[4 * row * width])).toEqual([expect.closeTo(255, -1), expect.closeTo(0, -1)]);
  expect([...controls]).toEqual(['direction', 'system', 'fit', 'physical', 'batchIndex']);
});

test.each([309, 343])('%i yearly values lie on their own grid, a year apart', async (count) => {
  const rows = Array.from({ length: count }, (_, row) => `${1700 + row},${Math.sin(row)}`);
  const { fitted, curve } = await opened(fileOf('a.csv', `YEAR,level\n${rows.join('\n')}\n`));
  expect([fitted.grid, describeSpacing(fitted), curve.heights.length]).toEqual([[count], 'Spacing: 1 year.', count]);
});

test('a matrix starts on its own grid', async () => {
  const { fitted, contents } = await opened(fileOf('a.npy', npy([6, 10], Buffer.alloc(60, 1))));
  expect([fitted.grid, contents.picture.width]).toEqual([[6, 10], 150]);
});

test('a file of 2²³ values is brought within the limit in one step', { timeout: 60_000 }, async () => {
  const file = fileOf('a.npy', npy([2 ** 23], Buffer.alloc(2 ** 23, 1)));
  const { choices, preview, controls } = await opened(file);
  expect([preview.problem.message, controls.has('depth')]).toEqual([expect.stringContaining('depth 22 or less'), true]);
  const remedy = withinLimit(choices, preview);
  expect(remedy.label).toBe('Keep the first 4,194,304 values');
  expect((await previewOf(file, remedy.choices)).fitted).toMatchObject({ size: 2 ** 22, depth: 22 });
});

test('the sheets of a workbook are offered, and each can be read', async () => {
  const file = fixture('files/two-sheets.xlsx');
  const { choices, preview, controls } = await opened(file);
  const members = membersListed(preview);
  expect([members.length, controls.has('member'), controls.has('separator')]).toEqual([2, true, false]);
  for (const member of members)
    expect((await opened(file, { ...choices, settings: { member } })).contents).toBeDefined();
});

test('a system file is known as one', async () => {
  expect((await opened(fixture('released/system.json'))).system.levels[0].matrix.join()).toBe('1,-1,1,1');
});

test.each(['utf8', 'utf16le'])(
  'a system file in %s with a byte-order mark, as PowerShell writes it, is one too',
  async (encoding) => {
    const text = '\ufeff{"matrix": 5,\r\n"digits": [0, 2], "frequencyDigits": [0, 1]}\r\n';
    const file = fileOf('a.json', Buffer.from(text, encoding));
    expect((await opened(file)).system.levels).toEqual([
      { matrix: [[5]], digits: [[0], [2]], frequencyDigits: [[0], [1]] },
    ]);
  },
);

test.each(['null', '""', 'true'])('%s among a system file’s digits is named, not dropped', async (entry) => {
  const file = fileOf('a.json', `{"matrix": 5, "digits": [0, ${entry}, 2], "frequencyDigits": [0, 1]}`);
  expect((await opened(file)).problem.message).toContain(`“${entry}” is not a whole number`);
});

const FLAG = /(?:^|[\s(])(?:--[a-z]|-[nso]\b)/;
const CHOICES = [...Object.values(FITS), ...Object.values(HOLDINGS), 'Yes', 'No', 'Point', 'Comma'];

function expectFollowable(advice, labels = Object.values(LABELS)) {
  expect(advice).not.toMatch(FLAG);
  for (const [, label, choice] of advice.matchAll(/“([^”:]+)(?:: ([^”]+))?”/g)) {
    expect([...labels, OWN_GRID], advice).toContain(label);
    if (choice) expect(CHOICES, advice).toContain(choice);
  }
}

/** The text of every string in a source file. */
function stringsIn(url) {
  const [source, strings] = [readFileSync(url, 'utf8'), []];
  if (!/--[a-z]|-[nso]\b/.test(source)) return [];
  (function visit(node) {
    if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node)) strings.push(node.text);
    ts.forEachChild(node, visit);
  })(ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest, true));
  return strings;
}

test('no text of the libraries names a flag, but for the printer of commands', () => {
  const folders = [
    'core',
    'analysis',
    'io',
    'adapter-table',
    'adapter-numpy',
    'adapter-media',
    'adapter-matlab',
    'job',
  ];
  const withFlags = folders
    .flatMap((name) =>
      readdirSync(inRepository(`packages/${name}/src`), { recursive: true }).map(
        (path) => `packages/${name}/src/${path}`,
      ),
    )
    .filter((path) => path.endsWith('.ts') && stringsIn(inRepository(path)).some((text) => FLAG.test(text)));
  expect(withFlags).toEqual(['packages/job/src/command.ts']);
});

test('names that look like flags or controls stay as the user wrote them, and bring up no control', async () => {
  const file = fileOf('use -s grid “Sheet or array”.csv', '--fit pad,--batch,--member\n1,5,2\n7,3,9\n2,8,4\n');
  const { problem, controls } = await opened(file, { ...initialChoices(example, file), isGuess: false });
  expect(problem.message).toContain(
    `${file.name} has 3 columns that could hold the values: "--fit pad", "--batch", "--member".`,
  );
  expect(problem.message).toContain('Choose with “Values”, or “Values” with “Imaginary part” for real');
  expect(controls.has('member')).toBe(false);
});

test('whatever is chosen for an awkward file, the advice names only controls that are shown', async () => {
  const files = [
    ...readdirSync(inRepository('test/fixtures/cases')).map((name) => fixture(`cases/${name}`)),
    ...['stereo.wav', 'grid.png', 'columns.npz', 'two-sheets.xlsx'].map((name) => fixture(`files/${name}`)),
    fileOf('spectrum.csv', 't1,re,im\n0,1,0\n1,2,0\n'),
    fileOf('cube.npy', npy([3, 3, 3], Buffer.alloc(27))),
  ];
  const named = new Set();
  for (const file of files) {
    for (const change of [
      { ownGrid: true },
      { system: systemOf(presets.moran), depth: 3 },
      { system: systemOf(presets.dyadic), direction: 'inverse' },
      { system: systemOf(presets.square), settings: { fit: 'sample' } },
      { system: systemOf(presets.dyadic), settings: { columns: ['9'] }, physical: false },
    ]) {
      const { problem, fitted, controls } = await opened(file, {
        ...initialChoices(example, file),
        isGuess: false,
        ...change,
      });
      const advice = problem?.message ?? fitted.notes.join(' ');
      expectFollowable(
        advice,
        [...controls].map((control) => LABELS[control]),
      );
      for (const [, label] of advice.matchAll(/“([^”:]+)/g)) named.add(label);
    }
  }
  expect([...named]).toEqual(
    expect.arrayContaining(['Fit', 'Values', 'It holds', 'Sheet or array', 'Several signals']),
  );
});

test('a system file that is not JSON gives the line', async () => {
  const file = fileOf('system.json', '{\n"matrix": 4,\n"digits": [0, 2,],\n"frequencyDigits": [0, 1]\n}');
  const { problem } = await previewOf(file, initialChoices(example, file));
  expect(problem.message).toContain('At line 3, the text is not valid JSON');
});
