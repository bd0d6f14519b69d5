/** The forms in which a fractal may be given, and the checks of their numbers. */
import { FractalFftError, limits, type SystemLike } from '@fractal-fft/core';
import { describe, isList } from '@fractal-fft/core/internal';

export type Rows = readonly (readonly number[])[];
type Vector = number | readonly number[];

/** The maps x ↦ R⁻¹(x + b), for any real matrix R and digits b. */
export interface DigitsDefinition {
  readonly matrix: number | Rows;
  readonly digits: readonly Vector[];
  readonly frequencyDigits?: readonly Vector[];
  readonly basis?: Rows;
}

/** A generator, top row first: `#` or 1 for a cell that is kept, and `.` or 0 for one that is not. */
export interface MaskDefinition {
  readonly mask: readonly (string | readonly number[])[];
  readonly frequencyDigits?: readonly Vector[];
  readonly basis?: Rows;
}

/** The map x ↦ linear·x + shift. In place of `linear` it may have a `scale`, and in the plane an `angle` too. */
export interface MapDefinition {
  readonly linear?: number | Rows;
  /** One factor, or one for each axis. A negative one mirrors. It is applied before the turn. */
  readonly scale?: Vector;
  /** In degrees, anticlockwise. */
  readonly angle?: number;
  /** Default: none. */
  readonly shift?: Vector;
  /** Its share of the measure. Give one to every map, or to none. */
  readonly weight?: number;
}

export interface MapsDefinition {
  readonly maps: readonly MapDefinition[];
  /** The point to which the maps are applied. Default: the origin. */
  readonly start?: Vector;
  readonly basis?: Rows;
}

export type FractalDefinition =
  | SystemLike
  | DigitsDefinition
  | { readonly levels: readonly DigitsDefinition[]; readonly basis?: Rows }
  | MaskDefinition
  | MapsDefinition;

export interface AffineMap {
  readonly linear: Rows;
  readonly shift: readonly number[];
}

/** The most maps, or digits on a level. */
const MOST_MAPS = 2 ** 14;
const MAP_KEYS = ['linear', 'scale', 'angle', 'shift', 'weight'];

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !isList(value);

function readNumber(name: string, given: unknown): number {
  const value = typeof given === 'bigint' ? Number(given) : given;
  if (Number.isFinite(value)) return (value as number) + 0;
  throw new FractalFftError('INVALID_SYSTEM', `${name} is ${describe(given)}. Give a finite number.`);
}

export function readVector(name: string, given: unknown, dimension: number): number[] {
  const entries = isList(given) ? given : [given];
  if (entries.length === dimension)
    return Array.from(entries, (entry, axis) => readNumber(isList(given) ? `${name}[${axis}]` : name, entry));
  throw new FractalFftError(
    'DIGIT_DIMENSION',
    `${name} has length ${entries.length}, but the fractal is ${dimension}-dimensional. Give every matrix and vector the same dimension.`,
  );
}

export function checkedDimension(dimension: number): number {
  if (dimension >= 1 && dimension <= limits.ambientDimension) return dimension;
  throw new FractalFftError(
    dimension < 1 ? 'INVALID_SYSTEM' : 'SIZE_LIMIT',
    `That is ${dimension} dimensions. Use from 1 to ${limits.ambientDimension}.`,
  );
}

export function readSquare(name: string, given: unknown, dimension: number): number[][] {
  const rows = isList(given) ? Array.from(given) : [given];
  if (rows.length === dimension && rows.every((row) => (isList(row) ? row.length : 1) === dimension))
    return rows.map((row, index) => readVector(isList(given) ? `${name}[${index}]` : name, row, dimension));
  throw new FractalFftError(
    'MATRIX_NOT_SQUARE',
    `${name} is not ${dimension}×${dimension}. Give ${dimension === 1 ? 'one number' : `${dimension} rows of ${dimension} numbers`}, and every matrix and vector the same dimension.`,
  );
}

