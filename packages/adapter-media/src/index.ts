import { FractalFftError } from '@fractal-fft/core';
import type { FormatAdapter } from '@fractal-fft/io';
import { pngAdapter } from './png.ts';
import { isJpeg, isTiff } from './signatures.ts';
import { wavAdapter } from './wav.ts';

/** An image format whose reader is loaded when the first such file is met. */
function onDemand(
  name: string,
  extensions: readonly string[],
  recognises: (bytes: Uint8Array) => boolean,
  load: () => Promise<NonNullable<FormatAdapter['read']>>,
): FormatAdapter {
  const read: FormatAdapter['read'] = async (bytes, options) => {
    if (recognises(bytes)) return (await load())(bytes, options);
    throw new FractalFftError(
      'WRONG_EXTENSION',
      `At byte 0, the ${name} signature is missing. Export the image as ${name}, or correct the extension.`,
    );
  };
  return { name, extensions, recognises, read };
}

/** WAV, read as samples in [−1, 1), and PNG, TIFF and JPEG, read as luminance in [0, 1]. Floats keep their values. WAV and PNG are also written. */
export const mediaAdapters: readonly FormatAdapter[] = [
  wavAdapter,
  pngAdapter,
  onDemand('TIFF', ['.tif', '.tiff'], isTiff, async () => (await import('./tiff/read.ts')).readTiff),
  onDemand('JPEG', ['.jpg', '.jpeg'], isJpeg, async () => (await import('./jpeg/read.ts')).readJpeg),
];
