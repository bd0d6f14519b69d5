import type { Dataset, NumericArray, Outline } from '@fractal-fft/io';
import { pngParts } from '@fractal-fft/io/internal';
import { chooseLevels, outlineOf, quantise, realSamples, requireSignal, unwritable, type Levels } from './levels.ts';

const [GREY, GREY_AND_ALPHA] = [0, 4];
const greys = (bytes: number): Levels => ({ bytes, scale: 256 ** bytes - 1, least: 0, most: 256 ** bytes - 1 });

export function requirePicture(outline: Outline): void {
  requireSignal('PNG', 2, outline);
  if ((outline.batch ?? 1) > 1)
    throw unwritable('PNG', `holds one picture, but there are ${outline.batch}. Write npy, or take one at a time.`);
}

/** Grey from 0 to 1, and transparent where a value is NaN. */
export function writePng(dataset: Dataset, onNote?: (note: string) => void): Uint8Array[] {
  requirePicture(outlineOf(dataset, ({ shape, medium }) => (medium === 'sound' ? 1 : shape.length)));
  const { shape, values } = realSamples(dataset as NumericArray, onNote);
  const [height, width] = shape;
  const depth = chooseLevels(values, greys(1), greys(2));
  const hasAlpha = values.some(Number.isNaN);
  const pixelBytes = depth.bytes * (hasAlpha ? 2 : 1);
  // Each line starts with a zero, for no filter.
  const lines = new Uint8Array(height * (1 + width * pixelBytes));
  quantise(values, depth, onNote).forEach((level, pixel) => {
    const at = Math.floor(pixel / width) + 1 + pixel * pixelBytes;
    if (depth.bytes === 2) lines[at] = level >> 8;
    lines[at + depth.bytes - 1] = level;
    if (hasAlpha && !Number.isNaN(values[pixel])) lines.fill(255, at + depth.bytes, at + pixelBytes);
  });
  return pngParts({ width, height, bitDepth: 8 * depth.bytes, colourType: hasAlpha ? GREY_AND_ALPHA : GREY }, lines);
}
