import { createPlan } from '@fractal-fft/core';
import { expect, test } from 'vitest';
import { expectClose, failure } from '../../../test/support/expect.ts';
import { systems } from '../../../test/support/reference.ts';
import * as analysis from '../src/index.ts';

const { filterSignal, filterSpectrum, formulaSignal, toneSignal, uncertainty } = analysis;
const line = createPlan(systems.dyadic, { depth: 2 });
const ramp = [1, 0, 2, 0, 3, 0, 4, 0];

test.each([[5], [5n], [[5]], [Int32Array.of(5)], [Float64Array.of(5)], [BigInt64Array.of(5n)]])(
  'a tone takes the frequency %o',
  (frequency) => expectClose(toneSignal(line, frequency), [1, 0, 0, 1, -1, 0, 0, -1]),
);

test.each([
  'toneSignal',
  'noiseSignal',
  'impulseSignal',
  'formulaSignal',
  'filterSignal',
  'filterSpectrum',
  'rescaledFrequencies',
])('%s asks for a plan when it is given something else', (name) => {
  expect(() => analysis[name](systems.dyadic)).toThrow(failure('INVALID_OPTION', 'createPlan'));
  expect(() => analysis[name](null)).toThrow(failure('INVALID_OPTION', 'createPlan'));
});

test.each([
  { keepLargest: 1, keepDepth: undefined },
  { keepDepth: 0n, mask: null },
  { keepRadius: 0n },
  { mask: Int8Array.of(1, 0, 0, 0) },
])('the rule %o keeps the mean of a plain array', (rule) =>
  expectClose(filterSignal(line, ramp, rule, null).signal, [2.5, 0, 2.5, 0, 2.5, 0, 2.5, 0]),
);

test('a filter leaves its input as it was', () => {
  const spectrum = Float64Array.from(ramp);
  expect([...filterSpectrum(line, spectrum, { keepLargest: 1 }).spectrum]).toEqual([0, 0, 0, 0, 0, 0, 4, 0]);
  expect([...spectrum]).toEqual(ramp);
});

test('typed alphabets, bigints and null options work', () => {
  expect(uncertainty({ base: 8n, alphabet: Int32Array.of(0, 2), depth: 1n }).levels[0].r).toBeCloseTo(0.5, 12);
  expect(analysis.checkSystem(systems['cantor-4'], null).complete).toBe(true);
  expect(analysis.suggestFrequencies({ matrix: 4n, digits: Int32Array.of(0, 2) }, null).optimal).toBe(true);
  expect(formulaSignal(line, 'x', null)[2]).toBe(0.25);
  expect(analysis.relativeError([-1e308, 0], [1e308, 0])).toBe(2);
});

test.each([
  [() => toneSignal(line, [2 ** 60]), 'INVALID_OPTION', 'bigint'],
  [() => toneSignal(line, '5'), 'INVALID_OPTION', '"5"'],
  [() => formulaSignal(line, '1', { domain: 'frequency' }), 'INVALID_OPTION', 'frequencies'],
  [() => formulaSignal(line, '1', 'frequencies'), 'INVALID_OPTION', '{ domain'],
  [() => analysis.checkSystem(systems.dyadic, 8), 'INVALID_OPTION', '{ depth'],
  [
    () => analysis.operatorNorm(systems.dyadic, { depth: 2, signal: new AbortController() }),
    'INVALID_OPTION',
    'controller.signal',
  ],
  [() => uncertainty(3, [0, 2], 8), 'INVALID_OPTION', 'one object'],
  [() => analysis.relativeError(null, ramp), 'INVALID_SIGNAL', 'null'],
  [() => filterSignal(line, ramp, { keepRadius: '1' }), 'INVALID_OPTION', '"1"'],
  [() => filterSignal(line, ramp, { mask: ['1', '0', '0', '0'] }), 'INVALID_OPTION', 'mask[0]'],
  [() => filterSignal(line, [1, 2, 3, 4], { keepDepth: 1 }), 'LENGTH_MISMATCH', 'fromReal'],
  [() => filterSignal(line, ramp.with(4, NaN), { keepLargest: 1 }), 'INVALID_SIGNAL', 'Value 2 of the signal is NaN'],
  [() => filterSpectrum(line, ramp.with(3, Infinity), { keepLargest: 1 }), 'INVALID_SIGNAL', 'Value 1 of the spectrum'],
  [() => filterSignal(line, formulaSignal(line, '1e308'), { keepLargest: 1 }), 'INVALID_SIGNAL', 'overflows'],
])('%s is refused', (call, code, words) => expect(call).toThrow(failure(code, words)));
