/** Each statement of Hotchkiss and Weber's paper, checked on its own terms. */
import { describe, expect, test } from 'vitest';
import { byDefinition, geometry, root } from '../../../test/support/definition.ts';
import { expectClose, failure, testSignal } from '../../../test/support/expect.ts';
import { systems } from '../../../test/support/reference.ts';
import { createPlan, createSystem } from '../src/index.ts';
import {
  denseMatrix,
  digitReversal,
  ditaInverse,
  ditaMatrix,
  ditaProduct,
  obverseDiagonal,
  reverseDiagonal,
} from '../src/paper.ts';

const sideOf = (matrix) => Math.round(Math.sqrt(matrix.length / 2));
const at = (values, index) => [values[2 * index], values[2 * index + 1]];
const entry = (matrix, row, column) => at(matrix, row * sideOf(matrix) + column);
const times = (...factors) => factors.reduce(([a, b], [c, d]) => [a * c - b * d, a * d + b * c]);
const sum = (count, term) =>
  Array.from({ length: count }, (_, index) => term(index)).reduce(([a, b], [c, d]) => [a + c, b + d]);
const vectorOf = (length, valueAt) => Float64Array.from(Array.from({ length }, (_, index) => valueAt(index)).flat());
const matrixOf = (side, valueAt) => vectorOf(side * side, (index) => valueAt(Math.floor(index / side), index % side));
const multiply = (left, right) =>
  matrixOf(sideOf(left), (j, k) => sum(sideOf(left), (l) => times(entry(left, j, l), entry(right, l, k))));
const apply = (matrix, vector) =>
  vectorOf(sideOf(matrix), (j) => sum(sideOf(matrix), (k) => times(entry(matrix, j, k), at(vector, k))));
const star = (matrix) => matrixOf(sideOf(matrix), (j, k) => [entry(matrix, k, j)[0], -entry(matrix, k, j)[1]]);
const scalar = (side, value) => matrixOf(side, (j, k) => [j === k ? value : 0, 0]);
const dot = (left, right) => left.reduce((total, value, axis) => total + BigInt(value) * BigInt(right[axis]), 0n);

