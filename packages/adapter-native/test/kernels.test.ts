/** A few dozen kernels, which between them take each path of the C printer. `pnpm test:full` has the whole suite. */
import { createPlan } from '@fractal-fft/core';
import { describe, expect, test } from 'vitest';
import { byDefinition } from '../../../test/support/definition.ts';
import { startNativeEngines } from '../../../test/support/engines.ts';
import { expectClose, testSignal } from '../../../test/support/expect.ts';
import { levels, systems, vectors } from '../../../test/support/reference.ts';

const [engine] = await startNativeEngines({ threads: 3 });

const upTo = (count) => Array.from({ length: count }, (_, digit) => digit);
const level = (points, frequencies) => ({
  matrix: Math.max(points, frequencies),
  digits: upTo(points),
  frequencyDigits: upTo(frequencies),
});

describe.skipIf(!engine)('the native engine', () => {
  test.each([
    ['cantor-3', 'natural'],
    ['gosper-island', 'natural'],
    ['dyadic', 'obverse'],
    ['dyadic', 'reverse'],
  ])('gives the reference values of %s, %s', (name, order) => {
    const vector = vectors.small.find((entry) => entry.system === name && entry.order === order);
    const plan = createPlan(systems[name], { depth: vector.depth, order, engine });
    expectClose(plan.forward(vector.input), vector.forward, 1e-15);
    expectClose(plan.adjoint(vector.input), vector.adjoint, 1e-15);
    expectClose(plan.inverse(vector.input), vector.inverse, 1e-14 * plan.conditionBound);
  });

  test.each(levels.small.filter((_, index) => index % 5 === 0))(
    'gives the reference values of $name, $order',
    (vector) => {
      const plan = createPlan(vector.system, { depth: vector.depth, order: vector.order, engine });
      expectClose(plan.forward(vector.input), vector.forward, 1e-15);
      expectClose(plan.adjoint(vector.adjointInput), vector.adjoint, 1e-15);
    },
  );

  test('follows the definition with a butterfly that is left to a loop', () => {
    const system = { levels: [level(2, 3), level(27, 30), level(5, 4)] };
    const input = testSignal(270);
    expectClose(createPlan(system, { engine }).forward(input), byDefinition(system, 3, input));
  });

  test.each([
    ['a batch in the cache', systems['cantor-4'], 7, 1100],
    ['several passes in the early half', systems['not-symmetric'], 11, 1],
    ['tasks that threads share', systems['cantor-3'], 20, 1],
    ['centred butterflies', { matrix: 11, digits: [1, 2, 4, 6, 7], frequencyDigits: [0, 1, 3, 5, 6] }, 6, 1],
    ['growth', level(2, 3), 11, 2],
  ])('agrees with WebAssembly on %s', (_, system, depth, batch) => {
    const plan = createPlan(system, { depth, engine });
    const input = testSignal(batch * plan.size);
    expect(plan.engine).toBe(engine.name);
    expectClose(plan.forward(input, { batch }), createPlan(system, { depth }).forward(input, { batch }), 4e-15);
  });
});
