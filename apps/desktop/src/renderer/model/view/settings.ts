/** How results are shown. These settings are saved with a project, but undo passes over them. */
import type { Quantity, Span, View } from '@fractal-fft/plot/parts';
import { defaultFigureSettings, type FigureSettings } from '../figure/settings.ts';
import { defaultPatternSettings, type PatternSettings } from '../pattern/settings.ts';

export type PanelId = 'signal' | 'spectrum' | 'reconstruction' | 'basis' | 'error';
export type SpectrumAxis = 'frequency' | 'index' | 'log' | 'rescaled';

export interface ViewSettings {
  /** Null picks what suits the values. */
  readonly signalQuantity: Quantity | null;
  readonly spectrumQuantity: Quantity | null;
  readonly spectrumAxis: SpectrumAxis | null;
  readonly style: 'stems' | 'line' | null;
  /** Draws data from an image as one: rows running down, in grey. */
  readonly picture: boolean;
  /** The two or three coordinates that are drawn, where there are more than two. */
  readonly axes: readonly number[];
  /** The coefficient whose basis function is shown. With null, none is. */
  readonly chosen: number | null;
  readonly orbit: Orbit;
  readonly pattern: PatternSettings;
  readonly studies: StudySettings;
  readonly figure: FigureSettings;
}

/** The inputs of the Operator page. A null depth is one that suits the system. */
export interface StudySettings {
  readonly normDepth: number | null;
  readonly countDepth: number | null;
  readonly base: number;
  readonly alphabet: string;
  /** Empty for the same as `alphabet`. */
  readonly frequencyAlphabet: string;
  readonly uncertaintyDepth: number;
}

/** In radians. */
export interface Orbit {
  readonly turn: number;
  readonly tilt: number;
}

export const defaultView: ViewSettings = {
  signalQuantity: null,
  spectrumQuantity: null,
  spectrumAxis: null,
  style: null,
  picture: true,
  axes: [0, 1, 2],
  chosen: null,
  orbit: { turn: 2, tilt: 0.35 },
  pattern: defaultPatternSettings,
  studies: {
    normDepth: null,
    countDepth: null,
    base: 3,
    alphabet: '0, 2',
    frequencyAlphabet: '',
    uncertaintyDepth: 12,
  },
  figure: defaultFigureSettings,
};

/** The coordinates that are drawn. A choice that this dimension lacks gives way to the first ones. */
export function shownAxes({ axes }: ViewSettings, dimension: number): readonly number[] {
  return dimension > 2 && axes.every((axis) => axis < dimension) ? axes : [0, 1, 2].slice(0, dimension);
}

/** The part of a plane that a plot shows. */
export type Window = View;

export type Pair = readonly [number, number];

/** A zoom belongs to one set of coordinates, and lapses with it. */
export interface Zoom {
  readonly plane: string;
  readonly window: Window;
}

/** A plot's area in device pixels, and their number to a CSS pixel. */
export interface PlotSize {
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
}

export interface DrawRequest extends PlotSize {
  readonly panel: PanelId;
  readonly view: ViewSettings;
  /** Absent to show everything. */
  readonly window?: Window;
}

/** One value under the pointer. */
export interface Inspected {
  readonly index: number;
  /** Shown in place of the index. */
  readonly caption?: string;
  readonly coordinates: string;
  readonly value: string;
  readonly position: readonly [x: number, y: number];
}

/** A span this short, for its distance from 0, holds only some hundreds of doubles. */
const LEAST_SHARE = 1e-13;
const [LEAST_LENGTH, MOST_LENGTH] = [1e-300, 1e300];

const leastLength = ([low, high]: Span): number => Math.max(LEAST_LENGTH, LEAST_SHARE * Math.max(-low, high));

export const isAtZoomLimit = (span: Span): boolean => span[1] - span[0] < 1.5 * leastLength(span);

/**
 * `at` is in shares of the plot's area, from its bottom left. A graph zooms along x only. Both axes stop together, before
 * either runs out of doubles.
 */
export function zoomWindow({ x, y }: Window, at: Pair, factor: number, alongBoth: boolean): Window {
  const spans = alongBoth ? [x, y] : [x];
  const least = Math.min(1, Math.max(...spans.map((span) => leastLength(span) / (span[1] - span[0]))));
  const most = Math.max(1, Math.min(...spans.map(([low, high]) => MOST_LENGTH / (high - low))));
  const allowed = Math.max(least, Math.min(most, factor));
  if (allowed === 1) return { x, y };
  const [across, up = y] = spans.map(([low, high], axis): Span => {
    const [anchor, length] = [low + at[axis] * (high - low), (high - low) * allowed];
    return [anchor - at[axis] * length, anchor + (1 - at[axis]) * length];
  });
  return { x: across, y: up };
}

export function panWindow({ x, y }: Window, [across, up]: readonly [number, number]): Window {
  const shift = ([low, high]: Span, share: number): Span => [low + share * (high - low), high + share * (high - low)];
  return { x: shift(x, across), y: shift(y, up) };
}

export function orbitBy({ turn, tilt }: Orbit, [across, up]: readonly [number, number]): Orbit {
  return { turn: turn + 3 * across, tilt: Math.max(-Math.PI / 2, Math.min(Math.PI / 2, tilt + 3 * up)) };
}

/** The position at some shares of a window, from its bottom left. */
export function positionIn({ x, y }: Window, [across, up]: Pair): Pair {
  return [x[0] + across * (x[1] - x[0]), y[0] + up * (y[1] - y[0])];
}

export function windowBetween(first: Pair, second: Pair): Window {
  const along = (axis: number): Span => [Math.min(first[axis], second[axis]), Math.max(first[axis], second[axis])];
  return { x: along(0), y: along(1) };
}
