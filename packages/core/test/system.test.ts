import fc from 'fast-check';
import { expect, test } from 'vitest';
import { failure } from '../../../test/support/expect.ts';
import { analysis, systems } from '../../../test/support/reference.ts';
import { gcd } from '../src/exact/fraction.ts';
import { isExpanding, toIntegers } from '../src/exact/integer-matrix.ts';
import { createSystem } from '../src/index.ts';

const cantor = { matrix: 4, digits: [0, 2], frequencyDigits: [0, 1] };
const plane = {
  digits: [
    [0, 0],
    [1, 0],
  ],
  frequencyDigits: [
    [0, 0],
    [1, 0],
  ],
};
const count = (length) => Array.from({ length }, (_, index) => index);

test('plain numbers serve in one dimension, and the result is a frozen copy', () => {
  const digits = [[0], [2]];
  const system = createSystem({ ...cantor, digits });
  digits[1][0] = 3;
  expect(system).toEqual({
    ...systems['cantor-4'],
    ambientDimension: 1,
    digitCount: 2,
    kind: 'hadamard',
    conditionNumber: 1,
  });
  expect(() => (system.digits[1][0] = 3)).toThrow(TypeError);
  expect(createSystem(system)).toBe(system);
});

test.each(analysis.operators.filter(({ depth }) => depth === 1))(
  'classifies $system as LAPACK does',
  ({ system, conditionNumber }) => {
    const { kind, conditionNumber: found } = createSystem(systems[system]);
    expect(kind).toBe(conditionNumber === null ? 'singular' : conditionNumber < 1 + 1e-9 ? 'hadamard' : 'invertible');
    expect(found).toBeCloseTo(conditionNumber ?? Infinity, 12);
  },
);

test('tells nearly Hadamard and nearly singular systems from the real thing', () => {
  expect(createSystem({ matrix: 2e12 + 1, digits: [0, 1e12], frequencyDigits: [0, 1] }).kind).toBe('invertible');
  expect(
    createSystem({ matrix: 1e12, digits: [0, 1], frequencyDigits: [0, 1] }).conditionNumber / (2e12 / Math.PI),
  ).toBeCloseTo(1, 3);
  expect(createSystem({ matrix: 256, digits: count(256), frequencyDigits: count(256) }).kind).toBe('hadamard');
  expect(createSystem({ matrix: 39, digits: count(40), frequencyDigits: count(40) }).kind).toBe('singular');
});

test.each([
  [null, 'INVALID_SYSTEM', 'null'],
  [{ ...cantor, matrix: undefined }, 'MATRIX_NOT_SQUARE', 'undefined'],
  [{ ...plane, matrix: [[2, 0]] }, 'MATRIX_NOT_SQUARE', 'has length 2'],
  [{ ...cantor, matrix: 0.25 }, 'NOT_INTEGER', 'write 3 for a contraction by 1/3'],
  [{ ...cantor, digits: [0, '2'] }, 'NOT_INTEGER', 'digits[1][0] is "2"'],
  [{ ...cantor, digits: [0, 2 ** 53] }, 'NOT_INTEGER', '2^53'],
  [{ ...cantor, matrix: -1 }, 'MATRIX_NOT_EXPANDING', 'modulus'],
  [
    {
      ...plane,
      matrix: [
        [2, 1],
        [1, 1],
      ],
    },
    'MATRIX_NOT_EXPANDING',
    'modulus',
  ],
  [
    {
      ...plane,
      matrix: [
        [5, 0],
        [7, 1],
      ],
    },
    'MATRIX_NOT_EXPANDING',
    'modulus',
  ],
  [{ ...cantor, digits: [0, -0] }, 'REPEATED_DIGIT', 'digits[0] and digits[1]'],
  [{ ...cantor, digits: [0] }, 'DIGIT_COUNT', '2 to 256'],
  [{ ...cantor, digits: count(257) }, 'DIGIT_COUNT', '257'],
  [{ ...plane, matrix: 2 }, 'DIGIT_DIMENSION', '1×1'],
  [{ ...cantor, matrix: count(17).map(() => count(17)) }, 'SIZE_LIMIT', '16'],
])('refuses %j', (definition, code, words) => {
  expect(() => createSystem(definition)).toThrow(failure(code, words));
});

test('a 2×2 matrix is expanding when the quadratic formula says so', () => {
  const property = fc.property(
    fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 4, maxLength: 4 }),
    ([a, b, c, d]) => {
      const [trace, det] = [a + d, a * d - b * c];
      const discriminant = trace * trace - 4 * det;
      const smallest = discriminant < 0 ? Math.sqrt(det) : Math.abs(Math.abs(trace) - Math.sqrt(discriminant)) / 2;
      expect(
        isExpanding(
          toIntegers([
            [a, b],
            [c, d],
          ]),
        ),
      ).toBe(smallest > 1 + 1e-9);
    },
  );
  fc.assert(property, { seed: 3, numRuns: 1000 });
});

test('the greatest common divisor of long numbers is Euclid’s', () => {
  const euclid = (a, b) => (b === 0n ? (a < 0n ? -a : a) : euclid(b, a % b));
  const long = fc.integer({ min: 1, max: 600 }).chain((bits) => fc.bigInt(-(2n ** BigInt(bits)), 2n ** BigInt(bits)));
  const property = fc.property(long, long, long, (first, second, common) => {
    expect(gcd(first * common, second * common)).toBe(euclid(first * common, second * common));
  });
  fc.assert(property, { seed: 4, numRuns: 2000 });
});
