/** Cuts a large transform into sweeps over blocks that fit the cache. */
import { power } from '../limits.ts';
import { bySignificance, range, type DigitOrder } from '../order.ts';
import type { Recipe } from '../recipe.ts';
import { alignUp, CACHE_LINE_BYTES, createLayout, VALUE_BYTES, type Layout } from './layout.ts';
import {
  createSweep,
  mergeStages,
  temporaryBytes,
  type Blocks,
  type PassDigits,
  type Schedule,
  type Sweep,
} from './sweep.ts';

/** A block, its copy and its twiddles should share a second-level cache. */
const IDEAL_BLOCK_SIZE = 30_000;
/** So many values stay in a typical third-level cache. */
const LARGEST_CACHED_SIZE = 2 ** 20;
/**
 * The most separate pieces that a block may lie in, which bounds the stages of its sweep. Memory delivers long runs up
 * to twice as fast as short ones.
 */
const MOST_PIECES = { early: 32, last: 64, lastFromMemory: 512, lastShared: 27 };

function lastPieces({ size, inputOrder, outputOrder }: Recipe, shared: boolean): number {
  // One thread does all the copying, so the length of its runs comes first.
  if (shared) return MOST_PIECES.lastShared;
  // A sweep that transposes reads runs as long as the number of pieces that it writes.
  return inputOrder !== outputOrder && size > LARGEST_CACHED_SIZE ? MOST_PIECES.lastFromMemory : MOST_PIECES.last;
}

/** How many digits a block holds. */
function blockDepth({ digitCount }: Recipe): number {
  return Math.max(1, Math.round(Math.log(IDEAL_BLOCK_SIZE) / Math.log(digitCount)));
}

/** A block holds the digits of its passes, and is filled up with the least significant of the others. */
function cutBlocks(recipe: Recipe, order: DigitOrder, passDigits: PassDigits, depth = blockDepth(recipe)): Blocks {
  const [own, all] = [passDigits.flat(), bySignificance(order, 0, recipe.depth)];
  const spare = all.filter((digit) => !own.includes(digit)).slice(Math.max(0, depth - own.length));
  return {
    blockDigits: all.filter((digit) => !spare.includes(digit)),
    // In the order of the work area, so that each task goes on where the one before it stopped.
    taskDigits: bySignificance(recipe.inputOrder, 0, recipe.depth).filter((digit) => spare.includes(digit)),
  };
}

/** How many of these passes one sweep can take, if its blocks are to lie in few pieces of a signal in this order. */
function countFitting(recipe: Recipe, order: DigitOrder, passDigits: PassDigits, mostPieces: number): number {
  const all = bySignificance(order, 0, recipe.depth);
  const fits = (count: number): boolean => {
    const { blockDigits } = cutBlocks(recipe, order, passDigits.slice(0, count));
    const scattered = blockDigits.filter((digit, place) => digit !== all[place]);
    return blockDigits.length <= blockDepth(recipe) && power(recipe.digitCount, scattered.length) <= mostPieces;
  };
  return range(2, passDigits.length + 1).findLast(fits) ?? 1;
}

/** The sweeps that work in place. The first of them copies each block in just before it is needed. */
function earlySweeps(recipe: Recipe, passDigits: PassDigits, work: Layout): Sweep[] {
  const { digitCount, depth, inputOrder } = recipe;
  const all = bySignificance(inputOrder, 0, depth);
  const sweeps: Sweep[] = [];
  for (const left = [...passDigits]; left.length > 0;) {
    // One contiguous block in the third-level cache costs less than another trip through the whole signal.
    const span = 1 + Math.max(...left.flat().map((digit) => all.indexOf(digit)));
    const takesAll = sweeps.length > 0 && power(digitCount, span) <= LARGEST_CACHED_SIZE;
    const taken = left.splice(0, takesAll ? left.length : countFitting(recipe, inputOrder, left, MOST_PIECES.early));
    const blocks = cutBlocks(recipe, inputOrder, taken, Math.max(blockDepth(recipe), takesAll ? span : 0));
    sweeps.push({ ...createSweep(blocks, taken, work), loadInto: sweeps.length === 0 ? work : undefined });
  }
  return sweeps;
}

/**
 * The signal lies in the work area in the order of the input. The last sweep copies it out, by way of the slot if the
 * output has another order. That sweep is never also the first, so the output may be the input.
 */
export function splitSchedule(recipe: Recipe, shared: boolean): Schedule {
  const { digitCount, depth, inputOrder, outputOrder } = recipe;
  const shape = { digitCount, entryBytes: VALUE_BYTES, padded: true };
  const work = createLayout('work', 0, bySignificance(inputOrder, 0, depth), shape);
  const transposes = inputOrder !== outputOrder;

  const passDigits = mergeStages(recipe);
  const lastCount = countFitting(recipe, outputOrder, passDigits.slice(1).reverse(), lastPieces(recipe, shared));
  const blocks = cutBlocks(recipe, outputOrder, passDigits.slice(-lastCount));
  const slot = createLayout('slot', temporaryBytes(recipe), transposes ? blocks.blockDigits : [], shape);
  const result = transposes ? slot : work;
  // Crossing in the last pass but one leaves every pass an inner loop over which its twiddles stay the same.
  const last = createSweep(blocks, passDigits.slice(-lastCount), work, result, Math.max(0, lastCount - 2));
  return {
    sweeps: [...earlySweeps(recipe, passDigits.slice(0, -lastCount), work), { ...last, drainFrom: result }],
    signalsPerTask: 1,
    slotBytes: alignUp(slot.base + slot.byteLength, CACHE_LINE_BYTES),
    workBytes: work.byteLength,
  };
}
