/** Lays out one half, and has the planner make its passes, with a vector of columns where it would have one value. */
import { largestSize } from '@fractal-fft/core/internal';
import {
  bySignificance,
  chooseHoisting,
  countsAfter,
  createButterflies,
  createKernel,
  createLayout,
  createPass,
  createPassTwiddles,
  endOf,
  range,
  resizes,
  VALUE_BYTES,
  type Counts,
  type Kernel,
  type Layout,
  type Pass,
  type PassDigits,
  type TableBuilder,
  type TwiddleFormat,
} from '@fractal-fft/core/internal/planner';
import { createFourStepTwiddles } from './four-step-twiddles.ts';
import { vectorBytes } from './lanes.ts';
import { fixedDigits } from './nesting.ts';
import { LARGEST_RESIDENT_SIZE, type SplitHalf, type Split } from './split.ts';

/** Legs this far apart would compete for one set of the first-level cache. */
const PADDED_RUN_BYTES = 4096;

/** A half with more values than this in a column hoists some twiddles into an earlier pass, which keeps its tables small. */
const LARGEST_WHOLE_TABLE = 2 ** 12;

const PLAIN_TWIDDLES: TwiddleFormat = {
  length: 2,
  write(table, index, re, im) {
    table[index] = re;
    table[index + 1] = im;
  },
};

export interface PlannedPass extends Pass {
  /** The digits of the loops that it shares with its neighbours, outermost first. */
  readonly fixed: PassDigits;
  readonly kernel: Kernel;
  /** Where its matrix lies in the tables, if the kernel leaves that to a loop. */
  readonly butterflyAddress: number;
}

/** In its layouts and loops, one more digit after those of the stages numbers the vectors. */
export interface PlannedHalf extends SplitHalf {
  readonly vectorDigit: number;
  readonly passes: readonly PlannedPass[];
  /** The bytes from one column to the next in the caller's array. */
  readonly columnBytes: number;
  /** Where the halves meet: one task's columns in the slot after the early half, and all in the work area before the late. */
  readonly middle: Layout;
  /** The tables that hold a twiddle for each lane. */
  readonly fourStepTables: readonly Layout[];
  /** The bytes that it takes of each. */
  readonly extents: { readonly slot: number; readonly work: number };
}

export function planHalf(split: Split, side: 'early' | 'late', tables: TableBuilder): PlannedHalf {
  const { recipe, passDigits, columns, vectors } = split[side];
  const [isEarly, depth, entryBytes] = [side === 'early', recipe.stages.length, vectorBytes(split.lanes)];
  const vectorDigit = depth;
  const countsAt = (done: number): Counts => [...countsAfter(recipe, done), vectors];
  const inwards = <Entry>(list: readonly Entry[]): Entry[] => (isEarly ? [...list] : list.toReversed());
  const meeting = isEarly ? depth : 0;
  const fixed = inwards(fixedDigits(inwards(passDigits), countsAt(meeting), vectorDigit, entryBytes));

  const [order, size] = isEarly ? [recipe.inputOrder, recipe.inputSize] : [recipe.outputOrder, recipe.outputSize];
  const columnsAdjoin = order === (isEarly ? 'most' : 'least');
  const columnBytes = (columnsAdjoin ? 1 : size) * VALUE_BYTES;
  const array = createLayout('array', 0, bySignificance(order, 0, depth), {
    counts: countsAt(depth - meeting),
    entryBytes: (columnsAdjoin ? columns : 1) * VALUE_BYTES,
  });

  // The digits that are fixed first are the most significant, so that every part is contiguous.
  const allDigits = [...inwards(range(0, depth)).reverse(), vectorDigit];
  const paddedFrom = largestSize(split.recipe) > LARGEST_RESIDENT_SIZE ? PADDED_RUN_BYTES : undefined;
  const extents = { slot: 0, work: 0 };
  function buffer(done: number, omitted: readonly number[]): Layout {
    // Only what all tasks of the late half see lies in the work area.
    const region = isEarly || omitted.length > 0 ? 'slot' : 'work';
    const digits = allDigits.filter((digit) => !omitted.includes(digit));
    const layout = createLayout(region, extents[region], digits, { counts: countsAt(done), entryBytes, paddedFrom });
    extents[region] = endOf(layout, 1);
    return layout;
  }
  const middle = buffer(meeting, []);

  const last = passDigits.length - 1;
  const moving = range(0, last + 1).filter(
    (pass) => pass === (isEarly ? 0 : last) || resizes(recipe, passDigits[pass]),
  );
  const butterflies = createButterflies(recipe);
  const hoisting = chooseHoisting(recipe, passDigits, largestSize(recipe) > LARGEST_WHOLE_TABLE);
  const context = { recipe, butterflies, hoisting, format: PLAIN_TWIDDLES, tables };
  const fourStepTables: Layout[] = [];
  let target = isEarly ? array : middle;
  const passes = passDigits.map((digits, index): PlannedPass => {
    const [source, reader] = [target, moving.find((pass) => pass > index)];
    if (moving.includes(index)) {
      // A buffer needs no room for the digits that stay fixed from its writer to its last reader.
      if (reader === undefined) target = isEarly ? middle : array;
      else target = buffer(digits[0] + digits.length, fixed[isEarly ? index : reader].flat());
    }
    const shared = fixed[index].toReversed().flat();
    const planned = createPass(
      digits,
      countsAt(digits[0]),
      range(0, depth).filter((digit) => !shared.includes(digit)),
      source,
      target,
    );
    // Neighbouring vectors share the cache lines of the caller's array.
    const pass = {
      ...planned,
      loopDigits: shared.length === 0 ? [vectorDigit, ...planned.loopDigits] : planned.loopDigits,
    };
    const isFourStep = index === 0 && !isEarly;
    const twiddles = isFourStep
      ? createFourStepTwiddles(split, pass, shared, tables)
      : createPassTwiddles(context, pass, shared);
    if (isFourStep) fourStepTables.push(...twiddles.map(({ layout }) => layout));
    const kernel = createKernel(recipe, butterflies, pass, twiddles);
    const butterflyAddress = kernel.results ? 0 : tables.append(recipe.stages[digits[0]].butterfly);
    return { ...pass, fixed: fixed[index], kernel, butterflyAddress };
  });
  return { ...split[side], vectorDigit, passes, columnBytes, middle, fourStepTables, extents };
}
