import { gzipSync, strFromU8, strToU8, zlibSync } from 'fflate';

/** Node and browsers both have it, but the language's own types do not. */
declare function btoa(bytes: string): string;

/** The palette index of a pixel that shows nothing. */
export const CLEAR = 255;

const bigEndian = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

/** A chunk, with one character for each byte. */
function chunk(type: string, data: ArrayLike<number>): string {
  const body = new Uint8Array(4 + data.length);
  body.set(strToU8(type));
  body.set(data, 4);
  // fflate exports no CRC-32, but a gzip trailer begins with it, low byte first.
  const checksum = gzipSync(body, { level: 0 }).slice(-8, -4).reverse();
  return [Uint8Array.from(bigEndian(data.length)), body, checksum].map((bytes) => strFromU8(bytes, true)).join('');
}

/** The red, green and blue of `#rrggbb` or `rgb(r, g, b)`. */
function channelsOf(colour: string): number[] {
  if (colour.startsWith('#')) return bigEndian(Number.parseInt(colour.slice(1), 16)).slice(1);
  return colour.slice('rgb('.length, -1).split(',').map(Number);
}

/** A data URL for rows of pixels, top first. Each is `CLEAR`, or an index into a palette of 255 colours. */
export function pngUrl(pixels: Uint8Array, columns: number, palette: readonly string[]): string {
  const rows = pixels.length / columns;
  const lines = new Uint8Array(rows * (columns + 1));
  for (let row = 0; row < rows; row++) {
    const start = row * (columns + 1);
    // Filter 1 stores each pixel less the one on its left, which packs smooth pictures well.
    lines[start] = 1;
    for (let column = 0, index = row * columns; column < columns; column++, index++)
      lines[start + 1 + column] = pixels[index] - (column > 0 ? pixels[index - 1] : 0);
  }
  const chunks = [
    chunk('IHDR', [...bigEndian(columns), ...bigEndian(rows), 8, 3, 0, 0, 0]),
    chunk('PLTE', [...palette.flatMap(channelsOf), 0, 0, 0]),
    chunk('tRNS', [...palette.map(() => 255), 0]),
    chunk('IDAT', zlibSync(lines)),
    chunk('IEND', []),
  ];
  return `data:image/png;base64,${btoa(`\x89PNG\r\n\x1a\n${chunks.join('')}`)}`;
}
