import type { Order, Plan, SystemLike } from '@fractal-fft/core';
import { levelsAt, stagedEngine } from '@fractal-fft/core/internal';
import { compileProgram, createMachine, createWorkspace, pagesFor, runMachine } from '@fractal-fft/core/internal/wasm';
import { planFor } from './plans.ts';

/** What one forward transform took. */
export interface OperationCount {
  /** Complex additions and multiplications, with a product by i counted as one. */
  readonly complexOperations: number;
  readonly realOperations: number;
  /** The paper's P_N, with a dense product for P₁, summed stage by stage where the levels or counts differ. */
  readonly paperBound: number;
  /** The transform of the input, as proof that the counted code does the work. */
  readonly result: Float64Array;
}

/** Each value that a stage makes takes K products and K − 1 sums, and after the first stage K − 1 twiddles. */
function boundOf({ system, depth, size }: Plan): number {
  let [values, total] = [size, 0];
  for (const [stage, { digitCount, frequencyDigitCount }] of levelsAt(system, depth).entries()) {
    values = (values / digitCount) * frequencyDigitCount;
    total += values * (stage === 0 ? 2 * digitCount - 1 : 3 * digitCount - 2);
  }
  return total;
}

/**
 * Runs the SIMD engine's own kernels, compiled with a counter after each arithmetic instruction.
 *
 * @example
 * countOperations(presets.dyadic, { depth: 10 }).paperBound; // 39936
 */
export function countOperations(
  system: SystemLike,
  options: { readonly depth: number; readonly order?: Order; readonly input?: Float64Array },
): OperationCount {
  let counters: Record<string, unknown> = {};
  const engine = stagedEngine('counting', (recipe) => {
    const program = compileProgram(recipe, { counting: true });
    const workspace = createWorkspace(pagesFor(program, 1), false);
    const machine = createMachine(program, workspace.memory);
    counters = machine.exports;
    return (input, output, controls) =>
      void workspace.occupy(program, () => runMachine(machine, input, output, controls));
  });
  const plan = planFor(system, { depth: options?.depth, order: options?.order, engine });
  const result = plan.forward(options.input ?? new Float64Array(2 * plan.size));
  const read = (name: string): number => (counters[name] as { value: number }).value;
  const paperBound = boundOf(plan);
  return { complexOperations: read('complexOperations'), realOperations: read('realOperations'), paperBound, result };
}
