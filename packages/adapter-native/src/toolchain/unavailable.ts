import { FractalFftError } from '@fractal-fft/core';

export function unavailable(cause: string, remedy: string): FractalFftError {
  return new FractalFftError('ENGINE_UNAVAILABLE', `The native engine ${cause}\n${remedy}, or use the engine 'simd'.`);
}
