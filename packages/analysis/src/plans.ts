import { createPlan, type Plan, type PlanOptions, type SystemLike } from '@fractal-fft/core';

/** Every plan that an analysis needs is made here. The norm is always `backward`, so that `forward` is M_N itself. */
export function planFor(system: SystemLike, { depth, order, engine }: Omit<PlanOptions, 'norm'>): Plan {
  return createPlan(system, { depth, order, engine });
}
