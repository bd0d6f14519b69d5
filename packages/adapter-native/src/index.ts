export { createNativeEngine, type NativeEngine, type NativeOptions } from './engine.ts';
