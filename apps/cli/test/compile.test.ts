import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isInstalled, runInC } from '../../../test/support/c-program.ts';
import { workingFolder } from '../../../test/support/command.ts';
import { expectClose } from '../../../test/support/expect.ts';
import { vectors } from '../../../test/support/reference.ts';

const { folder, ffft, path } = workingFolder();

test.skipIf(!isInstalled('cc'))('two compiled plans link into one program, and give the reference values', () => {
  const [first, second] = [
    vectors.small.find(({ system, order }) => system === 'cantor-3' && order === 'reverse'),
    vectors.small.find(({ system, order }) => system === 'triadic' && order === 'natural'),
  ];
  expect(ffft('compile -s cantor-3 -n 4 --order reverse -o first.c')).toMatchObject({ status: 0, stderr: '' });
  expect(ffft('compile -s triadic -n 3 --norm forward --lanes 2 -o second.c').status).toBe(0);
  const calls = [
    { name: 'first', direction: 'inverse', input: first.input },
    { name: 'second', direction: 'forward', input: second.input },
  ];
  const [inverse, forward] = runInC(folder, calls, ['cc']);
  expectClose(inverse, first.inverse);
  expectClose(
    forward,
    second.forward.map((value) => value / 27),
  );
});

test('says what it named the functions, and that there is no inverse', () => {
  writeFileSync(path('few.json'), '{"matrix": 3, "digits": [0, 1, 2], "frequencyDigits": [0, 1]}');
  const { stderr } = ffft(['compile', '-s', 'few.json', '-n', '2', '-o', '2d plan.c']);
  expect(stderr).toMatch(/named ffft_2d_plan_forward[^]*no ffft_2d_plan_inverse/);
  const header = readFileSync(path('2d plan.h'), 'utf8');
  expect(header).toContain('#define FFFT_2D_PLAN_POINTS 9\n#define FFFT_2D_PLAN_FREQUENCIES 4\n');
  expect(header).not.toContain('_inverse');
});

test.each([
  ['-s grid -n 2 -o no.c', /depends on an input/],
  ['-s koch-curve -n 2 -o no.c', /ffft pattern/],
  ['-s dyadic -n 2 -o no.h', /ends in \.c/],
  ['-s menger-sponge -n 6 -o no.c', /MiB of tables.*smaller depth/],
])('refuses %s', (flags, message) => {
  expect(ffft(`compile ${flags}`).stderr).toMatch(message);
  expect(['no.c', 'no.h'].map(path).filter(existsSync)).toEqual([]);
});

test('writes no source if the header cannot be written', () => {
  mkdirSync(path('blocked.h'));
  expect(ffft('compile -s dyadic -n 2 -o blocked.c').stderr).toContain('blocked.h cannot be written');
  expect(existsSync(path('blocked.c'))).toBe(false);
});
