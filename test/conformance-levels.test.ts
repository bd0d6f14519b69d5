/** The conformance suite's part on levels and unequal counts, with the same tolerances. */
import { randomSignal } from '@fractal-fft/bench/reference';
import { createPlan, createSystem, formatFraction } from '@fractal-fft/core';
import { deepestWithin } from '@fractal-fft/core/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { arbitraryLevels, byDefinition, root } from './support/definition.ts';
import { ORDERS, startEngines } from './support/engines.ts';
import { expectClose, failure, innerProduct, norm } from './support/expect.ts';
import { levels } from './support/reference.ts';

const engines = await startEngines();

const upTo = (count, step = 1) => Array.from({ length: count }, (_, digit) => step * digit);
/** K digits among the residues of a matrix, and the first L of those as frequency digits. */
const level = (points, frequencies, matrix = Math.max(points, frequencies)) => ({
  matrix,
  digits: upTo(points),
  frequencyDigits: upTo(frequencies),
});
const times = (count, entry) => new Array(count).fill(entry);
const drawn = (counts, seed) => ({
  levels: counts.map(
    (pair, index) =>
      fc.sample(arbitraryLevels({ dimensions: [2, 2], lengths: [1, 1], counts: fc.constant(pair) }), {
        seed: seed + index,
        numRuns: 1,
      })[0].levels[0],
  ),
});

