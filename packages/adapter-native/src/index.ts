export { createNativeEngine, type NativeEngine, type NativeOptions } from './engine.ts';
export { foreignProgram, type ForeignProgram, type LibraryFile } from './foreign.ts';
export { precompile } from './precompile.ts';
export { compileToC, type CFiles, type COptions } from './standalone.ts';
export { isCompiled } from './toolchain/compiled.ts';
