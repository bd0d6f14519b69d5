/** HDF5, and the two ways in which MATLAB (version 7.3) and Octave (-hdf5) keep their variables in it. */
import type { Dataset, Numbers, ReadOptions } from '@fractal-fft/io';
import { DEEPEST_FIELD, unreadable } from '../mat/classes.ts';
import { chooseDataset, emptyVariable, type Variable } from '../variables.ts';
import { isBareDimension, withAxes } from './cf-axes.ts';
import { describeDataset, readRecord } from './datasets.ts';
import { openHdf5, textOf, type Hdf5File } from './file.ts';
import { describeBlock, pandasVariable } from './pandas.ts';

const MATLAB_NUMBERS = /^(double|single|logical|u?int\d+)$/;
/** Where MATLAB keeps the insides of its cells and objects. */
const MATLAB_INTERNALS = /^#(refs|subsystem)#(\/|$)/;
/** NetCDF puts this before a variable that has the name of a dimension, but is not its coordinate. */
const NETCDF_PREFIX = /(?<=^|\/)_nc4_non_coord_/;
const OCTAVE_NUMBERS = /^(float |u?int\d+ |bool |null_)?(complex )?(scalar|matrix)$|^bool$/;
const OCTAVE_RANGE = /^(double_)?range$/;
const OCTAVE_CLASSES = [
  [/string/, 'char'],
  [/sparse/, 'sparse'],
  [/struct/, 'struct'],
] as const;

function matlabVariable(file: Hdf5File, path: string, attributes: readonly string[]): Variable {
  const className = attributes.includes('MATLAB_sparse') ? 'sparse' : file.textAttribute(path, 'MATLAB_class');
  if (!MATLAB_NUMBERS.test(className)) return unreadable(path, className);
  return attributes.includes('MATLAB_empty') ? emptyVariable(path) : describeDataset(file, path, path, true);
}

/** Octave keeps `0:0.25:1` as its ends and step. Rounding never takes its last element past the limit. */
function octaveRange(file: Hdf5File, name: string): Variable {
  const { base, increment, limit } = readRecord(file, `${name}/value`);
  const count = file.numberAttribute(`${name}/value`, 'OCTAVE_RANGE_NELEM')?.values[0];
  if (
    base === undefined ||
    increment === undefined ||
    limit === undefined ||
    count === undefined ||
    count !== count >>> 0
  )
    return { name, holds: 'a range of unknown length', remedy: 'Save it with save -v7.' };
  const clamp = increment < 0 ? Math.max : Math.min;
  const at = (index: number): number => (increment === 0 ? base : clamp(base + index * increment, limit));
  const read = (): Numbers => ({ values: new Float64Array(count).map((_, index) => at(index)), complex: false });
  return { name, shape: [count], fromMatlab: true, read };
}

function octaveVariable(file: Hdf5File, path: string): Variable {
  const [type, value] = [textOf(file.bytes(`${path}/type`)), `${path}/value`];
  if (OCTAVE_RANGE.test(type)) return octaveRange(file, path);
  if (!OCTAVE_NUMBERS.test(type))
    return unreadable(path, OCTAVE_CLASSES.find(([pattern]) => pattern.test(type))?.[1] ?? type);
  const isEmpty = [path, value].some((holder) => file.attributeNames(holder).includes('OCTAVE_EMPTY_MATRIX'));
  return isEmpty ? emptyVariable(path) : describeDataset(file, value, path, true);
}

/** The group that holds the fields, if this is a struct. */
function structGroup(file: Hdf5File, path: string): string | undefined {
  if (file.textAttribute(path, 'MATLAB_class') === 'struct') return path;
  const isOctave = file.attributeNames(path).includes('OCTAVE_NEW_FORMAT');
  return isOctave && textOf(file.bytes(`${path}/type`)) === 'scalar struct' ? `${path}/value` : undefined;
}

function describeObject(
  file: Hdf5File,
  path: string,
  isDataset: boolean,
  paths: ReadonlySet<string>,
): Variable | undefined {
  const attributes = file.attributeNames(path);
  if (attributes.includes('MATLAB_class')) return matlabVariable(file, path, attributes);
  if (attributes.includes('OCTAVE_NEW_FORMAT')) return octaveVariable(file, path);
  if (attributes.includes('pandas_type')) return pandasVariable(file, path, paths);
  if (!isDataset || isBareDimension(file, path)) return undefined;
  const variable = describeBlock(file, path, path);
  return 'read' in variable ? withAxes(file, path, variable) : variable;
}

/** What `route` leads to, under the name that the user knows. Undefined for a group that only holds other things. */
function describe(file: Hdf5File, route: string, name: string, paths: ReadonlySet<string>): Variable | undefined {
  const { kind, path } = file.resolve(route);
  if (kind === 'external')
    return { name, holds: 'an external link to another file', remedy: 'Open that file instead.' };
  if ((kind !== 'group' && kind !== 'dataset') || path === '') return undefined;
  const variable = describeObject(file, path, kind === 'dataset', paths);
  const group = kind === 'group' && name.split('/').length <= DEEPEST_FIELD ? structGroup(file, path) : undefined;
  return variable && { ...variable, name, ...(group && { fields: () => describeGroup(file, group, name, paths) }) };
}

function describeGroup(file: Hdf5File, path: string, name: string, paths: ReadonlySet<string>): Variable[] {
  return [...file.children(path)].flatMap(
    (child) => describe(file, `${path}/${child}`, `${name}/${child}`, paths) ?? [],
  );
}

/** The member at a path and its neighbours, whatever links, structs or frames the path goes through. */
function describeAround(file: Hdf5File, wanted: string, paths: ReadonlySet<string>): Variable[] | undefined {
  const { kind } = file.resolve(wanted);
  if (kind === 'nothing') {
    const remedy = 'Choose the dataset by its own path.';
    return paths.has(wanted)
      ? [{ name: wanted, holds: 'a link that leads nowhere, or in a circle', remedy }]
      : undefined;
  }
  const variable = describe(file, wanted, wanted, paths);
  if (!variable || kind === 'external') return variable && [variable];
  const group = wanted.slice(0, Math.max(0, wanted.lastIndexOf('/')));
  return group ? describeGroup(file, file.resolve(group).path, group, paths) : undefined;
}

function describeAll(file: Hdf5File, wanted: string | undefined, paths: ReadonlySet<string>): Variable[] {
  const variables: Variable[] = [];
  for (const path of paths) {
    const last = variables.at(-1);
    if (MATLAB_INTERNALS.test(path) || (last && path.startsWith(`${last.name}/`))) continue;
    const variable = describe(file, path, path === wanted ? path : path.replace(NETCDF_PREFIX, ''), paths);
    if (variable) variables.push(variable);
  }
  return variables;
}

export async function readHdf5(bytes: Uint8Array, { member }: ReadOptions): Promise<Dataset> {
  const file = await openHdf5(bytes);
  const paths = new Set(file.paths());
  const wanted = member?.replace(/^\//, '');
  const around = wanted ? describeAround(file, wanted, paths) : undefined;
  return chooseDataset(around ?? describeAll(file, wanted, paths), wanted, 'datasets');
}
