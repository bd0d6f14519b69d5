/** Decoded here because fast-png fails on interlaced images of under 8 bits, and unpacks without a bound. */
import type { FormatAdapter, NumericArray } from '@fractal-fft/io';
import { hasSignature, inflateExactly, malformed, PNG_SIGNATURE } from '@fractal-fft/io/internal';
import { imageArray, luminance, TRANSPARENCY_NOTE } from './image.ts';
import { PALETTE_TYPE, readPngParts, type PngParts } from './png-chunks.ts';
import { requirePicture, writePng } from './write-png.ts';

type Interlace = readonly [left: number, top: number, across: number, down: number];

const WHOLE_IMAGE: readonly Interlace[] = [[0, 0, 1, 1]];
// prettier-ignore
const ADAM7: readonly Interlace[] = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]];

function predict(filter: number, left: number, above: number, corner: number): number {
  if (filter < 4) return filter === 1 ? left : filter === 2 ? above : (left + above) >> 1;
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  return toLeft <= toAbove && toLeft <= toCorner ? left : toAbove <= toCorner ? above : corner;
}

function unfilter(filter: number, line: Uint8Array, previous: Uint8Array, pixelBytes: number): void {
  for (let at = 0; filter > 0 && at < line.length; at++) {
    const before = at - pixelBytes;
    line[at] += predict(filter, before < 0 ? 0 : line[before], previous[at], before < 0 ? 0 : previous[before]);
  }
}

function pixelReader({
  bitDepth,
  channels,
  colourType,
  palette,
  packedStart,
}: PngParts): (line: Uint8Array, pixel: number) => number {
  const largest = 2 ** bitDepth - 1;
  const sample = (line: Uint8Array, index: number): number => {
    if (bitDepth === 16) return line[2 * index] * 256 + line[2 * index + 1];
    const bit = index * bitDepth;
    return (line[bit >>> 3] >> (8 - bitDepth - (bit & 7))) & largest;
  };
  if (colourType === PALETTE_TYPE) {
    return (line, pixel) => {
      const entry = 3 * sample(line, pixel);
      if (entry + 2 >= palette.length)
        throw malformed(`byte ${packedStart}`, 'a pixel names a colour that the palette lacks');
      return luminance(palette[entry], palette[entry + 1], palette[entry + 2]) / 255;
    };
  }
  if (channels < 3) return (line, pixel) => sample(line, pixel * channels) / largest;
  return (line, pixel) =>
    luminance(sample(line, pixel * channels), sample(line, pixel * channels + 1), sample(line, pixel * channels + 2)) /
    largest;
}

function readPng(bytes: Uint8Array): NumericArray {
  const parts = readPngParts(bytes);
  const { width, height, channels, bitDepth } = parts;
  const place = `byte ${parts.packedStart}`;
  const passes = (parts.interlaced ? ADAM7 : WHOLE_IMAGE)
    .map(([left, top, across, down]) => {
      const [columns, rows] = [Math.ceil((width - left) / across), Math.ceil((height - top) / down)];
      return { left, top, across, down, columns, rows, lineBytes: Math.ceil((columns * channels * bitDepth) / 8) };
    })
    .filter(({ columns, rows }) => columns > 0 && rows > 0);
  const size = passes.reduce((total, { rows, lineBytes }) => total + rows * (1 + lineBytes), 0);
  // zlib wraps the deflate data in a header of two bytes and a checksum of four.
  const data = inflateExactly(parts.packed.subarray(2, -4), size, place);

  const readPixel = pixelReader(parts);
  const values = new Float64Array(width * height);
  let at = 0;
  for (const { left, top, across, down, columns, rows, lineBytes } of passes) {
    let previous: Uint8Array = new Uint8Array(lineBytes);
    for (let row = 0; row < rows; row++, at += 1 + lineBytes) {
      if (data[at] > 4) throw malformed(place, `a line has the unknown filter ${data[at]}`);
      const line = data.subarray(at + 1, at + 1 + lineBytes);
      unfilter(data[at], line, previous, Math.ceil((channels * bitDepth) / 8));
      for (let column = 0; column < columns; column++)
        values[(top + row * down) * width + left + column * across] = readPixel(line, column);
      previous = line;
    }
  }
  return imageArray({ width, height, values }, channels % 2 === 0 ? [TRANSPARENCY_NOTE] : []);
}

export const pngAdapter: FormatAdapter = {
  name: 'PNG',
  extensions: ['.png'],
  recognises: (bytes) => hasSignature(bytes, PNG_SIGNATURE),
  read: readPng,
  write: writePng,
  requireWritable: requirePicture,
};
