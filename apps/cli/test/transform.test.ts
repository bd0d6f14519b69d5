import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { expect, test } from 'vitest';
import { FFFT, numbersIn, workingFolder } from '../../../test/support/command.ts';
import { expectClose, testSignal } from '../../../test/support/expect.ts';
import { registry, write } from '../../../test/support/files.ts';
import { systems, vectors } from '../../../test/support/reference.ts';
import { writeFiles } from '../src/write-files.ts';

const { folder, ffft, path } = workingFolder();
const pairsOf = (values) => `re,im\n${values.map((value, index) => `${value}${index % 2 ? '\n' : ','}`).join('')}`;
const readBack = async (name) => (await registry.read(readFileSync(path(name)), name)).values;
writeFileSync(path('four.csv'), 'value\n1\n2\n3\n4\n');

test('transforms standard input to CSV on standard output', () => {
  expect(ffft('transform - -s dyadic', '1\n2\n3\n4\n')).toMatchObject({
    status: 0,
    stderr: '',
    stdout: 't1,re,im\n0,10,0\n1,-2,2\n2,-2,0\n3,-2,-2\n',
  });
});

test.each([
  ['transform', 'forward', 't'],
  ['inverse', 'inverse', 'x'],
  ['adjoint', 'adjoint', 'x'],
])('%s gives the reference values with a system file', (command, direction, letter) => {
  const vector = vectors.small.find(({ system, order }) => system === 'shear' && order === 'reverse');
  writeFileSync(path('shear.json'), `\ufeff${JSON.stringify(systems.shear)}`);
  const { stdout } = ffft(`${command} - -s shear.json --order reverse --engine scalar`, pairsOf(vector.input));
  expect(stdout.split('\n')[0]).toBe(`${letter}1,${letter}2,re,im`);
  expectClose(
    numbersIn(stdout).flatMap((row) => row.slice(2)),
    vector[direction],
  );
});

test('an npy of 2^20 values goes there and back on cantor-4, with threads on the way back', async () => {
  const values = testSignal(2 ** 20);
  writeFileSync(path('big.npy'), write({ kind: 'array', shape: [2 ** 20], values, complex: true }, 'big.npy'));
  expect(ffft('transform big.npy -s cantor-4 --norm ortho -o spectrum.npy').stderr).toContain('engine simd,');
  expect(ffft('inverse spectrum.npy -s cantor-4 --norm ortho --threads 2 -o back.npy').stderr).toContain(
    'simd on 2 threads',
  );
  expectClose(await readBack('back.npy'), values, 1e-15);
});

test('lists points and frequencies, exactly if asked', async () => {
  expect(ffft('points -s cantor-4 -n 2 --exact').stdout).toBe('x1\n0\n1/8\n1/2\n5/8\n');
  expect(ffft('frequencies -s twin-dragon -n 2').stdout).toBe('t1,t2\n0,0\n1,0\n1,-1\n2,-1\n');
  writeFileSync(path('wide.json'), JSON.stringify(systems['frequencies-past-2^53']));
  expect(ffft('frequencies -s wide.json -n 9').stdout).toMatch(/\n7007007007007007007007007\n$/);
  ffft('points -s cantor-4 -n 2 --order obverse -o points.npy');
  expect([...(await readBack('points.npy'))]).toEqual([0, 0.5, 0.125, 0.625]);
});

test('lists the catalogue', () => {
  expect(ffft('catalog').stdout).toMatch(/cantor-3 +1 +2 +0\.631 +invertible/);
  expect(JSON.parse(ffft('catalog --json').stdout)[2]).toMatchObject({ name: 'cantor-4', ...systems['cantor-4'] });
});

test('warns when an inverse may lose more than half its digits', () => {
  writeFileSync(path('poor.json'), '{"matrix": 100000, "digits": [0, 1], "frequencyDigits": [0, 1]}');
  expect(ffft('inverse four.csv -s poor.json')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('may lose up to 10'),
  });
  expect(ffft('inverse four.csv -s cantor-3').stderr).toBe('');
});

