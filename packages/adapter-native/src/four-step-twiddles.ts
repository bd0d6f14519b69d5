/** The four-step twiddles, between the two halves. They differ from lane to lane. The late half's first pass applies them. */
import {
  bySignificance,
  createLayout,
  meet,
  range,
  sizeOf,
  twiddleTable,
  type Counts,
  type Pass,
  type TableBuilder,
  type Twiddles,
} from '@fractal-fft/core/internal/planner';
import { halved, lateColumns, vectorBytes } from './lanes.ts';
import type { Split } from './split.ts';

/** A table for the legs and loops together must stay in a first-level cache, and one for loops alone be quick to make. */
const MOST_ENTRIES = { withLegs: 2 ** 10, loops: 2 ** 14 };

function laneTable(
  split: Split,
  counts: Counts,
  legDigits: readonly number[],
  loopDigits: readonly number[],
  tables: TableBuilder,
): Twiddles {
  const { recipe, lanes, early, late } = split;
  const cut = early.recipe.stages.length;
  const inputs = [...legDigits, ...loopDigits].map((digit) => cut + digit);
  const values = twiddleTable(recipe, bySignificance(recipe.outputOrder, 0, cut), inputs);
  const [legCount, rows] = [sizeOf(counts, legDigits), sizeOf(counts, loopDigits)];
  const needed = range(0, legCount).filter((leg) => {
    for (let at = 2 * leg; at < values.length; at += 2 * legCount)
      if (values[at] !== 1 || values[at + 1] !== 0) return true;
    return false;
  });
  const columns = lateColumns(split);
  const packed = new Float64Array(2 * columns.length * rows * needed.length);
  for (let vector = 0, to = 0; vector < columns.length; vector += lanes) {
    for (let entry = 0; entry < rows * needed.length; entry++, to += 2 * lanes) {
      const input = Math.floor(entry / needed.length) * legCount + needed[entry % needed.length];
      for (let lane = 0; lane < lanes; lane++) {
        const from = 2 * (columns[vector + lane] * rows * legCount + input);
        packed[to + lane] = values[from];
        packed[to + lanes + lane] = values[from + 1];
      }
    }
  }
  const [legBytes, vectorDigit] = [vectorBytes(lanes), late.recipe.stages.length];
  const spacing = { counts, entryBytes: needed.length * legBytes };
  return {
    layout: createLayout('table', tables.append(packed), [...loopDigits, vectorDigit], spacing),
    offsets: range(0, legCount).map((leg) => (needed.includes(leg) ? needed.indexOf(leg) * legBytes : undefined)),
  };
}

/**
 * One table would be as large as the signal. Phases add over digits, so a few far smaller ones do, for one more
 * product each. `outerDigits` are those of the loops around the pass.
 */
export function createFourStepTwiddles(
  split: Split,
  pass: Pass,
  outerDigits: readonly number[],
  tables: TableBuilder,
): Twiddles[] {
  const { recipe, early, late } = split;
  const { counts } = pass;
  // A digit with one value has no loop, but it may have a phase.
  const digits = range(0, late.recipe.stages.length).filter(
    (digit) => pass.digits.includes(digit) || counts[digit] === 1,
  );
  const cut = early.recipe.stages.length;
  const loopDigits = [...pass.loopDigits, ...outerDigits].filter(
    (digit) =>
      counts[digit] > 1 &&
      digit < late.recipe.stages.length &&
      range(0, cut).some((output) => meet(recipe, output, cut + digit)),
  );
  const entries = (inputs: readonly number[]): number => late.columns * sizeOf(counts, inputs);
  const isWhole = entries([...digits, ...loopDigits]) <= MOST_ENTRIES.withLegs;
  const groups = isWhole ? [] : halved(loopDigits, counts, MOST_ENTRIES.loops / late.columns);
  const first = laneTable(split, counts, digits, isWhole ? loopDigits : [], tables);
  const common = groups.map((group) => {
    const { layout, offsets } = laneTable(split, counts, [], group, tables);
    return { layout, offsets: first.offsets.map(() => offsets[0]) };
  });
  return [first, ...common].filter(({ offsets }) => offsets.some((offset) => offset !== undefined));
}
