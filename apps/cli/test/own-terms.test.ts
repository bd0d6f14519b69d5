import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import lowPass from '../../../test/fixtures/low-pass.json' with { type: 'json' };
import { numbersIn, ROOT, workingFolder } from '../../../test/support/command.ts';
import { expectClose } from '../../../test/support/expect.ts';
import { fixture, registry } from '../../../test/support/files.ts';

const { ffft, path } = workingFolder();
const read = (name) => registry.read(readFileSync(path(name)), name);
const magnitude = (row) => Math.hypot(...row.slice(-2));
const strongest = (csv, count) =>
  numbersIn(csv)
    .sort((first, second) => magnitude(second) - magnitude(first))
    .slice(0, count)
    .map(([frequency]) => frequency)
    .sort((first, second) => first - second);
const errorIn = ({ stderr }) => Number(/relative error is (\S+)\./.exec(stderr)[1]);

writeFileSync(path('chord.wav'), readFileSync(join(ROOT, 'examples/chord.wav')));
writeFileSync(path('picture.png'), fixture('low-pass.png'));

test.each([
  ['-s grid', 1e-12],
  ['-s dyadic --fit pad', 1e-3],
  ['-s dyadic --fit crop', 2e-3],
  ['-s dyadic --fit sample -n 13', 1e-3],
])('a 440 Hz sound peaks at ±440 with %s', (flags, tolerance) => {
  const { stdout } = ffft(`transform chord.wav ${flags} --physical`);
  expect(stdout).toMatch(/^f1,re,im\n/);
  expectClose(strongest(stdout, 2), [-440, 440], tolerance);
});

test('a low pass in hertz leaves the lower tone, in a WAV of the same rate', async () => {
  expect(ffft('filter chord.wav -s grid --physical --keep-radius 1000 -o low.wav').stderr).not.toContain('warning');
  const tone = Array.from({ length: 8000 }, (_, index) => 0.5 * Math.sin((2 * Math.PI * 440 * index) / 8000));
  expectClose((await read('low.wav')).values, tone, 1e-4);
  expect(readFileSync(path('low.wav')).readUInt32LE(24)).toBe(8000);
});

test.each(['--centre', '--center', '--physical'])('a spectrum written with %s reads back', (flag) => {
  const system = `-s gosper-island -n 2 ${flag}`;
  const spectrum = ffft(`transform --impulse 5 ${system}`).stdout;
  const values = numbersIn(ffft(`inverse - ${system}`, spectrum).stdout).map(magnitude);
  expectClose(
    values,
    Array.from({ length: 49 }, (_, index) => Number(index === 5)),
  );
});

test('a table takes its spacing from its years, and an uneven one is refused', () => {
  const rows = Array.from(
    { length: 66 },
    (_, row) => `${1900 + 2 * row},${50 + Math.cos((2 * Math.PI * 2 * row) / 11)}`,
  );
  const run = () =>
    ffft('transform - -s grid --column count --remove-mean --physical', `year,count\n${rows.join('\n')}\n`);
  expectClose(strongest(run().stdout, 2), [-1 / 11, 1 / 11]);
  rows.splice(20, 1);
  expect(run()).toMatchObject({ status: 1, stderr: expect.stringContaining('line 22') });
});

test('a formula is over physical positions, and can lose its mean', () => {
  const { stdout } = ffft(
    'transform --formula 9+cos(2*pi*50*x) -s dyadic -n 4 --physical --spacing 1/400 --remove-mean',
  );
  expectClose(strongest(stdout, 2), [-50, 50]);
});

test('--centre gives numpy.fft.fftfreq', () => {
  expect(numbersIn(ffft('frequencies -s dyadic -n 3 --centre').stdout).flat()).toEqual([0, 1, 2, 3, -4, -3, -2, -1]);
});

test('a low pass on a PNG equals NumPy’s, as numbers and as a picture', async () => {
  const command = 'filter picture.png -s grid --physical --spacing 1 --keep-radius 0.27 -o';
  ffft(`${command} low.npy`);
  expectClose(
    (await read('low.npy')).values,
    lowPass.values.flatMap((value) => [value, 0]),
  );
  ffft(`${command} low.png`);
  const { shape, values } = await read('low.png');
  expect(shape).toEqual([9, 12]);
  expect(Math.max(...values.map((value, at) => Math.abs(value - lowPass.values[at])))).toBeLessThan(0.501 / 255);
});

