import { renderMessage, type Message } from '@fractal-fft/core';
import { advise, ifOffered, msg, option, placeholder } from '@fractal-fft/core/internal';
import type { Dataset, NumericArray, Outline } from '@fractal-fft/io';
import { rateOf } from '@fractal-fft/io/internal';
import { chooseLevels, outlineOf, quantise, realSamples, requireSignal, unwritable, type Levels } from './levels.ts';

const HEADER_BYTES = 44;
/** A frame's bytes are counted in 16 bits and a second's in 32, and a sample takes up to 3. */
const MOST_CHANNELS = Math.floor(0xffff / 3);
const MOST_SAMPLES_A_SECOND = Math.floor(0xffffffff / 3);

function pcm(bytes: number): Levels {
  const scale = 2 ** (8 * bytes - 1);
  return { bytes, scale, least: -scale, most: scale - 1 };
}

function requireRate(outline: Outline): number {
  const { rate = rateOf(outline), batch = 1, spacing, unit } = outline;
  const timing = msg`Give the time between samples, as in ${option('physical', true)} ${option('spacing', [0.000125])} ${option('unit', 's')}`;
  const remedy = [ifOffered(timing, 'Start from a sound'), ', or write csv or npy.'];
  if (rate === undefined)
    throw unwritable(
      'WAV',
      msg`needs a rate, but ${spacing ? `the unit ${JSON.stringify(unit)} is no time` : 'none is known'}. ${remedy}`,
    );
  if (!(rate >= 1 && rate * batch <= MOST_SAMPLES_A_SECOND))
    throw unwritable('WAV', msg`cannot have ${Number(rate.toPrecision(6))} samples a second. ${remedy}`);
  return rate;
}

export function requireSound(outline: Outline): void {
  requireSignal('WAV', 1, outline);
  if ((outline.batch ?? 1) > MOST_CHANNELS)
    throw unwritable(
      'WAV',
      `holds up to ${MOST_CHANNELS} channels, but there are ${outline.batch} signals. Write npy.`,
    );
  if (outline.dimension !== undefined) requireRate(outline);
}

/** Integer PCM, with a channel for each signal, and silence where a value is NaN. */
export function writeWav(dataset: Dataset, onNote?: (note: string, parts?: Message) => void): Uint8Array[] {
  const outline = outlineOf(dataset, ({ medium }) => (medium === 'image' ? 2 : 1));
  requireSound(outline);
  const trueRate = requireRate(outline);
  const rate = Math.round(trueRate);
  if (outline.spacing && outline.unit === undefined) {
    const remedy = ifOffered(msg` If it is not, ${advise('add', 'physical', true)} ${placeholder('unit', 'NAME')}.`);
    const note = [`Took the spacing to be in seconds, for a rate of ${rate} Hz.`, remedy];
    onNote?.(renderMessage(note), note);
  }
  if (Math.abs(rate - trueRate) > 1e-9 * rate)
    onNote?.(`Rounded the rate from ${Number(trueRate.toPrecision(10))} to ${rate} Hz.`);
  const { values } = realSamples(dataset as NumericArray, onNote);
  const channels = outline.batch ?? 1;
  const frames = values.length / channels;
  const depth = chooseLevels(values, pcm(2), pcm(3));
  const [frameBytes, size] = [channels * depth.bytes, values.length * depth.bytes];
  const file = new Uint8Array(HEADER_BYTES + size + (size % 2));
  const view = new DataView(file.buffer);
  file.set(new TextEncoder().encode('RIFF....WAVEfmt ....................data'));
  for (const [at, word] of [
    [4, file.length - 8],
    [16, 16],
    [24, rate],
    [28, rate * frameBytes],
    [40, size],
  ])
    view.setUint32(at, word, true);
  for (const [at, half] of [
    [20, 1],
    [22, channels],
    [32, frameBytes],
    [34, 8 * depth.bytes],
  ])
    view.setUint16(at, half, true);
  quantise(values, depth, onNote).forEach((level, index) => {
    const at = HEADER_BYTES + (index % frames) * frameBytes + Math.floor(index / frames) * depth.bytes;
    for (let byte = 0; byte < depth.bytes; byte++) file[at + byte] = level >> (8 * byte);
  });
  return [file];
}
