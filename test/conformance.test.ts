/** The one suite that every engine must pass, with the same tolerances. */
import { randomSignal, referenceForward, relativeError } from '@fractal-fft/bench/reference';
import { createPlan, createSystem, formatFraction } from '@fractal-fft/core';
import { fullGrid } from '@fractal-fft/ifs-catalog';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { arbitrarySystem, byDefinition, geometry, root } from './support/definition.ts';
import { ORDERS, startEngines } from './support/engines.ts';
import { expectClose, failure, innerProduct, norm, testSignal } from './support/expect.ts';
import { systems, vectors } from './support/reference.ts';

const engines = await startEngines();

const depthWithin = (base, size) => Math.max(1, Math.floor(Math.log(size + 0.5) / Math.log(base)));

/** Each index with its digits reversed. */
function reversals(base, depth) {
  const table = new Int32Array(base ** depth);
  for (let index = 1, top = table.length / base; index < table.length; index++)
    table[index] = table[(index / base) | 0] / base + (index % base) * top;
  return table;
}

function permuted(values, table) {
  const result = new Float64Array(values.length);
  for (let index = 0; index < table.length; index++) {
    result[2 * index] = values[2 * table[index]];
    result[2 * index + 1] = values[2 * table[index] + 1];
  }
  return result;
}

/** The scalar engine's spectra, to which every other engine's are compared. */
const scalarSpectra = {};

