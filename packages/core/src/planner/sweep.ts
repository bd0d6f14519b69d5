/** The parts of a schedule: which stages share a pass, where each pass writes, and in what order it walks its block. */
import { countsAfter, sizeOf, type Counts } from '../recipe/counts.ts';
import { range } from '../order.ts';
import type { StagedRecipe } from '../recipe/recipe.ts';
import {
  alignUp,
  alternating,
  CACHE_LINE_BYTES,
  createLayout,
  SHORTEST_PADDED_RUN,
  strideOf,
  VALUE_BYTES,
  type Layout,
} from './layout.ts';

/** A pass that gathers into the slot fills this much of it at a time. */
const GATHERED_RUN_BYTES = 400;
/** A stage with more digits than this has a pass to itself. */
export const LARGEST_MERGED_STAGE = 4;

/** One trip through a block, which applies the stages of `digits` together. */
export interface Pass {
  readonly digits: readonly number[];
  /** The block's other digits, innermost loop first. */
  readonly loopDigits: readonly number[];
  /** The count of every digit as the pass begins. */
  readonly counts: Counts;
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

/** How a sweep's values get from one layout to another. The two are the same if it can work in place throughout. */
export interface Route {
  readonly from: Layout;
  readonly to: Layout;
  /** The pass that changes the order of the digits, if they have to change. */
  readonly crossing?: number;
  /** Where the slot's free space begins, and how many signals a task takes. */
  readonly free: number;
  readonly signals: number;
}

/** The most legs of a pass, which the back end's registers decide. The very first has no twiddles, and so takes more. */
export interface Radices {
  readonly first: number;
  readonly later: number;
}

/** The start of each slot is left to looped kernels, for one butterfly's legs. */
export function temporaryBytes({ stages }: StagedRecipe): number {
  return alignUp(Math.max(1, ...stages.map(({ inputCount }) => inputCount)) * VALUE_BYTES, CACHE_LINE_BYTES);
}

/** Whether any of these stages changes the number of values, and so cannot work in place. */
export function resizes({ stages }: StagedRecipe, digits: readonly number[]): boolean {
  return digits.some((digit) => stages[digit].inputCount !== stages[digit].outputCount);
}

/** Fills the passes from the last stage back, which leaves any short one to join the first. */
export function mergeStages({ stages }: StagedRecipe, { first, later }: Radices): PassDigits {
  const widths = stages.map(({ inputCount, outputCount }) => Math.max(inputCount, outputCount));
  const fit = (digits: readonly number[], most: number): boolean =>
    sizeOf(widths, digits) <= most && digits.every((digit) => widths[digit] <= LARGEST_MERGED_STAGE);
  const groups: number[][] = [];
  for (const digit of range(0, stages.length).reverse()) {
    if (groups.length > 0 && fit([digit, ...groups[0]], later)) groups[0].unshift(digit);
    else groups.unshift([digit]);
  }
  const opening = groups.slice(0, 2).flat();
  return groups.length > 1 && fit(opening, first) ? [opening, ...groups.slice(2)] : groups;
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

export function createPass(
  digits: readonly number[],
  counts: Counts,
  blockDigits: readonly number[],
  source: Layout,
  target: Layout,
): Pass {
  const others = blockDigits.filter((digit) => !digits.includes(digit) && counts[digit] > 1);
  return { digits, counts, source, target, loopDigits: orderLoops(others, source, target) };
}

/** A pass works in place unless it crosses or resizes. The last that moves writes to `to`, and the others to the slot. */
export function createSweep(recipe: StagedRecipe, blocks: Blocks, passDigits: PassDigits, route: Route): Sweep {
  const { from, to, crossing = Infinity, free, signals } = route;
  const moving = range(0, passDigits.length).filter((pass) => pass === crossing || resizes(recipe, passDigits[pass]));
  const stops = moving.slice(0, -1).map((pass) => {
    const like = pass < crossing ? from : to;
    const digits = blocks.blockDigits.toSorted((first, second) => strideOf(like, first) - strideOf(like, second));
    const counts = countsAfter(recipe, passDigits[pass + 1][0]);
    return createLayout('slot', 0, digits, { counts, entryBytes: VALUE_BYTES, paddedFrom: SHORTEST_PADDED_RUN });
  });
  const targets = [...alternating(stops, free, signals), to];
  let target = from;
  const passes = passDigits.map((digits, pass) => {
    const source = target;
    target = targets[moving.indexOf(pass)] ?? source;
    return createPass(digits, countsAfter(recipe, digits[0]), blocks.blockDigits, source, target);
  });
  return { passes, ...blocks };
}
