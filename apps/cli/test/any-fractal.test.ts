import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createPointSet } from '@fractal-fft/diffraction';
import { attractors } from '@fractal-fft/ifs-catalog';
import { expect, test } from 'vitest';
import { numbersIn, ROOT, workingFolder } from '../../../test/support/command.ts';
import { expectClose } from '../../../test/support/expect.ts';

const { ffft, path } = workingFolder();
const { fractals } = JSON.parse(readFileSync(join(ROOT, 'test/fixtures/maps.json'), 'utf8'));
const write = (name, contents) =>
  writeFileSync(path(name), typeof contents === 'string' ? contents : JSON.stringify(contents));
const csv = (head, rows) => [head, ...rows].join('\n') + '\n';
const pairs = (values) => Array.from({ length: values.length / 2 }, (_, at) => values.slice(2 * at, 2 * at + 2));
function valuesOf(command) {
  const run = ffft(command);
  expect(run.status, run.stderr).toBe(0);
  return numbersIn(run.stdout).flatMap((row) => row.slice(-2));
}
const [koch] = fractals;
write('q.csv', csv('q1,q2', koch.at));

test.each(fractals.slice(0, 7))(
  'the preset $name has the points of the reference',
  ({ name, depth, points, fractal }) => {
    expectClose(createPointSet(attractors[name], { depth }).points(), points.flat());
    expect(attractors[name].maps?.map(({ weight }) => weight)).toEqual(fractal.maps?.map(({ weight }) => weight));
  },
);

test('a file of maps with formulas gives the points, pattern and measures of the reference', () => {
  const shifts = [
    [0, 0],
    ['1/3', 0],
    ['1/2', 'sqrt(3)/6'],
    ['2/3', 0],
  ];
  write('koch.json', {
    name: 'mine',
    maps: shifts.map((shift, at) => ({ scale: '1/3', angle: [0, 60, -60, 0][at], shift })),
  });
  write('signal.csv', csv('re,im', pairs(koch.input)));
  expectClose(valuesOf('points -s koch.json -n 3'), koch.points.flat());
  expectClose(valuesOf('pattern signal.csv -s koch.json --at q.csv'), koch.pattern);
  expectClose(valuesOf('measure -s koch.json -n 3 --at q.csv'), koch.measure);
  expectClose(valuesOf('measure -s koch-curve --at q.csv --engine scalar'), koch.limit, 1e-10);
});

test('rows are matched to the points by rounded coordinates, or are the points themselves', () => {
  const rowsOf = (print) => koch.points.map((point, at) => [...point.map(print), ...pairs(koch.input)[at]]).reverse();
  write(
    'rounded.csv',
    csv(
      'x,y,re,im',
      rowsOf((value) => value.toFixed(5)),
    ),
  );
  expectClose(valuesOf('pattern rounded.csv -s koch-curve --at q.csv'), koch.pattern);
  write(
    'own.csv',
    csv(
      'x (mm),y (mm),re,im',
      rowsOf((value) => value / 4),
    ),
  );
  expectClose(valuesOf('pattern own.csv -s points --physical --spacing 4 --at q.csv'), koch.pattern);
  for (const [head, command] of [
    ['x,y', 'measure'],
    ['x_mm,Y position', 'pattern --norm forward'],
    ['x1,x2', 'pattern --norm forward'],
    ['', 'pattern --formula 1/64'],
  ]) {
    write('bare.csv', csv(head, koch.points).trim());
    expectClose(valuesOf(`${command} bare.csv -s points --at q.csv`), koch.measure);
  }
});

test.each([
  ['t,value\n0,1\n0.25,2\n1.5,4', ''],
  ['value,time (s)\n1,0\n2,0.25\n4,1.5', ''],
  ['x,y\n0,1\n0.25,2\n1.5,4', ' --column y'],
  ['t,x,y\n0,9,1\n0.25,8,2\n1.5,3,4', ' --column y'],
  ['0,1\n0.25,2\n1.5,4', ' --column 1'],
  ['id,x,flux,remark\n1,0,1,a\n2,0.25,2,b\n3,1.5,4,c', ' --column flux'],
  ['date,flux\n2020-01-01 00:00:00,1\n2020-01-01 00:00:00.25,2\n2020-01-01 00:00:01.5,4', ''],
])('unevenly sampled times are read from %j', (table, flags) => {
  write('times.csv', table);
  expectClose(valuesOf(`pattern times.csv -s points --window 1:1 --size 1${flags}`), [-3, -2]);
});

test.each([
  ['x,y\n0,1\n0.25,2\n1.5,4', '--column "y"'],
  ['0,1\n0.25,2\n1.5,4', 'has no header'],
  ['t,x\n0,1\n0.25,2\n1.5,4', 'either could be the positions'],
  ['x0,x1,x2\n0,5,1\n1,1,2', 'may be a coordinate'],
  ['x,y,z offset\n0,5,1\n1,1,2', 'may be a coordinate'],
  ['a,b\n0,1\n0.25,2', 'no column of positions'],
  ['x1,x3,value\n0,1,1\n0.25,2,1', 'not one for each axis'],
  ['x (mm),y (m),value\n0,1,1\n0.25,2,1', 'in mm and m'],
  ['x,value\n0,1\nNaN,2\n3,4', 'line 3'],
  ['x,value\n0,1\n1,oops\n3,4', 'line 3'],
])('the table %j is no clear list of points', (table, words) => {
  write('bad.csv', table);
  expect(ffft('pattern bad.csv -s points --window 0:1 --size 2')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(words),
  });
});

