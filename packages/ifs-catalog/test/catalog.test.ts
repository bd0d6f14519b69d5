import { createPlan, createSystem, forward } from '@fractal-fft/core';
import { expect, test } from 'vitest';
import { byDefinition, root } from '../../../test/support/definition.ts';
import { expectClose, failure } from '../../../test/support/expect.ts';
import { referencePresets } from '../../../test/support/reference.ts';
import { cantorSet, fullGrid, presets, randomCantorSet } from '../src/index.ts';

test('the families take bigints and typed arrays', () => {
  expect(cantorSet(5n, Int32Array.of(1, 3))).toEqual(cantorSet(5, [1, 3]));
  expect(fullGrid(3n, 2n)).toEqual(fullGrid(3, 2));
});

const otherKinds = {
  moran: 'hadamard',
  vicsek: 'invertible',
  'bedford-mcmullen': 'hadamard',
  'cantor-3-frame': 'tight-frame',
  'sierpinski-carpet-frame': 'tight-frame',
};

function expectDefinition(preset, depth) {
  const plan = createPlan(preset, { depth });
  const input = Float64Array.from({ length: 2 * plan.size }, (_, index) => Math.sin(index * index));
  expectClose(plan.forward(input), byDefinition(JSON.parse(JSON.stringify(preset)), depth, input));
}

test('holds the reference presets, and then the others', () => {
  expect(Object.keys(presets)).toEqual(Object.keys({ ...referencePresets, ...otherKinds }));
  expect(presets).toMatchObject(referencePresets);
});

test.each(Object.entries(presets))('%s is described, and has a modest default depth', (name, preset) => {
  expect(preset).toMatchObject({ name, title: expect.stringMatching(/\w/), description: expect.stringMatching(/\.$/) });
  expect(createPlan(preset, { depth: preset.defaultDepth, engine: 'scalar' }).size).toSatisfy(
    (size) => size >= 200 && size <= 20_000,
  );
});

test('dimensions are the known ones', () => {
  const known = {
    'cantor-4': 0.5,
    'cantor-3': 0.63093,
    'sierpinski-gasket': 1.58496,
    'twin-dragon': 2,
    'menger-sponge': 2.72683,
    moran: 0.56379,
    vicsek: 1.46497,
    'bedford-mcmullen': 1.34968,
    'cantor-3-frame': 0.63093,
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

test.each(Object.entries(otherKinds))('%s is %s, and agrees with the definition', (name, kind) => {
  expect(createSystem(presets[name]).kind).toBe(kind);
  expectDefinition(presets[name], presets[name].digits.length < 5 ? 5 : 2);
});

test('no five frequency digits suit the Vicsek fractal better', () => {
  const residues = fullGrid(3, 2).digits;
  const choices = Array.from({ length: 512 }, (_, bits) => residues.filter((_, place) => (bits >> place) & 1));
  const conditions = choices
    .filter((choice) => choice.length === 5)
    .map((frequencyDigits) => createSystem({ ...presets.vicsek, frequencyDigits }).conditionNumber);
  // The least that numpy.linalg.cond finds.
  expect(Math.min(...conditions)).toBeCloseTo(2.802517, 6);
  expect(createSystem(presets.vicsek).conditionNumber).toBeCloseTo(2.802517, 6);
});

test('the alphabets of a Cantor set may differ in size', () => {
  expect(cantorSet(3, [0, 2], [0, 1, 2]).frequencyDigits).toEqual(presets['cantor-3-frame'].frequencyDigits);
  expectDefinition(cantorSet(7, [0, 2, 5], [1, 3]), 3);
  expect(cantorSet(64, [0, 1], fullGrid(64).digits).defaultDepth).toBe(2);
});

test('a random Cantor set is fixed by its seed, and more levels extend it', () => {
  const set = randomCantorSet(10, 3, { levels: 4, seed: 1 });
  expect(set.levels.map(({ digits }) => digits.join(''))).toEqual(['169', '456', '489', '479']);
  expect(randomCantorSet(10n, 3n, { levels: 9, seed: 1n }).levels.slice(0, 4)).toEqual(set.levels);
  expect(set.dimension).toBeCloseTo(Math.log10(3), 14);
  expectDefinition(set, 4);
  expect(createSystem(randomCantorSet(4, 2, { frequencyAlphabet: [0, 1, 2, 3] })).kind).toBe('tight-frame');
});

test('random alphabets are uniform and independent over seeds', () => {
  const counts = {};
  for (let seed = 0; seed < 1800; seed++) {
    const key = randomCantorSet(4, 2, { levels: 2, seed })
      .levels.map(({ digits }) => digits)
      .join();
    counts[key] = (counts[key] ?? 0) + 1;
  }
  expect(Object.keys(counts)).toHaveLength(36);
  // The 99.9th percentile of χ² with 35 degrees of freedom.
  expect(Object.values(counts).reduce((sum, count) => sum + (count - 50) ** 2 / 50, 0)).toBeLessThan(66.6);
});

test('a random Cantor set refuses what it cannot make', () => {
  expect(() => randomCantorSet(3, 4)).toThrow(failure('INVALID_OPTION', 'letters', '2 to 3'));
  expect(() => randomCantorSet(3, 2, { levels: 1e9 })).toThrow(failure('INVALID_OPTION', 'levels'));
  expect(() => randomCantorSet(3, 2, { seed: 0.5 })).toThrow(failure('INVALID_OPTION', 'seed'));
  expect(() => randomCantorSet(3, 2, 7)).toThrow(failure('INVALID_OPTION'));
});
