import { createNativeEngine, type NativeEngine, type NativeOptions } from '@fractal-fft/adapter-native';
import { FractalFftError } from '@fractal-fft/core';

/** Undefined where there is no compiler or no loader. */
export async function nativeEngine(options?: NativeOptions): Promise<NativeEngine | undefined> {
  try {
    return await createNativeEngine(options);
  } catch (error) {
    if (error instanceof FractalFftError && error.code === 'ENGINE_UNAVAILABLE') return undefined;
    throw error;
  }
}
