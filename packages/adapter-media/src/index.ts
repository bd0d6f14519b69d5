import type { FormatAdapter } from '@fractal-fft/io';
import { pngAdapter } from './png.ts';
import { wavAdapter } from './wav.ts';

/** WAV, read as samples in [−1, 1), and PNG, read as luminance in [0, 1]. */
export const mediaAdapters: readonly FormatAdapter[] = [wavAdapter, pngAdapter];
