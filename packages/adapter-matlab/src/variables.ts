/** From the named contents of a file to the one dataset that the user means. The rules are those of npz. */
import { FractalFftError } from '@fractal-fft/core';
import type { Dataset, Domain, Numbers, NumericArray, Table } from '@fractal-fft/io';
import {
  chooseMember,
  coordinateColumns,
  isRoleName,
  malformed,
  product,
  quote,
  requireWithin,
} from '@fractal-fft/io/internal';

/** An array that is decoded only if it is chosen. */
export interface ArrayVariable {
  readonly name: string;
  readonly shape: readonly number[];
  /** MATLAB has no arrays of one axis, so its rows and columns stand for vectors. */
  readonly fromMatlab: boolean;
  read(): Numbers;
}

interface TableVariable {
  readonly name: string;
  readTable(): Table;
}

export interface UnreadableVariable {
  readonly name: string;
  /** Such as "a struct". */
  readonly holds: string;
  readonly remedy: string;
}

export type Variable = ArrayVariable | TableVariable | UnreadableVariable;

export const TEXT = 'text';
const VALUES_NAME = 'values';
const DOMAINS: readonly Domain[] = ['points', 'frequencies'];

const isArray = (variable: Variable): variable is ArrayVariable => 'shape' in variable;
const isText = (variable: Variable): boolean => 'holds' in variable && variable.holds === TEXT;

/** In HDF5, writers put a stand-in where an array is empty, which must not be taken for its values. */
export function emptyVariable(name: string): Variable {
  return { name, shape: [0], fromMatlab: true, read: () => ({ values: new Float64Array(0), complex: false }) };
}

function shapeOf({ shape, fromMatlab }: ArrayVariable): readonly number[] {
  return fromMatlab && shape.length === 2 && shape.includes(1) ? [product(shape)] : shape;
}

function readArray(variable: ArrayVariable): NumericArray {
  requireWithin('values', product(variable.shape), 'elements');
  return {
    kind: 'array',
    shape: shapeOf(variable),
    ...variable.read(),
    place: () => `member ${quote(variable.name)} (counting from 0)`,
  };
}

/** Vectors saved as `x`, `re`, `im` and the like are the columns of one table. */
function readAsTable(arrays: readonly ArrayVariable[]): Table | undefined {
  const shapes = arrays.map(shapeOf);
  const [rowCount] = shapes[0];
  if (!arrays.every(({ name }) => isRoleName(name))) return undefined;
  if (!shapes.every((shape) => shape.length === 1 && shape[0] === rowCount)) return undefined;
  requireWithin('values', rowCount * arrays.length, 'elements');
  return { kind: 'table', rowCount, columns: arrays.map((array) => ({ name: array.name, ...array.read() })) };
}

/** One of our own results: `values`, with `points` or `frequencies`. */
function readAsResult(arrays: readonly ArrayVariable[]): NumericArray | undefined {
  const signal = arrays.find(({ name }) => name === VALUES_NAME);
  const positions = arrays.find((array) => array !== signal);
  const domain = DOMAINS.find((name) => name === positions?.name);
  if (arrays.length !== 2 || !signal || !positions || !domain) return undefined;
  const length = shapeOf(signal).at(-1);
  const [count, dimension = 1, ...more] = positions.shape[0] === length ? positions.shape : shapeOf(positions);
  if (count === length && dimension > 0 && more.length === 0) {
    requireWithin('values', product(signal.shape), 'elements');
    const { values, complex } = readArray(positions);
    const coordinates = { domain, columns: () => coordinateColumns(domain, values, dimension) };
    if (!complex) return { ...readArray(signal), coordinates };
  }
  throw malformed(
    `the member "${domain}"`,
    'there is not one row of real coordinates for each value',
    'Mend it, or add --member values.',
  );
}

/**
 * `noun` is what the format calls its contents. Only text is passed over: a struct or a sparse matrix beside an array
 * may be the data that the user means, so they have to choose.
 */
export function chooseDataset(variables: readonly Variable[], member: string | undefined, noun: string): Dataset {
  const candidates = member !== undefined || variables.every(isText) ? variables : variables.filter((v) => !isText(v));
  if (member === undefined && candidates.length > 1 && candidates.every(isArray)) {
    const together = readAsResult(candidates) ?? readAsTable(candidates);
    if (together) return together;
  }
  const names = candidates.map(({ name }) => name);
  const nothingReadable = member === undefined && names.length > 0 && candidates.every((entry) => 'holds' in entry);
  const chosen = candidates[nothingReadable ? 0 : names.indexOf(chooseMember(names, member, noun))];
  if (isArray(chosen)) return readArray(chosen);
  if ('readTable' in chosen) return chosen.readTable();
  throw new FractalFftError(
    'UNSUPPORTED_TYPE',
    `Its member ${quote(chosen.name)} holds ${chosen.holds}, not a plain array of numbers. ${chosen.remedy}`,
  );
}
