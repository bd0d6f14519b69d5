/** Decides where a transform's values lie, and which passes go over them. */
import { countsAfter, largestSize } from '../recipe/counts.ts';
import { bySignificance, range, type DigitOrder } from '../order.ts';
import type { StagedRecipe } from '../recipe/recipe.ts';
import { createLayout, endOf, SHORTEST_PADDED_RUN, VALUE_BYTES, type Layout } from './layout.ts';
import { splitSweeps } from './split-schedule.ts';
import {
  createSweep,
  mergeStages,
  resizes,
  temporaryBytes,
  type PassDigits,
  type Radices,
  type Sweep,
} from './sweep.ts';

/** So many values stay in a first-level cache. A task takes as many signals of a batch as fit, copied in one piece. */
const PACKED_SIZE = 2 ** 10;
/** Above this, a signal and its twiddles outgrow a typical second-level cache. */
const LARGEST_UNSPLIT_SIZE = 2 ** 15;
/** Keeps the two buffers of an unsplit transform out of each other's cache sets. */
const BUFFER_GAP_BYTES = 1024;

export interface Schedule {
  readonly sweeps: readonly Sweep[];
  /** How many whole signals of a batch one task takes. */
  readonly signalsPerTask: number;
  readonly slotBytes: number;
  readonly workBytes: number;
}

/** Where strides cost nothing, the digits still to come make the inner loops, since no twiddle depends on them. */
function withSteadyTwiddles(sweep: Sweep): Sweep {
  const passes = sweep.passes.map((pass) => {
    const isDone = (digit: number): number => Number(digit < pass.digits[0]);
    return { ...pass, loopDigits: pass.loopDigits.toSorted((first, second) => isDone(first) - isDone(second)) };
  });
  return { ...sweep, passes };
}

function wholeSweep(recipe: StagedRecipe, passDigits: PassDigits, signals: number): Sweep {
  const { stages, inputOrder, outputOrder } = recipe;
  const whole = { blockDigits: range(0, stages.length), taskDigits: [] };
  const buffer = (base: number, order: DigitOrder, done: number): Layout =>
    createLayout('slot', base, bySignificance(order, 0, stages.length), {
      counts: countsAfter(recipe, done),
      entryBytes: VALUE_BYTES,
      paddedFrom: SHORTEST_PADDED_RUN,
    });
  const from = buffer(temporaryBytes(recipe), inputOrder, 0);
  // In place, each output digit takes the position of its input digit. Only another order or size needs a second buffer.
  const transposes = inputOrder !== outputOrder && stages.length > 1;
  const moves = transposes || resizes(recipe, whole.blockDigits);
  const to = moves ? buffer(endOf(from, signals) + BUFFER_GAP_BYTES, outputOrder, stages.length) : from;
  const packed = largestSize(recipe) <= PACKED_SIZE;
  const crossing = transposes ? (packed ? 0 : passDigits.length - 1) : undefined;
  const sweep = createSweep(recipe, whole, passDigits, { from, to, crossing, free: endOf(to, signals), signals });
  return { loadInto: from, drainFrom: to, ...(packed ? withSteadyTwiddles(sweep) : sweep) };
}

/** Threads that share the memory get other blocks, but the same passes, and so the same result bit for bit. */
export function createSchedule(recipe: StagedRecipe, radices: Radices, shared: boolean): Schedule {
  const [size, passDigits] = [largestSize(recipe), mergeStages(recipe, radices)];
  const signalsPerTask = Math.max(1, Math.floor(PACKED_SIZE / size));
  const sweeps =
    size > LARGEST_UNSPLIT_SIZE
      ? splitSweeps(recipe, passDigits, shared)
      : [wholeSweep(recipe, passDigits, signalsPerTask)];
  const layouts = sweeps.flatMap(({ loadInto, passes }) => [loadInto, ...passes.map(({ target }) => target)]);
  const extent = (region: Layout['region'], least: number): number =>
    Math.max(least, ...layouts.map((layout) => (layout?.region === region ? endOf(layout, signalsPerTask) : 0)));
  return { sweeps, signalsPerTask, slotBytes: extent('slot', temporaryBytes(recipe)), workBytes: extent('work', 0) };
}
