/** Calls as people write them: each works, or says what to write. */
import { expect, test, vi } from 'vitest';
import { geometry } from '../../../test/support/definition.ts';
import { failure } from '../../../test/support/expect.ts';
import { systems } from '../../../test/support/reference.ts';
import * as core from '../src/index.ts';

const { createPlan, createSystem, forward, fromReal } = core;
const { dyadic, triadic } = systems;
const plan = createPlan(dyadic, { depth: 2 });
const x = fromReal([1, 2, 3, 4]);
const spectrum = [10, 0, -2, 2, -2, 0, -2, -2];

test.each([
  ['another norm', () => plan.forward(x, { norm: 'ortho' }), 'createPlan'],
  ['another order', () => plan.inverse(x, { order: 'reverse' }), "'natural'"],
  ['a bare out', () => plan.forward(x, new Float64Array(8)), '{ out: theArray }'],
  ['a bare norm', () => forward(dyadic, x, 'ortho'), "{ norm: 'ortho' }"],
  ['a bare order', () => forward(dyadic, x, 'reverse'), "{ order: 'reverse' }"],
  ['a bare number', () => plan.adjoint(x, 2), '{ batch: 2 }'],
  ['a bare signal', () => plan.forward(x, new AbortController().signal), '{ signal: theSignal }'],
  ['a controller', () => plan.forward(x, { signal: new AbortController() }), 'controller.signal'],
  ['a callback that is none', () => plan.forward(x, { onProgress: true }), 'function'],
])('refuses %s', (_, action, words) => {
  expect(action).toThrow(failure('INVALID_OPTION', words));
});

test.each([
  ['null options', () => plan.forward(x, null)],
  ['null options in one call', () => forward(dyadic, x, null)],
  ['a wider object', () => plan.forward(x, { norm: 'backward', order: 'natural', colour: 'red', out: null })],
  ['a plain array', () => plan.forward([...x])],
  ['another typed array', () => plan.forward(Int32Array.from(x))],
  ['a plain array and its depth', () => forward(dyadic, [...x], { depth: 2 })],
  ['BigInts', () => forward({ matrix: 2n, digits: [0n, 1n], frequencyDigits: BigInt64Array.of(0n, 1n) }, x)],
  [
    'typed digits',
    () => forward({ matrix: [Int8Array.of(2)], digits: Int32Array.of(0, 1), frequencyDigits: [0, 1] }, x),
  ],
])('takes %s', (_, action) => {
  expect([...action()]).toEqual(spectrum);
});

test('one call takes a plain array unless it would fit as real samples too', () => {
  expect(forward(triadic, [1, 0, 2, 0, 3, 0])[0]).toBe(6);
  expect(() => forward(dyadic, [1, 2, 3, 4])).toThrow(failure('INVALID_SIGNAL', 'fromReal', '{ depth: 1 }'));
  expect(() => plan.forward([1, 2, 3, 4])).toThrow(failure('INVALID_SIGNAL', 'fromReal'));
});

test('a BigInt past 2^53 is refused, not rounded', () => {
  expect(() => createSystem({ ...dyadic, matrix: 2n ** 53n + 1n })).toThrow(failure('NOT_INTEGER', '2^53'));
});

test('the parts of a signal are those of NumPy', () => {
  const signal = fromReal([3, 0, -1], [4, -2, 0]);
  expect([...core.toReal(signal)]).toEqual([3, 0, -1]);
  expect([...core.toImaginary(signal)]).toEqual([4, -2, 0]);
  expect([...core.toMagnitudes(signal)]).toEqual([5, 2, 1]);
  expect([...core.toPhases(signal)]).toEqual([0.9272952180016122, -Math.PI / 2, Math.PI]);
  expect(() => core.toReal([1, 2, 3])).toThrow(failure('LENGTH_MISMATCH', 'pairs'));
});

test('one call keeps a few plans, and notices a changed definition', () => {
  const compiled = vi.spyOn(WebAssembly, 'Module');
  const system = { matrix: 6, digits: [0, 3], frequencyDigits: [0, 1] };
  for (let call = 0; call < 3; call++) forward(structuredClone(system), x);
  expect(compiled).toHaveBeenCalledTimes(1);
  for (let matrix = 7; matrix < 15; matrix++) forward({ ...system, matrix }, x);
  forward(system, x);
  expect(compiled).toHaveBeenCalledTimes(10);
  compiled.mockRestore();
  [system.matrix, system.digits[1]] = [2, 1];
  expect([...forward(system, x)]).toEqual(spectrum);
  system.frequencyDigits[1] = 2;
  expect([...forward(system, x)]).toEqual([10, 0, -2, 0, 10, 0, -2, 0]);
  expect(forward(system, x, { norm: 'forward' })[0]).toBe(2.5);
});

test('exact points are in lowest terms, whatever factors the matrix shares with the digits', () => {
  const system = {
    matrix: [
      [12, 6],
      [0, 18],
    ],
    digits: [
      [0, 0],
      [8, 27],
      [3, 4],
    ],
    frequencyDigits: [
      [0, 0],
      [1, 0],
      [0, 1],
    ],
  };
  const { points, denominator } = geometry(system, 5);
  const gcd = (a, b) => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));
  const lowest = (value) => ({
    numerator: value / gcd(value, denominator),
    denominator: denominator / gcd(value, denominator),
  });
  const deep = createPlan(system, { depth: 5, engine: 'scalar' });
  expect(points.map((_, index) => deep.exactPoint(index))).toEqual(points.map((point) => point.map(lowest)));
});
