import { FractalFftError } from '@fractal-fft/core';
import type { Dataset, ReadOptions } from '@fractal-fft/io';
import { hasSignature, malformed } from '@fractal-fft/io/internal';
import { isMat5, mat4Header } from '../signatures.ts';
import { chooseDataset } from '../variables.ts';
import { listVersion4 } from './version-4.ts';
import { listVersion5 } from './version-5.ts';

export function readMat(bytes: Uint8Array, { member }: ReadOptions): Dataset {
  if (isMat5(bytes)) return chooseDataset(listVersion5(bytes), member, 'variables');
  if (mat4Header(bytes, 0)) return chooseDataset(listVersion4(bytes), member, 'variables');
  if (hasSignature(bytes, 'MATLAB')) throw malformed('byte 0', 'the MAT header is damaged or cut short');
  throw new FractalFftError(
    'WRONG_EXTENSION',
    hasSignature(bytes, 'Octave-1-')
      ? "It is in Octave's own binary format. Save it with save -v7."
      : 'At byte 0, there is no MAT or HDF5 signature. If this is text, end its name in .txt; otherwise save it with save -v7 or h5py.',
  );
}
