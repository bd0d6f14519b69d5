/** From the named contents of a file to the one dataset that the user means. */
import { FractalFftError } from '@fractal-fft/core';
import { ifOffered, msg, option } from '@fractal-fft/core/internal';
import type { ArrayAxis, Dataset, NumericArray, Table } from '@fractal-fft/io';
import {
  chooseMember,
  listOf,
  PHYSICAL_MEMBER,
  product,
  quote,
  requireWithin,
  resultCoordinates,
  resultDomain,
  risesEvenly,
  signalBesideTimes,
  timeAxes,
  VALUES_MEMBER,
  vectorsAsTable,
  type UnreadArray,
} from '@fractal-fft/io/internal';

/** An array that is decoded only if it is chosen. */
export interface ArrayVariable extends UnreadArray {
  readonly name: string;
  /** MATLAB has no arrays of one axis, so its rows and columns stand for vectors. */
  readonly fromMatlab: boolean;
  axes?(): (ArrayAxis | undefined)[];
  /** True if it only describes other variables, as a coordinate does. */
  readonly isAuxiliary?: boolean;
  /** The names of the variables that describe this one. */
  readonly describedBy?: readonly string[];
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
  /** A struct's fields, each named `struct/field`. */
  fields?(): Variable[];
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

/** The variables that the user may mean, without those that describe them. */
function withoutAuxiliaries(variables: readonly Variable[]): readonly Variable[] {
  const named = new Set(variables.filter(isArray).flatMap(({ describedBy = [] }) => describedBy));
  const data = variables.filter((entry) => !named.has(entry.name) && !(isArray(entry) && entry.isAuxiliary));
  return data.length > 0 ? data : variables;
}

/** A coordinate named x holds a system's points, unless it has a unit or counts evenly past the unit interval. */
function isRuler(variable: ArrayVariable): boolean {
  if (!variable.isAuxiliary || !/^[xyz]$/i.test(variable.name) || variable.shape.length !== 1) return false;
  if (variable.unit !== undefined) return true;
  const column = { ...readArray(variable), name: variable.name };
  return risesEvenly(column) && column.values.some((value) => value >= 1);
}

function refusal({ name, holds, remedy, fields }: UnreadableVariable): FractalFftError {
  const inside = fields?.().map((field) => quote(field.name));
  const advice = inside?.length
    ? ifOffered(msg`Choose one of its fields with ${option('member')}: ${listOf(inside)}.`)
    : remedy;
  return new FractalFftError(
    'UNSUPPORTED_TYPE',
    msg`Its member ${quote(name)} holds ${holds}, not a plain array of numbers. ${advice}`,
  );
}

/**
 * `noun` is what the format calls its contents. Only text and what describes other variables are passed over: a struct
 * or a sparse matrix beside an array may be the data that the user means, so they have to choose.
 */
export function chooseDataset(variables: readonly Variable[], member: string | undefined, noun: string): Dataset {
  const offered = member !== undefined || variables.every(isText) ? variables : variables.filter((v) => !isText(v));
  const candidates = member === undefined ? withoutAuxiliaries(offered) : offered;
  const names = candidates.map(({ name }) => name);

  // MATLAB writes a field as data.y.
  const path = member?.replaceAll('.', '/');
  const holder = candidates.find(({ name }) =>
    member === undefined ? names.length === 1 : !names.includes(member) && path?.startsWith(`${name}/`),
  );
  if (holder && 'holds' in holder) {
    const fields = holder.fields?.();
    if (fields?.length) return chooseDataset(fields, path, 'fields');
    throw refusal(holder);
  }

  if (member === undefined && offered.length > 1 && offered.every(isArray)) {
    const together = candidates.length === 1 && offered.some(isRuler) ? undefined : readTogether(offered);
    if (together) return together;
  }
  const opener =
    (list: readonly Variable[]) =>
    (position: number): UnreadArray | undefined => {
      const variable = list[position];
      return isArray(variable) ? { ...variable, shape: shapeOf(variable) } : undefined;
    };
  const meant = member ?? signalBesideTimes(names, opener(candidates));
  const nothingReadable = member === undefined && names.length > 0 && candidates.every((entry) => 'holds' in entry);
  const chosen = candidates[nothingReadable ? 0 : names.indexOf(chooseMember(names, meant, noun))];
  if (isArray(chosen)) {
    const array = readArray(chosen);
    const own = chosen.axes?.();
    const axes = own?.some(Boolean)
      ? own
      : timeAxes(
          offered.map(({ name }) => name),
          opener(offered),
          chosen.name,
          array.shape,
        );
    const choice = member === undefined && offered.length > 1 ? [`Took the values from ${quote(chosen.name)}.`] : [];
    return { ...array, axes, notes: [...choice, ...(array.notes ?? [])] };
  }
  if ('readTable' in chosen) return chosen.readTable();
  throw refusal(chosen);
}
