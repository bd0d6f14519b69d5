/** The parts of the WebAssembly back end, for the engines that are built from them. Not public. */
export { createMachine, runMachine, type Machine } from '../wasm/machine.ts';
export { compileProgram, type Program } from '../wasm/program.ts';
export type { CopyRuns } from '../wasm/transfer.ts';
export { createWorkspace, pagesFor, type Workspace } from '../wasm/workspace.ts';
export { memoryFor, spreadingCode } from '../spreading/wasm.ts';
