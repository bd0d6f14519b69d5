/** Decides which stages are merged, and how a large transform is cut into blocks that fit the cache. */
import { power } from '../limits.ts';
import { bySignificance, range, type DigitOrder } from '../order.ts';
import type { Recipe } from '../recipe.ts';
import { alignUp, CACHE_LINE_BYTES, createLayout, strideOf, VALUE_BYTES, type Layout } from './layout.ts';

/** Signals up to this size lie unpadded, so that a batch of them is copied in one piece. */
const LARGEST_PACKED_SIZE = 2 ** 10;
/** Above this, a signal and its twiddles outgrow a typical second-level cache, and the four-step split takes over. */
const LARGEST_UNSPLIT_SIZE = 2 ** 15;
/** Up to this size a signal stays in a typical third-level cache, where one bulk copy beats gathering blocks. */
const LARGEST_RESIDENT_SIZE = 600_000;
/** Columns in a block: enough for one row to be worth a copy, few enough for the block to stay in cache. */
const IDEAL_LANES = 31;
/** A resident signal's output blocks get wider while they stay this small, since their copies are then the larger cost. */
const WIDEST_RESIDENT_BLOCK = 60_000;
const LARGEST_BLOCK_SIZE = 2 ** 20;
/** Keeps the two buffers of an unsplit transform out of each other's cache sets. */
const BUFFER_GAP_BYTES = 1024;

/** One trip through a block, which applies the stages of `digits` together. */
export interface Pass {
  readonly digits: readonly number[];
  /** The block's other digits, innermost loop first. */
  readonly loopDigits: readonly number[];
  readonly source: Layout;
  readonly target: Layout;
}

