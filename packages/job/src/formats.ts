import { matlabAdapters } from '@fractal-fft/adapter-matlab';
import { mediaAdapters } from '@fractal-fft/adapter-media';
import { numpyAdapters } from '@fractal-fft/adapter-numpy';
import { tableAdapters } from '@fractal-fft/adapter-table';
import { createRegistry, type Registry } from '@fractal-fft/io';

export const formats: Registry = createRegistry([
  ...tableAdapters,
  ...numpyAdapters,
  ...mediaAdapters,
  ...matlabAdapters,
]);