writeFileSync(path('flat.json'), '{"matrix": 1, "digits": [0, 1], "frequencyDigits": [0, 1]}');
writeFileSync(path('singular.json'), JSON.stringify(systems.singular));
test.each([
  ['transform four.csv -s cantor4', 1, 'Did you mean cantor-4?'],
  ['transform four.csv -s gasket', 1, 'Did you mean sierpinski-gasket?'],
  ['transform four.csv -s constructor', 1, 'UNKNOWN_SYSTEM'],
  ['transform four.csv -s triadic', 1, '(3 or 9)'],
  ['transform four.csv -s flat.json', 1, '[MATRIX_NOT_EXPANDING]: flat.json'],
  ['transform four.csv -s four.csv', 1, 'not valid JSON'],
  ['inverse four.csv -s singular.json', 1, 'SINGULAR_SYSTEM'],
  ['transform absent.csv -s dyadic', 1, 'no such file'],
  ['transform . -s dyadic', 1, 'folder'],
  ['transform four.csv -s dyadic -o absent/out.csv', 1, 'folder does not exist'],
  ['points -s dyadic -n 99', 1, 'at most 26'],
  ['transform four.csv', 2, '--system'],
  ['transform four.csv -s dyadic -n two', 2, 'whole number'],
  ['transform four.csv -s dyadic --order bit', 2, 'obverse'],
  ['transform four.csv -s dyadic -o out.wav', 2, '.npy'],
  ['transform four.csv -s dyadic --plot out.png', 2, '.svg'],
  ['transform four.csv -s dyadic --engine scalar --threads 2', 2, 'one thread'],
  ['transfrom four.csv', 2, 'Did you mean transform?'],
])('ffft %s ends with status %i and no stack trace', (command, status, words) => {
  const result = ffft(command);
  expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(words) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test('help has examples', () => {
  expect(ffft('transform --help')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Examples:\n {2}ffft transform/),
  });
});

test('a failure while writing leaves every existing file untouched, and nothing beside it', async () => {
  writeFileSync(path('kept.csv'), 'precious');
  const before = readdirSync(folder);
  function* failing() {
    for (const part of ['a', 'good', 'half']) yield Buffer.from(part);
    throw new Error('interrupted');
  }
  await expect(
    writeFiles([
      { path: path('new.svg'), chunks: [Buffer.from('plot')] },
      { path: path('kept.csv'), chunks: failing() },
    ]),
  ).rejects.toThrow('interrupted');
  expect(ffft('transform four.csv -s triadic -o kept.csv').status).toBe(1);
  expect(readFileSync(path('kept.csv'), 'utf8')).toBe('precious');
  expect(readdirSync(folder)).toEqual(before);
});

test.skipIf(process.platform === 'win32')('writes through a link, and ends quietly on a closed pipe', () => {
  writeFileSync(path('target.csv'), '');
  symlinkSync('target.csv', path('link.csv'));
  ffft('transform four.csv -s dyadic -o link.csv');
  expect([
    lstatSync(path('link.csv')).isSymbolicLink(),
    numbersIn(readFileSync(path('target.csv'), 'utf8'))[0],
  ]).toEqual([true, [0, 10, 0]]);
  const piped = spawnSync(
    'bash',
    ['-o', 'pipefail', '-c', '"$0" "$1" points -s dyadic -n 20 | head -2', process.execPath, FFFT],
    { encoding: 'utf8' },
  );
  expect(piped).toMatchObject({ status: 0, stdout: 'x1\n0\n', stderr: '' });
});

test.skipIf(process.platform === 'win32')('fills a dangling link, and keeps a shared file shared', () => {
  symlinkSync('shared.csv', path('dangling.csv'));
  ffft('points -s dyadic -n 2 -o dangling.csv');
  chmodSync(path('shared.csv'), 0o664);
  ffft('points -s dyadic -n 1 -o dangling.csv');
  expect(readFileSync(path('shared.csv'), 'utf8')).toBe('x1\n0\n0.5\n');
  expect(statSync(path('shared.csv')).mode & 0o777).toBe(0o664);
});

test.skipIf(process.platform === 'win32')(
  'Ctrl-C while writing keeps the old file, and nothing beside it',
  async () => {
    writeFileSync(path('old.csv'), 'precious');
    const before = readdirSync(folder);
    const child = spawn(process.execPath, [FFFT, ...'points -s dyadic -n 23 -o old.csv'.split(' ')], { cwd: folder });
    const ended = once(child, 'exit');
    await expect.poll(() => readdirSync(folder).length, { interval: 5, timeout: 60_000 }).toBe(before.length + 1);
    child.kill('SIGINT');
    expect(await ended).toEqual([null, 'SIGINT']);
    expect([readFileSync(path('old.csv'), 'utf8'), readdirSync(folder)]).toEqual(['precious', before]);
  },
);

test.skipIf(process.platform === 'win32')('a plot holds both sides, and a hostile name stays text', () => {
  writeFileSync(path('<script>&.json'), JSON.stringify(systems.dyadic));
  expect(ffft(['transform', 'four.csv', '-s', '<script>&.json', '--plot', 'plot.svg']).status).toBe(0);
  const svg = existsSync(path('plot.svg')) && readFileSync(path('plot.svg'), 'utf8');
  expect(svg).toMatch(/>Signal, &#60;script&#62;&#38;[^]*>Spectrum, /);
  expect(svg).not.toMatch(/<script|NaN/);
});
