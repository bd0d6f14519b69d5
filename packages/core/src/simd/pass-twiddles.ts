/** Builds the twiddle tables that a pass reads, in the order in which it reads them. */
import { power } from '../limits.ts';
import { at, times } from '../linear/complex.ts';
import { range } from '../order.ts';
import type { Recipe } from '../recipe.ts';
import { twiddleTable } from '../twiddles.ts';
import type { Advance } from './advance.ts';
import type { Centring } from './centring.ts';
import { createLayout, offsetsOf, VALUE_BYTES, type Layout } from './layout.ts';
import type { Pass, Sweep } from './sweep.ts';
import type { TableBuilder } from './tables.ts';

/** A twiddle is stored as (re, re) and (−im, im), the two operands of an f64x2 complex product. */
const TWIDDLE_BYTES = 2 * VALUE_BYTES;

/** A factor for each leg of a butterfly. Its offset is undefined for a leg whose factor is always 1. */
export interface Twiddles {
  readonly layout: Layout;
  readonly offsets: readonly (number | undefined)[];
}

interface Interaction {
  /** The output digits, and the input digits that loops or tasks run through. */
  readonly outputs: readonly number[];
  readonly loopInputs: readonly number[];
  /** The input digits that tell the legs apart. */
  readonly legInputs: readonly number[];
  readonly centring?: Centring;
}

/**
 * Each leg takes the phase of its column, and the phase that the pass before left out of its row. That row is the most
 * significant digit of the table, and the leg the least.
 */
function applyCentring(values: Float64Array, { rows, columns }: Centring): void {
  const count = values.length / 2;
  for (let index = 0; index < count; index++) {
    const phase = times(rows[Math.floor((index * rows.length) / count)], columns[index % columns.length]);
    values.set(times(at(values, index), phase), 2 * index);
  }
}

function pack(
  recipe: Recipe,
  { outputs, loopInputs, legInputs, centring }: Interaction,
  visited: readonly number[],
  tables: TableBuilder,
): Twiddles {
  const { digitCount } = recipe;
  const values = twiddleTable(recipe, outputs, [...legInputs, ...loopInputs]);
  if (centring && outputs.length > 0 && legInputs.length > 0) applyCentring(values, centring);
  const legCount = power(digitCount, legInputs.length);
  const asComputed = createLayout('table', 0, [...loopInputs, ...outputs], {
    digitCount,
    entryBytes: legCount * VALUE_BYTES,
    padded: false,
  });
  const digits = visited.filter((digit) => asComputed.strides.has(digit));
  const rows = offsetsOf(asComputed, digits, digitCount);
  const needed = range(0, legCount).filter((leg) =>
    rows.some((row) => values[(row >> 3) + 2 * leg] !== 1 || values[(row >> 3) + 2 * leg + 1] !== 0),
  );
  const packed = new Float64Array(4 * rows.length * needed.length);
  for (let row = 0, to = 0; row < rows.length; row++) {
    for (let place = 0; place < needed.length; place++, to += 4) {
      const from = (rows[row] >> 3) + 2 * needed[place];
      packed[to] = packed[to + 1] = values[from];
      packed[to + 2] = -values[from + 1];
      packed[to + 3] = values[from + 1];
    }
  }
  const shape = { digitCount, entryBytes: needed.length * TWIDDLE_BYTES, padded: false };
  return {
    layout: createLayout('table', tables.append(packed), digits, shape),
    offsets: range(0, legCount).map((leg) => (needed.includes(leg) ? needed.indexOf(leg) * TWIDDLE_BYTES : undefined)),
  };
}

export function createPassTwiddles(
  recipe: Recipe,
  { outputsEnd, inputsStart }: Advance,
  centring: Centring | undefined,
  sweep: Sweep,
  pass: Pass,
  tables: TableBuilder,
): Twiddles[] {
  const [start] = pass.digits;
  const outputs = range(start < inputsStart ? 0 : outputsEnd, start);
  const ahead = start === outputsEnd ? range(inputsStart, recipe.depth) : [];
  const table = (loopInputs: readonly number[], legInputs: readonly number[]): Twiddles =>
    pack(recipe, { outputs, loopInputs, legInputs, centring }, [...pass.loopDigits, ...sweep.taskDigits], tables);

  // At depth 3 one table for both would span every digit, so a second product is the lesser cost.
  const apart = ahead.length > 0 && start + pass.digits.length === inputsStart;
  const twiddles = [table(apart ? [] : ahead, pass.digits)];
  if (apart) {
    const { layout, offsets } = table(ahead, []);
    twiddles.push({ layout, offsets: twiddles[0].offsets.map(() => offsets[0]) });
  }
  return twiddles.filter(({ offsets }) => offsets.some((offset) => offset !== undefined));
}