interface Blocks {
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
function temporaryBytes(recipe: Recipe): number {
  return alignUp(recipe.digitCount * VALUE_BYTES, CACHE_LINE_BYTES);
}

/** Radix 4 is the largest whose legs and twiddles all stay in the sixteen vector registers. */
function stagesPerPass(recipe: Recipe): number {
  return recipe.digitCount === 2 ? 2 : 1;
}

/** The very first pass has no twiddles, and so has registers to spare for radix 8 or 9. */
function mergeStages(recipe: Recipe, start: number, end: number): number[][] {
  const step = stagesPerPass(recipe);
  const groups: number[][] = [];
  const first = recipe.digitCount === 3 && start === 0 ? 2 : step + ((end - start) % step);
  for (let count = first; start < end; start += count, count = step) {
    groups.push(range(start, Math.min(end, start + count)));
  }
  return groups;
}

/**
 * Orders the loops of a pass that may transpose. The side with the larger footprint is walked in order, after the
 * digits that finish a short run on the other side, so that no cache line is fetched twice.
 */
function orderLoops(digits: number[], source: Layout, target: Layout): number[] {
  const gathering = source.region === 'work' && target.region === 'slot';
  const [followed, other, runBytes] = gathering ? [source, target, 400] : [target, source, CACHE_LINE_BYTES];
  const rank = (digit: number): number =>
    strideOf(other, digit) < runBytes ? strideOf(other, digit) - runBytes : strideOf(followed, digit);
  return digits.sort((first, second) => rank(first) - rank(second));
}

/** Passes that work in place in `home`, except that the first reads `from` and the last writes `to`. */
function createSweep(blocks: Blocks, stages: readonly number[][], from: Layout, home: Layout, to: Layout): Sweep {
  const passes = stages.map((digits, index) => {
    const [source, target] = [index === 0 ? from : home, index === stages.length - 1 ? to : home];
    const others = blocks.blockDigits.filter((digit) => !digits.includes(digit));
    return { digits, source, target, loopDigits: orderLoops(others, source, target) };
  });
  return { ...blocks, passes };
}

function wholeSignal(recipe: Recipe): Blocks {
  return { blockDigits: range(0, recipe.depth), taskDigits: [] };
}

function unsplitSchedule(recipe: Recipe): Schedule {
  const { digitCount, depth, size, inputOrder, outputOrder } = recipe;
  const shape = { digitCount, entryBytes: VALUE_BYTES, padded: size > LARGEST_PACKED_SIZE };
  const signalsPerTask = Math.max(1, Math.floor(LARGEST_PACKED_SIZE / size));
  const end = (layout: Layout): number => alignUp(layout.base + signalsPerTask * layout.byteLength, CACHE_LINE_BYTES);
  const home = createLayout('slot', temporaryBytes(recipe), bySignificance(inputOrder, 0, depth), shape);
  // In place, each output digit takes the position of its input digit. Only another order needs a second buffer.
  const result =
    inputOrder === outputOrder || depth < 2
      ? home
      : createLayout('slot', end(home) + BUFFER_GAP_BYTES, bySignificance(outputOrder, 0, depth), shape);
  const sweep = createSweep(wholeSignal(recipe), mergeStages(recipe, 0, depth), home, home, result);
  return {
    sweeps: [{ ...sweep, loadInto: home, drainFrom: result }],
    signalsPerTask,
    slotBytes: end(result),
    workBytes: 0,
  };
}

/** A block holds the digits of its stages, and as lanes the others that lie closest together in the caller's array. */
function cutBlocks(
  { digitCount, depth, size }: Recipe,
  order: DigitOrder,
  start: number,
  end: number,
): Blocks & { lanes: number[] } {
  let laneCount = Math.round(Math.log(IDEAL_LANES) / Math.log(digitCount));
  const widens = start > 0 && size <= LARGEST_RESIDENT_SIZE;
  if (widens && power(digitCount, end - start + laneCount + 1) <= WIDEST_RESIDENT_BLOCK) laneCount++;
  while (laneCount > 0 && power(digitCount, end - start + laneCount) > LARGEST_BLOCK_SIZE) laneCount--;
  const all = bySignificance(order, 0, depth);
  const others = all.filter((digit) => digit < start || digit >= end);
  const taskDigits = others.slice(laneCount);
  return {
    blockDigits: all.filter((digit) => !taskDigits.includes(digit)),
    taskDigits,
    lanes: others.slice(0, laneCount),
  };
}

/** The four-step split: the early stages on blocks of the input, then the late ones on blocks of the output. */
function splitSchedule(recipe: Recipe): Schedule {
  const { digitCount, depth, inputOrder, outputOrder } = recipe;
  const layOut = (region: Layout['region'], digits: readonly number[]): Layout =>
    createLayout(region, region === 'slot' ? temporaryBytes(recipe) : 0, digits, {
      digitCount,
      entryBytes: VALUE_BYTES,
      padded: true,
    });
  const split = depth - stagesPerPass(recipe) * Math.round(depth / 2 / stagesPerPass(recipe));
  const [early, earlyStages] = [cutBlocks(recipe, inputOrder, 0, split), mergeStages(recipe, 0, split)];
  const late = cutBlocks(recipe, outputOrder, split, depth);
  const [earlyHome, lateHome] = [layOut('slot', early.blockDigits), layOut('slot', late.blockDigits)];

  let work: Layout;
  let sweeps: Sweep[];
  if (recipe.size <= LARGEST_RESIDENT_SIZE) {
    work = layOut('work', bySignificance(inputOrder, 0, depth));
    sweeps = [
      { ...wholeSignal(recipe), passes: [], loadInto: work },
      createSweep(early, earlyStages, work, work, work),
    ];
  } else {
    // The digits that both blocks hold go first, so that each pair of tasks meets in one contiguous piece.
    const leadsBoth = (digit: number): boolean => strideOf(earlyHome, digit) === strideOf(lateHome, digit);
    const leading = early.lanes.filter((digit) => leadsBoth(digit) || strideOf(earlyHome, digit) < CACHE_LINE_BYTES);
    work = layOut('work', [
      ...new Set([...leading, ...late.lanes, ...early.lanes, ...late.blockDigits, ...late.taskDigits]),
    ]);
    sweeps = [{ ...createSweep(early, earlyStages, earlyHome, earlyHome, work), loadInto: earlyHome }];
  }
  sweeps.push({
    ...createSweep(late, mergeStages(recipe, split, depth), work, lateHome, lateHome),
    drainFrom: lateHome,
  });
  const slotBytes = alignUp(lateHome.base + Math.max(earlyHome.byteLength, lateHome.byteLength), CACHE_LINE_BYTES);
  return { sweeps, signalsPerTask: 1, slotBytes, workBytes: work.byteLength };
}

export function createSchedule(recipe: Recipe): Schedule {
  return recipe.size > LARGEST_UNSPLIT_SIZE ? splitSchedule(recipe) : unsplitSchedule(recipe);
}
