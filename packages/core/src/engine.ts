/** The parts of the SIMD engine, for engines that run its kernels another way. */
export { checkpoint } from './executor.ts';
export { createMachine, runMachine, type Machine } from './simd/machine.ts';
export { compileProgram, type Program } from './simd/program.ts';
export { createWorkspace, pagesFor, type Workspace } from './simd/workspace.ts';
