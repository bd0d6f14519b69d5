import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createSystem } from '@fractal-fft/core';
import { presets } from '@fractal-fft/ifs-catalog';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { numbersIn, workingFolder } from '../../../test/support/command.ts';
import { canWrapCc } from '../../../test/support/engines.ts';
import { nativePays } from '../src/payoff.ts';

const { ffft, path } = workingFolder();
const hasCompiler = await canWrapCc();
const libraries = () => readdirSync(process.env.FFFT_CACHE).filter((name) => name.endsWith('.so')).length;
writeFileSync(path('spectrum.csv'), 're,im\n10,0\n-2,2\n-2,0\n-2,-2\n');
beforeEach(({ task }) => void vi.stubEnv('FFFT_CACHE', path(`cache${task.id}`)));
afterEach(() => vi.unstubAllEnvs());

test.each([
  [20, ['forward'], 1, 'never'],
  [24, ['forward'], 1, 'if compiled'],
  [14, ['forward', 'adjoint'], 20, 'never'],
  [22, ['forward', 'adjoint'], 20, 'always'],
])('at depth %i, for %j %i times, native pays: %s', (depth, directions, calls, verdict) => {
  expect(nativePays({ system: createSystem(presets.dyadic), depth, directions, batch: 1, calls }, 1)).toBe(verdict);
});

test('small work leaves the native engine alone', () => {
  expect(ffft('uncertainty --base 3 --alphabet 0,2 -n 8').stdout).toContain('0.5036444278');
  expect(existsSync(process.env.FFFT_CACHE)).toBe(false);
});

test('without a compiler, asking for it names the remedy', () => {
  vi.stubEnv('CC', 'no-such-compiler');
  const { status, stderr } = ffft('norm -s cantor-3 -n 4 --engine native');
  expect([status, stderr]).toEqual([1, expect.stringMatching(/ENGINE_UNAVAILABLE[^]*Install GCC or Clang/)]);
});

describe.runIf(hasCompiler)('with a compiler', () => {
  test('inverse compiles its own direction alone', () => {
    expect(ffft('inverse spectrum.csv -s dyadic --engine native -o signal.csv').stderr).toContain('engine native,');
    expect(numbersIn(readFileSync(path('signal.csv'), 'utf8')).map((row) => row[1])).toEqual([1, 2, 3, 4]);
    // The other is the trial of the compiler.
    expect(libraries()).toBe(2);
  });

  test.each([
    ['uncertainty --base 3 --alphabet 0,2 -n 8', '0.5036444278', 2],
    ['norm -s cantor-3 -n 8', '48.068495', 4],
  ])('%s gives the same figures', (command, figure, count) => {
    expect(ffft(`${command} --engine native`).stdout).toContain(figure);
    expect(libraries()).toBeGreaterThanOrEqual(2);
    expect(libraries()).toBeLessThanOrEqual(count);
  });
});
