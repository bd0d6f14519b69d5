import { FractalFftError } from '@fractal-fft/core';
import type { FormatAdapter, NumericArray } from '@fractal-fft/io';
import { hasSignature, malformed, requireWithin, truncated } from '@fractal-fft/io/internal';
import { isPlaceholder, streamedSize, UNKNOWN_SIZE } from './wav-length.ts';
import { requireSound, writeWav } from './write-wav.ts';

const [INTEGER, FLOAT, EXTENSIBLE] = [1, 3, 0xfffe];

interface SampleFormat {
  readonly channels: number;
  readonly rate: number;
  readonly sampleBytes: number;
  /** The bits of an integer sample, if it has whole bytes to spare. */
  readonly paddedBits?: number;
  readonly read: (offset: number) => number;
}

function recognises(bytes: Uint8Array): boolean {
  return ['RIFF', 'RIFX', 'RF64', 'BW64'].some((tag) => hasSignature(bytes, tag)) && hasSignature(bytes, 'WAVE', 8);
}

/** Samples belong at the top of their bytes, so the width sets the scale. Only 8-bit samples are unsigned. */
function integerReader(view: DataView, width: number, littleEndian: boolean): SampleFormat['read'] {
  if (width === 1) return (offset) => (view.getUint8(offset) - 128) / 128;
  const fullScale = 2 ** (8 * width - 1);
  const step = littleEndian ? -1 : 1;
  return (offset) => {
    const highest = littleEndian ? offset + width - 1 : offset;
    let value = view.getInt8(highest);
    for (let byte = 1; byte < width; byte++) value = value * 256 + view.getUint8(highest + byte * step);
    return value / fullScale;
  };
}

function readFormat(view: DataView, start: number, size: number, littleEndian: boolean): SampleFormat {
  if (size < 16) throw malformed(`byte ${start}`, 'the format chunk is too short');
  let encoding = view.getUint16(start, littleEndian);
  // In a big-endian file, SoX swaps the first two bytes of the subformat and others swap the first four.
  if (encoding === EXTENSIBLE && size >= 40)
    encoding = view.getUint16(start + 24, littleEndian) || view.getUint16(start + 26, littleEndian);
  if (encoding !== INTEGER && encoding !== FLOAT) {
    throw new FractalFftError(
      'UNSUPPORTED_TYPE',
      `At byte ${start}, the sound is compressed (encoding ${encoding}). Export it as PCM or floating-point WAV.`,
    );
  }
  const channels = view.getUint16(start + 2, littleEndian);
  const rate = view.getUint32(start + 4, littleEndian);
  const sampleBytes = view.getUint16(start + 12, littleEndian) / channels;
  const bits = view.getUint16(start + 14, littleEndian);
  const widths = encoding === FLOAT ? [4, 8] : [1, 2, 3, 4, 5, 6, 7, 8];
  if (!widths.includes(sampleBytes) || bits > 8 * sampleBytes) {
    throw malformed(`byte ${start}`, `${channels} channels of ${bits} bits do not match the size of a frame`);
  }
  if (encoding === INTEGER) {
    const paddedBits = bits > 0 && bits <= 8 * (sampleBytes - 1) ? bits : undefined;
    return { channels, rate, sampleBytes, paddedBits, read: integerReader(view, sampleBytes, littleEndian) };
  }
  const read = (offset: number): number =>
    sampleBytes === 4 ? view.getFloat32(offset, littleEndian) : view.getFloat64(offset, littleEndian);
  return { channels, rate, sampleBytes, read };
}

/**
 * The standard puts a short sample in the high bytes, but ALSA's arecord puts it in the low ones under the same header.
 * The spare bits tell which: they are zeros below a sample, and zeros or its sign above it.
 */
function realign(values: Float64Array, bits: number, sampleBytes: number, start: number): void {
  const gain = 2 ** (8 * sampleBytes - bits);
  const steps = 2 ** (8 * Math.ceil(bits / 8) - 1);
  const fitsHigh = values.every((value) => Number.isInteger(value * steps));
  const fitsLow = [-1, 0].some((least) => values.every((value) => value * gain >= least && value * gain < least + 2));
  if (fitsHigh === fitsLow && values.some((value) => value !== 0)) {
    throw new FractalFftError(
      'AMBIGUOUS_LAYOUT',
      `At byte ${start}, samples of ${bits} bits lie in ${sampleBytes} bytes each, and nothing shows at which end. ` +
        'Record or export it with no spare byte: for arecord, with -f S24_3LE or -f S32_LE.',
    );
  }
  if (fitsLow) values.forEach((value, index) => (values[index] = value * gain - (value * gain >= 1 ? 2 : 0)));
}

function readSamples(
  { channels, rate, sampleBytes, paddedBits, read }: SampleFormat,
  start: number,
  size: number,
): NumericArray {
  const frames = size / (channels * sampleBytes);
  if (!Number.isInteger(frames)) throw malformed(`byte ${start + size}`, 'the sound ends in the middle of a frame');
  const offsetOf = (index: number): number =>
    start + ((index % frames) * channels + Math.floor(index / frames)) * sampleBytes;
  const values = new Float64Array(channels * frames);
  for (let index = 0; index < values.length; index++) values[index] = read(offsetOf(index));
  if (paddedBits) realign(values, paddedBits, sampleBytes, start);
  return {
    kind: 'array',
    medium: 'sound',
    shape: [channels, frames],
    values,
    complex: false,
    ...(rate > 0 && { spacing: [1 / rate], unit: 's' }),
    place: (index) => `byte ${offsetOf(index)}`,
  };
}

function readWav(bytes: Uint8Array): NumericArray {
  if (!recognises(bytes)) {
    throw new FractalFftError(
      'WRONG_EXTENSION',
      'At byte 0, the WAV signature is missing. Export the sound as WAV, or correct the extension.',
    );
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const littleEndian = !hasSignature(bytes, 'RIFX');
  let format: SampleFormat | undefined;
  let longSize: number | undefined;
  let chunk = 12;
  while (chunk + 8 <= bytes.length) {
    const start = chunk + 8;
    let size = view.getUint32(chunk + 4, littleEndian);
    const isData = hasSignature(bytes, 'data', chunk);
    let note: string | undefined;
    if (isData && format) {
      // A size of 0 is true only if the file's own size counts what follows.
      const fileSize = view.getUint32(4, littleEndian);
      const isUnset = size === 0 && (fileSize + 8 <= start || isPlaceholder(fileSize));
      if (size === UNKNOWN_SIZE && longSize && longSize < 2 ** 62) size = longSize;
      else if (isUnset || (isPlaceholder(size) && start + size > bytes.length))
        ({ size, note } = streamedSize(view, start, format.channels * format.sampleBytes, size));
      requireWithin('values', Math.floor(size / format.sampleBytes), 'samples');
    }
    if (start + size > bytes.length) throw truncated(bytes.length, start + size);
    if (isData) {
      if (format) return { ...readSamples(format, start, size), ...(note && { notes: [note] }) };
      throw malformed(`byte ${chunk}`, 'the samples come before their format');
    }
    if (hasSignature(bytes, 'fmt ', chunk)) format = readFormat(view, start, size, littleEndian);
    if (hasSignature(bytes, 'ds64', chunk) && size >= 16) longSize = Number(view.getBigUint64(start + 8, true));
    chunk = start + size + (size % 2);
  }
  throw truncated(bytes.length, chunk + 8);
}

export const wavAdapter: FormatAdapter = {
  name: 'WAV',
  extensions: ['.wav', '.wave'],
  recognises,
  read: readWav,
  write: writeWav,
  requireWritable: requireSound,
};
