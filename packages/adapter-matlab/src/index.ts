import type { Dataset, FormatAdapter, ReadOptions } from '@fractal-fft/io';
import { writeMat } from './mat/write.ts';
import { isMat5, mat4Header } from './signatures.ts';

async function read(bytes: Uint8Array, options: ReadOptions): Promise<Dataset> {
  return (await import('./mat/read.ts')).readMat(bytes, options);
}

/** MATLAB files of versions 4 to 7, read; version 5, written. Each reader is loaded when a file needs it. */
export const matlabAdapters: readonly FormatAdapter[] = [
  {
    name: 'MAT',
    extensions: ['.mat'],
    recognises: (bytes) => isMat5(bytes) || mat4Header(bytes, 0) !== undefined,
    read,
    write: writeMat,
  },
];
