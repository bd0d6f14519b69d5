import { writeFileSync } from 'node:fs';
import { renderMessage } from '@fractal-fft/core';
import { runJob } from '@fractal-fft/job';
import { expect, test, vi } from 'vitest';
import { numbersIn, workingFolder } from '../../../test/support/command.ts';
import { sayIfLong } from '../src/terminal.ts';

const { ffft, path } = workingFolder();
const levels = [
  { matrix: 2, digits: [0], frequencyDigits: [0, 1] },
  { matrix: 1, digits: [0, 1], frequencyDigits: [0] },
];
writeFileSync(path('dft.json'), JSON.stringify({ levels }));

test('levels that make up the 2-point DFT are said to lack only a level-by-level inverse', () => {
  expect(numbersIn(ffft('transform - -s dft.json', '3\n1\n').stdout).map((row) => row.at(-2))).toEqual([4, 2]);
  for (const command of ['check', 'norm', 'inverse --noise 1', 'filter --noise 1 --keep-largest 1']) {
    const { stdout, stderr } = ffft(`${command} -s dft.json -n 2`);
    expect(stdout + stderr).toContain('no level-by-level inverse');
    expect(stdout + stderr).not.toMatch(/no inverse|number +none|not orthogonal/);
  }
});

test('norm takes its depth from a list of levels, and asks for one otherwise', () => {
  expect(JSON.parse(ffft('norm -s dft.json --json').stdout).norm).toBeCloseTo(Math.SQRT2, 9);
  expect(ffft('norm -s cantor-3')).toMatchObject({ status: 2, stderr: expect.stringContaining('Add -n') });
});

test('a system file that is not JSON gives the line', () => {
  writeFileSync(path('comma.json'), '{\n"matrix": 4,\n"digits": [0, 2,],\n"frequencyDigits": [0, 1]\n}');
  expect(ffft('check -s comma.json').stderr).toContain('comma.json: At line 3, the text is not valid JSON');
});

test.each(['backward', 'ortho', 'forward'])('an inverse warns just when it is not least squares (%s)', async (norm) => {
  const loose = { matrix: 4, digits: [0, 1], frequencyDigits: [0, 1, 2] };
  async function notesOf(system, depth, source, dataset) {
    const notes = [];
    const host = { warn: (warning) => notes.push(renderMessage(warning)), read: async () => dataset };
    await runJob({ kind: 'inverse', system, depth, norm, source }, host);
    return notes;
  }
  const [noise, file] = [
    { kind: 'noise', number: 1 },
    { kind: 'file', name: 'spectrum', batch: true },
  ];
  const warned = [expect.stringMatching(/^this is not the least-squares signal.*tight frame/)];
  const { dataset } = await runJob({ kind: 'forward', system: loose, depth: 4, norm, source: noise });
  const values = Float64Array.from([...dataset.values, ...dataset.values]);
  const spectra = { kind: 'array', shape: [2, 81], complex: true, values };
  expect(await notesOf(loose, 4, file, spectra)).toEqual([]);
  values[200] += 1e-4;
  expect(await notesOf(loose, 4, file, spectra)).toEqual(warned);
  // One level is undone by its pseudo-inverse, and so is a tight frame.
  expect(await notesOf(loose, 1, noise)).toEqual([]);
  expect(await notesOf('cantor-3-frame', 4, noise)).toEqual([]);
});

const noise = { kind: 'pattern', system: 'cantor-3', source: { kind: 'noise', number: 1 } };
test.each([
  [{ ...noise, depth: 22, window: [[1e17, 2e17]], size: [1e6] }, 3600, 36000 * 3],
  [{ ...noise, depth: 8, window: [[0, 9]], size: [100] }, 0, 1],
  [{ kind: 'measure', system: 'cantor-3', window: [[0, 1e17]], size: [2 ** 23] }, 10, 600],
  [{ kind: 'measure', system: 'menger-sponge', radial: [1, 200], size: [200] }, 10, 1000],
])('job %# gives its estimate before any of the work', async (job, least, most) => {
  const host = {
    step: () => ({ onProgress: (fraction) => expect(fraction).toBe(0) }),
    estimate: (seconds) => {
      throw Object.assign(new Error('stopped'), { seconds });
    },
  };
  const { seconds } = await runJob(job, host).catch((error) => error);
  expect(seconds).toBeGreaterThan(least);
  expect(seconds).toBeLessThan(most);
});

test('only a long estimate is printed', () => {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  for (const seconds of [3, 42, 1100, 31000]) sayIfLong(seconds);
  const said = write.mock.calls.map(([text]) => /roughly (.*?)\./.exec(text)[1]);
  write.mockRestore();
  expect(said).toEqual(['40 seconds', '20 minutes', '9 hours']);
});
