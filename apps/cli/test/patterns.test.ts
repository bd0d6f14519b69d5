import { readFileSync, writeFileSync } from 'node:fs';
import { formats, runJob } from '@fractal-fft/job';
import { expect, test } from 'vitest';
import { numbersIn, workingFolder } from '../../../test/support/command.ts';
import { refusalOf } from '../../../test/support/expect.ts';
import { write } from '../../../test/support/files.ts';
import { createProgram } from '../src/program.ts';

const { ffft, path } = workingFolder();
const array = (shape, values, complex = false) =>
  write({ kind: 'array', shape, values: Float64Array.from(values), complex }, 'a.npy');

/** Runs a command in this process, on files in memory. */
async function run(line, files = {}) {
  let outcome;
  const read = async ({ name }) => Buffer.from(files[name] ?? expect.unreachable(`${name} was read`));
  const program = createProgram(async (job) => void (outcome = await runJob(job, { read })));
  for (const command of program.commands) command.configureOutput({ writeErr: () => undefined });
  await program.parseAsync(Array.isArray(line) ? line : line.split(' '), { from: 'user' });
  const bytes = (name) => Buffer.concat([...formats.writerFor(name)(outcome.dataset)]);
  return { ...outcome, bytes, csv: () => bytes('a.csv').toString() };
}

/** The rows q, re, im of the definition. Each term is a point, and its real and imaginary parts. */
const definition = (frequencies, terms) =>
  frequencies.map((q) => {
    let [re, im] = [0, 0];
    for (const [point, a, b = 0] of terms) {
      const angle = -2 * Math.PI * point.reduce((sum, x, axis) => sum + x * q[axis], 0);
      re += a * Math.cos(angle) - b * Math.sin(angle);
      im += a * Math.sin(angle) + b * Math.cos(angle);
    }
    return [...q, re, im];
  });
const near = (rows) => rows.map((row) => row.map((value) => expect.closeTo(value, 10)));

test('a window on a grid has the definition’s values, with the first coordinate on the last axis', async () => {
  const values = [3, 1, 4, 1, 5, 9];
  const result = await run(['pattern', 'a.npy', '-s', 'grid', '--window', '-1:1/2 0.25:2', '--size', '4 2'], {
    'a.npy': array([2, 3], values),
  });
  const frequencies = [0.25, 2].flatMap((q2) => [-1, -0.5, 0, 0.5].map((q1) => [q1, q2]));
  const terms = values.map((value, at) => [[(at % 3) / 3, Math.floor(at / 3) / 2], value]);
  expect(result.csv()).toMatch(/^q1,q2,re,im\n/);
  expect(numbersIn(result.csv())).toEqual(near(definition(frequencies, terms)));
  for (const name of ['a.npy', 'a.npz', 'a.mat'])
    expect((await formats.read(result.bytes(name), name)).shape).toEqual([2, 4]);
  for (const name of ['at.csv', 'at.json', 'at.txt', 'at.npz', 'at.mat']) {
    const again = await run(`pattern a.npy -s grid --at ${name}`, {
      'a.npy': array([2, 3], values),
      [name]: result.bytes(name),
    });
    expect(numbersIn(again.csv()), name).toEqual(near(definition(frequencies, terms)));
  }
});

test.each(['-1,-2:1/2,2', '-1 -2:0.5 2', '−1, −2 : 0.5, 2'])('the cut %s has the definition’s values', async (cut) => {
  const values = [3, 1, 4, 1, 5, 9];
  const words = ['pattern', 'a.npy', '-s', 'grid', '--cut', cut, '--size', '5', '--plot', 'a.svg'];
  const { csv, bytes, panels } = await run(words, { 'a.npy': array([2, 3], values) });
  const frequencies = [0, 1, 2, 3, 4].map((row) => [0.375 * row - 1, row - 2]);
  const terms = values.map((value, at) => [[(at % 3) / 3, Math.floor(at / 3) / 2], value]);
  expect(csv()).toMatch(/^q1,q2,re,im\n/);
  expect(numbersIn(csv())).toEqual(near(definition(frequencies, terms)));
  expect((await formats.read(bytes('a.npy'), 'a.npy')).shape).toEqual([5]);
  const components = frequencies.map(([q1, q2]) => (1.5 * q1 + 4 * q2) / Math.hypot(1.5, 4));
  expect([[...panels[0].frequencies.along]]).toEqual(near([components]));
});

test('a measure is cut on a line too', async () => {
  const { csv } = await run('measure -s cantor-3 -n 1 --cut 2:-1 --size 3');
  const terms = [0, 2 / 3].map((point) => [[point], 0.5]);
  expect(numbersIn(csv())).toEqual(near(definition([[2], [0.5], [-1]], terms)));
});

