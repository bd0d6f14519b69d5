import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitraryLevels, byDefinition, geometry } from '../../../test/support/definition.ts';
import { expectClose, failure, testSignal } from '../../../test/support/expect.ts';
import { adjoint, createPlan, createSystem, forward, inferDepth } from '../src/index.ts';
import { denseMatrix } from '../src/paper.ts';
import { scalarEngine } from '../src/scalar.ts';

const upTo = (count) => Array.from({ length: count }, (_, digit) => digit);
const level = (points, frequencies = points) => ({
  matrix: Math.max(points, frequencies),
  digits: upTo(points),
  frequencyDigits: upTo(frequencies),
});
const listOf = (...levels) => ({ levels });
const frame = { matrix: 3, digits: [0, 2], frequencyDigits: [0, 1, -1] };
const mixed = listOf(level(2), level(3));
const flat = {
  matrix: [
    [2, 0],
    [0, 1],
  ],
  digits: [[0, 0]],
  frequencyDigits: [[0, 0]],
};

test.each([
  [frame, 'tight-frame', 1],
  [mixed, 'hadamard', 1],
  [listOf(level(2), frame), 'tight-frame', 1],
  // The columns have length √3, and their product is 1 + i − 1.
  [listOf(frame, { matrix: 4, digits: [0, 1], frequencyDigits: [0, 1, 2] }), 'invertible', Math.SQRT2],
  [level(3, 2), 'singular', Infinity],
])('classifies %j', (definition, kind, conditionNumber) => {
  expect(createSystem(definition).kind).toBe(kind);
  expect(createSystem(definition).conditionNumber).toBeCloseTo(conditionNumber, 14);
});

test('a plan is judged by the levels that it uses', () => {
  const system = listOf(level(2), level(3, 2));
  expect([1, 2].map((depth) => createPlan(system, { depth }).kind)).toEqual(['hadamard', 'singular']);
  expect([...createPlan(system, { depth: 1 }).inverse([3, 0, 1, 0])]).toEqual([2, 0, 1, 0]);
});

test('a copy of a system keeps its form', () => {
  for (const copy of [(system) => ({ ...system }), structuredClone, (system) => JSON.parse(JSON.stringify(system))]) {
    expect(createPlan(copy(createSystem(mixed)), { depth: 3 }).size).toBe(12);
    expect(createSystem({ ...copy(createSystem(frame)), frequencyDigits: [0, 1] }).kind).toBe('invertible');
  }
  expect(createSystem({ ...level(2), levels: 5 }).levels).toHaveLength(1);
});

test('a depth that is not given is the length of the list if that fits, and otherwise the least', () => {
  const padded = listOf(level(2), level(1, 2), level(1, 3));
  expect([1, 2, 4].map((count) => inferDepth(padded, count))).toEqual([0, 3, 4]);
  expect(inferDepth(padded, 4, 'frequencies')).toBe(2);
  expect(createPlan(padded).depth).toBe(3);
  expectClose(forward(frame, testSignal(4)), byDefinition(frame, 2, testSignal(4)));
  expectClose(adjoint(frame, testSignal(9)), byDefinition(frame, 2, testSignal(9), { adjoint: true }));
});

test('one call notices a changed level', () => {
  const system = structuredClone(mixed);
  forward(system, testSignal(6));
  system.levels[1].digits[2] = 4;
  expectClose(forward(system, testSignal(6)), byDefinition(system, 2, testSignal(6)));
});

test('points, frequencies and the dense matrix follow the definition', () => {
  const property = fc.property(arbitraryLevels(), fc.constantFrom('natural', 'obverse', 'reverse'), (system, order) => {
    const plan = createPlan(system, { depth: 3, order, engine: 'scalar' });
    const { points, frequencies, denominator } = geometry(system, 3, order);
    expect([...plan.points()]).toEqual(points.flat().map((numerator) => Number(numerator) / Number(denominator) + 0));
    expect([...plan.frequencies()]).toEqual(frequencies.flat().map(Number));
  });
  fc.assert(property, { seed: 6, numRuns: 40 });
  const lastColumn = denseMatrix(frame, 2).filter((_, index) => index % 8 >= 6);
  expectClose(lastColumn, byDefinition(frame, 2, [0, 0, 0, 0, 0, 0, 1, 0], { order: 'obverse' }));
});

