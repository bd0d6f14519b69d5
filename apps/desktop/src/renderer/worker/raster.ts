/** Paints a cloud of any number of points in a time that depends on the pixels. */
import { cellWinners, colourIndex, type ColourScale } from '@fractal-fft/plot/parts';
import type { Window } from '../model/view.ts';
import type { Projection } from './projection.ts';

export interface Cloud extends Projection {
  readonly spacing: number;
  readonly priorities?: Float64Array;
  readonly mask?: Uint8Array;
}

export interface Canvas {
  readonly window: Window;
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
}

/** What lies on top at each pixel of a canvas, row by row from its top. */
export interface Cover {
  /** Of the point, or −1 where there is none. */
  readonly indices: Int32Array;
  /** From 0 to 1. It is less than 1 on a soft rim, and for a point that the filter removes. */
  readonly opacities: Float32Array;
}

/** In CSS pixels. Smaller dots vanish, and larger ones hide the shape. */
const DOT = { least: 1.8, leastIfFew: 3.4, solid: 9, most: 13 };
const FEW_POINTS = 2000;
const SPACING_SAMPLES = 5;
/** A smaller step in depth, in spacings or in CSS pixels, may be the slope of one face. */
const STEP = { spacings: 2.5, pixels: 10 };
const DIMMED_OPACITY = 0.5;

function parseColour(colour: string): number[] {
  return colour.startsWith('#')
    ? [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16))
    : (colour.match(/\d+/g) ?? []).map(Number);
}

/** The usual distance from a point to its nearest neighbour, in the space before any projection. */
export function spacingOf(columns: readonly Float64Array[]): number {
  const [xs, ys, zs] = [columns[0], columns[1], columns.at(2)];
  const count = xs.length;
  const distances = Array.from({ length: SPACING_SAMPLES }, (_, sample) => {
    const own = Math.floor(((sample + 0.37) / SPACING_SAMPLES) * count);
    const [x, y, z] = [xs[own], ys[own], zs?.[own] ?? 0];
    let nearest = Infinity;
    for (let index = 0; index < count; index++) {
      const across = (xs[index] - x) ** 2;
      if (across >= nearest) continue;
      const squared = across + (ys[index] - y) ** 2 + (zs ? (zs[index] - z) ** 2 : 0);
      if (squared > 0 && squared < nearest) nearest = squared;
    }
    return Math.sqrt(nearest);
  });
  return distances.sort((first, second) => first - second)[SPACING_SAMPLES >> 1];
}

/** In CSS pixels. Close dots grow until they join into a surface, and distant ones stay apart. */
function dotDiameter(spacing: number, count: number, isSolid: boolean): number {
  const least = count < FEW_POINTS ? DOT.leastIfFew : DOT.least;
  if (isSolid && spacing < 2 * DOT.solid) return Math.max(least, 1.3 * spacing);
  return Math.max(least, Math.min(DOT.most, spacing < DOT.solid ? 1.45 * spacing : 0.85 * spacing));
}

/**
 * Clears a thin line where a part of a solid passes behind a nearer part. That shows depth without shading, which would
 * make colours that are not on the bar. `spacing` is in the units of `nearness`.
 */
function outlineNearerParts(
  { indices, opacities }: Cover,
  nearness: Float64Array,
  canvas: Canvas,
  spacing: number,
): void {
  const { window, width, height, pixelRatio } = canvas;
  const reach = Math.max(1, Math.round(pixelRatio));
  const leastStep = Math.max(STEP.spacings * spacing, (STEP.pixels * pixelRatio * (window.x[1] - window.x[0])) / width);
  const depths = new Float32Array(indices.length).fill(NaN);
  for (let pixel = 0; pixel < depths.length; pixel++)
    if (opacities[pixel] > 0.5) depths[pixel] = nearness[indices[pixel]];
  for (let row = reach; row < height - reach; row++) {
    for (let pixel = row * width + reach; pixel < (row + 1) * width - reach; pixel++) {
      const limit = depths[pixel] + leastStep;
      const isBehind =
        depths[pixel - reach] > limit ||
        depths[pixel + reach] > limit ||
        depths[pixel - reach * width] > limit ||
        depths[pixel + reach * width] > limit;
      if (!isBehind) continue;
      indices[pixel] = -1;
      opacities[pixel] = 0;
    }
  }
}

