/** The kernels stay within their arrays. A stray access here ends the process, and so fails the test. */
import { createPlan, createSystem } from '@fractal-fft/core';
import { deepestWithin, stagedEngine } from '@fractal-fft/core/internal';
import fc from 'fast-check';
import { describe, test } from 'vitest';
import { arbitraryLevels } from '../../../test/support/definition.ts';
import { ORDERS, startNativeEngines } from '../../../test/support/engines.ts';
import { expectClose, testSignal } from '../../../test/support/expect.ts';
import { compileProgram, RUN_PROTOTYPE } from '../src/program.ts';
import { openToolchain } from '../src/toolchain/toolchain.ts';

const [engine] = await startNativeEngines();

/** Wider than any array here, so that no stride can step over it. */
const GUARD_BYTES = 2 ** 26;
const GUARDED_SOURCE = `
#include <sys/mman.h>
char *guarded(long bytes) {
  char *memory = (char *)mmap(0, bytes + ${2 * GUARD_BYTES}, PROT_NONE, MAP_PRIVATE | MAP_ANON, -1, 0) + ${GUARD_BYTES};
  return mprotect(memory, bytes, PROT_READ | PROT_WRITE) ? 0 : memory;
}`;

describe.skipIf(!engine || process.platform === 'win32')('between guard pages', () => {
  test.each([8, 4, 2])('random systems at %i lanes touch only their arrays, tables and scratch', async (lanes) => {
    const [toolchain, { default: koffi }] = [await openToolchain(), await import('koffi')];
    const guarded = toolchain.load(GUARDED_SOURCE).bind('void *guarded(long)');
    /** So many bytes, `gap` bytes from the guard at one end. */
    function place(bytes, atEnd, gap = 0) {
      const room = 2 ** 16 * Math.ceil((bytes + gap + 1) / 2 ** 16);
      return new Uint8Array(koffi.view(guarded(room), room), atEnd ? room - bytes - gap : gap, bytes);
    }
    const doubles = (bytes) => new Float64Array(bytes.buffer, bytes.byteOffset, bytes.length / 8);

    const cases = fc.record({
      system: arbitraryLevels({ dimensions: [1, 1], lengths: [2, 4] }),
      most: fc.constantFrom(50, 700, 9000, 150_000),
      order: fc.constantFrom(...ORDERS),
      direction: fc.constantFrom('forward', 'adjoint'),
      batch: fc.integer({ min: 1, max: 2 }),
      gap: fc.integer({ min: 1, max: 7 }),
    });
    const property = fc.property(cases, ({ system, most, order, direction, batch, gap }) => {
      const options = { depth: Math.min(14, deepestWithin(createSystem(system), most)), order };
      const plan = createPlan(system, options);
      const signal = testSignal(batch * (direction === 'forward' ? plan.size : plan.frequencyCount));
      const expected = plan[direction](signal, { batch });
      const recipes = [];
      createPlan(system, { ...options, engine: stagedEngine('spy', (recipe) => (recipes.push(recipe), () => {})) })[
        direction
      ](signal, { batch });
      const program = compileProgram(recipes.at(-1), lanes);
      const run = toolchain.load(program.source).bind(RUN_PROTOTYPE);
      for (const [atEnd, offset] of [
        [false, 0],
        [true, 0],
        [true, 8 * gap],
      ]) {
        const [input, output] = [signal, expected].map(({ byteLength }) => doubles(place(byteLength, atEnd, offset)));
        const own = [program.tables.length, program.workBytes, program.slotBytes].map((bytes) => place(bytes, atEnd));
        input.set(signal);
        own[0].set(program.tables);
        run(input, output, ...own, 0, batch * program.tasks.reduce((total, count) => total + count));
        expectClose(output, expected);
        expectClose(input, signal, 0);
      }
    });
    fc.assert(property, { seed: lanes, numRuns: 12 });
  });
});
