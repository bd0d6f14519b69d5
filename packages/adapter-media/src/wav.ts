import { FractalFftError } from '@fractal-fft/core';
import type { FormatAdapter, NumericArray } from '@fractal-fft/io';
import { hasSignature, malformed, requireWithin, truncated } from '@fractal-fft/io/internal';

const [INTEGER, FLOAT, EXTENSIBLE] = [1, 3, 0xfffe];
/** The size that RF64 and streaming recorders write when the true one is elsewhere or unknown. */
const UNKNOWN_SIZE = 0xffffffff;

interface SampleFormat {
  readonly channels: number;
  readonly sampleBytes: number;
  readonly read: (offset: number) => number;
}

function recognises(bytes: Uint8Array): boolean {
  return ['RIFF', 'RIFX', 'RF64', 'BW64'].some((tag) => hasSignature(bytes, tag)) && hasSignature(bytes, 'WAVE', 8);
}

/** Samples are left-justified in their bytes, so the width alone sets the scale. Only 8-bit samples are unsigned. */
function integerReader(view: DataView, width: number, littleEndian: boolean): SampleFormat['read'] {
  if (width === 1) return (offset) => (view.getUint8(offset) - 128) / 128;
  const fullScale = 2 ** (8 * width - 1);
  const step = littleEndian ? -1 : 1;
  return (offset) => {
    let at = littleEndian ? offset + width - 1 : offset;
    let value = view.getInt8(at);
    for (let byte = 1; byte < width; byte++) value = value * 256 + view.getUint8((at += step));
    return value / fullScale;
  };
}

function readFormat(view: DataView, start: number, size: number, littleEndian: boolean): SampleFormat {
  if (size < 16) throw malformed(`byte ${start}`, 'the format chunk is too short');
  let encoding = view.getUint16(start, littleEndian);
  if (encoding === EXTENSIBLE && size >= 40) encoding = view.getUint32(start + 24, littleEndian);
  if (encoding !== INTEGER && encoding !== FLOAT) {
    throw new FractalFftError(
      'UNSUPPORTED_TYPE',
      `At byte ${start}, the sound is compressed (encoding ${encoding}). Export it as PCM or floating-point WAV.`,
    );
  }
  const channels = view.getUint16(start + 2, littleEndian);
  const sampleBytes = view.getUint16(start + 12, littleEndian) / channels;
  const bits = view.getUint16(start + 14, littleEndian);
  const widths = encoding === FLOAT ? [4, 8] : [1, 2, 3, 4, 5, 6, 7, 8];
  if (!widths.includes(sampleBytes) || bits > 8 * sampleBytes) {
    throw malformed(`byte ${start}`, `${channels} channels of ${bits} bits do not match the size of a frame`);
  }
  if (encoding === INTEGER) return { channels, sampleBytes, read: integerReader(view, sampleBytes, littleEndian) };
  const read = (offset: number): number =>
    sampleBytes === 4 ? view.getFloat32(offset, littleEndian) : view.getFloat64(offset, littleEndian);
  return { channels, sampleBytes, read };
}

function readSamples({ channels, sampleBytes, read }: SampleFormat, start: number, size: number): NumericArray {
  const frames = size / (channels * sampleBytes);
  if (!Number.isInteger(frames)) throw malformed(`byte ${start + size}`, 'the sound ends in the middle of a frame');
  const offsetOf = (index: number): number =>
    start + ((index % frames) * channels + Math.floor(index / frames)) * sampleBytes;
  const values = new Float64Array(channels * frames);
  for (let index = 0; index < values.length; index++) values[index] = read(offsetOf(index));
  return {
    kind: 'array',
    medium: 'sound',
    shape: [channels, frames],
    values,
    complex: false,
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
    if (isData && size === UNKNOWN_SIZE) size = longSize ?? bytes.length - start;
    if (isData && format) requireWithin('values', Math.floor(size / format.sampleBytes), 'samples');
    if (start + size > bytes.length) throw truncated(bytes.length, start + size);
    if (isData) {
      if (format) return readSamples(format, start, size);
      throw malformed(`byte ${chunk}`, 'the samples come before their format');
    }
    if (hasSignature(bytes, 'fmt ', chunk)) format = readFormat(view, start, size, littleEndian);
    if (hasSignature(bytes, 'ds64', chunk) && size >= 16) longSize = Number(view.getBigUint64(start + 8, true));
    chunk = start + size + (size % 2);
  }
  throw truncated(bytes.length, chunk + 8);
}

export const wavAdapter: FormatAdapter = { name: 'WAV', extensions: ['.wav', '.wave'], recognises, read: readWav };