describe.each(Object.keys(engines))('the %s engine', (name) => {
  const engine = engines[name];

  test.each(vectors.small)('gives the reference values of $system, $order', (vector) => {
    const plan = createPlan(systems[vector.system], { depth: vector.depth, order: vector.order, engine });
    const input = Float64Array.from(vector.input);
    expect(plan.engine).toBe(name);
    expectClose(plan.forward(input), vector.forward, 1e-15);
    expectClose(plan.adjoint(input), vector.adjoint, 1e-15);
    if (vector.inverse) expectClose(plan.inverse(input), vector.inverse, 1e-14 * plan.conditionBound);
    else expect(() => plan.inverse(input)).toThrow(failure('SINGULAR_SYSTEM'));
    expect([...input]).toEqual(vector.input);
    expect(vector.points.map((_, index) => plan.exactPoint(index).map(formatFraction))).toEqual(vector.points);
    expect(vector.frequencies.map((_, index) => plan.exactFrequency(index).map(String))).toEqual(vector.frequencies);
  });

  test.each(vectors.deep)('gives the reference values of $system at depth $depth', (vector) => {
    const plan = createPlan(systems[vector.system], { depth: vector.depth, engine });
    const input = testSignal(plan.size);
    const output = plan.forward(input);
    const errors = vector.rows.map((row, place) =>
      Math.hypot(output[2 * row] - vector.forward[2 * place], output[2 * row + 1] - vector.forward[2 * place + 1]),
    );
    // A single entry has no bound better than ε‖x‖₁, here 2e-13‖x‖₂: this input's partial sums are large, and cancel.
    // The bound of 2e-15 is on the whole output, and is tested below.
    expect(Math.max(...errors) / norm(input)).toBeLessThan(2e-14);
    expect(vector.rows.map((row) => plan.exactFrequency(row).map(String))).toEqual(vector.frequencies);
  });

  test('follows the definition on random systems, in every order and norm', () => {
    const cases = fc.tuple(
      arbitrarySystem(),
      fc.constantFrom(...ORDERS),
      fc.constantFrom('backward', 'ortho', 'forward'),
      fc.integer({ min: 2, max: 130 }),
    );
    const property = fc.property(cases, ([system, order, scaling, most]) => {
      const depth = depthWithin(system.digits.length, most);
      const plan = createPlan(system, { depth, order, norm: scaling, engine });
      const input = randomSignal(plan.size);
      const divisor = { backward: 1, ortho: Math.sqrt(plan.size), forward: plan.size }[scaling];
      const expected = (adjoint) =>
        byDefinition(system, depth, input, { order, adjoint }).map((value) => value / divisor);
      expectClose(plan.forward(input), expected(false));
      expectClose(plan.adjoint(input), expected(true));
      if (plan.conditionBound < 1e8) expectClose(plan.inverse(expected(false)), input, 1e-14 * plan.conditionBound);
    });
    fc.assert(property, { seed: 1, numRuns: 80 });
  });

  test.each([16, 24, 25, 64, 256])('follows the definition with %i digits', (count) => {
    const [system] = fc.sample(arbitrarySystem({ dimensions: [2, 2], digitCounts: [count, count] }), {
      seed: count,
      numRuns: 1,
    });
    const depth = depthWithin(count, 700);
    const plan = createPlan(system, { depth, engine });
    const input = randomSignal(plan.size);
    expectClose(plan.forward(input), byDefinition(system, depth, input));
    expectClose(plan.adjoint(input), byDefinition(system, depth, input, { adjoint: true }));
  });

  test('follows the definition where both digit sets are symmetric about a point other than 0', () => {
    const symmetric = (count) =>
      fc
        .tuple(
          fc.uniqueArray(fc.integer({ min: 1, max: 14 }), { minLength: count >> 1, maxLength: count >> 1 }),
          fc.integer({ min: -9, max: 9 }),
        )
        .map(([half, centre]) =>
          [...half, ...half.map((digit) => -digit), ...(count % 2 ? [0] : [])]
            .sort((first, second) => first - second)
            .map((digit) => [digit + centre]),
        );
    const cases = fc
      .integer({ min: 5, max: 12 })
      .chain((count) =>
        fc.tuple(fc.integer({ min: 29, max: 40 }), symmetric(count), symmetric(count), fc.constantFrom(...ORDERS)),
      );
    const property = fc.property(cases, ([base, digits, frequencyDigits, order]) => {
      const system = { matrix: [[base]], digits, frequencyDigits };
      const depth = depthWithin(digits.length, 350);
      const plan = createPlan(system, { depth, order, engine });
      const input = randomSignal(plan.size);
      const expected = byDefinition(system, depth, input, { order });
      expectClose(plan.forward(input), expected);
      expectClose(plan.adjoint(input), byDefinition(system, depth, input, { order, adjoint: true }));
      if (plan.conditionBound < 1e8) expectClose(plan.inverse(expected), input, 1e-14 * plan.conditionBound);
    });
    fc.assert(property, { seed: 3, numRuns: 16 });
  });

  test('transforms in sixteen dimensions', () => {
    const unit = (axis) => Array.from({ length: 16 }, (_, index) => Number(index === axis));
    const matrix = Array.from({ length: 16 }, (_, row) =>
      row === 0 ? unit(15).map((entry) => 2 * entry) : unit(row - 1),
    );
    const plan = createPlan(
      { matrix, digits: [unit(-1), unit(0)], frequencyDigits: [unit(-1), unit(15)] },
      { depth: 5, engine },
    );
    const impulse = new Float64Array(64).fill(1, 2 * 19, 2 * 19 + 1);
    const expected = Array.from({ length: 32 }, (_, row) =>
      root(
        plan
          .exactFrequency(row)
          .reduce(
            (sum, t, axis) =>
              sum + (t * plan.exactPoint(19)[axis].numerator * 4n) / plan.exactPoint(19)[axis].denominator,
            0n,
          ),
        4n,
      ),
    );
    expect(plan.system.kind).toBe('hadamard');
    expectClose(plan.forward(impulse), expected.flat());
  });

  // These sizes reach each way of laying a transform out in memory.
  test.each([
    ['dyadic', 13],
    ['no-zero-digit', 17],
    ['cantor-3', 20],
    ['not-symmetric', 11],
    ['negative-scale', 13],
    ['shear', 8],
    ['sierpinski-carpet', 6],
    ['menger-sponge', 4],
    ['grid-33', 3],
    ['grid-200', 2],
  ])('agrees across orders and directions on %s at depth %i', (systemName, depth) => {
    const system = createSystem(systems[systemName] ?? fullGrid(Number(systemName.slice(5))));
    const table = reversals(system.digitCount, depth);
    const flip = (values) => permuted(values, table);
    const natural = createPlan(system, { depth, engine });
    const [signal, other] = [randomSignal(natural.size, 1), randomSignal(natural.size, 2)];
    const spectrum = natural.forward(signal);
    scalarSpectra[systemName] ??=
      name === 'scalar' ? spectrum : createPlan(system, { depth, engine: 'scalar' }).forward(signal);
    expectClose(spectrum, scalarSpectra[systemName], 4e-15);
    for (const order of ORDERS) {
      const plan = order === 'natural' ? natural : createPlan(system, { depth, order, engine });
      const [x, y] = [order === 'obverse' ? flip(signal) : signal, order === 'reverse' ? flip(spectrum) : spectrum];
      expectClose(plan.forward(x), y, 4e-15);
      expectClose(plan.inverse(y), x, 4e-15 * plan.conditionBound);
      expect(Math.abs(innerProduct(plan.adjoint(other), x) - innerProduct(other, y))).toBeLessThan(
        1e-14 * norm(other) * norm(y),
      );
    }
  });

  test.each([
    [0, 5],
    [2, 700],
    [7, 1100],
    [12, 19],
    [16, 3],
  ])('transforms a batch at depth %i of %i signals, in place in a view', (depth, batch) => {
    const plan = createPlan(systems['cantor-4'], { depth, engine });
    const input = randomSignal(plan.size * batch);
    const padded = new Float64Array(input.length + 2).fill(7);
    const view = padded.subarray(1, -1);
    view.set(input);
    expect(plan.forward(view, { batch, out: view })).toBe(view);
    const length = 2 * plan.size;
    const singly = new Float64Array(input.length);
    for (let start = 0; start < input.length; start += length)
      singly.set(plan.forward(input.slice(start, start + length)), start);
    expectClose(view, singly, 0);
    expect([padded[0], padded.at(-1)]).toEqual([7, 7]);
  });

  test('reports rising progress, stops when cancelled, and works afterwards', () => {
    const plan = createPlan(systems.dyadic, { depth: 17, engine });
    const input = randomSignal(plan.size);
    const seen = [];
    const expected = plan.forward(input, { onProgress: (fraction) => seen.push(fraction) });
    expect(seen.length).toBeGreaterThan(5);
    expect(seen).toEqual(seen.toSorted((first, second) => first - second));
    expect(seen.at(-1)).toBe(1);
    const controller = new AbortController();
    const onProgress = (fraction) => fraction > 0.3 && controller.abort();
    expect(() => plan.forward(input, { onProgress, signal: controller.signal })).toThrow(failure('CANCELLED'));
    expectClose(plan.forward(input), expected, 0);
  });
});

