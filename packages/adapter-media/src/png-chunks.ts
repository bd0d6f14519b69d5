import { FractalFftError } from '@fractal-fft/core';
import { crc32, hasSignature, malformed, PNG_SIGNATURE, requireWithin, truncated } from '@fractal-fft/io/internal';

export const PALETTE_TYPE = 3;

/** The channels and the allowed bit depths of each colour type. */
const COLOUR_TYPES: Record<number, { channels: number; depths: number[] } | undefined> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  3: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

export interface PngHeader {
  readonly width: number;
  readonly height: number;
  readonly bitDepth: number;
  readonly colourType: number;
  readonly channels: number;
  readonly interlaced: boolean;
}

export interface PngParts extends PngHeader {
  readonly palette: Uint8Array;
  /** The zlib stream of all the data chunks, and where the first of them begins. */
  readonly packed: Uint8Array;
  readonly packedStart: number;
}

function readHeader(view: DataView): PngHeader {
  const [width, height, bitDepth, colourType] = [
    view.getUint32(16),
    view.getUint32(20),
    view.getUint8(24),
    view.getUint8(25),
  ];
  requireWithin('values', width * height, 'pixels');
  const type = COLOUR_TYPES[colourType];
  if (!type?.depths.includes(bitDepth) || width * height === 0)
    throw malformed('byte 16', 'the image header is not valid');
  return { width, height, bitDepth, colourType, channels: type.channels, interlaced: view.getUint8(28) === 1 };
}

export function readPngParts(bytes: Uint8Array): PngParts {
  if (!hasSignature(bytes, PNG_SIGNATURE)) {
    throw new FractalFftError(
      'WRONG_EXTENSION',
      'At byte 0, the PNG signature is missing. Export the image as PNG, or correct the extension.',
    );
  }
  if (bytes.length < 33) throw truncated(bytes.length, 33);
  if (!hasSignature(bytes, 'IHDR', 12)) throw malformed('byte 12', 'the image header is missing');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const header = readHeader(view);
  const packed = new Uint8Array(bytes.length);
  let palette: Uint8Array = new Uint8Array(0);
  let [packedStart, packedLength] = [0, 0];
  for (let chunk = 8; !hasSignature(bytes, 'IEND', chunk + 4);) {
    const end = chunk + 8 + (chunk + 8 <= bytes.length ? view.getUint32(chunk) : 0);
    if (end + 4 > bytes.length) throw truncated(bytes.length, end + 4);
    const isCritical = (bytes[chunk + 4] & 0x20) === 0;
    if (isCritical && crc32(bytes.subarray(chunk + 4, end)) !== view.getUint32(end)) {
      throw malformed(`byte ${chunk}`, 'a checksum is wrong, so the image is damaged');
    }
    const data = bytes.subarray(chunk + 8, end);
    if (hasSignature(bytes, 'PLTE', chunk + 4)) palette = data;
    if (hasSignature(bytes, 'IDAT', chunk + 4)) {
      packedStart ||= chunk + 8;
      packed.set(data, packedLength);
      packedLength += data.length;
    }
    chunk = end + 4;
  }
  return { ...header, palette, packedStart, packed: packed.subarray(0, packedLength) };
}
