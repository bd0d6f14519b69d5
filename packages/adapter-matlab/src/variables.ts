/** From the named contents of a file to the one dataset that the user means. */
import { FractalFftError } from '@fractal-fft/core';
import type { Dataset, Numbers, NumericArray, Table } from '@fractal-fft/io';
import {
  chooseMember,
  PHYSICAL_MEMBER,
  product,
  quote,
  requireWithin,
  resultCoordinates,
  resultDomain,
  VALUES_MEMBER,
  vectorsAsTable,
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

/** The result or the table that several arrays make up, if they do. */
function readTogether(arrays: readonly ArrayVariable[]): Dataset | undefined {
  const names = arrays.map(({ name }) => name);
  const domain = resultDomain(names);
  if (!domain)
    return vectorsAsTable(names, (position) => ({
      shape: shapeOf(arrays[position]),
      read: () => arrays[position].read(),
    }));
  const [signal, positions] = [VALUES_MEMBER, domain].map((name) => arrays[names.indexOf(name)]);
  requireWithin('values', product(signal.shape), 'elements');
  // One point of several dimensions is a row, and so is a grid with one row: neither is a vector.
  const own = positions.shape.slice(0, -1);
  const endsAsPositions = (shape: readonly number[]): boolean =>
    own.length > 0 && shape.slice(-own.length).join() === own.join();
  const isVector = shapeOf(positions).join() === String(shapeOf(signal).at(-1));
  const matching = isVector ? undefined : [shapeOf(signal), signal.shape].find(endsAsPositions);
  const shape = matching ?? shapeOf(signal);
  const coordinates = resultCoordinates(
    domain,
    shape,
    {
      shape: matching ? positions.shape : shapeOf(positions),
      read: () => readArray(positions),
    },
    names.includes(PHYSICAL_MEMBER),
  );
  return { ...readArray(signal), shape, coordinates };
}

/**
 * `noun` is what the format calls its contents. Only text is passed over: a struct or a sparse matrix beside an array
 * may be the data that the user means, so they have to choose.
 */
export function chooseDataset(variables: readonly Variable[], member: string | undefined, noun: string): Dataset {
  const candidates = member !== undefined || variables.every(isText) ? variables : variables.filter((v) => !isText(v));
  if (member === undefined && candidates.length > 1 && candidates.every(isArray)) {
    const together = readTogether(candidates);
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
