/** Builds the twiddle tables that a pass reads, in the order in which it reads them. */
import { power } from '../limits.ts';
import { range } from '../order.ts';
import type { Recipe } from '../recipe.ts';
import { twiddleTable } from '../twiddles.ts';
import { createLayout, offsetsOf, VALUE_BYTES, type Layout } from './layout.ts';
import type { Pass, Sweep } from './schedule.ts';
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
}

function pack(
  recipe: Recipe,
  { outputs, loopInputs, legInputs }: Interaction,
  visited: readonly number[],
  tables: TableBuilder,
): Twiddles {
  const { digitCount } = recipe;
  const values = twiddleTable(recipe, outputs, [...legInputs, ...loopInputs]);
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

/**
 * Every output digit must meet every later input digit in one twiddle. After the four-step split, one table for that
 * would be as large as the signal. But phases add over digits, so the lanes of a block meet all of its later digits
 * once, in its first pass, and drop out of the tables from then on.
 */
export function createPassTwiddles(recipe: Recipe, sweep: Sweep, pass: Pass, tables: TableBuilder): Twiddles[] {
  const visited = [...pass.loopDigits, ...sweep.taskDigits];
  const finished = visited.filter((digit) => digit < pass.digits[0]);
  const isLane = (digit: number): boolean => digit < sweep.passes[0].digits[0] && pass.loopDigits.includes(digit);
  const isFirst = pass === sweep.passes[0];

  const outputs = finished.filter((digit) => isFirst || !isLane(digit));
  const twiddles = [pack(recipe, { outputs, loopInputs: [], legInputs: pass.digits }, visited, tables)];
  if (isFirst && finished.some(isLane)) {
    const loopInputs = visited.filter((digit) => digit > pass.digits[0]);
    const { layout, offsets } = pack(
      recipe,
      { outputs: finished.filter(isLane), loopInputs, legInputs: [] },
      visited,
      tables,
    );
    twiddles.push({ layout, offsets: twiddles[0].offsets.map(() => offsets[0]) });
  }
  return twiddles.filter(({ offsets }) => offsets.some((offset) => offset !== undefined));
}
