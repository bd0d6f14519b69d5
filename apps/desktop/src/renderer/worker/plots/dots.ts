/** The passes over a canvas's pixels that turn points into dots. */
import { noWinners, type Winners } from '@fractal-fft/plot/parts';
import type { Window } from '../../model/view/settings.ts';

export interface Canvas {
  readonly window: Window;
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
}

/** A dot's body covers at least this much of a pixel, and its rim less. */
const BODY = 0.7;
const MOST_SPARE_PIXELS = 2 ** 21;

let spare = new ArrayBuffer(0);

/** Arrays that last until the next cloud is laid. Those of a screen's size are used again, since fresh memory is dear. */
export function scratchFor(pixels: number): Winners & { readonly strongest: Float32Array } {
  const buffer = spare.byteLength >= 24 * pixels ? spare : new ArrayBuffer(24 * pixels);
  if (pixels <= MOST_SPARE_PIXELS) spare = buffer;
  return { ...noWinners(pixels, buffer), strongest: new Float32Array(buffer, 20 * pixels, pixels).fill(0) };
}

/**
 * Draws a dot around each winner. `owners` gets the pixel of the winner on top, `strongest` how much of each pixel that
 * one covers, and `coverage` how much they all do.
 */
export function drawDots(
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
export function outlineNearerParts(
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