test.each([
  ['dyadic', 20],
  ['cantor-4', 20],
  ['gosper-island', 7],
  ['menger-sponge', 4],
])('forward error on %s at depth %i is under 2e-15 on every engine', (name, depth) => {
  const input = randomSignal(Math.round(systems[name].digits.length ** depth));
  const { high, low } = referenceForward(systems[name], depth, input);
  for (const engine of Object.values(engines)) {
    expect(relativeError(createPlan(systems[name], { depth, engine }).forward(input), high, low)).toBeLessThan(2e-15);
  }
});

test.each(vectors.small.filter(({ order }) => order === 'natural'))(
  'the double-double reference is right on $system',
  (vector) => {
    expectClose(
      referenceForward(systems[vector.system], vector.depth, Float64Array.from(vector.input)).high,
      vector.forward,
      1e-16,
    );
  },
);

test('points and frequencies are the rounded exact ones', () => {
  const property = fc.property(arbitrarySystem(), fc.constantFrom(...ORDERS), (system, order) => {
    const depth = depthWithin(system.digits.length, 130);
    const plan = createPlan(system, { depth, order, engine: 'scalar' });
    const { points, frequencies, denominator } = geometry(system, depth, order);
    fc.pre(Math.abs(Number(denominator)) < 2 ** 48);
    expect([...plan.points()]).toEqual(points.flat().map((numerator) => Number(numerator) / Number(denominator) + 0));
    expect([...plan.frequencies()]).toEqual(frequencies.flat().map(Number));
  });
  fc.assert(property, { seed: 2, numRuns: 60 });
});
