import { afterEach, expect, test, vi } from 'vitest';
import { byDefinition } from '../../../test/support/definition.ts';
import { expectClose, failure, testSignal } from '../../../test/support/expect.ts';
import { systems } from '../../../test/support/reference.ts';
import { adjoint, createPlan, forward, fromReal, inverse, limits } from '../src/index.ts';

const { dyadic, triadic } = systems;
const plan = createPlan(dyadic, { depth: 3 });

afterEach(() => vi.unstubAllGlobals());

test('one call infers the depth, and gives the values of numpy.fft', () => {
  expect([...forward(dyadic, fromReal([1, 2, 3, 4]))]).toEqual([10, 0, -2, 2, -2, 0, -2, -2]);
  expect([...inverse(dyadic, fromReal([10, -2, -2, -2], [0, 2, 0, -2]))]).toEqual([1, 0, 2, 0, 3, 0, 4, 0]);
  expect([...adjoint(dyadic, fromReal([1, 2, 3, 4]), { batch: 2, norm: 'forward' })]).toEqual([
    1.5, 0, -0.5, 0, 3.5, 0, -0.5, 0,
  ]);
});

test('results belong to the caller', () => {
  const first = plan.forward(testSignal(8));
  const copy = first.slice();
  plan.forward(new Float64Array(16));
  plan.points().fill(9);
  expect(first).toEqual(copy);
  expect(plan.points()[1]).toBe(1 / 8);
});

test('reports the bound cond(M₁)^N', () => {
  expect(createPlan(systems['cantor-3'], { depth: 8 }).conditionBound).toBeCloseTo(81, 10);
  expect(createPlan(systems.singular, { depth: 2 }).conditionBound).toBe(Infinity);
});

const shared = new Float64Array(40);
test.each([
  ['a wrong length', () => forward(triadic, new Float64Array(20)), 'LENGTH_MISMATCH', '(9 or 27)'],
  ['an odd length', () => forward(triadic, new Float64Array(9)), 'LENGTH_MISMATCH', 'fromReal'],
  ['no values', () => forward(triadic, new Float64Array(0)), 'LENGTH_MISMATCH', '(1 or 3)'],
  ['real samples', () => plan.forward(new Float64Array(8)), 'LENGTH_MISMATCH', 'fromReal'],
  ['an unannounced batch', () => plan.forward(new Float64Array(48)), 'LENGTH_MISMATCH', '{ batch: 3 }'],
  ['a plain array', () => plan.forward([1, 2]), 'INVALID_SIGNAL', 'Array'],
  ['text among samples', () => fromReal([1, '2']), 'INVALID_SIGNAL', 'Sample 1'],
  ['a short out', () => plan.forward(testSignal(8), { out: new Float64Array(8) }), 'OUTPUT_LENGTH_MISMATCH', '16'],
  [
    'an overlapping out',
    () => plan.forward(shared.subarray(0, 16), { out: shared.subarray(15, 31) }),
    'OUTPUT_OVERLAP',
    'in place',
  ],
  ['a depth past the limit', () => createPlan(dyadic, { depth: 27 }), 'SIZE_LIMIT', 'at most 26'],
  ['an absurd depth', () => createPlan(dyadic, { depth: 1e15 }), 'SIZE_LIMIT', `${limits.points}`],
  ['no depth', () => createPlan(dyadic), 'INVALID_OPTION', 'depth'],
  ['an unknown order', () => createPlan(dyadic, { depth: 1, order: 'bit' }), 'INVALID_OPTION', 'obverse'],
  ['an unknown engine', () => createPlan(dyadic, { depth: 1, engine: 'gpu' }), 'INVALID_OPTION', 'simd'],
  ['an index out of range', () => plan.exactPoint(8), 'INVALID_OPTION', '0 to 7'],
])('refuses %s', (_, action, code, words) => {
  expect(action).toThrow(failure(code, words));
});

test('out may lie beside the input in one buffer, or be another view of it', () => {
  const expected = byDefinition(dyadic, 3, testSignal(8));
  shared.set(testSignal(8));
  expectClose(plan.forward(shared.subarray(0, 16), { out: shared.subarray(16, 32) }), expected);
  expectClose(plan.forward(shared.subarray(0, 16), { out: shared.subarray(0, 16) }), expected);
});

function Refused() {
  throw new RangeError('could not allocate memory');
}

test.each([
  ['WebAssembly', undefined],
  ['memory', { Module: WebAssembly.Module, Instance: WebAssembly.Instance, Memory: Refused }],
])('auto falls back to scalar without %s, and simd says why it cannot run', (_, replacement) => {
  vi.stubGlobal('WebAssembly', replacement);
  const fallback = createPlan(dyadic, { depth: 14 });
  expect(fallback.engine).toBe('scalar');
  expect(fallback.forward(new Float64Array(2 ** 15).fill(1))[0]).toBe(2 ** 14);
  expect(() => createPlan(dyadic, { depth: 14, engine: 'simd' })).toThrow(failure('ENGINE_UNAVAILABLE', 'scalar'));
});

test.each(['simd', 'scalar'])('a progress callback may run the same plan on the %s engine', (engine) => {
  const large = createPlan(dyadic, { depth: 16, engine });
  const input = testSignal(large.size);
  const onProgress = (fraction) => fraction > 0.4 && fraction < 0.6 && large.inverse(large.forward(input.toReversed()));
  expectClose(large.forward(input, { onProgress }), large.forward(input), 0);
});

test.each(['forward', 'inverse', 'adjoint'])(
  'a plugin that follows the documented recipe gives the %s',
  (direction) => {
    const digitsOf = (index, { depth, digitCount }, order) => {
      const digits = [...index.toString(digitCount).padStart(depth, '0')].map(Number);
      return order === 'most' ? digits : digits.reverse();
    };
    const prepare = (original) => (input, output) => {
      const recipe = structuredClone(original);
      for (let entry = 0; entry < recipe.size ** 2; entry++) {
        const [row, column] = [Math.floor(entry / recipe.size), entry % recipe.size];
        const [j, k] = [digitsOf(row, recipe, recipe.outputOrder), digitsOf(column, recipe, recipe.inputOrder)];
        const pair = (table, m, n) => table.subarray(2 * (j[m] * recipe.digitCount + k[n]));
        let [modulus, angle] = [recipe.scale, 0];
        for (let n = 0; n < recipe.depth; n++) {
          const [re, im] = pair(recipe.butterfly, n, n);
          [modulus, angle] = [modulus * Math.hypot(re, im), angle + Math.atan2(im, re)];
          for (let m = 0; m < n; m++)
            angle -= 2 * Math.PI * (pair(recipe.phases[n - m - 1], m, n)[0] + pair(recipe.phases[n - m - 1], m, n)[1]);
        }
        output[2 * row] += modulus * (Math.cos(angle) * input[2 * column] - Math.sin(angle) * input[2 * column + 1]);
        output[2 * row + 1] +=
          modulus * (Math.sin(angle) * input[2 * column] + Math.cos(angle) * input[2 * column + 1]);
      }
    };
    const [custom, builtIn] = [{ name: 'dense', prepare }, 'auto'].map((engine) =>
      createPlan(systems['not-symmetric'], { depth: 3, order: 'obverse', engine }),
    );
    expect([custom.engine, builtIn.engine]).toEqual(['dense', 'simd']);
    expectClose(custom[direction](testSignal(27)), builtIn[direction](testSignal(27)), 1e-13);
  },
);
