import { bigEndian, PNG_SIGNATURE, pngChunk, pngParts } from '@fractal-fft/io/internal';
import { strFromU8 } from 'fflate';
import { channelsOf } from '../scales/colour.ts';
import type { Bitmap } from '../layout/shapes.ts';

/** The palette index of a pixel that shows nothing. */
export const CLEAR = 255;

const PALETTE_TYPE = 3;
/** The length, the type and the checksum. */
const CHUNK_OVERHEAD = 12;

function joined(parts: readonly ArrayLike<number>[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((offset, part) => (bytes.set(part, offset), offset + part.length), 0);
  return bytes;
}

export function bitmapPng({ pixels, columns, palette }: Bitmap): Uint8Array<ArrayBuffer> {
  const rows = pixels.length / columns;
  const lines = new Uint8Array(rows * (columns + 1));
  for (let row = 0; row < rows; row++) {
    const start = row * (columns + 1);
    // Filter 1 stores each pixel less the one on its left, which packs smooth pictures well.
    lines[start] = 1;
    for (let column = 0, index = row * columns; column < columns; column++, index++)
      lines[start + 1 + column] = pixels[index] - (column > 0 ? pixels[index - 1] : 0);
  }
  // A viewer that smooths may mix the clear entry's colour in, so it is the paper's.
  const colours = pngChunk('PLTE', [...palette.flatMap(channelsOf), 255, 255, 255]);
  const opacities = pngChunk('tRNS', [...palette.map(() => 255), 0]);
  const header = { width: columns, height: rows, bitDepth: 8, colourType: PALETTE_TYPE };
  return joined(pngParts(header, lines, [colours, opacities]));
}

/** A PNG that records its resolution, in place of any that it had, and so has a size in print. */
export function withResolution(png: Uint8Array, dotsPerInch: number): Uint8Array<ArrayBuffer> {
  const view = new DataView(png.buffer, png.byteOffset, png.length);
  const chunks: Uint8Array[] = [];
  for (let start = PNG_SIGNATURE.length; start < png.length;)
    chunks.push(png.subarray(start, (start += view.getUint32(start) + CHUNK_OVERHEAD)));
  const [header, ...rest] = chunks.filter((bytes) => strFromU8(bytes.subarray(4, 8)) !== 'pHYs');
  const perMetre = bigEndian(Math.round(dotsPerInch / 0.0254));
  return joined([
    png.subarray(0, PNG_SIGNATURE.length),
    header,
    pngChunk('pHYs', [...perMetre, ...perMetre, 1]),
    ...rest,
  ]);
}
