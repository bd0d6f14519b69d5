import { stagedEngine, type Engine, type Executor } from '../executor.ts';
import { createSimdSpreader } from '../spreading/wasm.ts';
import { createMachine, runMachine } from './machine.ts';
import { compileProgram, type Program } from './program.ts';
import { createWorkspace, pagesFor, pooledWorkspace, type Workspace } from './workspace.ts';

function bind(program: Program, workspace: Workspace): Executor {
  const machine = createMachine(program, workspace.memory);
  return (input, output, controls) => {
    if (workspace.occupy(program, () => runMachine(machine, input, output, controls))) return;
    // A progress callback has started a transform of its own.
    bind(program, createWorkspace(pagesFor(program, 1), false))(input, output, controls);
  };
}

/** The transform as WebAssembly kernels that are generated for the recipe. */
export const simdEngine: Engine = {
  ...stagedEngine('simd', (recipe) => {
    const program = compileProgram(recipe);
    return bind(program, pooledWorkspace(pagesFor(program, 1)));
  }),
  createSpreader: createSimdSpreader,
};
