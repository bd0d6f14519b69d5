/** Decides where a transform's values lie, and which passes go over them. */
import { bySignificance, range } from '../order.ts';
import type { Recipe } from '../recipe.ts';
import { alignUp, CACHE_LINE_BYTES, createLayout, VALUE_BYTES, type Layout } from './layout.ts';
import { splitSchedule } from './split-schedule.ts';
import { createSweep, mergeStages, temporaryBytes, type Schedule, type Sweep } from './sweep.ts';

/** So many values stay in a first-level cache. A task takes as many signals of a batch as fit, copied in one piece. */
const PACKED_SIZE = 2 ** 10;
/** Above this, a signal and its twiddles outgrow a typical second-level cache. */
const LARGEST_UNSPLIT_SIZE = 2 ** 15;
/** Keeps the two buffers of an unsplit transform out of each other's cache sets. */
const BUFFER_GAP_BYTES = 1024;

/** Where strides cost nothing, the digits still to come make the inner loops, since no twiddle depends on them. */
function withSteadyTwiddles(sweep: Sweep): Sweep {
  const passes = sweep.passes.map((pass) => {
    const isDone = (digit: number): number => Number(digit < pass.digits[0]);
    return { ...pass, loopDigits: pass.loopDigits.toSorted((first, second) => isDone(first) - isDone(second)) };
  });
  return { ...sweep, passes };
}

function unsplitSchedule(recipe: Recipe): Schedule {
  const { digitCount, depth, size, inputOrder, outputOrder } = recipe;
  const shape = { digitCount, entryBytes: VALUE_BYTES, padded: true };
  const signalsPerTask = Math.max(1, Math.floor(PACKED_SIZE / size));
  const end = (layout: Layout): number => alignUp(layout.base + signalsPerTask * layout.byteLength, CACHE_LINE_BYTES);
  const home = createLayout('slot', temporaryBytes(recipe), bySignificance(inputOrder, 0, depth), shape);
  // In place, each output digit takes the position of its input digit. Only another order needs a second buffer.
  const result =
    inputOrder === outputOrder || depth < 2
      ? home
      : createLayout('slot', end(home) + BUFFER_GAP_BYTES, bySignificance(outputOrder, 0, depth), shape);
  const passDigits = mergeStages(recipe);
  const whole = { blockDigits: range(0, depth), taskDigits: [] };
  const sweep =
    size <= PACKED_SIZE
      ? withSteadyTwiddles(createSweep(whole, passDigits, home, result))
      : createSweep(whole, passDigits, home, result, passDigits.length - 1);
  return {
    sweeps: [{ loadInto: home, drainFrom: result, ...sweep }],
    signalsPerTask,
    slotBytes: end(result),
    workBytes: 0,
  };
}

/** Threads that share the memory get other blocks, but the same passes, and so the same result bit for bit. */
export function createSchedule(recipe: Recipe, shared: boolean): Schedule {
  return recipe.size > LARGEST_UNSPLIT_SIZE ? splitSchedule(recipe, shared) : unsplitSchedule(recipe);
}
