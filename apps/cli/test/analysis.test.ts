import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FFFT, numbersIn, workingFolder } from '../../../test/support/command.ts';
import { expectClose } from '../../../test/support/expect.ts';
import { systems } from '../../../test/support/reference.ts';

const { ffft, folder, path } = workingFolder();
const json = (command) => JSON.parse(ffft(`${command} --json`).stdout);
const valuesOf = (command, input) => numbersIn(ffft(command, input).stdout).flatMap((row) => row.slice(-2));
writeFileSync(path('singular.json'), JSON.stringify(systems.singular));
writeFileSync(path('fractal.json'), '{"matrix": 4, "digits": [0, 2]}');
const writeSystem = (name, matrix, digits) =>
  writeFileSync(path(name), JSON.stringify({ matrix, digits, frequencyDigits: digits }));
const axis = (along, length) => Array.from({ length: 16 }, (_, place) => (place === along ? length : 0));
writeSystem(
  'wide.json',
  axis(0, 0).map((_, row) => axis(row, 2)),
  [axis(0, 0), axis(0, 1)],
);
writeSystem(
  'segment.json',
  [
    [2, 0],
    [0, 4],
  ],
  [0, 1, 2, 3].map((height) => [0, height]),
);
writeSystem('close.json', 1e7, [0, 1, 2]);
writeFileSync(
  path('levels.json'),
  JSON.stringify({
    levels: [
      { matrix: 4, digits: [0, 2], frequencyDigits: [0, 1] },
      { matrix: 3, digits: [0, 2], frequencyDigits: [0, 1, -1] },
    ],
  }),
);

test.each([
  ['check -s levels.json', /2 levels.*tight frame.*1 +2 +3 +tight-frame/s],
  ['suggest -s levels.json', /1 +tight-frame +1.0000 +\[\[0\],\[1\],\[-1\]\]/],
  ['norm -s levels.json -n 4 --plot norm.svg', /norm +6.000000000/],
  ['uncertainty -s levels.json -n 3 --plot beta.svg', /0.5000000000.*ends a period/s],
  ['uncertainty --base 5 --alphabet 0,1,3 --frequency-alphabet 0,2 -n 4', /0.7666255819/],
])('ffft %s takes levels and unequal counts', (command, pattern) => expect(ffft(command).stdout).toMatch(pattern));

test('the JSON of each analysis has its fields', () => {
  expect(json('check -s dyadic')).toMatchObject({
    kind: 'hadamard',
    conditionNumber: 1,
    complete: false,
    cycles: [['1']],
  });
  expect(json('check -s singular.json')).toMatchObject({
    kind: 'singular',
    conditionNumber: null,
    complete: null,
    cycles: [],
  });
  expect(json('suggest -s fractal.json')).toMatchObject({
    exhaustive: true,
    candidates: [{ frequencyDigits: [[0], [1]], kind: 'hadamard', conditionNumber: 1 }],
  });
  expect(json('norm -s singular.json -n 8')).toMatchObject({
    norm: expect.closeTo(144.06961640257353, 7),
    conditionNumber: null,
  });
  expect(json('uncertainty --base 8 --alphabet 0,2 -n 1')).toMatchObject({
    delta: expect.closeTo(1 / 3, 14),
    levels: [{ depth: 1, r: expect.closeTo(0.5, 12), beta: expect.closeTo(1 / 3, 12) }],
  });
});

test('signals can be generated in place of an input', () => {
  expectClose(valuesOf('transform --formula cos(2*pi*x) -s dyadic -n 2'), [0, 0, 2, 0, 0, 0, 2, 0]);
  expectClose(valuesOf('transform --tone 0,1 -s square -n 1'), [0, 0, 0, 0, 4, 0, 0, 0]);
  expectClose(valuesOf('adjoint --impulse 1 -s dyadic -n 2'), [1, 0, 0, 1, -1, 0, 0, -1]);
  expect(valuesOf('transform --noise 3 -s cantor-4')).toHaveLength(2048);
});

test('filter treats each signal of a batch, and reports on each', () => {
  const command = 'filter - -s dyadic --batch --keep-depth 0';
  expect(valuesOf(command, '1,3\n4,4\n')).toEqual([2, 0, 2, 0, 4, 0, 4, 0]);
  expect(ffft(command, '1,3\n4,4\n').stderr).toContain(
    'Signal 0: Kept 1 of 2 coefficients (50%). The relative error is 0.4472.',
  );
});

test.each([
  ['norm -s cantor-3 -n 8 --max-iterations 2', 0, 'has not converged'],
  ['transform -s dyadic', 2, 'exactly one'],
  ['transform --noise 1 --impulse 0 -s dyadic', 2, 'exactly one'],
  ['transform --noise 1 --fit pad -s dyadic', 2, '--fit'],
  ['transform --noise 1 -s singular.json', 2, '-n DEPTH'],
  ['transform --formula process.exit(7) -s dyadic', 1, 'INVALID_FORMULA'],
  ['filter --noise 1 -s dyadic', 2, '--keep-largest'],
  ['filter --formula 1e308 -s cantor-4 -n 2 --keep-largest 1', 1, 'overflows'],
  [
    'transform --noise 1 -s wide.json -n 25 -o x.csv',
    1,
    'Use -n 24 or less, or write the values alone with -o FILE.npy.',
  ],
  ['filter --noise 1 -s wide.json -n 25 --keep-radius 1 -o x.npy', 1, 'or filter without --keep-radius.'],
  ['norm -n 1 -s fractal.json', 1, 'frequencyDigits'],
  ['uncertainty --base 3 -n 2', 2, '--alphabet'],
  ['uncertainty -s dyadic --frequency-alphabet 0 -n 2', 2, 'either'],
  ['uncertainty --base 3 --alphabet 0;2 -n 2', 2, 'commas'],
])('ffft %s ends with status %i', (command, status, words) => {
  expect(ffft(command)).toMatchObject({ status, stderr: expect.stringContaining(words) });
});

test('the reports claim no more than is known', () => {
  expect(ffft('check -s segment.json').stdout).toContain('No dimension is given');
  expect(json('check -s segment.json').dimension).toBeNull();
  expect(ffft('norm -s cantor-3 -n 8 --max-iterations 2').stdout).toContain('at least');
  expect(ffft('norm -s close.json -n 3').stdout).toContain('about 1.2e+40: rounding leaves no more digits');
});

test('lists take spaces, as PowerShell passes them', () => {
  expect(ffft(['uncertainty', '--base', '8', '--alphabet', '0 2', '-n', '1']).stdout).toContain('0.5000000000');
  expectClose(valuesOf(['transform', '--tone', '0 1', '-s', 'square', '-n', '1']), [0, 0, 0, 0, 4, 0, 0, 0]);
});

test.runIf(process.platform === 'linux')(
  'threads that do not fit under ulimit -v are refused, and one thread works',
  () => {
    const limited = (threads) =>
      spawnSync(
        'sh',
        [
          '-c',
          'ulimit -v 1500000 && exec "$@"',
          'sh',
          process.execPath,
          FFFT,
          ...`transform --impulse 0 -s dyadic -n 1 --threads ${threads}`.split(' '),
        ],
        { cwd: folder, encoding: 'utf8' },
      );
    expect(limited(2)).toMatchObject({ status: 1, stderr: expect.stringMatching(/ENGINE_UNAVAILABLE.*one thread/) });
    expect(numbersIn(limited(1).stdout)).toEqual([
      [0, 1, 0],
      [1, 1, 0],
    ]);
  },
);
