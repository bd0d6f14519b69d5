import type { Dataset, FormatAdapter, ReadOptions } from '@fractal-fft/io';
import { writeMat } from './mat/write.ts';
import { isHdf5, isMat5, mat4Header } from './signatures.ts';

async function read(bytes: Uint8Array, options: ReadOptions): Promise<Dataset> {
  if (isHdf5(bytes) && !isMat5(bytes)) return (await import('./hdf5/read.ts')).readHdf5(bytes, options);
  return (await import('./mat/read.ts')).readMat(bytes, options);
}

/** MATLAB files of versions 4 to 7.3 and HDF5, read; version 5, written. Each reader is loaded when a file needs it. */
export const matlabAdapters: readonly FormatAdapter[] = [
  { name: 'HDF5', extensions: ['.h5', '.hdf5'], recognises: isHdf5, read },
  {
    name: 'MAT',
    extensions: ['.mat'],
    recognises: (bytes) => isMat5(bytes) || mat4Header(bytes, 0) !== undefined || isHdf5(bytes),
    read,
    write: writeMat,
  },
];
