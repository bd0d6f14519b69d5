/** An engine's FFTs and its spreader, kept from one pattern to the next: making them can cost more than a small pattern. */
import {
  createPlan,
  type Engine,
  type FractalFftError,
  type Plan,
  type PlanOptions,
  type Spreader,
} from '@fractal-fft/core';
import { allocate, gridLevels, resolveEngine, scalarEngine, simdEngine, SPREADING } from '@fractal-fft/core/internal';

/** In doubles: 128 MiB, enough for a window of 1024². Touching that much anew takes a third of such a pattern's time. */
const LARGEST_KEPT_SPREADER = 2 ** 24;
const MOST_KEPT_PLANS = 8;
const LONGEST_KEPT_PLAN = 2 ** 18;

export interface Machinery {
  readonly name: string;
  fft(length: number): Plan;
  /** The native engine's arrays are on huge pages, which are far quicker to touch for the first time. */
  allocate(length: number): Float64Array;
  /** Lends a spreader with room for so many doubles from its grid on. Nothing in it outlives the loan. */
  withSpreader(length: number, work: (spreader: Spreader) => void): void;
}

interface Kept {
  readonly plans: Map<number, Plan>;
  /** A large one goes with the last pattern plan that has used it. */
  idle?: Pick<WeakRef<Spreader>, 'deref'>;
}

const keptByEngine = new WeakMap<Engine, Kept>();

const holding = (spreader: Spreader): Kept['idle'] => ({ deref: () => spreader });

function createSpreader(engine: Engine, length: number, mayFallBack: boolean): Spreader {
  try {
    return (engine.createSpreader ? engine : simdEngine).createSpreader?.(length) as Spreader;
  } catch (error) {
    if (!mayFallBack || (error as FractalFftError).code !== 'ENGINE_UNAVAILABLE') throw error;
    return createSpreader(scalarEngine, length, false);
  }
}

export function machineryOf(choice: PlanOptions['engine'] = 'auto'): Machinery {
  const engine = resolveEngine(choice);
  const kept = keptByEngine.get(engine) ?? { plans: new Map<number, Plan>() };
  keptByEngine.set(engine, kept);
  let held: Spreader | undefined;
  return {
    get name() {
      return engine.name;
    },
    allocate: (length) => engine.allocate?.(length, true) ?? allocate(length),
    fft(length) {
      const plan = kept.plans.get(length) ?? createPlan({ levels: gridLevels([length]) }, { engine: choice });
      kept.plans.delete(length);
      if (length <= LONGEST_KEPT_PLAN && plan.engine === engine.name) kept.plans.set(length, plan);
      if (kept.plans.size > MOST_KEPT_PLANS) kept.plans.delete([...kept.plans.keys()][0]);
      return plan;
    },
    withSpreader(length, work) {
      const needed = SPREADING.grid / 8 + length;
      held = kept.idle?.deref();
      // Untouched pages cost nothing, so a round size is free, and serves more patterns.
      if (!held || held.memory.length < needed)
        held = createSpreader(engine, 2 ** Math.ceil(Math.log2(needed)), choice === 'auto' || !engine.createSpreader);
      const spreader = held;
      // Taken while in use, since a progress callback may run another pattern.
      kept.idle = undefined;
      try {
        work(spreader);
      } finally {
        kept.idle = spreader.memory.length > LARGEST_KEPT_SPREADER ? new WeakRef(spreader) : holding(spreader);
      }
    },
  };
}
