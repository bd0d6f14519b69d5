import { FractalFftError } from '@fractal-fft/core';
import type { NumericArray } from '@fractal-fft/io';
import { malformed } from '@fractal-fft/io/internal';
import jpeg from 'jpeg-js';
import { imageArray, lumaChromaLuminance, luminance, upright, type Raster } from '../image.ts';
import { isTiff } from '../signatures.ts';
import { readDirectories } from '../tiff/directory.ts';
import { readJpegParts, type JpegParts } from './segments.ts';

/** Three bytes for each pixel. They are YCbCr where the file's are, because the decoder's conversion rounds down. */
function decodeChannels({ picture }: JpegParts): Uint8Array {
  try {
    return jpeg.decode(picture, {
      useTArray: true,
      formatAsRGBA: false,
      colorTransform: false,
      // Our own limits have been checked.
      maxResolutionInMP: Infinity,
      maxMemoryUsageInMB: Infinity,
    }).data;
  } catch {
    throw malformed('its coded pixels', 'the picture is damaged');
  }
}

/** The pixel that holds the second nearest sample of a channel with half as many samples as pixels. */
function neighbour(pixel: number, length: number): number {
  const other = pixel % 2 === 0 ? pixel - 1 : pixel + 1;
  return other < 0 || other >= length ? pixel : other;
}

/** The decoder repeats the samples of a halved channel. This interpolates them as libjpeg, and so Pillow, does. */
function channelReader(parts: JpegParts, data: Uint8Array, channel: number): (row: number, column: number) => number {
  const { width, height, components, mostAcross, mostDown } = parts;
  const stored = (row: number, column: number): number => data[3 * (row * width + column) + channel];
  if (components.length !== 3) return stored;
  const [across, down] = [mostAcross / components[channel].across, mostDown / components[channel].down];
  if (across > 2 || down > 2 || across * down === 1) return stored;
  return (row, column) => {
    const nextRow = down === 2 ? neighbour(row, height) : row;
    const nextColumn = across === 2 ? neighbour(column, width) : column;
    const beside = stored(row, nextColumn) + stored(nextRow, column);
    return Math.round((9 * stored(row, column) + 3 * beside + stored(nextRow, nextColumn)) / 16);
  };
}

function rasterOf(parts: JpegParts, isRgb: boolean): Raster {
  const { width, height, components } = parts;
  const data = decodeChannels(parts);
  const [first, second, third] = [0, 1, 2].map((channel) => channelReader(parts, data, channel));
  const valueOf: typeof luminance =
    components.length === 3 && !isRgb ? lumaChromaLuminance : (red, green, blue) => luminance(red, green, blue) / 255;
  const values = new Float64Array(width * height);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++)
      values[row * width + column] = valueOf(first(row, column), second(row, column), third(row, column));
  }
  return { width, height, values };
}

/** JPEG data inside another file, which says what their colours are. */
export function decodeJpeg(bytes: Uint8Array, isRgb: boolean): Raster {
  return rasterOf(readJpegParts(bytes), isRgb);
}

function orientationOf(exif: Uint8Array | undefined): number {
  if (!exif || !isTiff(exif)) return 1;
  try {
    for (const directory of readDirectories(exif)) return directory.get('orientation', 1);
    return 1;
  } catch (error) {
    if (!(error instanceof FractalFftError)) throw error;
    throw malformed('its Exif data', 'the orientation cannot be read', 'Save it again without metadata, or as PNG.');
  }
}

export function readJpeg(bytes: Uint8Array): NumericArray {
  const parts = readJpegParts(bytes);
  const orientation = orientationOf(parts.exif);
  const notes = orientation >= 2 && orientation <= 8 ? ['Turned it upright, as its orientation tag asks.'] : [];
  return imageArray(upright(rasterOf(parts, parts.isRgb), orientation), notes);
}
