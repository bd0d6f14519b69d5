/** The parts of a schedule: which stages share a pass, and in what order a pass walks its block. */
import { range } from '../order.ts';
import type { Recipe } from '../recipe.ts';
import { alignUp, CACHE_LINE_BYTES, strideOf, VALUE_BYTES, type Layout } from './layout.ts';

/** A pass that gathers into the slot fills this much of it at a time. */
const GATHERED_RUN_BYTES = 400;

/** One trip through a block, which applies the stages of `digits` together. */
export interface Pass {
  readonly digits: readonly number[];
  /** The block's other digits, innermost loop first. */
  readonly loopDigits: readonly number[];
  readonly source: Layout;
  readonly target: Layout;
}

/** The `digits` of some successive passes. */
export type PassDigits = readonly (readonly number[])[];

export interface Blocks {
  readonly blockDigits: readonly number[];
  readonly taskDigits: readonly number[];
}

/** Independent tasks, one for each combination of `taskDigits`, that each take one block through some passes. */
export interface Sweep extends Blocks {
  readonly passes: readonly Pass[];
  /** Where a task's part of the input is copied before its passes. */
  readonly loadInto?: Layout;
  /** Where its part of the output is copied from afterwards. */
  readonly drainFrom?: Layout;
}

export interface Schedule {
  readonly sweeps: readonly Sweep[];
  /** How many whole signals of a batch one task takes. */
  readonly signalsPerTask: number;
  readonly slotBytes: number;
  readonly workBytes: number;
}

/** The start of each slot is left to looped kernels, for one butterfly's legs. */
export function temporaryBytes(recipe: Recipe): number {
  return alignUp(recipe.digitCount * VALUE_BYTES, CACHE_LINE_BYTES);
}

/**
 * Radix 4 is the largest whose legs and twiddles all stay in the sixteen vector registers. The very first pass has no
 * twiddles, and so has registers to spare for radix 8 or 9.
 */
export function mergeStages({ digitCount, depth }: Recipe): PassDigits {
  const step = digitCount === 2 ? 2 : 1;
  const first = digitCount === 3 ? 2 : step + (depth % step);
  const groups: number[][] = [];
  for (let [start, count] = [0, first]; start < depth; start += count, count = step) {
    groups.push(range(start, Math.min(depth, start + count)));
  }
  return groups;
}

/**
 * Orders the loops of a pass that may transpose. The side with the larger footprint is walked in order, after the
 * digits that finish a short run on the other side, so that no cache line is fetched twice.
 */
function orderLoops(digits: number[], source: Layout, target: Layout): number[] {
  const gathering = source.region === 'work' && target.region === 'slot';
  const [followed, other, runBytes] = gathering
    ? [source, target, GATHERED_RUN_BYTES]
    : [target, source, CACHE_LINE_BYTES];
  const rank = (digit: number): number =>
    strideOf(other, digit) < runBytes ? strideOf(other, digit) - runBytes : strideOf(followed, digit);
  return digits.sort((first, second) => rank(first) - rank(second));
}

/** Passes that work in place in `from`, and later in `to`. The one numbered `crossing` reads the first and writes the second. */
export function createSweep(blocks: Blocks, passDigits: PassDigits, from: Layout, to = from, crossing = 0): Sweep {
  const passes = passDigits.map((digits, index) => {
    const [source, target] = [index <= crossing ? from : to, index < crossing ? from : to];
    const others = blocks.blockDigits.filter((digit) => !digits.includes(digit));
    return { digits, source, target, loopDigits: orderLoops(others, source, target) };
  });
  return { passes, ...blocks };
}
