/** HDF5, and the two ways in which MATLAB (version 7.3) and Octave (-hdf5) keep their variables in it. */
import type { Dataset, Numbers, ReadOptions } from '@fractal-fft/io';
import { unreadable } from '../mat/classes.ts';
import { chooseDataset, emptyVariable, type Variable } from '../variables.ts';
import { describeDataset, readRecord } from './datasets.ts';
import { openHdf5, textOf, type Hdf5File } from './file.ts';
import { describeBlock, pandasVariable } from './pandas.ts';

const MATLAB_NUMBERS = /^(double|single|logical|u?int\d+)$/;
/** Where MATLAB keeps the insides of its cells and objects. */
const MATLAB_INTERNALS = /^#(refs|subsystem)#(\/|$)/;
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
  const count = file.countAttribute(`${name}/value`, 'OCTAVE_RANGE_NELEM');
  if (base === undefined || increment === undefined || limit === undefined || count === undefined)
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

/** Undefined for a group that only holds other things. */
function describe(file: Hdf5File, path: string, paths: ReadonlySet<string>): Variable | undefined {
  const kind = file.kindOf(path);
  if (kind === 'link') return { name: path, holds: 'a link to another file', remedy: 'Open that file instead.' };
  if (kind === 'other') return undefined;
  const attributes = file.attributeNames(path);
  if (attributes.includes('MATLAB_class')) return matlabVariable(file, path, attributes);
  if (attributes.includes('OCTAVE_NEW_FORMAT')) return octaveVariable(file, path);
  if (attributes.includes('pandas_type')) return pandasVariable(file, path, paths);
  return kind === 'dataset' ? describeBlock(file, path, path) : undefined;
}

export async function readHdf5(bytes: Uint8Array, { member }: ReadOptions): Promise<Dataset> {
  const file = await openHdf5(bytes);
  const variables: Variable[] = [];
  const paths = new Set(file.paths());
  const wanted = member?.replace(/^\//, '');
  for (const path of paths) {
    // A member inside a struct or a frame is reached by treating that as a plain group.
    if (wanted?.startsWith(`${path}/`) && paths.has(wanted)) continue;
    const last = variables.at(-1);
    if (MATLAB_INTERNALS.test(path) || (last && path.startsWith(`${last.name}/`))) continue;
    const variable = describe(file, path, paths);
    if (variable) variables.push(variable);
  }
  return chooseDataset(variables, wanted, 'datasets');
}
