/** Positions in an order: those of a fractal at a depth, or of a list. */
import { FractalFftError, limits, type Order, type View } from '@fractal-fft/core';
import {
  allocate,
  checkedSizes,
  describe,
  exactly,
  expandLevels,
  extremeTerms,
  floatReader,
  inView,
  isList,
  levelsAt,
  orders,
  physicalMatrix,
  quotient,
  readOptions,
  readView,
  requireChoice,
  requireInteger,
  termAt,
  diagonal,
  type Expansion,
  type Geometry,
  type VectorReader,
} from '@fractal-fft/core/internal';
import { checkedDimension, isRecord, type AffineMap, type Rows } from './definitions.ts';
import { createFractal, type Fractal, type FractalLike } from './fractal.ts';

export type Bounds = [low: number, high: number][];

/** Rows of coordinates, or with `dimension` the same laid end to end. Plain numbers are points on a line. */
export interface PointList {
  readonly points: ArrayLike<number> | readonly ArrayLike<number>[];
  readonly dimension?: number;
}

export interface PointSetOptions {
  /** A list of levels has its own, and a list of points needs none. */
  readonly depth?: number;
  /** Default: `natural`. */
  readonly order?: Order;
  /** Under `physical`, the basis and the spacing apply. Without a lattice, the spacing multiplies the coordinates. */
  readonly view?: View;
}

export interface PointSet {
  readonly size: number;
  readonly dimension: number;
  /** The least and the greatest coordinate on each axis. */
  readonly bounds: Bounds;
  /** About how far rounding has moved the points. It is 0 where they are known exactly. */
  readonly roundingError: number;
  /** A new array of every point's coordinates, point by point. */
  points(): Float64Array;
  /** Fills `block` with whole points, from number `first` on. */
  read(first: number, block: Float64Array): void;
}

/** What the transforms know of a point set. */
export interface Positions extends Pick<PointSet, 'size' | 'dimension' | 'bounds'> {
  /** Exact sums, or a list of doubles. */
  readonly source: Expansion | Float64Array;
  /** If present, phases are those of the points less this. The bounds stay as they are. */
  readonly origin?: readonly number[];
  readonly firstPoint: readonly number[];
  /** On each axis, the most that rounding has changed a difference of the bounds and the first point. */
  readonly boundsError: readonly number[];
}

const positionsBySet = new WeakMap<object, Positions>();

export const positionsOf = (pointSet: unknown): Positions | undefined => positionsBySet.get(pointSet as object);
export const measuredFrom = (positions: Positions, origin: readonly number[]): Positions => ({ ...positions, origin });

export function listPositions(source: Float64Array, dimension: number): Positions {
  const bounds = Array.from({ length: dimension }, (_, axis): Bounds[number] => {
    let [low, high] = [Infinity, -Infinity];
    for (let at = axis; at < source.length; at += dimension) {
      low = Math.min(low, source[at]);
      high = Math.max(high, source[at]);
    }
    return [low, high];
  });
  const boundsError = bounds.map(([low, high]) => 4 * Number.EPSILON * Math.max(-low, high));
  return {
    source,
    dimension,
    size: source.length / dimension,
    bounds,
    boundsError,
    firstPoint: [...source.subarray(0, dimension)],
  };
}

/** The extent of a sum on an axis is the sum of its terms' extents, so the points need not be listed. */
export function sumPositions(source: Expansion): Positions {
  const { terms, denominator, dimension } = source;
  const axes = Array.from({ length: dimension }, (_, axis) => axis);
  const total = (axis: number, pick: (left: bigint, right: bigint) => bigint): number =>
    quotient(
      terms.reduce(
        (sum, place) =>
          sum + extremeTerms(place).reduce((best, term) => pick(best, term[axis]), termAt(place, 0)[axis]),
        0n,
      ),
      denominator,
    );
  const bounds = axes.map((axis): Bounds[number] => [
    total(axis, (left, right) => (right < left ? right : left)),
    total(axis, (left, right) => (right > left ? right : left)),
  ]);
  return {
    source,
    dimension,
    size: terms.reduce((size, { length }) => size * length, 1),
    bounds,
    boundsError: bounds.map(([low, high]) => 4 * Number.EPSILON * Math.max(-low, high)),
    firstPoint: axes.map((axis) => total(axis, (first) => first)),
  };
}

