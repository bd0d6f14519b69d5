/** Keeps the last few small plans, so that the one-call functions cost little more than a kept plan. */
import { givenBasis } from '../geometry/basis.ts';
import { deepestWithin } from '../system/levels.ts';
import { createPlan, type Plan, type PlanOptions } from './plan.ts';
import { givenGrid, listedLevels, type SystemDefinition, type SystemLike } from '../system/system-input.ts';

const MOST_PLANS = 8;
/** A larger plan costs about one run to make, and is not worth the memory that it would hold. */
const LARGEST_KEPT_SIZE = 2 ** 18;

interface Entry {
  /** A copy of all that decided the plan, since callers may change their arrays between calls. */
  readonly key: unknown;
  readonly plan: Plan;
}

const entries: Entry[] = [];

function copyOf(value: unknown): unknown {
  return typeof value === 'object' && value !== null ? Array.from(value as ArrayLike<unknown>, copyOf) : value;
}

function matches(given: unknown, copy: unknown): boolean {
  if (!Array.isArray(copy)) return given === copy;
  const list = given as ArrayLike<unknown> | undefined;
  if (list?.length !== copy.length) return false;
  for (let index = 0; index < copy.length; index++) if (!matches(list[index], copy[index])) return false;
  return true;
}

const partsOf = (level?: SystemDefinition): unknown[] => [level?.matrix, level?.digits, level?.frequencyDigits];

/** The plan for inputs of one shape, which `settle` turns into a depth if the plan has to be made. */
export function cachedPlan(
  system: SystemLike,
  options: Partial<PlanOptions>,
  shape: readonly unknown[],
  settle: () => number,
): Plan {
  const { depth, order, norm, engine } = options;
  const levels = listedLevels(system);
  const key = [
    shape,
    depth,
    order,
    norm,
    engine,
    givenGrid(system) ?? partsOf(system as SystemDefinition),
    givenBasis(system),
    (system as { mask?: unknown } | undefined)?.mask,
    Array.isArray(levels) && levels.map(partsOf),
  ];
  const known = entries.find((entry) => matches(key, entry.key));
  if (known) return known.plan;
  const plan = createPlan(system, { depth: settle(), order, norm, engine });
  // A plugin may hold threads or memory of its own, which are the caller's to let go.
  if (deepestWithin(plan.system, LARGEST_KEPT_SIZE) >= plan.depth && typeof engine !== 'object') {
    entries.unshift({ key: copyOf(key), plan });
    entries.splice(MOST_PLANS);
  }
  return plan;
}
