/** What the user is working on. Every change makes a new document, which is what undo and project files keep. */
import type { Direction, Norm, Order } from '@fractal-fft/core';
import { presets } from '@fractal-fft/ifs-catalog';
import type { FitMode, ReadOptions } from '@fractal-fft/io';
import { OWN_GRID } from './import/controls.ts';
import { countsOf, depthWithin, dimensionOf, presetOf, systemOf, type SystemChoice } from './system/choice.ts';
import {
  attractorOf,
  fractalDepthWithin,
  fractalTitle,
  POINT_LIST,
  shapeOf,
  type FractalChoice,
} from './system/fractal.ts';

export interface ImportSettings extends ReadOptions {
  readonly columns?: readonly string[];
  readonly fit?: FitMode;
  readonly ignoreCoordinates?: boolean;
  readonly keepAspect?: boolean;
  /** Which signal of a batch to take. Absent if the file holds one. */
  readonly batchIndex?: number;
}

/** A Blob passes to a worker without a copy but loses its identity there, so `id` tells it apart. */
export interface DataFile {
  readonly id: string;
  readonly name: string;
  readonly contents: Blob;
}

export type Source =
  | { readonly kind: 'formula' | 'tone'; readonly text: string }
  | { readonly kind: 'impulse' | 'noise'; readonly number: number }
  | { readonly kind: 'file'; readonly file: DataFile; readonly settings: ImportSettings };

export type Filter =
  | { readonly kind: 'none' }
  | { readonly kind: 'largest' | 'levels' | 'radius'; readonly amount: number }
  /** One bit for each frequency. */
  | { readonly kind: 'selection'; readonly bits: Uint8Array };

export interface Document {
  readonly system: SystemChoice;
  /** A file lies on the full grid of its own shape. The system, the depth and the order then wait unused. */
  readonly ownGrid: boolean;
  /** Points with no exact transform. The system, the direction and the filter then wait unused. */
  readonly fractal?: FractalChoice;
  /** Null leaves it to the data, or to the system's default. */
  readonly depth: number | null;
  readonly order: Order;
  readonly norm: Norm;
  /** The source is a signal for `forward`, and a spectrum otherwise. */
  readonly direction: Direction;
  readonly source: Source;
  readonly filter: Filter;
  /** Names each frequency by its shortest alias. */
  readonly centre: boolean;
  /** Applies the system's basis and the file's spacing, where there are any. It implies `centre`. */
  readonly physical: boolean;
  /** With `physical`: the step of the finest lattice, for all axes or each, and its unit. They override a file's own. */
  readonly spacing?: readonly number[];
  readonly unit?: string;
  /** A filtered signal is the nearest that the kept exponentials span. Otherwise the other coefficients are zeroed. */
  readonly project: boolean;
  /** Subtracts a signal's mean before anything else. */
  readonly removeMean?: boolean;
  /** “Keep the largest” keeps a few more where it would part a real signal's mirror pair. Older projects lack it. */
  readonly wholePairs?: boolean;
}

export const MOST_POINTS = 2 ** 22;
const DEFAULT_POINTS = 5000;
export const NO_FILTER: Filter = { kind: 'none' };

export const titleOf = ({ system, ownGrid, fractal }: Document): string =>
  fractal ? fractalTitle(fractal) : ownGrid ? OWN_GRID : (presetOf(system)?.title ?? 'Custom system');

/** Enough to show the shape, in whole rounds of the list, and one round at least if the workbench can hold it. */
export function defaultDepth(system: SystemChoice): number {
  const round = system.levels.length;
  const rounds = Math.max(1, Math.floor(depthWithin(system, DEFAULT_POINTS) / round));
  return presetOf(system)?.defaultDepth ?? Math.min(rounds * round, depthWithin(system, MOST_POINTS));
}

export const defaultFractalDepth = (fractal: FractalChoice): number =>
  attractorOf(fractal)?.defaultDepth ?? fractalDepthWithin(fractal, DEFAULT_POINTS);

export function defaultSource(
  kind: Exclude<Source['kind'], 'file'>,
  { system, direction, fractal }: Pick<Document, 'system' | 'direction' | 'fractal'>,
): Source {
  if (kind === 'impulse' || kind === 'noise') return { kind, number: 1 };
  if (fractal)
    return {
      kind,
      text: new Array<number>(kind === 'tone' ? (shapeOf(fractal)?.dimension ?? 1) : 1).fill(1).join(', '),
    };
  const [{ frequencyDigits }] = system.levels;
  if (kind === 'tone') return { kind, text: (frequencyDigits[1] ?? frequencyDigits[0]).join(', ') };
  const dimension = dimensionOf(system);
  if (direction !== 'forward') return { kind, text: dimension === 1 ? '1 / (1 + abs(t))' : '1 / (1 + t1^2 + t2^2)' };
  const formulas = [
    'cos(2*pi*5*x) + 0.5*sin(2*pi*17*x)',
    'cos(70*hypot(x - 0.1, y)) * exp(-2*(x^2 + y^2))',
    'cos(2*pi*(2*x + y)) * cos(2*pi*z)',
  ];
  return { kind, text: formulas[Math.min(dimension, formulas.length) - 1] };
}