/** A fractal as the core's views need it. */
export function geometryOf(
  {
    ambientDimension,
    levels,
    basis,
  }: Pick<Fractal, 'ambientDimension' | 'basis'> & { levels: readonly { matrix: Rows }[] },
  depth: number,
): Geometry {
  return { system: { ambientDimension, levels, basis }, depth };
}

/** The points of a fractal with exact levels. A start other than 0 adds a last place, of one term. */
export function expansionOf(fractal: Fractal, depth: number, order: Order, view?: View): Expansion {
  const levels = levelsAt({ levels: fractal.exactLevels ?? [] }, depth);
  const {
    numerators: [start],
    denominator,
  } = exactly([fractal.start]);
  if (start.some((entry) => entry !== 0n))
    levels.push({ linear: levels[0]?.linear ?? [], shifts: [start], denominator });
  return inView(geometryOf(fractal, depth), expandLevels(levels, fractal.ambientDimension, order), view);
}

/** Every map's image of every point. `isMapFaster` says whether the map's number is the faster digit of an index. */
export function imagesOf(maps: readonly AffineMap[], points: Float64Array, isMapFaster: boolean): Float64Array {
  const dimension = maps[0].shift.length;
  const images = allocate(maps.length * points.length);
  const [mapStep, pointStep] = isMapFaster ? [dimension, maps.length * dimension] : [points.length, dimension];
  for (const [digit, { linear, shift }] of maps.entries()) {
    for (const [axis, row] of linear.entries()) {
      for (let from = 0, to = digit * mapStep + axis; from < points.length; from += dimension, to += pointStep) {
        let sum = 0;
        for (let column = 0; column < dimension; column++) sum += row[column] * points[from + column];
        images[to] = sum + shift[axis];
      }
    }
  }
  return images;
}

function placed(points: Float64Array, geometry: Geometry, view: View): Float64Array {
  if (!view.physical || !(view.spacing ?? geometry.system.basis)) return points;
  const linear = physicalMatrix(geometry, view);
  if (String(linear) === String(diagonal(linear.map(() => 1)))) return points;
  return imagesOf([{ linear, shift: linear.map(() => 0) }], points, false);
}

function requireCoordinates(count: number): void {
  if (count <= limits.coordinates) return;
  throw new FractalFftError(
    'SIZE_LIMIT',
    `That is ${count} coordinates, but the limit is ${limits.coordinates}. Use fewer points.`,
  );
}

function readPoints({ points, dimension: given }: PointList): { list: Float64Array; dimension: number } {
  const refuse = (problem: string): never => {
    throw new FractalFftError('INVALID_OPTION', `${problem}. Give one row of finite coordinates for each point.`);
  };
  if (!isList(points) || points.length === 0) refuse(`points is ${isList(points) ? 'empty' : describe(points)}`);
  const hasRows = isList(points[0]);
  const dimension = checkedDimension(
    requireInteger('dimension', given ?? (hasRows ? (points[0] as number[]).length : 1), 0),
  );
  const length = hasRows ? points.length * dimension : points.length;
  if (length % dimension !== 0)
    refuse(`points has ${length} numbers, which is no multiple of the dimension, ${dimension}`);
  if (length / dimension > limits.points)
    throw new FractalFftError(
      'SIZE_LIMIT',
      `That is ${length / dimension} points, but the limit is ${limits.points}. Use fewer.`,
    );
  requireCoordinates(length);
  const list = allocate(length);
  for (let at = 0; at < length; at++) {
    const index = Math.floor(at / dimension);
    const row = points[index] as ArrayLike<number>;
    if (hasRows && row?.length !== dimension) refuse(`Point ${index} does not have ${dimension} coordinates`);
    const value = hasRows ? row[at % dimension] : (points[at] as number);
    list[at] = Number.isFinite(value) ? value : refuse(`Point ${index} holds ${describe(value)}`);
  }
  return { list, dimension };
}

