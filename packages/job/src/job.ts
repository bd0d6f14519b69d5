/** A piece of work as plain data. Each field has the meaning of the command line's flag of the same name. */
import type { FilterRule } from '@fractal-fft/analysis';
import type { Direction, Domain, Norm, Order } from '@fractal-fft/core';
import type { Element, FractalDefinition } from '@fractal-fft/diffraction';
import type { FitMode, ReadOptions } from '@fractal-fft/io';
import type { Length } from './patterns/text.ts';

/** The name of the full grid of the input's own shape. */
export const GRID = 'grid';
/** The name of the positions that the input itself lists. */
export const POINTS = 'points';

export interface FileSource extends ReadOptions {
  readonly kind: 'file';
  /** `-` is standard input. */
  readonly name: string;
  readonly columns?: readonly string[];
  readonly batch?: boolean;
  readonly fit?: FitMode;
  readonly ignoreCoordinates?: boolean;
  readonly keepAspect?: boolean;
}

export type GeneratedSource =
  | { readonly kind: 'formula'; readonly text: string }
  /** Whole numbers of any size, with commas or spaces between them. */
  | { readonly kind: 'tone'; readonly text: string }
  /** The index of the impulse, or the seed of the noise. */
  | { readonly kind: 'impulse' | 'noise'; readonly number: number };

export type Source = FileSource | GeneratedSource;

/** What every kind of job has: a system, the terms in which to give the answer, and where it goes. */
interface Setting {
  /** A preset's name, `grid`, `points`, a name that the host can load, or a definition, whose numbers may be formulas. */
  readonly system: string | FractalDefinition;
  /** On `points`, the file of a job that reads no values from it. */
  readonly positions?: FileSource;
  readonly depth?: number;
  readonly order?: Order;
  readonly centre?: boolean;
  readonly physical?: boolean;
  readonly spacing?: readonly number[];
  readonly unit?: string;
  readonly asGrid?: boolean;
  /** The host writes these files. Their names tell the job what it will be asked for. */
  readonly output?: string;
  readonly plot?: string;
}

interface SignalSetting extends Setting {
  readonly source: Source;
  readonly removeMean?: boolean;
  readonly norm?: Norm;
}

export interface TransformJob extends SignalSetting {
  readonly kind: Direction;
}

export interface FilterJob extends SignalSetting {
  readonly kind: 'filter';
  readonly rule: FilterRule;
  readonly project?: boolean;
}

export interface CoordinatesJob extends Setting {
  readonly kind: Domain;
  readonly exact?: boolean;
}

export type Range = readonly [low: number, high: number];

export type Cut = readonly [from: readonly number[], to: readonly number[]];

/** Real frequencies: `window` or `cut` with `size`, or `at`. One range or size serves every axis. */
interface Sampling {
  readonly window?: readonly Range[];
  /** The ends of a straight line, with a number for each axis. */
  readonly cut?: Cut;
  readonly size?: readonly number[];
  /** The name of a file with one frequency in each row. */
  readonly at?: string;
  /** With `size`, in place of a window, a cut or a file. */
  readonly radial?: Range;
}

/** Any of these implies `physical`. */
export interface FarFieldSetting {
  readonly wavelength?: Length;
  /** θ, or θ and φ, in degrees. */
  readonly steer?: readonly number[];
  readonly element?: { readonly shape: Element['shape']; readonly size: Length };
}

export interface PatternJob extends SignalSetting, Sampling, FarFieldSetting {
  readonly kind: 'pattern';
  readonly tolerance?: number;
  /** With `size`, in place of frequencies: θ in degrees, in the plane at `azimuth`. */
  readonly angles?: Range;
  readonly azimuth?: number;
  /** Its distance. The window, cut or file is then in lengths on it. */
  readonly screen?: Length;
  /** A table names the unit of its coordinates, and has decibels whatever they are. */
  readonly annotate?: boolean;
}

export interface BeamJob extends SignalSetting, Pick<FarFieldSetting, 'steer'> {
  readonly kind: 'beam';
  readonly wavelength: Length;
}

export type Weight = number | readonly [re: number, im: number];

/** Without a depth, it is the limit measure's. */
export interface MeasureJob extends Setting, Sampling, Pick<FarFieldSetting, 'element'> {
  readonly kind: 'measure';
  readonly weights?: readonly Weight[];
  /** In place of `weights`, a list for each level of the system. The flag has semicolons between them. */
  readonly levelWeights?: readonly (readonly Weight[])[];
}

/** The jobs that go between a system's points and its own frequencies. */
export type SignalJob = TransformJob | FilterJob;

/** The jobs that start from a signal or a spectrum. */
export type SourcedJob = SignalJob | PatternJob | BeamJob;

export type Job = SourcedJob | CoordinatesJob | MeasureJob;

/** Where a job's input and its result live. */
export function sidesOf({ kind }: SourcedJob): { readonly from: Domain; readonly to: Domain } {
  if (kind === 'filter') return { from: 'points', to: 'points' };
  return kind === 'forward' || kind === 'pattern' || kind === 'beam'
    ? { from: 'points', to: 'frequencies' }
    : { from: 'frequencies', to: 'points' };
}

/** The same job, with what its far field implies. */
export function withImplied<Given extends Job>(job: Given): Given {
  const { wavelength, element } = job as FarFieldSetting;
  return wavelength === undefined && element === undefined ? job : { ...job, physical: true };
}
