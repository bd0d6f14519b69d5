import { createSystem, FractalFftError, renderMessage, type Message, type SystemLike } from '@fractal-fft/core';
import { advise, msg, option, product, requireChoice } from '@fractal-fft/core/internal';
import type { Dataset, Scale } from '../dataset.ts';
import { rateOf, unitInHeader } from '../units.ts';
import { risesEvenly } from './spacing/axis.ts';
import { placeByCoordinate } from './coordinates/by-coordinate.ts';
import { placeByIndex } from './by-index.ts';
import { findPhysical } from './columns.ts';
import { gridOffer } from './depth.ts';
import { aroundMean } from './mean.ts';
import { splitAtSpace } from './names.ts';
import {
  refusal,
  type FitOptions,
  type FitRequest,
  type LocatedRows,
  type Placed,
  type PointSource,
  type SystemRequest,
} from './request.ts';
import { placeBySampling } from './sample.ts';
import { dataScale } from './spacing/scale.ts';
import { selectFromArray, selectFromTable, type Selection } from './select.ts';

/** Data with one value for each point or frequency, ready for a plan of this depth. `spacing` is its finest lattice's. */
export interface Fitted extends Scale {
  /** `batch` signals end to end, interleaved. It may share memory with the dataset. */
  readonly values: Float64Array;
  readonly depth: number;
  readonly batch: number;
  /** The axes of the batch, then the number of points or frequencies. */
  readonly shape: readonly number[];
  readonly medium?: 'sound' | 'image';
  /** Samples a second, if the values are samples in turn at a known rate. */
  readonly rate?: number;
  /** Whether value i simply went to point i, so that another `order` would put it elsewhere. */
  readonly byIndex?: boolean;
  /** The name of the table's column that holds the values, if one does. */
  readonly column?: string;
  /** What was chosen, padded, cropped or sampled, in sentences for the user. */
  readonly notes: readonly string[];
  /** The same notes as data, for `renderMessage`. */
  readonly noteParts?: readonly Message[];
}

export function isRegularGrid({ coordinates, groups }: LocatedRows): boolean {
  return coordinates.length === 1 && groups.length === 1 && risesEvenly(coordinates[0]);
}

/** Splits a shape into the axes of the batch and those of one signal. */
export function splitShape(
  request: FitRequest,
  dataset: Dataset,
  shape: readonly number[],
  axes: number,
): [batch: number[], own: number[]] {
  const kept = [...shape];
  while (!request.batch && kept.length > axes && kept.includes(1)) kept.splice(kept.indexOf(1), 1);
  if (kept.length === axes || (request.batch && kept.length > axes)) return [kept.slice(0, -axes), kept.slice(-axes)];

  const offer = gridOffer(request);
  if (request.fit === 'sample') {
    const remedy =
      kept.length > axes
        ? msg`${advise('add', 'batch', true)} with ${option('fit', 'sample')} to sample along the last ${axes === 1 ? 'axis' : 'axes'}`
        : msg`use ${option('fit', 'pad')} or ${option('fit', 'crop')}`;
    throw refusal(
      request,
      'AMBIGUOUS_LAYOUT',
      msg`is a ${kept.length}-dimensional grid (${kept.join('×')}), but ${request.systemName} is ${axes}-dimensional. Choose a system that matches, or ${remedy}.${offer}`,
    );
  }
  const isSound = dataset.kind === 'array' && dataset.medium === 'sound';
  throw refusal(
    request,
    'AMBIGUOUS_LAYOUT',
    isSound
      ? msg`has ${shape[0]} channels.\nChoose one with ${option('columns', ['0'])}, transform each with ${option('batch', true)}, or mix them with ${option('fit', 'sample')}.`
      : [
          msg`has the shape (${shape.join(', ')}).\n${advise('Add', 'batch', true)} to transform along the last axis, `,
          shape.length === 2
            ? msg`${option('columns', ['0'])} for one column, ${option('columns', ['0', '1'])} for real and imaginary parts, `
            : '',
          msg`or ${option('fit', 'sample')} to read it as a grid.${offer}`,
        ],
  );
}

function place(
  request: SystemRequest,
  { values, located }: Selection,
  shape: readonly number[],
  { spacing }: Scale,
): Placed {
  if (request.fit !== 'sample')
    return located ? placeByCoordinate(request, values, located) : placeByIndex(request, values, shape[0]);
  if (request.domain === 'frequencies') {
    throw refusal(
      request,
      'AMBIGUOUS_LAYOUT',
      'is read as a spectrum, which cannot be sampled from a grid. Give a table or array with one value for each frequency.',
    );
  }
  if (located && !isRegularGrid(located)) {
    throw refusal(
      request,
      'AMBIGUOUS_LAYOUT',
      msg`has coordinates that are not one evenly rising column, so it is no regular grid. Leave out ${option('fit', 'sample')} to match rows by coordinate.`,
    );
  }
  return placeBySampling(request, values, shape, spacing);
}

