/** What the image formats share: grey values, and which way is up. */
import type { NumericArray } from '@fractal-fft/io';

/** One value for each pixel, row by row. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly values: Float64Array;
}

export const TRANSPARENCY_NOTE = 'Ignored the transparency.';

/** The Rec. 709 weights, on the stored values. Written around green so that a grey pixel keeps its value exactly. */
export function luminance(red: number, green: number, blue: number): number {
  return green + 0.2126 * (red - green) + 0.0722 * (blue - green);
}

const toByte = (value: number): number => Math.max(0, Math.min(255, Math.round(value)));

/** The luminance, in [0, 1], of a pixel in JPEG's 8-bit YCbCr. */
export function lumaChromaLuminance(luma: number, blueness: number, redness: number): number {
  const [blue, red] = [blueness - 128, redness - 128];
  const green = luma - 0.344136 * blue - 0.714136 * red;
  return luminance(toByte(luma + 1.402 * red), toByte(green), toByte(luma + 1.772 * blue)) / 255;
}

/** Undoes an orientation of TIFF and Exif. From 5 to 8, the stored rows are the picture's columns. */
export function upright(raster: Raster, orientation: number): Raster {
  if (!(orientation >= 2 && orientation <= 8)) return raster;
  const [width, height] = orientation >= 5 ? [raster.height, raster.width] : [raster.width, raster.height];
  const [fromRight, fromBottom] = [[2, 3, 6, 7].includes(orientation), [3, 4, 7, 8].includes(orientation)];
  const values = new Float64Array(width * height);
  for (let row = 0; row < height; row++) {
    const down = fromBottom ? height - 1 - row : row;
    for (let column = 0; column < width; column++) {
      const across = fromRight ? width - 1 - column : column;
      values[row * width + column] = raster.values[orientation >= 5 ? across * height + down : down * width + across];
    }
  }
  return { width, height, values };
}

export function imageArray({ width, height, values }: Raster, notes: readonly string[]): NumericArray {
  return { kind: 'array', medium: 'image', shape: [height, width], values, complex: false, notes };
}
