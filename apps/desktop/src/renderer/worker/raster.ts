/** Paints a cloud of any number of points in a time that depends on the pixels. */
import { cellWinners, colourIndex, type ColourScale } from '@fractal-fft/plot/parts';
import type { Window } from '../model/view.ts';
import type { Projection } from './projection.ts';

export interface Cloud extends Projection {
  readonly spacing: number;
  readonly priorities: Float64Array;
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
      const squared = (xs[index] - x) ** 2 + (ys[index] - y) ** 2 + (zs ? (zs[index] - z) ** 2 : 0);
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

/** Where points overlap, the one of greatest priority is on top, so no peak is lost. */
export function coverOf({ xs, ys, priorities, nearness, shrink, spacing, mask }: Cloud, canvas: Canvas): Cover {
  const { window, width, height, pixelRatio } = canvas;
  const winners = cellWinners(xs, ys, priorities, { ...window, columns: width, rows: height });
  let count = 0;
  for (let cell = 0; cell < winners.length; cell++) if (winners[cell] >= 0) winners[count++] = winners[cell];
  const drawn = winners.subarray(0, count);
  const [across, down] = [width / (window.x[1] - window.x[0]), height / (window.y[1] - window.y[0])];
  const apart = across * spacing * (shrink ?? 1);
  const radius = (pixelRatio * dotDiameter(apart / pixelRatio, count / pixelRatio ** 2, nearness !== undefined)) / 2;
  // Once each point of a plane has pixels of its own, no peak can be lost, and the nearest point gives a smoother picture.
  const byPriority = nearness !== undefined || apart < 2;

  const top = new Int32Array(width * height).fill(-1);
  const coverage = new Float32Array(width * height);
  const topCover = new Float32Array(width * height);
  for (const index of drawn) {
    const [x, y] = [(xs[index] - window.x[0]) * across, (window.y[1] - ys[index]) * down];
    for (let row = Math.max(0, Math.floor(y - radius)); row < Math.min(height, y + radius); row++) {
      for (let column = Math.max(0, Math.floor(x - radius)); column < Math.min(width, x + radius); column++) {
        const cover = radius + 0.5 - Math.sqrt((column + 0.5 - x) ** 2 + (row + 0.5 - y) ** 2);
        if (cover <= 0) continue;
        const pixel = row * width + column;
        coverage[pixel] += cover;
        // A soft rim never takes a pixel from the body of another dot.
        const wins =
          byPriority && cover >= 0.7 && topCover[pixel] >= 0.7
            ? priorities[index] > priorities[top[pixel]]
            : cover > topCover[pixel];
        if (!wins) continue;
        top[pixel] = index;
        topCover[pixel] = cover;
      }
    }
  }

  for (let pixel = 0; pixel < top.length; pixel++)
    coverage[pixel] = Math.min(1, coverage[pixel]) * (mask && !mask[top[pixel]] ? DIMMED_OPACITY : 1);
  return { indices: top, opacities: coverage };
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
