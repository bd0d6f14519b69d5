/** Has the planner lay out and schedule each half, with a vector of columns where it would have one value. */
import type { StagedRecipe } from '@fractal-fft/core';
import { largestSize } from '@fractal-fft/core/internal';
import {
  bySignificance,
  countsAfter,
  createButterflies,
  createKernel,
  createLayout,
  createPassTwiddles,
  createSweep,
  endOf,
  range,
  VALUE_BYTES,
  type Kernel,
  type Layout,
  type Pass,
  type TableBuilder,
  type TwiddleFormat,
} from '@fractal-fft/core/internal/planner';
import { createBridge } from './bridge.ts';
import { vectorBytes } from './lanes.ts';
import type { HalfShape, Shape } from './shape.ts';

/** Legs this far apart would compete for one set of the first-level cache. */
const PADDED_RUN_BYTES = 4096;

const PLAIN_TWIDDLES: TwiddleFormat = {
  length: 2,
  write(table, index, re, im) {
    table[index] = re;
    table[index + 1] = im;
  },
};

export interface PlannedPass extends Pass {
  readonly kernel: Kernel;
  /** Where its matrix lies in the tables, if the kernel leaves that to a loop. */
  readonly butterflyAddress: number;
}

export interface Half extends HalfShape {
  readonly passes: readonly PlannedPass[];
  /** One column in the caller's array, and the bytes from one column to the next. */
  readonly array: Layout;
  readonly columnBytes: number;
  /** One task's columns where the halves meet: in the slot after the early half, and in the work area before the late. */
  readonly middle: Layout;
  /** The tables that hold a twiddle for each lane. */
  readonly bridge: readonly Layout[];
}

function layoutOf(
  recipe: StagedRecipe,
  region: Layout['region'],
  order: StagedRecipe['inputOrder'],
  done: number,
  entryBytes: number,
  paddedFrom?: number,
): Layout {
  const digits = bySignificance(order, 0, recipe.stages.length);
  return createLayout(region, 0, digits, { counts: countsAfter(recipe, done), entryBytes, paddedFrom });
}

export function planHalf(shape: Shape, side: 'early' | 'late', tables: TableBuilder): Half {
  const { recipe, passDigits, columns, vectors } = shape[side];
  const { stages, inputOrder, outputOrder } = recipe;
  const [isEarly, depth, entryBytes] = [side === 'early', stages.length, vectors * vectorBytes(shape.lanes)];

  const [order, size] = isEarly ? [inputOrder, recipe.inputSize] : [outputOrder, recipe.outputSize];
  const columnsAdjoin = order === (isEarly ? 'most' : 'least');
  const array = layoutOf(recipe, 'array', order, isEarly ? 0 : depth, (columnsAdjoin ? columns : 1) * VALUE_BYTES);
  const middle = layoutOf(recipe, isEarly ? 'slot' : 'work', inputOrder, isEarly ? depth : 0, entryBytes, PADDED_RUN_BYTES);
  const scratch = { signals: 1, entryBytes, paddedFrom: PADDED_RUN_BYTES };
  const sweep = createSweep(
    recipe,
    { blockDigits: range(0, depth), taskDigits: [] },
    passDigits,
    isEarly
      ? { ...scratch, from: array, to: middle, crossing: 0, free: endOf(middle, 1) }
      : { ...scratch, from: middle, to: array, crossing: passDigits.length - 1, free: 0, keepsSource: !shape.tuning.inPlace && largestSize(shape.recipe) > 0 },
  );

  const butterflies = createButterflies(recipe);
  const context = { recipe, butterflies, advance: { outputsEnd: 0, inputsStart: depth }, format: PLAIN_TWIDDLES, tables };
  const bridge = isEarly ? [] : createBridge(shape, sweep.passes[0], tables);
  const passes = sweep.passes.map((pass, index) => {
    const kernel = createKernel(recipe, butterflies, pass, index === 0 ? bridge : createPassTwiddles(context, sweep, pass));
    return { ...pass, kernel, butterflyAddress: kernel.results ? 0 : tables.append(stages[pass.digits[0]].butterfly) };
  });
  const columnBytes = (columnsAdjoin ? 1 : size) * VALUE_BYTES;
  return { ...shape[side], passes, array, columnBytes, middle, bridge: bridge.map(({ layout }) => layout) };
}
