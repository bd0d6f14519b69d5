/** What the other fractal-fft packages share with the core. It is not public, and changes without notice. */
export { describe, isList, requireChoice, requireInteger } from './errors.ts';
export { fraction, gcd, modulo } from './exact/fraction.ts';
export { applyMatrix, dot, exactInverse, similarityDimension, toIntegers, transpose } from './exact/integer-matrix.ts';
export { checkpoint } from './executor.ts';
export { deepestWithin, HALF_THE_DIGITS, power } from './limits.ts';
export { innerProduct } from './linear/complex-matrix.ts';
export { reciprocal, times, type Complex } from './linear/complex.ts';
export { readOptions } from './options.ts';
export { asSignal } from './signal.ts';
export { createMachine, runMachine, type Machine } from './simd/machine.ts';
export { compileProgram, type Program } from './simd/program.ts';
export type { CopyRuns } from './simd/transfer.ts';
export { createWorkspace, pagesFor, type Workspace } from './simd/workspace.ts';
