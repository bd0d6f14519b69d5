import fc from 'fast-check';
import { expect, test } from 'vitest';
import { centredFrequency, coordinatesOf, createPlan } from '../src/index.ts';

const corners = (dimension) =>
  Array.from({ length: dimension + 1 }, (_, own) =>
    Array.from({ length: dimension }, (_, axis) => Number(axis + 1 === own)),
  );

// In a cell this large most frequencies take the steps of an earlier one. `centredFrequency` works in whole numbers.
test.each([
  [1, 11],
  [2, 7],
  [3, 5],
  [4, 5],
])('a long list of centred frequencies is exact in dimension %i', (dimension, depth) => {
  const rowsOf = (entry) =>
    fc.array(fc.array(entry, { minLength: dimension, maxLength: dimension }), {
      minLength: dimension,
      maxLength: dimension,
    });
  const property = fc.property(
    rowsOf(fc.integer({ min: -1, max: 1 })),
    fc.constantFrom('natural', 'reverse'),
    (skew, order) => {
      const matrix = skew.map((row, down) =>
        row.map((entry, across) => (across === down ? 2 : across > down ? entry : 0)),
      );
      const basis = skew.map((row, down) =>
        row.map((entry, across) => (across === down ? 1 : across < down ? entry / 2 : 0)),
      );
      const digits = corners(dimension);
      const frequencyDigits = digits.map((digit) => digit.map((entry) => 3 * entry));
      const plan = createPlan({ matrix, basis, digits, frequencyDigits }, { depth, order, engine: 'scalar' });
      const exact = Array.from({ length: plan.frequencyCount }, (_, index) => centredFrequency(plan, index)).flat();
      expect(coordinatesOf(plan, 'frequencies', { centre: true }).join()).toBe(exact.join());
    },
  );
  fc.assert(property, { seed: dimension, numRuns: 5 });
});