describe.each(['cantor-4', 'cantor-3', 'sierpinski-3', 'twin-dragon', 'shear', 'not-symmetric', 'no-zero-digit'])(
  '%s',
  (name) => {
    const system = createSystem(systems[name]);
    const base = system.digitCount;
    const depth = 3;
    const [size, side] = [base ** depth, base ** (depth - 1)];
    const digits = system.digits.map((_, digit) => digit);
    const first = denseMatrix(system, 1);
    const parts = {
      outer: first,
      inner: denseMatrix(system, depth - 1),
      diagonals: digits.map((digit) => obverseDiagonal(system, depth, digit)),
    };
    /** exp(−2πi c[u]·Aᵖ b[v]), from the point Aᵖ b[v] of a system with b[v] and 0 as its digits. */
    const phase = (power, u, v) => {
      const { points, denominator } = geometry(
        { ...system, digits: [system.digits[v].map(() => 0), system.digits[v]] },
        power,
      );
      return root(dot(system.frequencyDigits[u], points[1]), denominator);
    };

    test('M_N and M̃_N are the exponentials in the obverse and reverse orders', () => {
      for (const order of ['obverse', 'reverse']) {
        expectClose(
          apply(denseMatrix(system, depth, order), testSignal(size)),
          byDefinition(system, depth, testSignal(size), { order }),
        );
      }
    });

    test('at scale 1, M₁ = M̃₁ = exp(−2πi c·Ab)', () => {
      expectClose(
        first,
        matrixOf(base, (u, v) => phase(1, u, v)),
      );
      expect(denseMatrix(system, 1, 'reverse')).toEqual(first);
    });

    test('P M̃_N P = M_N, and P is its own inverse', () => {
      const permutation = digitReversal(base, depth);
      const reverse = denseMatrix(system, depth, 'reverse');
      expect(matrixOf(size, (j, k) => entry(reverse, permutation[j], permutation[k]))).toEqual(
        denseMatrix(system, depth),
      );
      expect(permutation.every((image, index) => permutation[image] === index)).toBe(true);
    });

    test('Rᴺ takes every point to a whole vector', () => {
      const plan = createPlan(system, { depth, order: 'obverse' });
      for (let index = 0; index < size; index++) {
        const point = plan.exactPoint(index);
        const common = point.reduce((product, { denominator }) => product * denominator, 1n);
        let scaled = point.map(({ numerator, denominator }) => (numerator * common) / denominator);
        for (let level = 0; level < depth; level++) scaled = system.matrix.map((row) => dot(row, scaled));
        expect(scaled.map((value) => value % common)).toEqual(point.map(() => 0n));
      }
    });

    test('in reverse order, block l holds ψ_l and ρ_l of the level before', () => {
      const [plan, shorter] = [depth, depth - 1].map((level) => createPlan(system, { depth: level, order: 'reverse' }));
      const dimension = system.ambientDimension;
      const [points, earlier] = [plan.points(), shorter.points()];
      for (let index = 0; index < size; index++) {
        const [block, rest] = [Math.floor(index / side), index % side];
        system.matrix.forEach((row, axis) => {
          const expanded = row.reduce((total, value, column) => total + value * points[index * dimension + column], 0);
          expect(expanded).toBeCloseTo(earlier[rest * dimension + axis] + system.digits[block][axis], 13);
          const grown = dot(
            system.matrix.map((entries) => entries[axis]),
            shorter.exactFrequency(rest),
          );
          expect(plan.exactFrequency(index)[axis]).toBe(grown + BigInt(system.frequencyDigits[block][axis]));
        });
      }
    });

    test('M_N has Diţă’s form, with blocks m_jk D_k M_{N−1}', () => {
      expectClose(ditaMatrix(parts), denseMatrix(system, depth));
    });

    test('M̃_N has the blocks m_jk M̃_{N−1} D̃_j', () => {
      const inner = denseMatrix(system, depth - 1, 'reverse');
      const diagonals = digits.map((digit) => reverseDiagonal(system, depth, digit));
      const blocks = matrixOf(size, (j, k) => {
        const [blockRow, blockColumn] = [Math.floor(j / side), Math.floor(k / side)];
        return times(
          entry(first, blockRow, blockColumn),
          entry(inner, j % side, k % side),
          at(diagonals[blockRow], k % side),
        );
      });
      expectClose(blocks, denseMatrix(system, depth, 'reverse'));
    });

    test('M_N is invertible, and Hadamard exactly when M₁ is', () => {
      const matrix = denseMatrix(system, depth);
      expectClose(multiply(matrix, ditaInverse(parts)), scalar(size, 1), 1e-13);
      const gram = multiply(star(matrix), matrix);
      expect(scalar(size, size).every((value, index) => Math.abs(gram[index] - value) < 1e-11)).toBe(
        system.kind === 'hadamard',
      );
    });

    test('M_N⁻¹ = P M̃_N⁻¹ P', () => {
      const permutation = digitReversal(base, depth);
      const permute = (vector) => vectorOf(size, (index) => at(vector, permutation[index]));
      const plan = createPlan(system, { depth, order: 'reverse' });
      expectClose(permute(plan.inverse(permute(testSignal(size)))), apply(ditaInverse(parts), testSignal(size)), 1e-13);
    });

    test.each(digits)('D_N = D_{N−1} ⊗ E_N and D̃_N = D̃_{N−1} ⊗ Ẽ_N for digit %i', (digit) => {
      const kronecker = (left, factor) =>
        vectorOf(side, (p) => times(at(left, Math.floor(p / base)), factor(p % base)));
      expectClose(
        obverseDiagonal(system, depth, digit),
        kronecker(obverseDiagonal(system, depth - 1, digit), (u) => phase(depth, u, digit)),
      );
      expectClose(
        reverseDiagonal(system, depth, digit),
        kronecker(reverseDiagonal(system, depth - 1, digit), (u) => phase(depth, digit, u)),
      );
    });
  },
);

test('on dyadic, the obverse order is the DFT with its columns bit-reversed', () => {
  const permutation = digitReversal(2, 3);
  expect([...permutation]).toEqual([0, 4, 2, 6, 1, 5, 3, 7]);
  expectClose(
    denseMatrix(systems.dyadic, 3),
    matrixOf(8, (j, k) => root(BigInt(j * permutation[k]), 8n)),
  );
});

describe('Diţă’s construction', () => {
  const general = {
    outer: testSignal(9).map(Math.sin),
    inner: testSignal(16).map(Math.cos),
    diagonals: [testSignal(4), testSignal(4).toReversed()],
  };

  test('is Hadamard for Hadamard parts and unitary diagonals', () => {
    const diagonals = [vectorOf(3, (index) => root(BigInt(index + 1), 17n))];
    const matrix = ditaMatrix({
      outer: denseMatrix(systems.dyadic, 1),
      inner: denseMatrix(systems.triadic, 1),
      diagonals,
    });
    expectClose(multiply(star(matrix), matrix), scalar(6, 6));
  });

  test('has the stated inverse for any invertible parts', () => {
    expectClose(multiply(ditaInverse(general), ditaMatrix(general)), scalar(12, 1), 1e-10);
  });

  test('has a fast product', () => {
    expectClose(ditaProduct(general, testSignal(12)), apply(ditaMatrix(general), testSignal(12)));
  });

  test('refuses parts that do not fit, singular parts, and a dense matrix past the limit', () => {
    expect(() => ditaMatrix({ ...general, diagonals: [] })).toThrow(failure('LENGTH_MISMATCH'));
    expect(() => ditaInverse({ ...general, inner: new Float64Array(32) })).toThrow(failure('SINGULAR_SYSTEM', 'inner'));
    expect(() => denseMatrix(systems.dyadic, 13)).toThrow(failure('SIZE_LIMIT', '4096'));
  });
});
