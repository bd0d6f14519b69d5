/** What a file says of a dataset's axes, and which datasets only describe others. */
import { FractalFftError } from '@fractal-fft/core';
import type { ArrayAxis } from '@fractal-fft/io';
import { ifReadable, quote, requireWithin, unitNamed } from '@fractal-fft/io/internal';
import type { ArrayVariable, Variable } from '../variables.ts';
import { describeDataset } from './datasets.ts';
import type { Hdf5File } from './file.ts';

const BARE_DIMENSION = 'This is a netCDF dimension but not a netCDF variable';
/** The attributes in which CF names the variables that describe this one. */
const REFERENCES = ['bounds', 'climatology', 'coordinates', 'grid_mapping', 'cell_measures', 'ancillary_variables'];
const SINGLE_PRECISION = 2 ** -23;

export const isBareDimension = (file: Hdf5File, path: string): boolean =>
  file.textAttribute(path, 'NAME').startsWith(BARE_DIMENSION);

function asAxis(file: Hdf5File, path: string): Pick<ArrayAxis, 'unit' | 'precision'> {
  const unit = unitNamed(file.textAttribute(path, 'units') || file.textAttribute(path, 'unit'));
  return { unit, precision: file.metadata(path).size === 4 ? SINGLE_PRECISION : 0 };
}

/** A dimension scale, which in NetCDF is a coordinate variable. */
function scaleAxis(file: Hdf5File, path: string, axis: number, length: number): ArrayAxis | undefined {
  for (const name of file.scalesOf(path, axis)) {
    const scale = describeDataset(file, name, name, false);
    if (!('read' in scale) || scale.shape.length !== 1) continue;
    // NetCDF stores no more of an unlimited dimension than was written, and reads the rest as missing.
    if (scale.shape[0] > length && file.isNetcdf(path)) {
      throw new FractalFftError(
        'INVALID_VALUE',
        `Its member ${quote(path)} was written at ${length} of the ${scale.shape[0]} steps of ${quote(name)}, so the rest are its _FillValue. Fill them in, or cut them off.`,
      );
    }
    if (scale.shape[0] !== length || isBareDimension(file, name)) continue;
    requireWithin('values', length, 'elements');
    const numbers = ifReadable(() => scale.read());
    if (numbers && !numbers.complex) return { name, positions: numbers.values, ...asAxis(file, name) };
  }
  return undefined;
}

function axesOf(file: Hdf5File, path: string, shape: readonly number[]): (ArrayAxis | undefined)[] {
  // ImageJ's HDF5 plugin gives the steps along z, y and x, even for a single plane.
  const name = 'element_size_um';
  const sizes = file.numberAttribute(path, name);
  const steps = sizes && sizes.values.length >= shape.length ? sizes.values.slice(-shape.length) : [];
  const precision = sizes?.type === 'f4' ? SINGLE_PRECISION : 0;
  return shape.map(
    (length, axis) =>
      scaleAxis(file, path, axis, length) ??
      (steps[axis] > 0 ? { name, positions: Float64Array.of(0, steps[axis]), unit: 'µm', precision } : undefined),
  );
}

export function withAxes(file: Hdf5File, path: string, variable: ArrayVariable): Variable {
  const group = path.slice(0, path.lastIndexOf('/') + 1);
  const describedBy = REFERENCES.flatMap((attribute) => file.textAttribute(path, attribute).match(/[^\s:]+/g) ?? []);
  return {
    ...variable,
    ...asAxis(file, path),
    axes: () => axesOf(file, path, variable.shape),
    describedBy: describedBy.map((name) => (name.startsWith('/') ? name.slice(1) : group + name)),
    isAuxiliary:
      file.textAttribute(path, 'CLASS') === 'DIMENSION_SCALE' ||
      file.attributeNames(path).includes('grid_mapping_name'),
  };
}
