/** Complex arithmetic in WebAssembly. One f64x2 holds one complex number, so data stay interleaved throughout. */
import type { TwiddleFormat } from '../planner/pass-twiddles.ts';
import type { Constants } from './constants.ts';
import { addToGlobal, get, pair, type Code } from './encoder.ts';

/** The globals that a counting build exports, in index order. */
export const COUNTERS = ['complexOperations', 'realOperations'] as const;

/** A twiddle is stored as (re, re) and (−im, im), the two operands of an f64x2 complex product. */
export const SPLIT_TWIDDLES: TwiddleFormat = {
  length: 4,
  write(table, index, re, im) {
    table[index] = table[index + 1] = re;
    table[index + 2] = -im;
    table[index + 3] = im;
  },
};

/** Operands of type `number` are locals, because they are read twice. */
export interface Arithmetic {
  add(left: Code, right: Code): Code;
  subtract(left: Code, right: Code): Code;
  /** The factor comes as (re, re) and (im, im). */
  timesParts(value: number, real: Code, imaginary: Code): Code;
  timesConstant(value: number, re: number, im: number): Code;
  /** The factor comes as (re, re) and (−im, im). */
  timesSplit(value: number, real: Code, imaginary: Code): Code;
}

/** With `counting`, each operation also adds itself to the counters as it runs. Otherwise no trace of them is emitted. */
export function createArithmetic(counting: boolean, constants: Constants): Arithmetic {
  const complex = (code: Code): Code => (counting ? [code, addToGlobal(0, 1)] : code);
  const real = (code: Code): Code => (counting ? [code, addToGlobal(1, 2)] : code);
  const product = (left: Code, right: Code): Code => real(pair.multiply(left, right));
  const swapped = (value: number): Code => pair.pick(value, 1, 0);
  const flipSigns = (value: Code, first: number, second: number): Code =>
    pair.xor(value, pair.constant(first * 0, second * 0));

  const timesSplit = (value: number, re: Code, im: Code): Code =>
    complex(real(pair.add(product(get(value), re), product(swapped(value), im))));
  const timesSigned = (value: Code, first: number, second: number): Code =>
    complex(Math.abs(first) === 1 ? flipSigns(value, first, second) : product(value, constants.pair(first, second)));

  return {
    add: (left, right) => complex(real(pair.add(left, right))),
    subtract: (left, right) => complex(real(pair.subtract(left, right))),
    timesParts: (value, re, im) => timesSplit(value, re, flipSigns(im, -1, 1)),
    timesSplit,
    timesConstant(value, re, im) {
      if (im === 0) return timesSigned(get(value), re, re);
      if (re === 0) return timesSigned(swapped(value), -im, im);
      return timesSplit(value, constants.pair(re, re), constants.pair(-im, im));
    },
  };
}
