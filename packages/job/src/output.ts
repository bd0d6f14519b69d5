import { FractalFftError } from '@fractal-fft/core';
import { msg } from '@fractal-fft/core/internal';
import { formats } from './formats.ts';
import type { Job } from './job.ts';
import { usageError } from './setting.ts';

export const writesPicture = ({ output = '' }: Job): boolean => /\.png$/i.test(output);

/** Refuses an output whose format cannot hold the result, from what is known of it before the long work. */
export function checkOutput(
  { output = '-' }: Pick<Job, 'output'>,
  outline: Parameters<typeof formats.writerFor>[1],
): void {
  try {
    if (output !== '-') formats.writerFor(output, outline);
  } catch (error) {
    if (!(error instanceof FractalFftError)) throw error;
    throw usageError(msg`${error.parts}\n${output.replace(/\.\w*$/, '')}.npy would hold every value.`);
  }
}