const exampleFilters = new WeakSet<Filter>();

/** An example's filter suits that example only, and must not fall on the user's own data unasked. */
export function exampleFilter(kind: 'largest' | 'levels' | 'radius', amount: number): Filter {
  const filter = { kind, amount };
  exampleFilters.add(filter);
  return filter;
}

export const example: Document = {
  system: systemOf(presets['gosper-island']),
  ownGrid: false,
  depth: null,
  order: 'natural',
  norm: 'backward',
  direction: 'forward',
  source: defaultSource('formula', { system: systemOf(presets['gosper-island']), direction: 'forward' }),
  filter: exampleFilter('largest', 1200),
  centre: true,
  physical: true,
  project: true,
  wholePairs: true,
};

/** The same formula over the variables of the other side. */
function overOtherSide(formula: string, direction: Direction): string {
  if (direction === 'forward') return formula.replace(/\bt(\d*)\b/g, 'x$1');
  return formula
    .replace(/\bx(\d*)\b/g, 't$1')
    .replace(/\by\b/g, 't2')
    .replace(/\bz\b/g, 't3');
}

const fileOf = (source: Source): DataFile | undefined => (source.kind === 'file' ? source.file : undefined);

/** A system, a grid and a fractal take each other's place, and a list of positions goes with its file. */
function withFractal(before: Document, change: Partial<Document>): Partial<Document> {
  const isReplaced =
    change.system ??
    (change.ownGrid || (before.fractal === POINT_LIST.name && change.source && !fileOf(change.source)));
  const fractal = 'fractal' in change ? change.fractal : isReplaced ? undefined : before.fractal;
  if (!fractal && !before.fractal) return change;
  const isResized = !fractal || !before.fractal || shapeOf(fractal)?.count !== shapeOf(before.fractal)?.count;
  return {
    ...(isResized && { depth: null }),
    ...change,
    fractal,
    ...(fractal && { ownGrid: false, direction: 'forward' }),
  };
}

const dimensionIn = ({ system, fractal }: Document): number => shapeOf(fractal)?.dimension ?? dimensionOf(system);

/** Applies a change, and resets whatever it leaves without meaning. */
export function revise(before: Document, asked: Partial<Document>): Document {
  const change = withFractal(before, asked);
  const after = { ...before, ...change };
  const changed = (name: keyof Document): boolean => JSON.stringify(before[name]) !== JSON.stringify(after[name]);
  const { source } = before;
  const sideChanged = (before.direction === 'forward') !== (after.direction === 'forward');
  const resets: { -readonly [Name in keyof Document]?: Document[Name] } = {};

  if (JSON.stringify(countsOf(after.system)) !== JSON.stringify(countsOf(before.system))) resets.depth = null;
  if (change.system || after.source.kind !== 'file') resets.ownGrid = false;
  const regridded =
    (before.ownGrid || after.ownGrid) && ('system' in change || changed('ownGrid') || changed('source'));
  const renumbered = regridded || changed('system') || changed('depth') || changed('order');
  if (renumbered && before.filter.kind === 'selection') resets.filter = NO_FILTER;
  const isOtherData = fileOf(source) !== fileOf(after.source);
  if (isOtherData) resets.spacing = resets.unit = undefined;
  // One step serves any dimension.
  else if (dimensionIn(after) !== dimensionIn(before)) resets.spacing = before.spacing?.slice(0, 1);
  // A radius is in the units of the data.
  if (before.filter.kind === 'radius' && (isOtherData || changed('spacing') || changed('unit')))
    resets.filter = NO_FILTER;
  if (exampleFilters.has(before.filter) && (changed('system') || after.source.kind === 'file'))
    resets.filter = NO_FILTER;
  if (JSON.stringify(source) === JSON.stringify(defaultSource('formula', before)))
    resets.source = defaultSource('formula', after);
  else if (source.kind === 'formula' && sideChanged)
    resets.source = { ...source, text: overOtherSide(source.text, after.direction) };
  if (source.kind === 'tone' && (sideChanged || dimensionIn(after) !== dimensionIn(before))) {
    resets.source = defaultSource(sideChanged ? 'impulse' : 'tone', after);
  }
  return { ...before, ...resets, ...change };
}

export function packBits(mask: Uint8Array): Uint8Array {
  const bits = new Uint8Array(Math.ceil(mask.length / 8));
  for (let index = 0; index < mask.length; index++) bits[index >> 3] |= mask[index] << (index & 7);
  return bits;
}

export function unpackBits(bits: Uint8Array, length: number): Uint8Array {
  const mask = new Uint8Array(length);
  for (let index = 0; index < length; index++) mask[index] = (bits[index >> 3] >> (index & 7)) & 1;
  return mask;
}
