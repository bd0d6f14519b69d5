import { createSystem, forward } from '@fractal-fft/core';
import { expect, test } from 'vitest';
import { root } from '../../../test/support/definition.ts';
import { expectClose, failure } from '../../../test/support/expect.ts';
import { referencePresets } from '../../../test/support/reference.ts';
import { cantorSet, fullGrid, presets } from '../src/index.ts';

test('the families take bigints and typed arrays', () => {
  expect(cantorSet(5n, Int32Array.of(1, 3))).toEqual(cantorSet(5, [1, 3]));
  expect(fullGrid(3n, 2n)).toEqual(fullGrid(3, 2));
});

test('holds exactly the reference presets', () => {
  expect(Object.keys(presets)).toEqual(Object.keys(referencePresets));
  expect(presets).toMatchObject(referencePresets);
});

test.each(Object.entries(presets))('%s is described, and has a modest default depth', (name, preset) => {
  expect(preset).toMatchObject({ name, title: expect.stringMatching(/\w/), description: expect.stringMatching(/\.$/) });
  expect(preset.digits.length ** preset.defaultDepth).toSatisfy((size) => size >= 200 && size <= 20_000);
});

test('dimensions are the known ones', () => {
  const known = {
    'cantor-4': 0.5,
    'cantor-3': 0.63093,
    'sierpinski-gasket': 1.58496,
    'twin-dragon': 2,
    'menger-sponge': 2.72683,
  };
  for (const [name, dimension] of Object.entries(known)) expect(presets[name].dimension).toBeCloseTo(dimension, 5);
});

test('a full grid is the ordinary DFT', () => {
  const impulse = new Float64Array(50).fill(1, 6, 7);
  expectClose(forward(fullGrid(5), impulse), Array.from({ length: 25 }, (_, t) => root(BigInt(3 * t), 25n)).flat());
  expect(fullGrid(2, 2).digits).toEqual(presets.square.digits);
  expect(createSystem(fullGrid(4, 4))).toMatchObject({ digitCount: 256, kind: 'hadamard' });
});

test('a Cantor set uses its alphabet on both sides unless told otherwise', () => {
  expect(cantorSet(5, [1, 3])).toMatchObject({ matrix: [[5]], digits: [[1], [3]], frequencyDigits: [[1], [3]] });
  expect(cantorSet(4, [0, 2], [0, 1])).toMatchObject(referencePresets['cantor-4']);
});

test('families refuse what they cannot make', () => {
  expect(() => fullGrid(1e9, 1e9)).toThrow(failure('SIZE_LIMIT'));
  expect(() => fullGrid(1.5)).toThrow(failure('INVALID_OPTION', 'base'));
  expect(() => cantorSet(3, [0, 3])).toThrow(failure('INVALID_OPTION', '0 to 2'));
});
