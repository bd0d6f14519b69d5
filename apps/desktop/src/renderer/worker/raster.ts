/** Paints a cloud of any number of points in a time that depends on the pixels. */
import { cellWinners, colourIndex, type ColourScale } from '@fractal-fft/plot/parts';
import type { Window } from '../model/view.ts';
import type { Projection } from './projection.ts';

export interface CloudPaint extends Projection {
  readonly shown: Float64Array;
  readonly priorities: Float64Array;
  readonly scale: ColourScale;
  readonly mask?: Uint8Array;
}

export interface Canvas {
  readonly window: Window;
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
}

const DIAMETERS = [1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 13, 16, 22];
/** In CSS pixels. Smaller dots vanish, and larger ones hide the shape. */
const DOT = { least: 2, most: 11, solid: 7 };
const DIMMED_OPACITY = 0.4;
const FAR_BRIGHTNESS = 0.55;

function parseColour(colour: string): number[] {
  return colour.startsWith('#')
    ? [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16))
    : (colour.match(/\d+/g) ?? []).map(Number);
}

/** The usual distance between neighbours: the largest cell that still holds about one of them. */
function spacingOf(cells: Int32Array, { width, height, pixelRatio }: Canvas): number {
  let spacing = 1;
  for (const side of DIAMETERS.map((diameter) => diameter * pixelRatio)) {
    const across = Math.ceil(width / side);
    const taken = new Uint8Array(across * Math.ceil(height / side));
    let count = 0;
    for (const cell of cells) {
      const coarse = Math.floor(Math.floor(cell / width) / side) * across + Math.floor((cell % width) / side);
      count += 1 - taken[coarse];
      taken[coarse] = 1;
    }
    if (count < 0.8 * cells.length) break;
    spacing = side;
  }
  return spacing;
}

/** RGBA. Where points overlap, the one of greatest priority is on top, so no peak is lost. */
export function paintCloud(
  { xs, ys, shown, priorities, nearness, scale, mask }: CloudPaint,
  canvas: Canvas,
): Uint8ClampedArray<ArrayBuffer> {
  const { window, width, height, pixelRatio } = canvas;
  const winners = cellWinners(xs, ys, priorities, { ...window, columns: width, rows: height });
  const cells = winners.map((index, cell) => (index < 0 ? -1 : cell)).filter((cell) => cell >= 0);
  const spacing = spacingOf(cells, canvas);
  // Close dots grow until they join into a surface. Distant ones stay apart.
  const diameter =
    spacing < DOT.solid * pixelRatio
      ? Math.max(1.55 * spacing, DOT.least * pixelRatio)
      : Math.min(0.9 * spacing, DOT.most * pixelRatio);
  const radius = Math.max(diameter, cells.length < 600 ? 4 * pixelRatio : 0) / 2;

  const top = new Int32Array(width * height).fill(-1);
  const coverage = new Float32Array(width * height);
  const [across, down] = [width / (window.x[1] - window.x[0]), height / (window.y[1] - window.y[0])];
  const topCover = new Float32Array(width * height);
  for (const cell of cells) {
    const index = winners[cell];
    const [x, y] = [(xs[index] - window.x[0]) * across, (window.y[1] - ys[index]) * down];
    for (let row = Math.max(0, Math.floor(y - radius)); row < Math.min(height, y + radius); row++) {
      for (let column = Math.max(0, Math.floor(x - radius)); column < Math.min(width, x + radius); column++) {
        const cover = Math.min(1, radius + 0.5 - Math.sqrt((column + 0.5 - x) ** 2 + (row + 0.5 - y) ** 2));
        if (cover <= 0) continue;
        const pixel = row * width + column;
        coverage[pixel] += cover;
        // A soft rim never takes a pixel from the body of another dot.
        const wins =
          cover >= 0.7 && topCover[pixel] >= 0.7 ? priorities[index] > priorities[top[pixel]] : cover > topCover[pixel];
        if (!wins) continue;
        top[pixel] = index;
        topCover[pixel] = cover;
      }
    }
  }

  const palette = scale.colours.map(parseColour);
  const pixels = new Uint8ClampedArray(4 * width * height);
  top.forEach((index, pixel) => {
    if (index < 0) return;
    const colour = palette[colourIndex(scale, shown[index])];
    const brightness = nearness ? Math.min(1, FAR_BRIGHTNESS + (1 - FAR_BRIGHTNESS) * (nearness[index] + 0.8)) : 1;
    for (let channel = 0; channel < 3; channel++) pixels[4 * pixel + channel] = colour[channel] * brightness;
    pixels[4 * pixel + 3] = 255 * Math.min(1, coverage[pixel]) * (mask && !mask[index] ? DIMMED_OPACITY : 1);
  });
  return pixels;
}