test('a batch, a spacing and a norm apply', async () => {
  const result = await run(
    'pattern a.npy --batch -s dyadic --physical --spacing 3 --norm forward --window -1:0.1 --size 2',
    {
      'a.npy': array([2, 2], [2, 4, 6, -8]),
    },
  );
  const rows = [
    [1, 2],
    [3, -4],
  ].flatMap(([a, b], batch) =>
    definition(
      [[-1], [0.1]],
      [
        [[0], a],
        [[3], b],
      ],
    ).map((row) => [batch, ...row]),
  );
  expect(result.dataset.shape).toEqual([2, 2]);
  expect(numbersIn(result.csv())).toEqual(near(rows));
});

test.each([
  ['1+2j,-2j', 1, 2],
  ['(0.5-1e-1i) 1/2+.1j', 0.5, -0.1],
  ['j,1-j', 0, 1],
  ['-1e+1,11', -10, 0],
])('the weights %s', async (weights, re, im) => {
  const { csv } = await run([...'measure -s cantor-3 -n 1 --window 0.3:0.3 --size 1 --weights'.split(' '), weights]);
  expect(numbersIn(csv())).toEqual(
    near(
      definition(
        [[0.3]],
        [
          [[0], re, im],
          [[2 / 3], 1 - re, -im],
        ],
      ),
    ),
  );
});

test('a radial table has q and the intensity', async () => {
  const { csv } = await run('measure -s cantor-3 -n 1 --radial 0.1:10 --size 3');
  expect(csv()).toMatch(/^q,intensity\n/);
  expect(numbersIn(csv())).toEqual(near([0.1, 1, 10].map((q) => [q, Math.cos((2 * Math.PI * q) / 3) ** 2])));
});

test.each([
  ['a.csv', '1,5\n2,7\n'],
  ['a.csv', '\uFEFFqy;label;qx\r\n5,0;a;1,0\r\n7,0;b;2,0\r\n'],
  ['a.csv', ',u,v\n0,1,5\n1,2,7\n'],
  ['a.txt', '# q1 q2\n1 5\n2 7\n'],
  ['a.npy', array([2, 2], [1, 5, 2, 7])],
])('list %# of frequencies is read', async (name, contents) => {
  const { csv } = await run(`measure -s square -n 1 --at ${name}`, { [name]: contents });
  expect(numbersIn(csv()).map((row) => row.slice(0, 2))).toEqual([
    [1, 5],
    [2, 7],
  ]);
});

test.each(['0.5,0.25\n', '0.5 0.25', '0,5;0,25\n', '# a remark\n0.5\t0.25\n', '[0.5, 0.25]'])(
  'the lone row %j is one frequency in a plane, and two on a line',
  async (contents) => {
    const rowsOn = async (system) => numbersIn((await run(`measure -s ${system} --at -`, { '-': contents })).csv());
    expect(await rowsOn('square')).toEqual(near([[0.5, 0.25, -4 / Math.PI ** 2, -4 / Math.PI ** 2]]));
    expect((await rowsOn('dyadic')).map(([q]) => q)).toEqual([0.5, 0.25]);
  },
);

test.each([
  ['q1,q2\n', /holds no numbers/],
  ['q1,q2\n1,2\n1,2\n3,4,5\n', /line 4, the row has 3 cells/],
  ['1,000\t2\n3,000\t4\n', /decimal mark/],
  ['{"a": [1, 2], "b": [1]}', /"a", "b"/],
])('the list %j is refused with no advice of a flag that --at does not take', async (contents, cause) => {
  const { message } = await run('measure -s square --at -', { '-': contents }).catch((error) => error);
  expect(message).toMatch(cause);
  expect(message).toContain('one frequency in each row');
  expect(message).not.toMatch(/--(?!at)/);
});

test.each([
  ['a.csv', '1,2,3,4\n', /one row of 4 numbers/],
  ['a.csv', '0.5\n0.25\n', /1 column of numbers/],
  ['a.csv', 'q1,q2\n1,2\n3,nan\n', /line 3: "nan" is not a finite number/],
  ['a.csv', 'q1,q2,q3\n1,2,3\n', /"q3", but the system is 2-dimensional/],
  ['a.csv', ',u\n0,1.5\n1,2.5\n', /1 column of numbers/],
  ['a.csv', 'f1,f2\n1,2\n', /Add --physical/],
  ['a.npy', array([2, 3], [1, 2, 3, 4, 5, 6]), /the shape \(2, 3\)/],
  ['a.npy', array([1, 2], [1, 2, 3, 4], true), /complex/],
  ['a.npy', array([2, 2], [1, 2, Infinity, 4]), /row 2: Infinity/],
])('bad list %# is refused before the input is read', async (name, contents, message) => {
  expect(await refusalOf(run(`pattern unread.npy -s square --at ${name}`, { [name]: contents }))).toMatch(message);
});

