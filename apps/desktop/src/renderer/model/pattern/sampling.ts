/** Where a pattern is sampled. A set of width D has fringes 1/D apart, and samples further apart than that miss peaks. */
import type { Cut } from '@fractal-fft/job/command';
import { equalAspect, type Span } from '@fractal-fft/plot/parts';
import type { PlotSize } from '../view/settings.ts';

/** One axis of the plane that is shown. */
export interface AxisScale {
  /** Of the points and the origin together, since a shift puts fringes in the phase. */
  readonly width: number;
  /** About where the pattern repeats, as the points lie on a lattice. Infinite for a limit. */
  readonly period: number;
}

export interface Grid {
  readonly window: readonly Span[];
  readonly size: readonly number[];
}

/** By the number of axes: the fringes on each side of 0 in a first window, for a generated signal and for a file. */
const FIRST_FRINGES = [
  { generated: 100, file: 240_000 },
  { generated: 40.5, file: 320 },
];
const FIRST_PERIODS = 1.25;
/** The most samples that are taken to match the pixels, and by the number of axes to resolve the fringes. */
const MOST_FOR_PIXELS = 320_000;
const MOST_FOR_FRINGES = [500_000, 650_000];
/** Two samples to a fringe can miss a tenth of a peak's height, which shows on a curve. These miss under 1%. */
const PEAKS = { perFringe: 8, most: 2 ** 15 };
/** A window that is this much longer than its panel is stretched to fill it. */
const MOST_ELONGATION = 4;
/** A step is a whole number of units, and a unit is at most this share of it or of a fringe. */
const UNIT_SHARE = 2 ** -7;

export const lengthOf = ([low, high]: Span): number => high - low;
export const reachOf = (numbers: readonly number[]): number => Math.max(...numbers.map(Math.abs));
const product = (numbers: readonly number[]): number => numbers.reduce((total, factor) => total * factor, 1);
const powerBelow = (value: number): number => 2 ** Math.floor(Math.log2(value));

/** Every multiple of this is a double, out to twice `reach`. */
const exactUnit = (reach: number): number => Math.max(Number.MIN_VALUE, powerBelow(reach) * 2 ** -51);

/**
 * A file shows its whole band, as far as that can be resolved. So does any signal whose strongest frequency, which lies
 * `peak` from 0, would be missed otherwise.
 */
export function firstWindow(scales: readonly AxisScale[], isFile: boolean, peak: number): Span[] {
  const { generated, file } = FIRST_FRINGES[scales.length - 1];
  const widest = Math.max(...scales.map(({ width }) => width)) || 1;
  const period = Math.max(...scales.map((scale) => scale.period));
  const near = Math.min(FIRST_PERIODS * period, generated / widest);
  return scales.map((scale) => {
    const band = Math.min(scale.period / 2, file / (scale.width || widest));
    const half = isFile ? band : Math.max(near, peak > near ? band : 0);
    return [-half, half];
  });
}

/** What a panel shows of the plane: the window, widened so that a unit is equally long on both axes. */
export function viewOf(window: readonly Span[], { width, height }: PlotSize): readonly Span[] {
  if (window.length === 1) return window;
  const elongation = lengthOf(window[0]) / lengthOf(window[1]) / (width / height);
  return Math.max(elongation, 1 / elongation) > MOST_ELONGATION
    ? window
    : equalAspect(window[0], window[1], width, height);
}

/** The steps for each axis of a view: one to a pixel, or two to a fringe where that is more and can be afforded. */
export function stepCounts(fringes: readonly number[], { width, height, pixelRatio }: PlotSize): number[] {
  const within = (counts: number[], most: number): number[] =>
    counts.map((count) => count * Math.min(1, most / product(counts)) ** (1 / counts.length));
  const pixels = within(fringes.length === 1 ? [(4 * width) / pixelRatio] : [width, height], MOST_FOR_PIXELS);
  const forPeaks = fringes.length === 1 ? Math.min(PEAKS.most, PEAKS.perFringe * fringes[0]) : 0;
  const fine = within(
    pixels.map((count, axis) => Math.max(count, 2 * fringes[axis], forPeaks)),
    MOST_FOR_FRINGES[fringes.length - 1],
  );
  return fine.every((count, axis) => count >= fringes[axis]) ? fine : pixels;
}

/**
 * Samples that cover a view, at whole multiples of a short binary step. They are then exactly evenly spaced however far out
 * they lie, which keeps the transform to one pass; they include 0; and they stay put under a pan.
 */
export function gridOver(view: readonly Span[], scales: readonly AxisScale[], pixels: PlotSize): Grid {
  const counts = stepCounts(
    view.map((span, axis) => lengthOf(span) * scales[axis].width),
    pixels,
  );
  const axes = view.map((span, axis) => {
    const wanted = lengthOf(span) / counts[axis];
    const unit = Math.max(exactUnit(reachOf(span)), powerBelow(UNIT_SHARE * Math.min(wanted, 1 / scales[axis].width)));
    // An odd number of units keeps a coarse step from falling in with a period of the pattern.
    const step = Math.max(1, 2 * Math.ceil(wanted / unit / 2) - 1) * unit;
    const first = Math.floor(span[0] / step);
    const last = Math.max(first + 1, Math.ceil(span[1] / step));
    return { range: [first * step, last * step] as const, count: last - first + 1 };
  });
  return { window: axes.map(({ range }) => range), size: axes.map(({ count }) => count) };
}

/** The most fringes in one step of a grid. Above 1, it is undersampled. */
export function coarsenessOf({ window, size }: Grid, scales: readonly AxisScale[]): number {
  return Math.max(
    ...window.map((span, axis) => (size[axis] > 1 ? (lengthOf(span) / (size[axis] - 1)) * scales[axis].width : 0)),
  );
}

/** Past so many fringes from 0, making up for the rounding of a cut's frequencies would take more than three passes. */
const MOST_ROUNDED_FRINGES = 1e9;

/** A cut of about so many steps. Far from 0 its ends move a little, so that the steps are exactly equal. */
export function cutBetween([from, to]: Cut, steps: number, width: number): { cut: Cut; size: [number] } {
  const reach = reachOf([...from, ...to]);
  const unit = exactUnit(reach);
  const length = reachOf(from.map((start, axis) => to[axis] - start));
  // A step of few units could not keep the line's direction.
  const count = Math.max(1, Math.min(Math.ceil(steps), Math.floor(Math.sqrt(length / unit))));
  if (reach * width <= MOST_ROUNDED_FRINGES) return { cut: [from, to], size: [count + 1] };
  const settle = (value: number): number => Math.round(value / unit) * unit;
  const last = from.map((start, axis) => settle(start) + count * settle((to[axis] - start) / count));
  return { cut: [from.map(settle), last], size: [count + 1] };
}
