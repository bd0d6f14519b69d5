import { createPlan, type Plan, type PlanOptions, type SystemLike } from '@fractal-fft/core';

/** What the analyses that run many transforms take. */
export interface EngineOptions {
  /** As for a plan, or a function that chooses one for each depth. Default: `auto`. */
  readonly engine?: PlanOptions['engine'] | ((depth: number) => PlanOptions['engine']);
}

/** Every plan that an analysis needs is made here. The norm is always `backward`, so that `forward` is M_N itself. */
export function planFor(
  system: SystemLike,
  { depth, order, engine }: Pick<PlanOptions, 'depth' | 'order'> & EngineOptions,
): Plan {
  return createPlan(system, { depth, order, engine: typeof engine === 'function' ? engine(depth) : engine });
}
