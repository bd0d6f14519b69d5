/** Cuts a large transform into sweeps over blocks that fit the cache. */
import { countsAfter, largestSize, sizeOf, type Counts } from '../recipe/counts.ts';
import { bySignificance, range, type DigitOrder } from '../order.ts';
import type { StagedRecipe } from '../recipe/recipe.ts';
import { alternating, createLayout, endOf, SHORTEST_PADDED_RUN, VALUE_BYTES, type Layout } from './layout.ts';
import { createSweep, resizes, temporaryBytes, type Blocks, type PassDigits, type Sweep } from './sweep.ts';

/** A block, its copy and its twiddles should share a second-level cache. */
const IDEAL_BLOCK_SIZE = 30_000;
/** So many values stay in a typical third-level cache. */
const LARGEST_CACHED_SIZE = 2 ** 20;
/**
 * The most separate pieces that a block may lie in, which bounds the stages of its sweep. Memory delivers long runs up
 * to twice as fast as short ones.
 */
const MOST_PIECES = { early: 32, last: 64, lastFromMemory: 512, lastShared: 27 };

/** The passes of one sweep, and its blocks. */
interface Cut {
  readonly passDigits: PassDigits;
  readonly blocks: Blocks;
}

const allDigits = (recipe: StagedRecipe, order: DigitOrder): number[] => bySignificance(order, 0, recipe.stages.length);

function lastPieces(recipe: StagedRecipe, shared: boolean): number {
  // One thread does all the copying, so the length of its runs comes first.
  if (shared) return MOST_PIECES.lastShared;
  // A sweep that transposes reads runs as long as the number of pieces that it writes.
  const transposes = recipe.inputOrder !== recipe.outputOrder;
  return transposes && largestSize(recipe) > LARGEST_CACHED_SIZE ? MOST_PIECES.lastFromMemory : MOST_PIECES.last;
}

/** The most values that each digit takes during a sweep over these stages. */
function roomFor(recipe: StagedRecipe, own: readonly number[]): Counts {
  const [before, after] = [Math.min(...own), Math.max(...own) + 1].map((done) => countsAfter(recipe, done));
  return before.map((count, digit) => Math.max(count, after[digit]));
}

/** Whether a block is nearer the ideal size with its last digit than without. */
function isNearIdeal(room: Counts, digits: readonly number[]): boolean {
  return sizeOf(room, digits) / Math.sqrt(room[digits[digits.length - 1]]) <= IDEAL_BLOCK_SIZE;
}

/** A block holds the digits of its passes, the `span` least significant, and as many more of those as fit. */
function cutBlocks(recipe: StagedRecipe, order: DigitOrder, passDigits: PassDigits, span = 0): Blocks {
  const [all, held] = [allDigits(recipe, order), passDigits.flat()];
  const room = roomFor(recipe, held);
  for (const digit of all.filter((other) => !held.includes(other))) {
    if (all.indexOf(digit) >= span && !isNearIdeal(room, [...held, digit])) break;
    held.push(digit);
  }
  return {
    blockDigits: all.filter((digit) => held.includes(digit)),
    // In the order of the work area, so that each task goes on where the one before it stopped.
    taskDigits: allDigits(recipe, recipe.inputOrder).filter((digit) => !held.includes(digit)),
  };
}

/** How many of these passes one sweep can take, if its blocks are to lie in few pieces of a signal in this order. */
function countFitting(recipe: StagedRecipe, order: DigitOrder, passDigits: PassDigits, mostPieces: number): number {
  const all = allDigits(recipe, order);
  const fits = (count: number): boolean => {
    const taken = passDigits.slice(0, count);
    const room = roomFor(recipe, taken.flat());
    const scattered = cutBlocks(recipe, order, taken).blockDigits.filter((digit, place) => digit !== all[place]);
    return isNearIdeal(room, taken.flat()) && sizeOf(room, scattered) <= mostPieces;
  };
  return range(2, passDigits.length + 1).findLast(fits) ?? 1;
}

/** The sweeps before the last, which keep the order of the input. */
function earlyCuts(recipe: StagedRecipe, passDigits: PassDigits): Cut[] {
  const { inputOrder } = recipe;
  const all = allDigits(recipe, inputOrder);
  const cuts: Cut[] = [];
  for (const left = [...passDigits]; left.length > 0;) {
    // One contiguous block in the third-level cache costs less than another trip through the whole signal.
    const span = 1 + Math.max(...left.flat().map((digit) => all.indexOf(digit)));
    const takesAll = cuts.length > 0 && sizeOf(roomFor(recipe, left.flat()), all.slice(0, span)) <= LARGEST_CACHED_SIZE;
    const taken = left.splice(0, takesAll ? left.length : countFitting(recipe, inputOrder, left, MOST_PIECES.early));
    cuts.push({ passDigits: taken, blocks: cutBlocks(recipe, inputOrder, taken, takesAll ? span : 0) });
  }
  return cuts;
}

/**
 * The signal lies in the work area in the order of the input, and moves within it only when a sweep changes its size.
 * The first sweep copies each block in just before it is needed. The last copies it out, by way of the slot if the
 * output has another order or size. That sweep is never also the first, so the output may be the input.
 */
export function splitSweeps(recipe: StagedRecipe, passDigits: PassDigits, shared: boolean): Sweep[] {
  const { stages, inputOrder, outputOrder } = recipe;
  const layoutAfter = (done: number, region: Layout['region'], base: number, digits: readonly number[]): Layout =>
    createLayout(region, base, digits, {
      counts: countsAfter(recipe, done),
      entryBytes: VALUE_BYTES,
      paddedFrom: SHORTEST_PADDED_RUN,
    });
  const lastCount = countFitting(recipe, outputOrder, passDigits.slice(1).reverse(), lastPieces(recipe, shared));
  const cuts = earlyCuts(recipe, passDigits.slice(0, -lastCount));
  const moving = cuts.filter((cut) => resizes(recipe, cut.passDigits.flat()));
  const ends = [0, ...moving.map((cut) => Math.max(...cut.passDigits.flat()) + 1)];
  const areas = alternating(
    ends.map((done) => layoutAfter(done, 'work', 0, allDigits(recipe, inputOrder))),
    0,
    1,
  );

  const free = temporaryBytes(recipe);
  let work = areas[0];
  const early = cuts.map((cut, index) => {
    const from = work;
    if (moving.includes(cut)) work = areas[moving.indexOf(cut) + 1];
    const sweep = createSweep(recipe, cut.blocks, cut.passDigits, { from, to: work, free, signals: 1 });
    return { ...sweep, loadInto: index === 0 ? from : undefined };
  });

  const lastDigits = passDigits.slice(-lastCount);
  const blocks = cutBlocks(recipe, outputOrder, lastDigits);
  // Crossing in the last pass but one leaves every pass an inner loop over which its twiddles stay the same.
  const crossing = inputOrder === outputOrder ? undefined : Math.max(0, lastCount - 2);
  const slot = layoutAfter(stages.length, 'slot', free, blocks.blockDigits);
  const to = crossing !== undefined || resizes(recipe, lastDigits.flat()) ? slot : work;
  const last = createSweep(recipe, blocks, lastDigits, { from: work, to, crossing, free: endOf(slot, 1), signals: 1 });
  return [...early, { ...last, drainFrom: to }];
}