export function createRequest(dataset: Dataset, options: FitOptions): FitRequest {
  if (options.columns && options.columns.length !== 1 && options.columns.length !== 2) {
    throw new FractalFftError(
      'INVALID_OPTION',
      `${options.columns.length} columns were named. Name one, or two for real and imaginary parts.`,
    );
  }
  if (options.fit !== undefined) requireChoice('fit', options.fit, ['pad', 'crop', 'sample']);
  if (options.domain !== undefined) requireChoice('domain', options.domain, ['points', 'frequencies']);
  if (options.removeMean && options.domain === 'frequencies') {
    throw new FractalFftError(
      'INVALID_OPTION',
      msg`A spectrum has no mean to remove. Give ${option('removeMean', true)} where the signal is read.`,
    );
  }
  return {
    ...options,
    columns: options.columns && splitAtSpace(dataset, options.columns),
    system: undefined,
    domain: options.domain ?? 'points',
    dataName: options.dataName ?? 'The dataset',
    systemName: options.systemName ?? 'the system',
    notes: [...(dataset.notes ?? [])],
  };
}

export function select(request: FitRequest, dataset: Dataset): Selection {
  return dataset.kind === 'table' ? selectFromTable(request, dataset) : selectFromArray(request, dataset);
}

/** What a fit says besides its values. */
export function describeFit(
  request: FitRequest,
  dataset: Dataset,
  { located, scale, column }: Selection,
  { spacing }: Placed,
  dimension: number,
): Pick<Fitted, 'spacing' | 'unit' | 'medium' | 'rate' | 'byIndex' | 'column' | 'notes' | 'noteParts'> {
  const own = located?.physical
    ? { spacing, unit: unitInHeader(located.coordinates[0].name), ...scale }
    : { ...dataset, ...scale };
  const isResampled = request.system !== undefined && request.fit === 'sample';
  const data = dataScale(request, own, dimension);
  const notes = new Map(request.notes.map((note) => [renderMessage(note), note]));
  return {
    spacing: isResampled ? spacing : data.spacing,
    unit: data.unit,
    medium: dataset.kind === 'array' ? dataset.medium : undefined,
    rate: isResampled || located ? undefined : rateOf(data),
    byIndex: !isResampled && !located,
    ...(column && { column }),
    notes: [...notes.keys()],
    noteParts: [...notes.values()],
  };
}

/** Runs a fit. Unless `physical` was asked for, a table whose r1… or f1… are not the system's is read by index. */
export function orByIndex<Result>(
  request: FitRequest,
  dataset: Dataset,
  fit: (changes: Partial<FitRequest>) => Result,
): Result {
  const mayFallBack =
    dataset.kind === 'table' &&
    !request.physical &&
    findPhysical(
      request,
      dataset.columns.filter(({ blank }) => !blank),
      false,
    );
  try {
    return fit({ notes: [...request.notes] });
  } catch (error) {
    if (!mayFallBack || !(error instanceof FractalFftError)) throw error;
    // Centred frequencies that do not start at zero have been sorted, so their file order is surely wrong.
    if (
      request.domain === 'frequencies' &&
      mayFallBack.some(({ values }) => values[0] !== 0 && values.some((value) => value < 0))
    )
      throw error;
    const note = msg`Took the rows in file order, since column ${mayFallBack[0].name} does not hold the ${request.domain} of ${request.systemName}. ${advise('Add', 'physical', true)} to see why.`;
    return fit({ physicalAsData: true, notes: [...request.notes, note] });
  }
}

/**
 * Gives each point (or frequency) of a system one value from a dataset: by index, by coordinate, or by sampling.
 * Where more than one reading is possible it throws, and the message names the option that settles it.
 *
 * @example
 * const { values, depth } = fitDataset(dataset, presets.dyadic, { columns: ['SUNACTIVITY'], fit: 'pad' });
 */
export function fitDataset(dataset: Dataset, system: SystemLike | PointSource, options: FitOptions = {}): Fitted {
  const isImage =
    dataset.kind === 'array' && dataset.medium === 'image' && !options.batch && (!options.columns || dataset.channels);
  const request: SystemRequest = {
    ...createRequest(dataset, options),
    system: 'pointsAt' in Object(system) ? (system as PointSource) : createSystem(system as SystemLike),
    fit: options.fit ?? (isImage ? 'sample' : undefined),
  };
  return orByIndex(request, dataset, (changes) => fitToSystem({ ...request, ...changes }, dataset));
}

function fitToSystem(request: SystemRequest, dataset: Dataset): Fitted {
  const dimension = request.system.ambientDimension;
  const selection = select(request, dataset);
  const axes = request.fit === 'sample' ? dimension : 1;
  const [batchShape, ownShape] = splitShape(request, dataset, selection.shape, axes);
  const batch = product(batchShape);
  // Without a lattice, a spacing that is given is the length of one unit, and the data's own counts only in sampling.
  const isFree = 'pointsAt' in request.system;
  const given = dataScale(request, {}, dimension);
  const scale = isFree && given.spacing ? {} : dataScale(request, { ...dataset, ...selection.scale }, dimension);
  const placed = aroundMean(request, selection, { batch, size: product(ownShape) }, (data) =>
    place(request, data, ownShape, scale),
  );
  const { values, depth } = placed;
  return {
    values,
    depth,
    batch,
    shape: [...batchShape, values.length / (2 * batch)],
    ...describeFit(request, dataset, selection, placed, dimension),
    ...(isFree && { spacing: given.spacing ?? placed.spacing, rate: undefined }),
    ...(isFree && !given.spacing && !placed.spacing && !selection.located?.physical && { unit: request.unit }),
  };
}
