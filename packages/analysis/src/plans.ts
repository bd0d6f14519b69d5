import { createPlan, type Plan, type PlanOptions, type SystemLike } from '@fractal-fft/core';
import { allocate } from '@fractal-fft/core/internal';

/** What the analyses that run many transforms take. */
export interface EngineOptions {
  /** As for a plan, or a function that chooses one for each depth. Default: `auto`. */
  readonly engine?: PlanOptions['engine'] | ((depth: number) => PlanOptions['engine']);
}

export function engineAt(depth: number, { engine }: EngineOptions): PlanOptions['engine'] {
  return typeof engine === 'function' ? engine(depth) : engine;
}

/** Every plan that an analysis needs is made here. The norm is always `backward`, so that `forward` is M_N itself. */
export function planFor(system: SystemLike, options: Pick<PlanOptions, 'depth' | 'order'> & EngineOptions): Plan {
  const { depth, order } = options;
  return createPlan(system, { depth, order, engine: engineAt(depth, options) });
}

/** Room for the three vectors of an iteration. Fresh memory is slow to touch, so a series of iterations shares one. */
export function createWorkspace(size: number, engine: PlanOptions['engine']): Float64Array[] {
  return [0, 1, 2].map(() => (typeof engine === 'object' && engine?.allocate?.(2 * size)) || allocate(2 * size));
}
