import type { Direction, PlanOptions, SystemLike } from '@fractal-fft/core';
import { recipesOf } from '@fractal-fft/core/internal';
import { loadProgram } from './loaded-program.ts';
import { openToolchain } from './toolchain/toolchain.ts';

/**
 * Puts these directions of a plan into the cache, at the processor's own width. It holds its thread while the compiler
 * runs, so call it from a worker to compile during other work.
 *
 * @example
 * await precompile(system, { depth: 22 }, ['forward', 'adjoint']);
 */
export async function precompile(
  system: SystemLike,
  options: Omit<PlanOptions, 'engine'>,
  directions: readonly Direction[],
): Promise<void> {
  const toolchain = await openToolchain();
  for (const recipe of recipesOf(system, options, directions)) loadProgram(toolchain, recipe, toolchain.lanes);
}
