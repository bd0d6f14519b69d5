import { FractalFftError } from '@fractal-fft/core';
import type { Dataset, FormatAdapter, ReadOptions } from '@fractal-fft/io';
import { writeMat } from './mat/write.ts';
import { isClassicNetcdf, isHdf4, isHdf5, isMat5, mat4Header } from './signatures.ts';

async function read(bytes: Uint8Array, options: ReadOptions): Promise<Dataset> {
  if (isClassicNetcdf(bytes)) {
    throw new FractalFftError(
      'UNKNOWN_FORMAT',
      `It is classic NetCDF (CDF-${bytes[3]}), and only NetCDF-4 is read. Convert it with nccopy -k nc4 old.nc new.nc, or with xarray's to_netcdf.`,
    );
  }
  if (isHdf4(bytes))
    throw new FractalFftError('UNKNOWN_FORMAT', 'It is HDF4, and only HDF5 is read. Convert it with h4toh5.');
  if (isHdf5(bytes) && !isMat5(bytes)) return (await import('./hdf5/read.ts')).readHdf5(bytes, options);
  return (await import('./mat/read.ts')).readMat(bytes, options);
}

/** MATLAB files of versions 4 to 7.3, HDF5 and NetCDF-4, read; MAT 5, written. Each reader is loaded on demand. */
export const matlabAdapters: readonly FormatAdapter[] = [
  { name: 'HDF5', extensions: ['.h5', '.hdf5'], recognises: (bytes) => isHdf5(bytes) || isHdf4(bytes), read },
  {
    name: 'MAT',
    extensions: ['.mat'],
    recognises: (bytes) => isMat5(bytes) || mat4Header(bytes, 0) !== undefined || isHdf5(bytes),
    read,
    write: writeMat,
  },
  {
    name: 'NetCDF',
    extensions: ['.nc', '.nc4'],
    recognises: (bytes) => isHdf5(bytes) || isClassicNetcdf(bytes) || isHdf4(bytes),
    read,
  },
];
