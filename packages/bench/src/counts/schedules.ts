/** Ways to apply M_N that count each complex addition and multiplication as they perform it. */
import { createSystem, type SystemLike } from '@fractal-fft/core';
import { denseMatrix, obverseDiagonal } from '@fractal-fft/core/paper';

type Complex = readonly [re: number, im: number];

export interface Counted {
  /** M_N times the input, in obverse order. */
  readonly result: Float64Array;
  readonly complexOperations: number;
  readonly realOperations?: number;
}

export type Schedule = (system: SystemLike, depth: number, input: Float64Array) => Counted;

const unpack = (values: Float64Array): Complex[] =>
  Array.from({ length: values.length / 2 }, (_, index) => [values[2 * index], values[2 * index + 1]]);

interface CountingArithmetic {
  times(left: Complex, right: Complex): Complex;
  /** Row `row` of a matrix times a vector. */
  rowTimes(matrix: readonly Complex[], row: number, vector: readonly Complex[]): Complex;
}

function counted(compute: (arithmetic: CountingArithmetic) => Complex[]): Counted {
  let complexOperations = 0;
  const plus = ([a, b]: Complex, [c, d]: Complex): Complex => (complexOperations++, [a + c, b + d]);
  const times = ([a, b]: Complex, [c, d]: Complex): Complex => (complexOperations++, [a * c - b * d, a * d + b * c]);
  const rowTimes: CountingArithmetic['rowTimes'] = (matrix, row, vector) =>
    vector.map((value, column) => times(matrix[row * vector.length + column], value)).reduce(plus);
  const result = Float64Array.from(compute({ times, rowTimes }).flat());
  return { result, complexOperations };
}

export const denseSchedule: Schedule = (system, depth, input) =>
  counted(({ rowTimes }) => {
    const [matrix, vector] = [unpack(denseMatrix(system, depth)), unpack(input)];
    return Array.from({ length: matrix.length / vector.length }, (_, row) => rowTimes(matrix, row, vector));
  });

/**
 * The paper's block recursion, which repeats the twiddle products for every block row. It needs one matrix, as many
 * frequencies as points, and b₀ = 0.
 */
export const paperSchedule: Schedule = (system, depth, input) =>
  counted(({ times, rowTimes }) => {
    const { digits } = createSystem(system);
    const butterfly = unpack(denseMatrix(system, 1));
    const diagonals = Array.from({ length: depth }, (_, level) =>
      digits.map((_, digit) => unpack(obverseDiagonal(system, level + 1, digit))),
    );
    function apply(level: number, vector: readonly Complex[]): Complex[] {
      if (level === 1) return vector.map((_, row) => rowTimes(butterfly, row, vector));
      const side = vector.length / digits.length;
      const blocks = digits.map((_, block) => apply(level - 1, vector.slice(block * side, (block + 1) * side)));
      return vector.map((_, index) => {
        const row = index % side;
        const twiddled = blocks.map((block, digit) =>
          digit === 0 ? block[row] : times(diagonals[level - 1][digit][row], block[row]),
        );
        return rowTimes(butterfly, Math.floor(index / side), twiddled);
      });
    }
    return apply(depth, unpack(input));
  });
