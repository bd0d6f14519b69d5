/** The reference values through C programs, each of which links many plans. */
import { writeFileSync } from 'node:fs';
import { compileToC } from '@fractal-fft/adapter-native';
import { describe, expect, test } from 'vitest';
import { isInstalled, runInC, runQuietly } from '../../../test/support/c-program.ts';
import { workingFolder } from '../../../test/support/command.ts';
import { expectClose, norm, testSignal } from '../../../test/support/expect.ts';
import { levels, systems, vectors } from '../../../test/support/reference.ts';

const { folder, path } = workingFolder();

function write(name, system, options) {
  const made = compileToC(system, { name, ...options });
  writeFileSync(path(`${name}.c`), made.source);
  writeFileSync(path(`${name}.h`), made.header);
  return made;
}

function smallCalls(vector, name, lanes) {
  const { system, depth, order, input, adjointInput = input, forward, adjoint, inverse, hasInverse } = vector;
  const { directions, conditionBound } = write(name, systems[system] ?? system, { depth, order, lanes });
  expect(directions.includes('inverse')).toBe(hasInverse ?? Boolean(inverse));
  const cases = {
    forward: [input, forward, 1e-15],
    adjoint: [adjointInput, adjoint, 1e-15],
    inverse: [...(inverse ? [input, inverse] : [forward, input]), 1e-14 * conditionBound],
  };
  return directions.map((direction) => {
    const [given, expected, tolerance] = cases[direction];
    return { name, direction, input: given, check: (output) => expectClose(output, expected, tolerance) };
  });
}

function deepCall({ system, depth, rows, forward }, lanes) {
  write('deep', systems[system], { depth, lanes });
  const input = testSignal(systems[system].digits.length ** depth);
  function check(output) {
    const errors = rows.map((row, at) =>
      Math.hypot(output[2 * row] - forward[2 * at], output[2 * row + 1] - forward[2 * at + 1]),
    );
    expect(Math.max(...errors) / norm(input)).toBeLessThan(2e-14);
  }
  return { name: 'deep', direction: 'forward', input, check };
}

const small = [...vectors.small, ...levels.small];
const native = process.arch === 'x64' ? '-march=native' : '-mcpu=native';
const targets = [
  { compiler: ['gcc', '-O2', native], lanes: 4, deep: 'cantor-3' },
  { compiler: ['clang', '-O2', native], lanes: 8, deep: 'sierpinski-gasket' },
  {
    compiler: ['aarch64-linux-gnu-gcc', '-O2', '-static'],
    lanes: 2,
    deep: 'gosper-island',
    emulator: ['qemu-aarch64'],
  },
];

describe.each(targets)('built by $compiler.0', (target) => {
  const { compiler, lanes, deep, emulator = [] } = target;
  // Compiling is slow, so the targets share out the vectors. Each has every system, in an order that rotates.
  const share = small.filter((_, index) => (index + Math.floor(index / 3)) % 3 === targets.indexOf(target));

  test.skipIf(![compiler[0], ...emulator].every(isInstalled))(
    'plans give the reference values',
    { timeout: 600_000 },
    () => {
      const calls = share.flatMap((vector, index) => smallCalls(vector, `plan${index}`, lanes));
      calls.push(
        deepCall(
          vectors.deep.find(({ system }) => system === deep),
          lanes,
        ),
      );
      runInC(folder, calls, compiler, emulator).forEach((output, index) => calls[index].check(output));
    },
  );
});

describe.each(['gcc', 'clang'].filter(isInstalled))('%s', (compiler) => {
  test.each([2, 4, 8])('builds %i lanes for any processor with no warning, and exports three names', (lanes) => {
    write('plain', systems.dyadic, { depth: 6, lanes });
    runQuietly(folder, [compiler, '-std=c99', '-O1', '-Wall', '-Wextra', '-c', 'plain.c']);
    const names = String(runQuietly(folder, ['nm', '-g', 'plain.o'])).match(/(?<= [^U] _?)\w+$/gm);
    expect(names).toEqual(['plain_adjoint', 'plain_forward', 'plain_inverse']);
  });
});

test.skipIf(!isInstalled('c++'))('C++ can call the C, or compile it', () => {
  const calls = smallCalls(vectors.small[0], 'mixed', 2);
  runInC(folder, calls, ['c++', '-x', 'c++']).forEach((output, index) => calls[index].check(output));
  runQuietly(folder, ['cc', '-c', 'mixed.c']);
  runQuietly(folder, ['c++', '-x', 'c++', 'main.c', '-x', 'none', 'mixed.o', '-o', 'main']);
});