const buffer = new Float64Array(30);
const framed = createPlan(frame, { depth: 2 });
const swollen = listOf(...upTo(4).map(() => level(1, 64)), level(64, 1));
test.each([
  ['a singular level', () => createSystem(listOf(level(2), { ...level(2), matrix: 0 })), 'MATRIX_SINGULAR', 'level 1'],
  ['two dimensions', () => createSystem(listOf(level(2), level(3), flat)), 'LEVEL_DIMENSION', 'level 2'],
  ['a bad digit', () => createSystem(listOf(level(2), { ...level(2), digits: [1, 1] })), 'REPEATED_DIGIT', 'level 1'],
  ['a missing level', () => createSystem(listOf(level(2), null)), 'INVALID_SYSTEM', 'level 1'],
  ['no levels', () => createSystem(listOf()), 'INVALID_SYSTEM', '1 to 128'],
  ['too many levels', () => createSystem({ levels: new Array(1e8) }), 'SIZE_LIMIT', '128'],
  ['both forms', () => createSystem({ ...mixed, frequencyDigits: [0, 5] }), 'INVALID_SYSTEM', 'each level'],
  ['an endless depth', () => createPlan(listOf(flat), { depth: 1e15 }), 'SIZE_LIMIT', '128 levels'],
  ['too many points', () => createPlan(mixed, { depth: 22 }), 'SIZE_LIMIT', 'level 20'],
  ['too many frequencies', () => createPlan(frame, { depth: 17 }), 'SIZE_LIMIT', /level 15 .* at most 16/],
  ['a large middle stage', () => createPlan(swollen), 'SIZE_LIMIT', 'level 3'],
  ['too few frequencies', () => createPlan(listOf(frame, level(3, 2))).inverse([]), 'SINGULAR_SYSTEM', 'level 1'],
  [
    'dependent columns',
    () => createPlan(listOf(frame, { ...frame, digits: [0, 3] })).inverse([]),
    'SINGULAR_SYSTEM',
    'level 1',
  ],
  ['a length between depths', () => forward(mixed, testSignal(7)), 'LENGTH_MISMATCH', '(6 or 12)'],
  [
    'the input as a short out',
    () => framed.forward(buffer.subarray(0, 8), { out: buffer.subarray(0, 8) }),
    'OUTPUT_LENGTH_MISMATCH',
    '18',
  ],
  [
    'an out around the input',
    () => framed.forward(buffer.subarray(0, 8), { out: buffer.subarray(0, 18) }),
    'OUTPUT_OVERLAP',
    'separate',
  ],
  [
    'an out that ends in the input',
    () => framed.forward(buffer.subarray(17, 25), { out: buffer.subarray(0, 18) }),
    'OUTPUT_OVERLAP',
    'separate',
  ],
  ['a frequency out of range', () => framed.exactFrequency(9), 'INVALID_OPTION', '0 to 8'],
])('refuses %s', (_, action, code, words) => {
  expect(action).toThrow(failure(code, words));
});

test('a copy of one of our engines with its own prepare has that called', () => {
  const sizes = [];
  const engine = { ...scalarEngine, prepare: (recipe) => (sizes.push(recipe.size), scalarEngine.prepare(recipe)) };
  expectClose(createPlan(level(2), { depth: 1, engine }).forward([3, 0, 1, 0]), [4, 0, 2, 0]);
  expect(sizes).toEqual([2]);
});

test.each([
  ['matrix', level(2)],
  ['levels', listOf(level(2))],
  ['grid', { grid: [257] }],
])('a system given as %s keeps that form through a spread and through JSON', (givenAs, definition) => {
  const system = createSystem(definition);
  for (const copy of [{ ...system }, JSON.parse(JSON.stringify(system))]) {
    expect(['matrix', 'levels', 'grid', 'givenAs'].filter((key) => key in copy)).toEqual([givenAs]);
    expect(createSystem(copy).givenAs).toBe(givenAs);
  }
});

test('an engine that knows only the uniform recipe gets it, and is refused other systems', () => {
  const seen = [];
  const engine = { name: 'old', prepare: (recipe) => (seen.push(recipe), () => undefined) };
  createPlan(level(3), { depth: 0, engine });
  createPlan(listOf(level(2), level(2)), { depth: 3, engine });
  const keys = ['butterfly', 'depth', 'digitCount', 'inputOrder', 'outputOrder', 'phases', 'scale', 'size'];
  expect(seen.map((recipe) => Object.keys(recipe).sort())).toEqual([keys, keys]);
  expect(
    seen.map(({ digitCount, size, butterfly, phases }) => [digitCount, size, butterfly.length, phases.length]),
  ).toEqual([
    [3, 1, 18, 0],
    [2, 8, 8, 2],
  ]);
  for (const system of [mixed, frame]) {
    expect(() => createPlan(system, { depth: 2, engine })).toThrow(failure('ENGINE_UNAVAILABLE', '"old" cannot run'));
  }
});
