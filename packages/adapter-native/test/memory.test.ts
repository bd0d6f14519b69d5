/** Arrays that change under a run never reach C. */
import { createPlan } from '@fractal-fft/core';
import { describe, expect, test } from 'vitest';
import { startNativeEngines } from '../../../test/support/engines.ts';
import { expectClose, failure, testSignal } from '../../../test/support/expect.ts';
import { systems } from '../../../test/support/reference.ts';
import { c } from '../src/c/text.ts';

const [engine] = await startNativeEngines();
const [threaded] = await startNativeEngines({ threads: 3 });

describe.skipIf(!engine).each([
  ['one thread', engine],
  ['three threads', threaded],
])('on %s', (_, engine) => {
  const resizable = (length) => new Float64Array(new ArrayBuffer(8 * length, { maxByteLength: 8 * length }));
  const harms = {
    detaches: ({ buffer }) => structuredClone(buffer, { transfer: [buffer] }),
    shrinks: ({ buffer }) => buffer.resize(buffer.byteLength - 8),
  };

  test.each(
    Object.keys(harms).flatMap((harm) => [
      [harm, 0],
      [harm, 1],
    ]),
  )('a callback that %s array %i stops the run', (harm, which) => {
    const plan = createPlan(systems.dyadic, { depth: 19, engine });
    for (const hook of ['onProgress', 'signal']) {
      const arrays = [resizable(2 * plan.size), resizable(2 * plan.size)];
      let calls = 0;
      const act = () => void (++calls === 3 && harms[harm](arrays[which]));
      const controls =
        hook === 'signal'
          ? {
              signal: {
                get aborted() {
                  return act();
                },
              },
            }
          : { onProgress: act };
      expect(() => plan.forward(arrays[0], { out: arrays[1], ...controls })).toThrow(
        failure('INVALID_SIGNAL', 'detached or shrunk'),
      );
    }
    expect(plan.forward(new Float64Array(2 * plan.size).fill(1))[0]).toBe(plan.size);
  });

  test('an array that overstates its length is refused', () => {
    const out = Object.defineProperties(new Float64Array(16), {
      length: { value: 2048 },
      byteLength: { value: 16384 },
    });
    const plan = createPlan(systems.dyadic, { depth: 10, engine });
    expect(() => plan.forward(testSignal(1024), { out })).toThrow(failure('INVALID_SIGNAL'));
  });

  test.each([
    [7, 5000],
    [19, 2],
  ])('a large batch at depth %i is the same watched or not', (depth, batch) => {
    const plan = createPlan(systems['cantor-4'], { depth, engine });
    const input = testSignal(plan.size * batch);
    const result = plan.forward(input, { batch });
    expectClose(result, createPlan(systems['cantor-4'], { depth }).forward(input, { batch }), 4e-15);
    expectClose(plan.forward(input, { batch, onProgress: () => {} }), result, 0);
  });

  test('a progress callback may run the same plan', () => {
    const plan = createPlan(systems.dyadic, { depth: 19, engine });
    const input = testSignal(plan.size);
    const onProgress = (fraction) => fraction > 0.4 && fraction < 0.6 && plan.forward(input.toReversed());
    expectClose(plan.forward(input, { onProgress }), plan.forward(input), 0);
  });
});

test('only numbers reach the source', () => {
  expect(c`f(${-1.5}, ${1e300}, ${c`x`})`.text).toBe('f(-1.5, 1e+300, x)');
  for (const part of ['system("ls")', { text: 'x' }, ['x'], undefined]) expect(() => c`${part}`).toThrow(TypeError);
});