function pointSetOf(positions: Positions, isRounded: boolean): PointSet {
  const { source, size, dimension, bounds } = positions;
  const reach = Math.hypot(...bounds.map(([low, high]) => Math.max(-low, high)));
  if (source instanceof Float64Array && !(reach < Infinity))
    throw new FractalFftError(
      'INVALID_SYSTEM',
      'The points overflow the range of a double. Use maps that contract, or a smaller depth or spacing.',
    );
  let reader: VectorReader | undefined;
  const read: PointSet['read'] =
    source instanceof Float64Array
      ? (first, block) => block.set(source.subarray(first * dimension, first * dimension + block.length))
      : (first, block) => (reader ??= floatReader(source)).read(first, block);
  function points(): Float64Array {
    requireCoordinates(size * dimension);
    const coordinates = allocate(size * dimension);
    read(0, coordinates);
    return coordinates;
  }
  const roundingError = isRounded ? (reach * Number.EPSILON) / 2 : 0;
  const pointSet = Object.freeze({
    size,
    dimension,
    bounds: bounds.map(([low, high]): Bounds[number] => [low, high]),
    roundingError,
    points,
    read,
  });
  positionsBySet.set(pointSet, positions);
  return pointSet;
}

/**
 * The points of a fractal at a depth, or of a list, for `pattern` and `createPatternPlan`.
 *
 * @example
 * createPointSet({ matrix: 2.5, digits: [0, 1.5] }, { depth: 2 }).points(); // [0, 0.24, 0.6, 0.84]
 * createPointSet({ points: [[0, 0], [0.5, 0.1]] }).dimension; // 2
 */
export function createPointSet(source: FractalLike | PointList, options?: PointSetOptions): PointSet {
  const {
    depth: givenDepth,
    order = 'natural',
    view: givenView,
  } = readOptions<PointSetOptions & { signal?: never }>(options);
  if (isRecord(source) && 'points' in source && isList(source.points) && !('matrix' in source || 'levels' in source)) {
    const { list, dimension } = readPoints(source as unknown as PointList);
    const geometry = geometryOf(
      { ambientDimension: dimension, levels: [{ matrix: diagonal(new Array<number>(dimension).fill(1)) }] },
      0,
    );
    const points = placed(list, geometry, readView(geometry, givenView));
    return pointSetOf(listPositions(points, dimension), points !== list);
  }
  const fractal = createFractal(source as FractalLike);
  const depth = requireInteger(
    'depth',
    (givenDepth ?? (fractal.isListed ? fractal.levels.length : undefined)) as number,
    0,
  );
  const { points: size } = checkedSizes(fractal, depth);
  requireChoice('order', order, orders);
  const geometry = geometryOf(fractal, depth);
  const view = readView(geometry, givenView);
  if (fractal.exactLevels) return pointSetOf(sumPositions(expansionOf(fractal, depth, order, view)), false);
  requireCoordinates(size * fractal.ambientDimension);
  const points = levelsAt(fractal, depth).reduceRight<Float64Array>(
    (inner, level) => imagesOf(level.maps(), inner, order === 'obverse'),
    Float64Array.from(fractal.start),
  );
  return pointSetOf(listPositions(placed(points, geometry, view), fractal.ambientDimension), true);
}

/** That of the least sphere about the middle of the points' box that holds them all. */
export function diameterOfSet({ size, dimension, bounds, read }: PointSet): number {
  const middle = bounds.map(([low, high]) => low / 2 + high / 2);
  const block = allocate(Math.min(size, 2 ** 12) * dimension);
  let most = 0;
  for (let first = 0; first < size; first += block.length / dimension) {
    const length = Math.min(block.length, (size - first) * dimension);
    read(first, block.subarray(0, length));
    for (let start = 0; start < length; start += dimension) {
      let square = 0;
      for (let axis = 0; axis < dimension; axis++) square += (block[start + axis] - middle[axis]) ** 2;
      most = Math.max(most, square);
    }
  }
  return 2 * Math.sqrt(most);
}
