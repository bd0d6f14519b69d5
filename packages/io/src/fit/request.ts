import { FractalFftError, type Message, type Order, type System, type View } from '@fractal-fft/core';
import type { Column, Domain, Table } from '../dataset.ts';

/** A fractal that is no system, as much of it as a fit needs. */
export interface PointSource extends Pick<System, 'ambientDimension' | 'basis'> {
  readonly levels: readonly Pick<System['levels'][number], 'digitCount' | 'matrix'>[];
  readonly isListed?: boolean;
  /** The coordinates at a depth, point by point. */
  pointsAt(depth: number, view?: View): Float64Array;
}

/** What to do when the data do not have one value for each point. */
export type FitMode = 'pad' | 'crop' | 'sample';

/** How `fitDataset` reads a dataset. Each field has the meaning of the command line's flag of the same name. */
export interface FitOptions {
  /** Whether the data are a signal (`points`, the default) or a spectrum (`frequencies`). */
  readonly domain?: Domain;
  readonly depth?: number;
  readonly order?: Order;
  /** The values, or their real and imaginary parts: names, or positions counted from 0. */
  readonly columns?: readonly string[];
  readonly batch?: boolean;
  readonly fit?: FitMode;
  /** Takes the rows in file order even if there are coordinate columns. */
  readonly ignoreCoordinates?: boolean;
  /** Lets `crop` keep rows that name a frequency by an alias. Other fits always do. */
  readonly centre?: boolean;
  /** Takes an axis column for a spacing, refuses an uneven one, and samples pictures in true geometry. */
  readonly physical?: boolean;
  /** The step of the data, first coordinate first, in place of their own. One entry serves all axes. */
  readonly spacing?: readonly number[];
  readonly unit?: string;
  /** Sampling crops the middle of a picture instead of squeezing it. */
  readonly keepAspect?: boolean;
  /** Subtracts each signal's mean: after cropping or sampling, and before padding. */
  readonly removeMean?: boolean;
  /** What messages call the data and the system. */
  readonly dataName?: string;
  readonly systemName?: string;
  /** A sentence that messages end with when the data do not fit a system that is a full grid, such as dyadic or square. */
  readonly gridOffer?: Message;
}

/** The options with their defaults, and the notes that the steps of a fit add to. */
export interface FitRequest extends FitOptions {
  /** Absent if the system is to follow from the data. */
  readonly system?: System | PointSource;
  readonly domain: Domain;
  readonly dataName: string;
  readonly systemName: string;
  readonly notes: Message[];
  /** Set once columns named r1… or f1… have turned out to be no coordinates. */
  readonly physicalAsData?: boolean;
}

export interface SystemRequest extends FitRequest {
  readonly system: System | PointSource;
}

/** The rows of a table that gives coordinates beside its values. */
export interface LocatedRows {
  readonly table: Table;
  readonly coordinates: readonly Column[];
  /** The rows of each signal. */
  readonly groups: readonly Uint32Array[];
  readonly physical?: boolean;
}

/** Signals laid end to end, one value for each point. */
export interface Placed {
  readonly values: Float64Array;
  readonly depth: number;
  /** The step of the finest lattice, where sampling or the rows' coordinates settle it. */
  readonly spacing?: readonly number[];
}

/** An error whose message goes on from the data's name. */
export function refusal(request: FitRequest, code: string, message: Message): FractalFftError {
  return new FractalFftError(code, [`${request.dataName} `, message]);
}

/** The same for a message that begins with a place in the data, such as "line 3". */
export function refusalAt(request: FitRequest, code: string, message: Message): FractalFftError {
  return new FractalFftError(code, [`${request.dataName}, `, message]);
}
