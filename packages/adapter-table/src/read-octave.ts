/** The text that Octave's `save` writes: named variables, each under a few lines of `# key: value`. */
import { FractalFftError } from '@fractal-fft/core';
import type { Dataset, ReadOptions } from '@fractal-fft/io';
import { chooseMember, lineAt, malformed, product, quote, requireWithin } from '@fractal-fft/io/internal';
import { parsePair } from './numbers.ts';

interface Variable {
  readonly name: string;
  readonly type: string;
  readonly offset: number;
  /** Everything from the line after the type to the next variable. */
  readonly body: string;
}

const VARIABLE = /^[#%] name: (.*)\n[#%] type: (?:global )?(.*)$/gm;
const NUMERIC_TYPE = /^(?:(?:float |u?int\d+ )?(?:complex )?(?:matrix|scalar)|bool(?: matrix)?)$/;
const RANGE_TYPE = /^(?:double_)?range$/;
const TYPE_WITHOUT_NUMBERS = /string|function|^null_/;
const MOST_AXES = 32;
const DEEPEST_NESTING = 32;

export function isOctaveText(text: string): boolean {
  return /^\s*(?:[#%].*\n+){0,8}[#%] name: .*\n[#%] type: .*(?:matrix|scalar|bool|range|string|struct|cell|function)/.test(
    text,
  );
}

function field({ body }: Variable, key: string): number | undefined {
  const found = new RegExp(`^[#%] ${key}: (\\d+)`, 'm').exec(body);
  return found ? Number(found[1]) : undefined;
}

const wordsOf = ({ body }: Variable): string[] => body.replace(/^[#%].*/gm, '').match(/\S+/g) ?? [];

/** The variables, with the fields of a structure as `name.field` and the items of a cell array as `name{1}`. */
function listVariables(text: string): Variable[] {
  const heads = [...text.matchAll(VARIABLE)];
  const open: { name: string; isCell: boolean; count: number; seen: number }[] = [];
  return heads.flatMap((head, index) => {
    while (open.length > 0 && open[open.length - 1].seen >= open[open.length - 1].count) open.pop();
    const parent = open.at(-1);
    if (parent) parent.seen++;
    const name = parent ? parent.name + (parent.isCell ? `{${parent.seen}}` : `.${head[1]}`) : head[1];
    const body = text.slice(head.index + head[0].length, heads[index + 1]?.index);
    const variable = { name, type: head[2].trim(), offset: head.index, body };
    const isCell = variable.type === 'cell';
    if (!isCell && !variable.type.endsWith('struct')) return TYPE_WITHOUT_NUMBERS.test(variable.type) ? [] : [variable];
    if (open.length === DEEPEST_NESTING)
      throw malformed(
        `line ${lineAt(text, head.index)}`,
        'the variables are nested too deeply',
        'Save the array on its own.',
      );
    const count = isCell ? product(shapeOf(variable, wordsOf(variable))) : (field(variable, 'length') ?? 0);
    open.push({ name, isCell, count, seen: 0 });
    return [];
  });
}

function shapeOf(variable: Variable, words: readonly string[]): number[] {
  const axes = field(variable, 'ndims');
  if (axes === undefined) return [field(variable, 'rows') ?? 1, field(variable, 'columns') ?? 1];
  return words.slice(0, Math.min(axes, MOST_AXES)).map(Number);
}

/** Where the element at a place in column-major order stands in C order. */
function placeInC(index: number, shape: readonly number[]): number {
  let [place, rest] = [0, index];
  for (const length of shape) [place, rest] = [place * length + (rest % length), Math.floor(rest / length)];
  return place;
}

function readRange(variable: Variable, place: string): Dataset {
  const [base, limit, step] = wordsOf(variable).map(Number);
  // The limit is reached if only rounding keeps a step from it.
  const count = Math.max(0, Math.floor(((limit - base) / step) * (1 + 4 * Number.EPSILON)) + 1);
  if (!Number.isFinite(count)) throw malformed(place, `the range ${quote(variable.name)} has no end`);
  requireWithin('values', count, 'values');
  const clamp = step > 0 ? Math.min : Math.max;
  const values = new Float64Array(count).map((_, index) => clamp(base + index * step, limit));
  return { kind: 'array', shape: [count], values, complex: false };
}

function readMatrix(variable: Variable, place: string): Dataset {
  const words = wordsOf(variable);
  const shape = shapeOf(variable, words);
  if (!shape.every((length) => Number.isInteger(length) && length >= 0))
    throw malformed(place, `the size of ${quote(variable.name)} is damaged`);
  // With `ndims`, the size comes first and the elements follow column by column. Without, they stand in rows.
  const byColumn = field(variable, 'ndims') !== undefined;
  const cells = byColumn ? words.slice(shape.length) : words;
  requireWithin('values', product(shape), 'values');
  if (cells.length !== product(shape))
    throw malformed(place, `${quote(variable.name)} has ${cells.length} values, but its size is ${shape.join('×')}`);
  const complex = variable.type.includes('complex');
  const values = new Float64Array(cells.length * (complex ? 2 : 1));
  cells.forEach((cell, index) => {
    const to = byColumn ? placeInC(index, shape) : index;
    if (complex) values.set(parsePair(cell) ?? [NaN, NaN], 2 * to);
    else values[to] = /^0[box]/i.test(cell) ? NaN : Number(cell);
  });
  const isVector = shape.length === 2 && shape.includes(1);
  return {
    kind: 'array',
    shape: isVector ? [cells.length] : shape,
    values,
    complex,
    place: () => `variable ${quote(variable.name)}`,
  };
}

export function readOctave(text: string, { member }: ReadOptions): Dataset {
  const variables = listVariables(text);
  // A sampling rate or another single number beside an array is not a second signal.
  const arrays = variables.filter(({ type }) => !/scalar$|^bool$/.test(type));
  const offered = member === undefined && arrays.length > 0 ? arrays : variables;
  const names = offered.map(({ name }) => name);
  const variable = offered[names.lastIndexOf(chooseMember([...new Set(names)], member, 'variables'))];
  const place = `line ${lineAt(text, variable.offset)}`;
  if (names.indexOf(variable.name) !== names.lastIndexOf(variable.name))
    throw malformed(
      place,
      `${quote(variable.name)} is saved a second time`,
      'Save each variable once, without -append.',
    );
  if (RANGE_TYPE.test(variable.type)) return readRange(variable, place);
  if (NUMERIC_TYPE.test(variable.type)) return readMatrix(variable, place);
  throw new FractalFftError(
    'UNKNOWN_FORMAT',
    `At ${place}, ${quote(variable.name)} has the type ${quote(variable.type)}, which cannot be read. Save it as a plain array, such as full() gives.`,
  );
}