test('a picture is sampled over the box of the attractor, whose unit its spacing gives', () => {
  write(
    'ramp.csv',
    csv(
      '0',
      Array.from({ length: 99 }, (_, at) => at + 1),
    ),
  );
  write('cantor.json', { matrix: 2.5, digits: [0, 1.5] });
  // The points 0, 0.24, 0.6 and 0.84 read the samples 0, 24, 60 and 84.
  expectClose(valuesOf('pattern ramp.csv -s cantor.json -n 2 --fit sample --window 0:0 --size 1'), [168, 0], 1e-6);
  expectClose(
    valuesOf('pattern --formula x -s cantor.json -n 2 --physical --spacing 100 --window 0:0 --size 1'),
    [168, 0],
  );
});

test('a mask transforms, and an integer fractal needs no frequency digits for a pattern', () => {
  write('mask.json', { mask: ['###', '#.#', '###'] });
  write('digits.json', { matrix: 3, digits: [0, 2] });
  const window = '--noise 1 -n 2 --window -3:4 --size 5';
  expect(ffft('transform --noise 1 -n 2 -s mask.json').stdout).toBe(
    ffft('transform --noise 1 -n 2 -s sierpinski-carpet-frame').stdout,
  );
  expect(valuesOf(`pattern ${window} -s digits.json`)).toEqual(valuesOf(`pattern ${window} -s cantor-3`));
  expect(ffft('points -s digits.json -n 1 --exact').stdout).toBe('x1\n0\n2/3\n');
  expect(ffft('transform --noise 1 -n 2 -s digits.json').stderr).toMatch(/ffft suggest.*ffft pattern/);
});

test.each(['transform --noise 1', 'filter --noise 1 --keep-largest 1', 'frequencies -n 1', 'norm -n 1', 'suggest'])(
  '%s says why it cannot take maps, a real matrix or a list',
  (command) => {
    for (const name of ['koch-curve', 'golden-bernoulli', 'points'])
      expect(ffft(`${command} -s ${name}`).stderr).toMatch(/exact transform.*ffft pattern/);
  },
);

test('check gives the dimension where it is known', () => {
  write('unequal.json', { maps: [{ scale: 0.5 }, { scale: 0.25, shift: 0.75 }] });
  write('crowded.json', { matrix: 1.5, digits: [0, 1] });
  const dimensionOf = (name) => JSON.parse(ffft(`check -s ${name} --json`).stdout).dimension;
  expect(dimensionOf('unequal.json')).toBeCloseTo(Math.log2((1 + Math.sqrt(5)) / 2), 12);
  expect(['crowded.json', 'barnsley-fern', 'golden-bernoulli'].map(dimensionOf)).toEqual([null, null, 1]);
  expect(ffft('check -s koch-curve').stdout).toMatch(/4 maps.*1\.2619[^]*no exact transform/);
});

test('the catalogue lists the attractors, and its JSON only with --all', () => {
  const namesIn = (command) => JSON.parse(ffft(command).stdout).map(({ name }) => name);
  expect(namesIn('catalog --json --all')).toEqual([
    ...namesIn('catalog --json'),
    ...fractals.slice(0, 7).map(({ name }) => name),
  ]);
});

test('a bad formula in a file is named by its place', () => {
  write('typo.json', { maps: [{ scale: 0.5, shift: [0, 'sqr(3)'] }] });
  expect(ffft('points -s typo.json -n 1').stderr).toMatch(/typo.json: maps\[0\].shift\[1\].*sqr/);
});

test('a tolerance is passed on, and rounded points are warned of', () => {
  const command = 'pattern --noise 1 -s koch-curve -n 5 --window -9:9 --size 40';
  const [loose, tight] = ['1e-3', '1e-13'].map((tolerance) => valuesOf(`${command} --tolerance ${tolerance}`));
  expectClose(loose, tight, 1e-2);
  expect(loose).not.toEqual(tight);
  expect(ffft('pattern --noise 1 -s koch-curve -n 2 --window 1e9:1e9 --size 1').stderr).toMatch(
    /warning: The points are rounded/,
  );
});

test('a misspelt optional key is named once, and a note of the user is not', () => {
  const fractal = { matrix: 4, digits: [0, 2], frequencyDigits: [0, 1], name: 'mine', base: 'four' };
  write('slip.json', { ...fractal, Basis: [[2]] });
  write('noted.json', { ...fractal, basis: [[2]], bases: [4] });
  const slip = ffft('frequencies -s slip.json -n 2');
  expect(slip.status).toBe(0);
  expect(slip.stderr.trim()).toBe(`warning: slip.json: The fractal's key "Basis" has no effect. Did you mean "basis"?`);
  expect(ffft('frequencies -s noted.json -n 2').stderr).toBe('');
});
