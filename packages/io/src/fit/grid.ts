/** Fits data to the full grid of their own shape, so that the system follows from the data. */
import { createSystem, type System, type SystemLike } from '@fractal-fft/core';
import { advise, hasLargePrime, msg, product } from '@fractal-fft/core/internal';
import type { Dataset } from '../dataset.ts';
import { toPlanOrder } from '../grid-layout.ts';
import { placeByCoordinate } from './coordinates/by-coordinate.ts';
import { allocateSignals } from './by-index.ts';
import { createRequest, describeFit, isRegularGrid, orByIndex, select, splitShape, type Fitted } from './fit.ts';
import { aroundMean } from './mean.ts';
import { refusal, type FitOptions, type FitRequest, type LocatedRows } from './request.ts';

/** The catalogue's two functions of these names. */
export interface GridFamily {
  gridOf(shape: readonly number[]): SystemLike;
  fastLengths(length: number): { readonly below: number; readonly above: number };
}

/** Data on their own grid, in the order of a natural plan. */
export interface FittedGrid extends Fitted {
  readonly system: System;
  /** The shape of one signal, for `resultDataset`. */
  readonly grid: readonly number[];
}

/** `pad` and `crop` change only the lengths that have a large prime factor, and so are several times slower. */
function fastShape({ fit }: FitRequest, family: GridFamily, shape: readonly number[]): readonly number[] {
  if (fit !== 'pad' && fit !== 'crop') return shape;
  const side = fit === 'pad' ? 'above' : 'below';
  return shape.map((length) => (hasLargePrime(length) ? family.fastLengths(length)[side] : length));
}

/** Pads or crops the end of each axis, as the argument `s` of numpy.fft.fftn does. */
function resize(
  request: FitRequest,
  values: Float64Array,
  from: readonly number[],
  to: readonly number[],
): Float64Array {
  if (product(from) === product(to)) return values;
  const batch = values.length / (2 * product(from));
  const resized = allocateSignals(batch, product(to));
  function copy(axis: number, source: number, target: number): void {
    const [start, end, kept] = [source * from[axis], target * to[axis], Math.min(from[axis], to[axis])];
    if (axis === from.length - 1) resized.set(values.subarray(2 * start, 2 * (start + kept)), 2 * end);
    else for (let at = 0; at < kept; at++) copy(axis + 1, start + at, end + at);
  }
  for (let signal = 0; signal < batch; signal++) copy(0, signal, signal);
  const [before, after] = [from.join('×'), to.join('×')];
  request.notes.push(
    request.fit === 'pad'
      ? `Padded ${before} values with zeros to make ${after}.`
      : `Kept the first ${after} of ${before} values.`,
  );
  return resized;
}

/** An axis is as long as the number of different values that its coordinate takes. */
function spannedShape(request: FitRequest, { coordinates, groups }: LocatedRows): number[] {
  const shape = coordinates.map(({ values }) => {
    const sorted = values.toSorted();
    return sorted.reduce((count, value, row) => count + Number(value !== sorted[row - 1]), 0);
  });
  // A few missing rows are named one by one when the rows are matched.
  if (request.fit === 'pad' || product(shape) <= 2 * groups[0].length) return shape.reverse();
  throw refusal(request, 'MISSING_POINT', [
    `has ${groups[0].length} rows, too few for the ${shape.join('×')} grid that its coordinates span.\n`,
    msg`Choose the system that they lie on, or ${advise('add', 'ignoreCoordinates', true)} to take the rows in file order.`,
  ]);
}

/**
 * Reads a dataset as a full grid of its own shape: that of an array or picture, or the one that a table's coordinates
 * span. A batch is transformed along its last axis.
 *
 * @example
 * const { system, values, shape, grid } = fitGrid(dataset, { gridOf, fastLengths });
 * const plan = createPlan(system, { depth: system.levels.length });
 * resultDataset(plan, 'frequencies', plan.forward(values), shape, grid); // numpy.fft.fftn
 */
export function fitGrid(
  dataset: Dataset,
  family: GridFamily,
  options: Omit<FitOptions, 'depth' | 'order'> = {},
): FittedGrid {
  const request: FitRequest = { ...createRequest(dataset, { systemName: 'the grid', ...options }), order: 'natural' };
  return orByIndex(request, dataset, (changes) => fitToOwnGrid({ ...request, ...changes }, dataset, family));
}

function fitToOwnGrid(request: FitRequest, dataset: Dataset, family: GridFamily): FittedGrid {
  const selection = select(request, dataset);
  const isSampled = request.fit === 'sample' && selection.located && isRegularGrid(selection.located);
  const located = isSampled ? undefined : selection.located;
  const isOneAxis = request.batch || located || (dataset.kind === 'array' && dataset.medium === 'sound');
  const [batchShape, ownShape] = splitShape(request, dataset, selection.shape, isOneAxis ? 1 : selection.shape.length);
  const shape = located ? spannedShape(request, located) : ownShape;
  const grid = located ? shape : fastShape(request, family, shape);
  const system = createSystem(family.gridOf(grid));
  const depth = system.levels.length;
  const batch = product(batchShape);
  const placed = aroundMean(request, selection, { batch, size: product(ownShape) }, ({ values }) =>
    located
      ? placeByCoordinate({ ...request, system, depth }, values, located)
      : {
          depth,
          values: toPlanOrder({ values: resize(request, values, shape, grid), complex: true }, request.domain, grid),
        },
  );
  const described = describeFit(request, dataset, selection, placed, grid.length);
  return { system, grid, values: placed.values, depth, batch, shape: [...batchShape, product(grid)], ...described };
}