test.each([
  ['pattern unread.npy -s square', /exactly one of/],
  ['pattern unread.npy -s square --window 0:1', /--size 200/],
  ['pattern unread.npy -s square --window 0:1,0:1,0:1 --size 2', /--window has 3 axes/],
  ['pattern unread.npy -s square --window 0:inf --size 2', /two finite numbers/],
  ['pattern unread.npy -s square --window :1 --size 2', /two finite numbers/],
  ['pattern unread.npy -s square --window 0:1 --size 100000', /the limit is/],
  ['pattern unread.npy -s tao-5d --window 0:1 --size 2', /--at FILE/],
  ['pattern unread.npy -s dyadic --window 0:1 --size 2 -o a.png', /1-dimensional/],
  ['pattern unread.npy -s dyadic --window 0:1 --size 2 -o a.wav', /not a spectrum/],
  ['pattern unread.npy -s square --cut 0,0:9,4', /--cut needs .* --size 200/],
  ['pattern unread.npy -s square --cut 0:9 --size 2', /1 number, but the system is 2-dimensional.*--cut 0,0:9,9/],
  ['pattern unread.npy -s square --cut 0:9,0:4 --size 2', /two ends FROM:TO/],
  ['pattern unread.npy -s square --cut 0,:9,4 --size 2', /finite number/],
  ['pattern unread.npy -s square --cut 0,0:9,4 --size 2,2', /one number/],
  ['pattern unread.npy -s square --cut 0,0:9,4 --size 99999999999', /the limit is/],
  ['pattern unread.npy -s square --cut 0,0:9,4 --size 2 -o a.png', /--cut gives a list/],
  ['measure -s square --cut 0,0:9,4 --window 0:1 --size 2', /exactly one of/],
  ['pattern - -s dyadic --at -', /both/],
  ['measure -s dyadic --at unread.csv --size 2', /Leave out --size/],
  ['measure -s square --radial 1:2 --size 2,2', /one number/],
  ['measure -s dyadic --window 0:1 --size 2 --weights 1,2k', /"2k" is not/],
  ['measure -s dyadic --window 0:1 --size 2 -n 2 --weights 1,-1', /sum/],
  ['measure -s dyadic --window 0:1 --size 2 --physical --spacing 2', /Add -n/],
])('%s is refused at once', async (line, message) => {
  expect(await refusalOf(run(line))).toMatch(message);
});

test('a PNG is the decibel image, in the rows of the array', async () => {
  const { bytes } = await run('measure -s square -n 1 --window 0:1,0:2/3 --size 2 -o a.png');
  const { shape, values } = await formats.read(bytes('a.png'), 'a.png');
  expect(shape).toEqual([2, 2]);
  // cos(π q1/2) cos(π q2/2) is 1, 0, 1/2 and 0, on a scale of 120 dB.
  expect([...values]).toEqual([1, 0, 1 - 6.02 / 120, 0].map((grey) => expect.closeTo(grey, 2)));
});

test('the built command writes a large pattern as a small plot', () => {
  writeFileSync(path('ones.csv'), '1\n'.repeat(64));
  const { status, stderr } = ffft(
    'pattern ones.csv -s sierpinski-carpet --window -8:8 --size 600 -o a.npy --plot a.svg',
  );
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^Wrote a.npy: 600×600 values, depth 2/)]);
  const svg = readFileSync(path('a.svg'), 'utf8');
  expect(svg).toMatch(/<image [^]*>q₁<[^]*>q₂</);
  expect(svg.length).toBeLessThan(150_000);
});

test('each level of a list takes its own weights, and a plane of a solid makes a picture', async () => {
  // All the weight is on the point 2/4 + 4/24.
  const { csv } = await run([...'measure -s moran -n 2 --window 3/8:1 --size 1 --weights'.split(' '), '0,1; 0,0,5']);
  expect(csv().trim().split('\n')[1].split(',').map(Number)).toEqual([
    0.375,
    expect.closeTo(0, 14),
    expect.closeTo(-1, 14),
  ]);
  const { bytes } = await run('measure -s tao-5d --window 0:1 --size 1,3,1,1,2 -o a.png');
  expect((await formats.read(bytes('a.png'), 'a.png')).shape).toEqual([2, 3]);
});
