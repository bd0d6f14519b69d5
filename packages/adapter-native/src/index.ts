export { createNativeEngine, type NativeEngine, type NativeOptions } from './engine.ts';
export { precompile } from './precompile.ts';
export { isCompiled } from './toolchain/compiled.ts';