/** Where points overlap, the one of greatest priority is on top, so no peak is lost. */
export function coverOf({ xs, ys, priorities, nearness, edges, shrink, spacing, mask }: Cloud, canvas: Canvas): Cover {
  const { window, width, height, pixelRatio } = canvas;
  const winners = cellWinners(xs, ys, priorities, { ...window, columns: width, rows: height });
  let count = 0;
  for (let cell = 0; cell < winners.length; cell++) if (winners[cell] >= 0) winners[count++] = winners[cell];
  const [across, down] = [width / (window.x[1] - window.x[0]), height / (window.y[1] - window.y[0])];
  const apart = across * spacing * (shrink ?? 1);
  const radius = (pixelRatio * dotDiameter(apart / pixelRatio, count / pixelRatio ** 2, edges !== undefined)) / 2;
  // Once each point of a plane has pixels of its own, no peak can be lost, and the nearest point gives a smoother picture.
  const ranks = edges !== undefined || apart < 2 ? priorities : undefined;

  const top = new Int32Array(width * height).fill(-1);
  const coverage = new Float32Array(width * height);
  const topCover = new Float32Array(width * height);
  for (let place = 0; place < count; place++) {
    const index = winners[place];
    const x = (xs[index] - window.x[0]) * across;
    const y = (window.y[1] - ys[index]) * down;
    const firstColumn = Math.max(0, Math.floor(x - radius));
    const endColumn = Math.min(width, Math.ceil(x + radius));
    const endRow = Math.min(height, Math.ceil(y + radius));
    for (let row = Math.max(0, Math.floor(y - radius)); row < endRow; row++) {
      for (let column = firstColumn; column < endColumn; column++) {
        const cover = radius + 0.5 - Math.sqrt((column + 0.5 - x) ** 2 + (row + 0.5 - y) ** 2);
        if (cover <= 0) continue;
        const pixel = row * width + column;
        coverage[pixel] += cover;
        // A soft rim never takes a pixel from the body of another dot.
        const wins =
          ranks && cover >= 0.7 && topCover[pixel] >= 0.7 ? ranks[index] > ranks[top[pixel]] : cover > topCover[pixel];
        if (!wins) continue;
        top[pixel] = index;
        topCover[pixel] = cover;
      }
    }
  }

  for (let pixel = 0; pixel < top.length; pixel++)
    if (top[pixel] >= 0)
      coverage[pixel] = Math.min(1, coverage[pixel]) * (mask && !mask[top[pixel]] ? DIMMED_OPACITY : 1);
  const cover = { indices: top, opacities: coverage };
  if (nearness) outlineNearerParts(cover, nearness, canvas, spacing * (shrink ?? 1));
  return cover;
}

/** RGBA. Every colour is one of the scale's. */
export function paintCover(
  { indices, opacities }: Cover,
  shown: Float64Array,
  scale: ColourScale,
): Uint8ClampedArray<ArrayBuffer> {
  const palette = Uint8Array.from(scale.colours.flatMap(parseColour));
  const pixels = new Uint8ClampedArray(4 * indices.length);
  for (let pixel = 0; pixel < indices.length; pixel++) {
    if (indices[pixel] < 0) continue;
    const colour = colourIndex(scale, shown[indices[pixel]]);
    for (let channel = 0; channel < 3; channel++) pixels[4 * pixel + channel] = palette[3 * colour + channel];
    pixels[4 * pixel + 3] = 255 * opacities[pixel];
  }
  return pixels;
}

export const paintCloud = (
  cloud: Cloud & { readonly shown: Float64Array; readonly scale: ColourScale },
  canvas: Canvas,
): Uint8ClampedArray<ArrayBuffer> => paintCover(coverOf(cloud, canvas), cloud.shown, cloud.scale);

/** The point that is painted at a position, or else the nearest that is painted within `reach` device pixels, or −1. */
export function paintedAt(
  { indices }: Cover,
  { window, width, height }: Canvas,
  [x, y]: readonly [number, number],
  reach: number,
): number {
  const ownColumn = Math.floor(((x - window.x[0]) / (window.x[1] - window.x[0])) * width);
  const ownRow = Math.floor(((window.y[1] - y) / (window.y[1] - window.y[0])) * height);
  let [best, least] = [-1, reach ** 2];
  for (let row = Math.max(0, ownRow - reach); row < Math.min(height, ownRow + reach); row++) {
    for (let column = Math.max(0, ownColumn - reach); column < Math.min(width, ownColumn + reach); column++) {
      const squared = (column - ownColumn) ** 2 + (row - ownRow) ** 2;
      if (squared < least && indices[row * width + column] >= 0)
        [best, least] = [indices[row * width + column], squared];
    }
  }
  return best;
}
