/** Paints a cloud of any number of points in a time that depends on the pixels. */
import { channelsOf, colourIndex, type ColourScale } from '@fractal-fft/plot/parts';
import type { Window } from '../model/view.ts';
import type { Projection } from './projection.ts';
import { BLOCK, type Series } from './series.ts';

export interface Cloud extends Projection {
  readonly spacing: number;
  /** Those of a solid are its `nearness`. */
  readonly priorities?: Series;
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
/** A dot's body covers at least this much of a pixel, and its rim less. */
const BODY = 0.7;
const MOST_SPARE_PIXELS = 2 ** 21;
const DIMMED_OPACITY = 0.5;

/** The usual distance from a point to its nearest neighbour, in the space before any projection. */
export function spacingOf(columns: readonly Series[]): number {
  const count = columns[0].length;
  const distances = Array.from({ length: SPACING_SAMPLES }, (_, sample) => {
    const own = Math.floor(((sample + 0.37) / SPACING_SAMPLES) * count);
    const [x, y, z] = columns.map((column) => column.at(own));
    let nearest = Infinity;
    for (let first = 0; first < count; first += BLOCK) {
      const [xs, ys, zs] = [columns[0].block(first), columns[1].block(first), columns.at(2)?.block(first)];
      for (let place = 0; place < xs.length; place++) {
        const across = (xs[place] - x) ** 2;
        if (across >= nearest) continue;
        const squared = across + (ys[place] - y) ** 2 + (zs ? (zs[place] - z) ** 2 : 0);
        if (squared > 0 && squared < nearest) nearest = squared;
      }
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

/** For each pixel, the point of greatest priority whose centre lies in it. */
interface Winners {
  /** −1 where there is none. */
  readonly indices: Int32Array;
  readonly ranks: Float64Array;
  /** Where in its pixel the centre lies, from 0 to 1. */
  readonly across: Float32Array;
  readonly down: Float32Array;
}

let spare = new ArrayBuffer(0);

/** Arrays that last until the next cloud is laid. Those of a screen's size are used again, since fresh memory is dear. */
function scratchFor(pixels: number): Winners & { readonly strongest: Float32Array } {
  const buffer = spare.byteLength >= 24 * pixels ? spare : new ArrayBuffer(24 * pixels);
  if (pixels <= MOST_SPARE_PIXELS) spare = buffer;
  return {
    ranks: new Float64Array(buffer, 0, pixels),
    indices: new Int32Array(buffer, 8 * pixels, pixels).fill(-1),
    across: new Float32Array(buffer, 12 * pixels, pixels),
    down: new Float32Array(buffer, 16 * pixels, pixels),
    strongest: new Float32Array(buffer, 20 * pixels, pixels).fill(0),
  };
}

/** Returns the number of pixels that have a winner. */
function findWinners({ xs, ys, priorities }: Cloud, { window, width, height }: Canvas, winners: Winners): number {
  const { indices, ranks, across, down } = winners;
  const [left, top] = [window.x[0], window.y[1]];
  const [perColumn, perRow] = [width / (window.x[1] - left), height / (top - window.y[0])];
  let count = 0;
  for (let first = 0; first < xs.length; first += BLOCK) {
    const [x, y, priority] = [xs.block(first), ys.block(first), priorities?.block(first)];
    for (let place = 0; place < x.length; place++) {
      const column = (x[place] - left) * perColumn;
      const row = (top - y[place]) * perRow;
      if (!(column >= 0 && column < width && row >= 0 && row < height)) continue;
      const pixel = (row | 0) * width + (column | 0);
      const rank = priority ? priority[place] : 0;
      if (indices[pixel] < 0) count++;
      else if (!(rank > ranks[pixel])) continue;
      indices[pixel] = first + place;
      ranks[pixel] = rank;
      across[pixel] = column - (column | 0);
      down[pixel] = row - (row | 0);
    }
  }
  return count;
}

/**
 * Draws a dot around each winner. `owners` gets the pixel of the winner on top, `strongest` how much of each pixel that
 * one covers, and `coverage` how much they all do.
 */
function drawDots(
  { indices, ranks, across, down, strongest }: ReturnType<typeof scratchFor>,
  { width, height }: Canvas,
  radius: number,
  byRank: boolean,
): { owners: Int32Array; coverage: Float32Array } {
  const owners = new Int32Array(width * height).fill(-1);
  const coverage = new Float32Array(width * height);
  for (let own = 0; own < indices.length; own++) {
    if (indices[own] < 0) continue;
    const x = (own % width) + across[own];
    const y = Math.floor(own / width) + down[own];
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
          byRank && cover >= BODY && strongest[pixel] >= BODY
            ? ranks[own] > ranks[owners[pixel]]
            : cover > strongest[pixel];
        if (!wins) continue;
        owners[pixel] = own;
        strongest[pixel] = cover;
      }
    }
  }
  return { owners, coverage };
}

/**
 * Clears a thin line where a part of a solid passes behind one that is nearer by `leastStep`. That shows depth without
 * shading, which would make colours that are not on the bar.
 */
function outlineNearerParts(
  { owners, coverage }: ReturnType<typeof drawDots>,
  nearness: Float64Array,
  { width, height, pixelRatio }: Canvas,
  leastStep: number,
): void {
  const reach = Math.max(1, Math.round(pixelRatio));
  const isNearer = (pixel: number, limit: number): boolean => coverage[pixel] > 0.5 && nearness[owners[pixel]] > limit;
  const cleared: number[] = [];
  for (let row = reach; row < height - reach; row++) {
    for (let pixel = row * width + reach; pixel < (row + 1) * width - reach; pixel++) {
      if (owners[pixel] < 0) continue;
      const limit = nearness[owners[pixel]] + leastStep;
      const isBehind =
        isNearer(pixel - reach, limit) ||
        isNearer(pixel + reach, limit) ||
        isNearer(pixel - reach * width, limit) ||
        isNearer(pixel + reach * width, limit);
      if (isBehind) cleared.push(pixel);
    }
  }
  for (const pixel of cleared) coverage[pixel] = 0;
}

/** Where points overlap, the one of greatest priority is on top, so no peak is lost. */
export function coverOf(cloud: Cloud, canvas: Canvas): Cover {
  const { priorities, nearness, edges, shrink = 1, spacing, mask } = cloud;
  const { window, width, height, pixelRatio } = canvas;
  const winners = scratchFor(width * height);
  const count = findWinners(cloud, canvas, winners);
  const scale = width / (window.x[1] - window.x[0]);
  const apart = scale * spacing * shrink;
  const radius = (pixelRatio * dotDiameter(apart / pixelRatio, count / pixelRatio ** 2, edges !== undefined)) / 2;
  // Once each point of a plane has pixels of its own, no peak can be lost, and the nearest point gives a smoother picture.
  const dots = drawDots(winners, canvas, radius, priorities !== undefined && (edges !== undefined || apart < 2));
  if (nearness)
    outlineNearerParts(dots, winners.ranks, canvas, Math.max(STEP.spacings * apart, STEP.pixels * pixelRatio) / scale);

  const { owners: indices, coverage: opacities } = dots;
  for (let pixel = 0; pixel < indices.length; pixel++) {
    indices[pixel] = opacities[pixel] > 0 ? winners.indices[indices[pixel]] : -1;
    if (opacities[pixel] > 1) opacities[pixel] = 1;
    if (mask && indices[pixel] >= 0 && !mask[indices[pixel]]) opacities[pixel] *= DIMMED_OPACITY;
  }
  return { indices, opacities };
}

/** RGBA. Every colour is one of the scale's. */
export function paintCover(
  { indices, opacities }: Cover,
  shown: Series,
  scale: ColourScale,
): Uint8ClampedArray<ArrayBuffer> {
  const palette = Uint8Array.from(scale.colours.flatMap(channelsOf));
  const pixels = new Uint8ClampedArray(4 * indices.length);
  for (let pixel = 0; pixel < indices.length; pixel++) {
    if (indices[pixel] < 0) continue;
    const colour = colourIndex(scale, shown.at(indices[pixel]));
    for (let channel = 0; channel < 3; channel++) pixels[4 * pixel + channel] = palette[3 * colour + channel];
    pixels[4 * pixel + 3] = 255 * opacities[pixel];
  }
  return pixels;
}

/** The point that is painted at a position, or else the nearest that is painted within `reach` CSS pixels, or −1. */
export function paintedAt(
  { indices }: Cover,
  { window, width, height, pixelRatio }: Canvas,
  [x, y]: readonly [number, number],
  reach: number,
): number {
  const ownColumn = Math.floor(((x - window.x[0]) / (window.x[1] - window.x[0])) * width);
  const ownRow = Math.floor(((window.y[1] - y) / (window.y[1] - window.y[0])) * height);
  const pixels = Math.ceil(reach * pixelRatio);
  let [best, least] = [-1, pixels ** 2];
  for (let row = Math.max(0, ownRow - pixels); row < Math.min(height, ownRow + pixels); row++) {
    for (let column = Math.max(0, ownColumn - pixels); column < Math.min(width, ownColumn + pixels); column++) {
      const squared = (column - ownColumn) ** 2 + (row - ownRow) ** 2;
      if (squared < least && indices[row * width + column] >= 0)
        [best, least] = [indices[row * width + column], squared];
    }
  }
  return best;
}
