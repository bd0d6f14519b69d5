import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitraryLevels, byDefinition, geometry } from '../../../test/support/definition.ts';
import { randomSignal, referenceForward, relativeError } from '../src/reference.ts';
import { stageValues } from '../src/systems.ts';

test('the reference follows the definition on any levels', () => {
  const property = fc.property(arbitraryLevels(), fc.nat(3), (system, depth) => {
    const input = randomSignal(geometry(system, depth).points.length);
    const { high, low } = referenceForward(system, depth, input);
    expect(relativeError(byDefinition(system, depth, input), high, low)).toBeLessThan(1e-14);
  });
  fc.assert(property, { seed: 12, numRuns: 40 });
});

test('the stages of a tight frame make a geometric sum of values', () => {
  expect(stageValues({ matrix: 3, digits: [0, 2], frequencyDigits: [0, 1, 2] }, 3)).toBe(12 + 18 + 27);
  expect(stageValues({ matrix: 3, digits: [0, 2], frequencyDigits: [0, 1] }, 3)).toBe(3 * 8);
});
