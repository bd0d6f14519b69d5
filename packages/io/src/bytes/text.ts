import { FractalFftError } from '@fractal-fft/core';
import { requireWithin } from '../limits.ts';
import { malformed } from '../messages.ts';
import { hasSignature } from './signature.ts';

const SNIFFED_BYTES = 4096;

/** Files that people are likely to bring, with the way to convert each. */
const FOREIGN_FORMATS: readonly (readonly [signature: string, what: string, remedy: string])[] = [
  ['MATLAB ', 'a MAT file', 'Export it with writematrix, as CSV.'],
  ['\x89HDF', 'an HDF5 file', 'Save the array with numpy.save.'],
  ['\xd0\xcf\x11\xe0', 'an old or password-protected Excel file', 'Save it as xlsx or CSV, without a password.'],
  ['\x1f\x8b', 'compressed with gzip', 'Unpack it first.'],
  ['PK\x03\x04', 'a zip archive', 'Unpack it first, or save it as xlsx, npz or CSV.'],
  ['\xff\xd8\xff', 'a JPEG image', 'Convert it to PNG.'],
];

function detectEncoding(bytes: Uint8Array): string {
  if (hasSignature(bytes, '\xff\xfe')) return 'utf-16le';
  if (hasSignature(bytes, '\xfe\xff')) return 'utf-16be';
  // Without a mark, UTF-16 shows as a zero in every other byte.
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) < head.length / 4 || Math.min(...zeros) > head.length / 16) return 'utf-8';
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decodeBytes(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding !== 'utf-8') throw malformed(`byte ${bytes.length}`, 'the UTF-16 text is cut short or damaged');
    // Streaming, because Node's one-shot decoder treats this encoding as Latin-1 in some versions.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** The first characters of a file, whatever its encoding, for recognising a format. */
export function decodeStart(bytes: Uint8Array): string {
  return new TextDecoder(detectEncoding(bytes)).decode(bytes.subarray(0, SNIFFED_BYTES));
}

/** The line, counted from 1, that an offset in a text falls on. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** UTF-8, UTF-16 or Windows-1252 as a string whose lines end in \n. */
export function decodeText(bytes: Uint8Array): string {
  const foreign = FOREIGN_FORMATS.find(
    ([signature]) => hasSignature(bytes, signature) && bytes.subarray(0, SNIFFED_BYTES).includes(0),
  );
  if (foreign) throw new FractalFftError('UNKNOWN_FORMAT', `It is ${foreign[1]}, which cannot be read. ${foreign[2]}`);
  requireWithin('textBytes', bytes.length, 'bytes of text');
  let text = decodeBytes(bytes);
  // Old DOS programs end a file with Ctrl-Z, and joined files carry a byte-order mark in the middle.
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  text = text.replaceAll('\ufeff', '').replace(/\r\r?\n|\r/g, '\n');
  if (text.includes('\0')) {
    throw malformed(
      `line ${lineAt(text, text.indexOf('\0'))}`,
      'there are binary data, not text',
      'Save it as CSV, JSON, xlsx, npy, npz, WAV or PNG.',
    );
  }
  return text;
}
