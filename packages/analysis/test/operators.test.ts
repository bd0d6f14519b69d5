import { denseMatrix } from '@fractal-fft/core/paper';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitrarySystem } from '../../../test/support/definition.ts';
import { failure } from '../../../test/support/expect.ts';
import { analysis, systems } from '../../../test/support/reference.ts';
import { countOperations, isSelfDual, operatorNorm, uncertainty } from '../src/index.ts';

test.each(analysis.operators)(
  'the norm and condition number of $system at depth $depth are LAPACK’s',
  ({ system, depth, norm, conditionNumber }) => {
    const result = operatorNorm(systems[system], { depth });
    expect(result.converged).toBe(true);
    expect(Math.abs(result.norm / norm - 1)).toBeLessThan(1e-9);
    if (conditionNumber === null) expect(result.conditionNumber).toBeNull();
    else expect(Math.abs(result.conditionNumber / conditionNumber - 1)).toBeLessThan(1e-6);
  },
);

test.each(analysis.uncertainty)(
  'the uncertainty norms of $alphabet in base $base are LAPACK’s',
  ({ base, alphabet, r }) => {
    const { levels, upperBound, delta } = uncertainty({ base, alphabet, depth: r.length });
    expect(delta).toBeCloseTo(Math.log(alphabet.length) / Math.log(base), 15);
    levels.forEach((level, index) => {
      expect(Math.abs(level.r / r[index] - 1)).toBeLessThan(1e-9);
      expect(level.beta).toBeCloseTo(-Math.log(r[index]) / ((index + 1) * Math.log(base)), 8);
      expect(level.beta).toBeLessThan(upperBound + 1e-12);
    });
  },
);

test('says so when it has not converged, and then gives lower bounds', () => {
  const result = operatorNorm(systems['cantor-3'], { depth: 8, maxIterations: 3 });
  expect(result).toMatchObject({ converged: false, iterations: 6 });
  expect(result.residual).toBeGreaterThan(1e-3);
  expect(result.norm).toBeLessThan(58.1);
  expect(result.conditionNumber).toBeLessThan(48.06);
});

test.each([
  ['norm', (controls) => operatorNorm(systems['cantor-3'], { depth: 10, ...controls })],
  ['uncertainty', (controls) => uncertainty({ base: 3, alphabet: [0, 2], depth: 10, ...controls })],
])('%s reports rising progress and can be cancelled', (_, run) => {
  const seen = [];
  run({ onProgress: (fraction) => seen.push(fraction) });
  expect(seen).toEqual(seen.toSorted((first, second) => first - second));
  expect([seen[0], seen.at(-1)]).toEqual([0, 1]);
  const controller = new AbortController();
  expect(() =>
    run({ signal: controller.signal, onProgress: (fraction) => fraction > 0.3 && controller.abort() }),
  ).toThrow(failure('CANCELLED'));
});

test('refuses a bad alphabet, and a depth past the limit before any work', () => {
  const onProgress = () => expect.unreachable();
  expect(() => uncertainty({ base: 3, alphabet: [0, 3], depth: 2 })).toThrow(failure('INVALID_OPTION', '0 to 2'));
  expect(() => uncertainty({ base: 3, alphabet: [2, 2], depth: 2 })).toThrow(failure('INVALID_OPTION', 'different'));
  expect(() => uncertainty({ base: 3, alphabet: [0, 2], depth: 40, onProgress })).toThrow(failure('SIZE_LIMIT'));
});

test('any system with the digit 0 on both sides stays within the paper’s bound', () => {
  const moved = (digits) => digits.map((digit) => digit.map((entry, axis) => entry - digits[0][axis]));
  const property = fc.property(
    arbitrarySystem({ digitCounts: [2, 30] }),
    fc.integer({ min: 1, max: 3 }),
    (system, depth) => {
      const { complexOperations, paperBound } = countOperations(
        { ...system, digits: moved(system.digits), frequencyDigits: moved(system.frequencyDigits) },
        { depth },
      );
      expect(complexOperations).toBeLessThanOrEqual(paperBound);
    },
  );
  fc.assert(property, { seed: 10, numRuns: 80 });
});

const vandermonde = (matrix, digits) => ({ matrix, digits, frequencyDigits: digits });

test('measures a condition number whose fourth power overflows', () => {
  const { conditionNumber, converged } = operatorNorm(vandermonde(1e6, [0, 1]), { depth: 15 });
  expect(converged).toBe(true);
  // The twiddles are within 1e-11 turns of 1, so M_N is nearly a Kronecker power, and cond(M₁) = cot(π/2R).
  expect(conditionNumber / Math.tan(Math.PI / 2e6) ** -15).toBeCloseTo(1, 6);
});

test('gives no more digits of a condition number than are known', () => {
  // It is 1.18481e40.
  expect(operatorNorm(vandermonde(1e7, [0, 1, 2]), { depth: 3 })).toMatchObject({
    conditionNumber: 1.2e40,
    conditionDigits: 2,
  });
});

const level = (matrix, digits, frequencyDigits = digits) => ({ matrix, digits, frequencyDigits });
const CORNER = [
  [0, 0],
  [1, 0],
  [0, 1],
];

test.each([
  [level(3, [0, 2]), 4, true],
  [level(5, [0, 1, 3], [0, 1, 2]), 3, false],
  [level(5, [0, 2], [2, 0]), 3, false],
  [
    level(
      [
        [3, 1],
        [1, 2],
      ],
      CORNER,
    ),
    3,
    true,
  ],
  [
    level(
      [
        [3, 1],
        [0, 2],
      ],
      CORNER,
    ),
    3,
    false,
  ],
  [{ levels: [level(3, [0, 2]), level(5, [0, 1, 3])] }, 3, true],
  [{ levels: [level(3, [0, 2]), level(5, [0, 1, 3])] }, 2, false],
  [{ levels: [level(5, [0, 2], [0, 1]), level(5, [0, 1], [0, 2])] }, 2, true],
])('isSelfDual(%j, %i) is %s, as the matrix is', (system, depth, expected) => {
  const matrix = denseMatrix(system, depth, 'natural');
  const side = Math.sqrt(matrix.length / 2);
  const mirror = (at) => 2 * (((at >> 1) % side) * side + Math.floor(at / 2 / side)) + (at & 1);
  const isOwnTranspose = matrix.every((part, at) => Math.abs(part - matrix[mirror(at)]) < 1e-14);
  expect([isSelfDual(system, depth), isOwnTranspose]).toEqual([expected, expected]);
});

test('isSelfDual refuses a depth that no plan can have', () => {
  for (const depth of [-1, 129, 1e9])
    expect(() => isSelfDual(systems.dyadic, depth)).toThrow(failure('INVALID_OPTION'));
});
