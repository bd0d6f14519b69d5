export { createNativeEngine, type NativeEngine, type NativeOptions } from './engine.ts';
export { isCompiled } from './toolchain/compiled.ts';