test('the physical Gosper island has six-fold symmetry', () => {
  const points = numbersIn(ffft('points -s gosper-island -n 3 --physical').stdout);
  expect(points).toHaveLength(343);
  const [cos, sin] = [0.5, Math.sqrt(3) / 2];
  for (const [x, y] of points) {
    const distances = points.map(([u, v]) => Math.hypot(u - (cos * x - sin * y), v - (sin * x + cos * y)));
    expect(Math.min(...distances)).toBeLessThan(1e-14);
  }
});

test('--as-grid puts NaN off the fractal', async () => {
  ffft('inverse --impulse 0 -s sierpinski-carpet -n 1 --as-grid -o grid.npy');
  const { shape, values } = await read('grid.npy');
  expect(shape).toEqual([3, 3]);
  expect([...Array(9).keys()].filter((cell) => Number.isNaN(values[2 * cell]))).toEqual([4]);
});

test('the points on a grid have the shape of their box', async () => {
  ffft('points -s sierpinski-carpet -n 1 --as-grid -o points.npy');
  const { shape, values } = await read('points.npy');
  expect(shape).toEqual([3, 3, 2]);
  expectClose(values.slice(0, 8), [0, 0, 1 / 3, 0, 2 / 3, 0, 0, 1 / 3]);
});

test.each([
  'transform --noise 1 -s thin.json -n 1 --as-grid',
  'frequencies -s thin.json -n 1 --as-grid -o thin.npy',
  'inverse --noise 1 -s square -n 1 --physical --spacing 1,1e-6 -o thin.png',
])('%s is refused, since nearly every cell would be empty', (command) => {
  writeFileSync(path('thin.json'), JSON.stringify({ matrix: 4e6, digits: [0, 1], frequencyDigits: [0, 2e6] }));
  expect(ffft(command)).toMatchObject({ status: 1, stderr: expect.stringMatching(/SIZE_LIMIT.*for \d values/) });
});

test('a shifted spectrum reads back from npz, and warns from npy', () => {
  const flags = '-s dyadic -n 2 --centre --as-grid';
  const [npy, npz] = ['shifted.npy', 'shifted.npz'].map((name) => {
    ffft(`transform --impulse 1 ${flags} -o ${name}`);
    return ffft(`inverse ${name} ${flags}`);
  });
  expect(npy.stderr).toMatch(/warning: .*fftshift.*npz/);
  expect(npz.stderr).not.toContain('warning');
  expectClose(
    numbersIn(npz.stdout).map(([, real]) => real),
    [0, 1, 0, 0],
  );
});

test('--project says when it has not converged', () => {
  writeFileSync(path('close.json'), JSON.stringify({ matrix: 10, digits: [0, 1], frequencyDigits: [0, 1] }));
  const { status, stderr } = ffft('filter --noise 1 -s close.json -n 11 --keep-largest 1500 --project -o near.npy');
  expect(status).toBe(0);
  expect(stderr).toContain('warning: the projection has not converged');
});

test('a filter warns of a system that is not orthogonal, and --project does better', () => {
  const command = 'filter --formula 1+x*y -s sierpinski-gasket -n 5 --keep-largest 24';
  const [zeroed, projected] = [ffft(command), ffft(`${command} --project`)];
  expect(zeroed.stderr).toMatch(/warning: .*sierpinski-gasket.*--project/);
  expect(projected.stderr).not.toContain('warning');
  expect(errorIn(projected)).toBeLessThan(Math.min(1, errorIn(zeroed)));
});

test('a radius warns only if it cuts off mirror images', () => {
  const command = 'filter --noise 1 -s dyadic -n 5 --keep-radius 3';
  expect(ffft(command).stderr).toMatch(/warning: .*mirror images.*--centre/);
  expect(ffft(`${command} --centre`).stderr).toMatch(/^Kept 7 of 32/);
});

test.each([
  ['points -s dyadic -n 2 --spacing 2', '--physical'],
  ['points -s dyadic -n 2 --physical --spacing 0', 'positive'],
  ['points -s dyadic -n 2 --physical --spacing 1,2', '1-dimensional'],
  ['points -s dyadic -n 2 --physical --exact', '--exact'],
  ['inverse --noise 1 -s dyadic -n 2 --remove-mean', 'spectrum'],
  ['transform --noise 1 -s square -n 2 --keep-aspect', '--keep-aspect'],
  ['transform missing.png -s grid -o spectrum.png', 'spectrum'],
])('%s is refused', (command, cause) => {
  expect(ffft(command)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});
