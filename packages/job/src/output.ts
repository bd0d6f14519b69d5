import { FractalFftError } from '@fractal-fft/core';
import { formats } from './formats.ts';
import type { Job } from './job.ts';
import { usageError } from './setting.ts';

/** Refuses an output whose format cannot hold the result, from what is known of it before the long work. */
export function checkOutput({ output = '-' }: Job, outline?: Parameters<typeof formats.writerFor>[1]): void {
  try {
    if (output !== '-') formats.writerFor(output, outline);
  } catch (error) {
    throw error instanceof FractalFftError ? usageError(error.message) : error;
  }
}
