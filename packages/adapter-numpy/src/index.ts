import type { FormatAdapter } from '@fractal-fft/io';
import { npyAdapter } from './npy.ts';
import { npzAdapter } from './npz.ts';

/** npy and npz, read and written. */
export const numpyAdapters: readonly FormatAdapter[] = [npyAdapter, npzAdapter];
