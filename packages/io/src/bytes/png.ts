/** The PNG container, for pictures of data and for the bitmaps in figures. */
import { strToU8, zlibSync } from 'fflate';
import { crc32 } from './zip.ts';

export const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';

export const bigEndian = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

export function pngChunk(type: string, data: ArrayLike<number>): Uint8Array {
  const bytes = new Uint8Array(data.length + 12);
  bytes.set([...bigEndian(data.length), ...strToU8(type)]);
  bytes.set(data, 8);
  bytes.set(bigEndian(crc32(bytes.subarray(4, -4))), data.length + 8);
  return bytes;
}

/** The parts of a file, in order. Each of the `lines` starts with its filter's number. `chunks` go before the data. */
export function pngParts(
  { width, height, bitDepth, colourType }: Record<'width' | 'height' | 'bitDepth' | 'colourType', number>,
  lines: Uint8Array,
  chunks: readonly Uint8Array[] = [],
): Uint8Array[] {
  const header = pngChunk('IHDR', [...bigEndian(width), ...bigEndian(height), bitDepth, colourType, 0, 0, 0]);
  return [strToU8(PNG_SIGNATURE, true), header, ...chunks, pngChunk('IDAT', zlibSync(lines)), pngChunk('IEND', [])];
}
