import { createNativeEngine } from '@fractal-fft/adapter-native';
import { FractalFftError } from '@fractal-fft/core';

export type NativeEngine = Awaited<ReturnType<typeof createNativeEngine>>;

/** Undefined where there is no compiler or no loader. */
export async function nativeEngine(
  options?: Parameters<typeof createNativeEngine>[0],
): Promise<NativeEngine | undefined> {
  try {
    return await createNativeEngine(options);
  } catch (error) {
    if (error instanceof FractalFftError && error.code === 'ENGINE_UNAVAILABLE') return undefined;
    throw error;
  }
}