export function readList(name: string, given: unknown, fewest: number): unknown[] {
  if (isList(given) && given.length >= fewest && given.length <= MOST_MAPS) return Array.from(given);
  throw new FractalFftError(
    'DIGIT_COUNT',
    `${name} ${isList(given) ? `has length ${given.length}` : `is ${describe(given)}`}. Give a list of ${fewest} to ${MOST_MAPS} entries.`,
  );
}

/** Quarter turns give exactly 0 and ±1. */
export function cosineAndSine(degrees: number): [cosine: number, sine: number] {
  const quarters = Math.round(degrees / 90);
  const rest = ((degrees - 90 * quarters) * Math.PI) / 180;
  const cycle = [Math.cos(rest), -Math.sin(rest), -Math.cos(rest), Math.sin(rest)];
  return [cycle[quarters & 3] + 0, cycle[(quarters + 3) & 3] + 0];
}

function readMap(name: string, given: unknown, dimension: number): AffineMap {
  const refuse = (problem: string): never => {
    throw new FractalFftError(
      'INVALID_SYSTEM',
      `${name} ${problem}. Give each map a shift and either linear, or a scale with an optional angle in the plane.`,
    );
  };
  if (!isRecord(given)) return refuse(`is ${describe(given)}`);
  const unknown = Object.keys(given).find((key) => !MAP_KEYS.includes(key));
  if (unknown !== undefined) refuse(`has the key ${describe(unknown)}, which is none of ${MAP_KEYS.join(', ')}`);
  const { linear, scale, angle } = given;
  const axes = Array.from({ length: dimension }, (_, axis) => axis);
  const shift = readVector(`${name}.shift`, given.shift ?? axes.map(() => 0), dimension);
  if (linear !== undefined) {
    if (scale !== undefined || angle !== undefined) refuse('has linear, and a scale or an angle too');
    return { linear: readSquare(`${name}.linear`, linear, dimension), shift };
  }
  if (scale === undefined) refuse('has neither linear nor scale');
  const factors = isList(scale)
    ? readVector(`${name}.scale`, scale, dimension)
    : axes.map(() => readNumber(`${name}.scale`, scale));
  const degrees = readNumber(`${name}.angle`, angle ?? 0);
  if (degrees !== 0 && dimension !== 2) refuse(`has an angle, but the fractal is ${dimension}-dimensional`);
  const [cosine, sine] = cosineAndSine(degrees % 360);
  const turn = (row: number, column: number): number => (row === column ? cosine : (row - column) * sine);
  return { linear: axes.map((row) => axes.map((column) => turn(row, column) * factors[column] + 0)), shift };
}

/** The dimension is that of the first vector or matrix that is given. */
export function readMaps(definition: Record<string, unknown>): {
  maps: AffineMap[];
  start: number[];
  weights?: number[];
} {
  const given = readList('maps', definition.maps, 1) as Partial<MapDefinition>[];
  const sized = [...given.flatMap((map) => [map?.linear, map?.shift]), definition.start].find(
    (part) => part !== undefined,
  );
  const dimension = checkedDimension(
    sized === undefined ? (given.some((map) => map?.angle) ? 2 : 1) : isList(sized) ? sized.length : 1,
  );
  const maps = given.map((map, index) => readMap(`maps[${index}]`, map, dimension));
  const start = readVector('start', definition.start ?? maps[0].shift.map(() => 0), dimension);
  if (given.every(({ weight }) => weight === undefined)) return { maps, start };
  const weights = given.map(({ weight }, index) => {
    if (typeof weight === 'number' && weight >= 0 && weight < Infinity) return weight;
    throw new FractalFftError(
      'INVALID_SYSTEM',
      `maps[${index}].weight is ${describe(weight)}. Give every map a weight of 0 or more, or give none to any.`,
    );
  });
  if (weights.some((weight) => weight > 0)) return { maps, start, weights };
  throw new FractalFftError('INVALID_SYSTEM', 'The weights of the maps are all 0. Make at least one of them positive.');
}