describe.each(Object.keys(engines))('the %s engine', (name) => {
  const engine = engines[name];

  test.each(levels.small)('gives the reference values of $name, $order', (vector) => {
    const plan = createPlan(vector.system, { depth: vector.depth, order: vector.order, engine });
    expect([plan.size, plan.frequencyCount]).toEqual([vector.points.length, vector.frequencies.length]);
    expectClose(plan.forward(vector.input), vector.forward, 1e-15);
    expectClose(plan.adjoint(vector.adjointInput), vector.adjoint, 1e-15);
    if (vector.hasInverse) expectClose(plan.inverse(vector.forward), vector.input, 1e-14 * plan.conditionBound);
    else expect(() => plan.inverse(vector.forward)).toThrow(failure('SINGULAR_SYSTEM', /level \d/));
    expect(vector.points.map((_, index) => plan.exactPoint(index).map(formatFraction))).toEqual(vector.points);
    expect(vector.frequencies.map((_, index) => plan.exactFrequency(index).map(String))).toEqual(vector.frequencies);
  });

  function expectDefinition(system, depth, order, scaling = 'backward') {
    const plan = createPlan(system, { depth, order, norm: scaling, engine });
    const [signal, spectrum] = [randomSignal(plan.size), randomSignal(plan.frequencyCount)];
    const divisor = { backward: 1, ortho: Math.sqrt(plan.size), forward: plan.size }[scaling];
    const expected = (input, adjoint) =>
      byDefinition(system, depth, input, { order, adjoint }).map((value) => value / divisor);
    expectClose(plan.forward(signal), expected(signal, false));
    expectClose(plan.adjoint(spectrum), expected(spectrum, true));
    if (plan.conditionBound < 1e8)
      expectClose(plan.inverse(expected(signal, false)), signal, 1e-14 * plan.conditionBound);
  }

  const tall = fc.tuple(fc.integer({ min: 1, max: 5 }), fc.nat(2)).map(([points, more]) => [points, points + more]);
  test.each([
    ['any counts', undefined],
    ['no fewer frequencies', tall],
  ])('follows the definition on random levels with %s, in every order and norm', (_, counts) => {
    const cases = fc.tuple(
      arbitraryLevels({ counts }),
      fc.constantFrom(...ORDERS),
      fc.constantFrom('backward', 'ortho', 'forward'),
      fc.integer({ min: 6, max: 150 }),
    );
    const property = fc.property(cases, ([system, order, scaling, most]) => {
      expectDefinition(system, Math.min(7, deepestWithin(createSystem(system), most)), order, scaling);
    });
    fc.assert(property, { seed: 5, numRuns: 40 });
  });

  // prettier-ignore
  test.each([
    ['butterflies left to a loop', drawn([[1, 40], [37, 1], [3, 2]], 1)],
    ['long butterflies', drawn([[2, 3], [27, 30], [5, 4]], 2)],
    ['centred and plain stages by turns', { levels: [level(6, 7, 29), level(2, 2), level(2, 2), level(7, 6, 31)] }],
    ['centred stages of two sizes', { levels: [level(2, 1), level(8, 9, 37), level(6, 6, 23), level(3, 3)] }],
  ])('follows the definition with %s', (_, system) => {
    for (const order of ORDERS) expectDefinition(system, system.levels.length, order);
  });

  // These sizes reach each way of laying a transform out in memory.
  test.each([
    ['mixed radices', [...times(4, level(2, 2)), level(5, 5), level(7, 7), level(3, 3), level(41, 41), level(2, 2)]],
    ['growth in the cache', times(8, level(2, 3))],
    ['growth', times(11, level(2, 3))],
    ['shrinking', times(5, level(9, 8))],
    ['a swollen middle', [...times(5, level(2, 4)), ...times(4, level(4, 2, 5))]],
    ['a pinched middle', [...times(8, level(4, 1)), ...times(8, level(1, 4))]],
    ['growth and shrinking by turns', times(6, [level(2, 3), level(3, 2), level(1, 1, 2)]).flat()],
    ['one change among square levels', [...times(7, level(2, 2)), level(3, 5), ...times(8, level(2, 2))]],
  ])('agrees across orders and directions, and with exact phases, on %s', (_, list) => {
    for (const order of ORDERS) {
      const plan = createPlan({ levels: list }, { order, engine });
      const [signal, other] = [randomSignal(plan.size, 1), randomSignal(plan.frequencyCount, 2)];
      const spectrum = plan.forward(signal);
      expectClose(spectrum, createPlan({ levels: list }, { order, engine: 'scalar' }).forward(signal), 4e-15);
      expect(Math.abs(innerProduct(plan.adjoint(other), signal) - innerProduct(other, spectrum))).toBeLessThan(
        1e-14 * norm(other) * norm(spectrum),
      );
      if (plan.kind !== 'singular') expectClose(plan.inverse(spectrum), signal, 4e-15 * plan.conditionBound);

      const point = Math.floor(0.77 * plan.size);
      const column = plan.forward(new Float64Array(2 * plan.size).fill(1, 2 * point, 2 * point + 1));
      const [{ numerator, denominator }] = plan.exactPoint(point);
      const rows = upTo(50).map((step) => Math.floor((step / 50) * plan.frequencyCount));
      expectClose(
        rows.flatMap((row) => [column[2 * row], column[2 * row + 1]]),
        rows.flatMap((row) => root(plan.exactFrequency(row)[0] * numerator, denominator)),
      );
    }
  });

  test.each([
    [1, 9000],
    [4, 1100],
    [10, 3],
  ])('transforms a batch with unequal counts at depth %i of %i signals, within a view', (depth, batch) => {
    const plan = createPlan(level(2, 3), { depth, engine });
    for (const [direction, from, to] of [
      ['forward', 2 * plan.size, 2 * plan.frequencyCount],
      ['inverse', 2 * plan.frequencyCount, 2 * plan.size],
    ]) {
      const input = randomSignal((from / 2) * batch);
      const padded = new Float64Array(to * batch + 2).fill(7);
      const singly = new Float64Array(to * batch);
      for (let signal = 0; signal < batch; signal++) {
        singly.set(plan[direction](input.slice(signal * from, (signal + 1) * from)), signal * to);
      }
      expectClose(plan[direction](input, { batch, out: padded.subarray(1, -1) }), singly, 0);
      expect([padded[0], padded.at(-1)]).toEqual([7, 7]);
    }
  });
});
