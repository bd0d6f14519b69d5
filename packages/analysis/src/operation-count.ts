import { createPlan, type Order, type SystemDefinition } from '@fractal-fft/core';
import { stagedEngine } from '@fractal-fft/core/internal';
import { compileProgram, createMachine, createWorkspace, pagesFor, runMachine } from '@fractal-fft/core/internal/wasm';

/** What one forward transform took. */
export interface OperationCount {
  /** Complex additions and multiplications, with a product by i counted as one. */
  readonly complexOperations: number;
  readonly realOperations: number;
  /** The paper's P_N, with a dense product for P₁. */
  readonly paperBound: number;
  /** The transform of the input, as proof that the counted code does the work. */
  readonly result: Float64Array;
}

/**
 * Runs the SIMD engine's own kernels, compiled with a counter after each arithmetic instruction.
 *
 * @example
 * countOperations(presets.dyadic, { depth: 10 }).paperBound; // 39936
 */
export function countOperations(
  system: SystemDefinition,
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
  const plan = createPlan(system, { depth: options?.depth, order: options?.order, engine });
  const result = plan.forward(options.input ?? new Float64Array(2 * plan.size));
  const read = (name: string): number => (counters[name] as { value: number }).value;
  const base = plan.system.digitCount;
  const paperBound = plan.depth === 0 ? 0 : plan.size * (2 * base - 1 + (plan.depth - 1) * (3 * base - 2));
  return { complexOperations: read('complexOperations'), realOperations: read('realOperations'), paperBound, result };
}
