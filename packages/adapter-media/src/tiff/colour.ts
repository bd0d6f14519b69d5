/** From the samples of a TIFF pixel to its brightness, or to a value for each of its bands. */
import { malformed } from '@fractal-fft/io/internal';
import { lumaChromaLuminance, luminance, TRANSPARENCY_NOTE } from '../image.ts';
import type { Directory } from './directory.ts';
import { unsupported, type SampleType } from './samples.ts';

const [WHITE_IS_ZERO, BLACK_IS_ZERO, RGB, PALETTE, MASK, INKS, LUMA_CHROMA] = [0, 1, 2, 3, 4, 5, 6];
const LARGEST_FLOAT32 = 3.4028234663852886e38;
const FULL_RANGE = [0, 255, 128, 255, 128, 255];

export interface Calibration {
  readonly note: string;
  readonly apply: (count: number) => number;
}

/** What a file of measurements says of its samples. A picture has none. */
export interface Meaning {
  /** The sample that stands for a missing value. */
  readonly missing?: number;
  /** Whether the samples are bands even if the page calls them a colour. */
  readonly isSplit?: boolean;
  readonly calibration?: (type: SampleType, band: number) => Calibration | undefined;
  readonly bandName?: (band: number) => string | undefined;
}

interface PixelModel {
  /** The channels that it uses. */
  readonly channels: number;
  /** One for each value that a pixel gives. */
  readonly bands: readonly ColourModel['value'][];
  readonly notes: readonly string[];
}

interface ColourModel {
  /** The channels that it uses. */
  readonly channels: number;
  readonly value: (samples: Float64Array, at: number) => number;
}

function palette(directory: Directory, colours: number): ColourModel {
  if (directory.count('colourMap') !== 3 * colours)
    throw malformed(directory.place, 'the palette does not match the depth of the pixels');
  const map = Array.from({ length: 3 * colours }, (_, index) => directory.get('colourMap', undefined, index));
  // Some programs widen 8-bit colours with a zero byte, so that white is 0xff00.
  const white = map.every((entry) => entry % 256 === 0) ? 0xff00 : 0xffff;
  const value: ColourModel['value'] = (samples, at) =>
    luminance(map[samples[at]], map[colours + samples[at]], map[2 * colours + samples[at]]) / white;
  return { channels: 1, value };
}

function isPlainLumaChroma(directory: Directory): boolean {
  return (
    [0, 1].every((axis) => directory.get('chromaSubsampling', 2, axis) === 1) &&
    FULL_RANGE.every((level, index) => directory.get('referenceBlackWhite', level, index) === level)
  );
}

/** Integers are divided by the largest of their type, and floats keep their values. */
const largestOf = ({ bits, kind }: SampleType): number =>
  kind === 'float' ? 1 : 2 ** (kind === 'signed' ? bits - 1 : bits) - 1;

function colourModel(directory: Directory, type: SampleType, photometric: number): ColourModel {
  const [{ bits, kind }, largest] = [type, largestOf(type)];
  if (photometric === WHITE_IS_ZERO && kind === 'unsigned')
    return { channels: 1, value: (samples, at) => (largest - samples[at]) / largest };
  if (photometric <= BLACK_IS_ZERO || photometric === MASK)
    return { channels: 1, value: (samples, at) => samples[at] / largest };
  if (photometric === RGB)
    return { channels: 3, value: (samples, at) => luminance(samples[at], samples[at + 1], samples[at + 2]) / largest };
  if (photometric === PALETTE && kind === 'unsigned' && bits <= 16) return palette(directory, 2 ** bits);
  if (photometric === INKS && kind === 'unsigned' && directory.get('inkSet', 1) === 1) {
    const value: ColourModel['value'] = (inks, at) =>
      (1 - luminance(inks[at], inks[at + 1], inks[at + 2]) / largest) * (1 - inks[at + 3] / largest);
    return { channels: 4, value };
  }
  if (photometric !== LUMA_CHROMA) {
    const isLab = photometric >= 8 && photometric <= 10;
    throw unsupported(isLab ? 'L*a*b* colours' : `${bits}-bit ${kind} colours of model ${photometric}`);
  }
  if (largest !== 255 || !isPlainLumaChroma(directory)) throw unsupported('subsampled or rescaled YCbCr colours');
  return { channels: 3, value: (samples, at) => lumaChromaLuminance(samples[at], samples[at + 1], samples[at + 2]) };
}

/** A marker is written in decimals, and that for the largest 32-bit float often with too few. */
function markerTest(marker: number, { bits, kind }: SampleType): (sample: number) => boolean {
  const stored = kind === 'float' && bits === 32 ? Math.fround(marker) : marker;
  const isLargest = Math.abs(Math.abs(marker) / LARGEST_FLOAT32 - 1) < 1e-5;
  const other = isLargest ? Math.sign(marker) * LARGEST_FLOAT32 : stored;
  return (sample) => sample === stored || sample === other;
}

/** A missing value becomes NaN. */
export function pixelModel(directory: Directory, type: SampleType, channels: number, meaning?: Meaning): PixelModel {
  const stated = directory.get('photometric', BLACK_IS_ZERO);
  const isDisplay = meaning !== undefined && (stated === PALETTE || stated === WHITE_IS_ZERO);
  const colour = colourModel(directory, type, isDisplay ? BLACK_IS_ZERO : stated);
  if (channels < colour.channels) throw malformed(directory.place, 'there are too few channels for the colours');
  const extras = channels - colour.channels;
  // In a colour picture, a spare sample that is not called alpha is padding.
  const isColourPicture = !meaning && colour.channels > 1;
  const hasAlpha = extras === 1 && (directory.get('extraSamples', 0) !== 0 || isColourPicture);
  const used = hasAlpha && !meaning?.isSplit ? colour.channels : channels;
  const calibrations = Array.from({ length: used }, (_, band) => meaning?.calibration?.(type, band));
  const isCalibrated = calibrations.some(Boolean);
  const isSplit = used > colour.channels || isCalibrated || meaning?.isSplit;

  const notes = [...new Set(calibrations.flatMap((calibration) => calibration?.note ?? []))];
  if (isDisplay) notes.push('Took the stored values, and ignored the palette that displays them.');
  if (meaning && !isSplit && colour.channels > 1) notes.push('Took the brightness of its colour channels.');
  if (used < channels) notes.push(TRANSPARENCY_NOTE);
  if (type.kind === 'signed' && !isCalibrated) notes.push(`Divided the signed integers by ${largestOf(type)}.`);

  const divisor = isCalibrated ? 1 : largestOf(type);
  const bands: ColourModel['value'][] = isSplit
    ? calibrations.map(
        (own, band) => (samples, at) => (own ? own.apply(samples[at + band]) : samples[at + band] / divisor),
      )
    : [colour.value];
  if (meaning?.missing === undefined) return { channels: used, bands, notes };
  const isMarker = markerTest(meaning.missing, type);
  const marked = bands.map((value, band): ColourModel['value'] => (samples, at) => {
    for (let own = band; own < (isSplit ? band + 1 : used); own++) if (isMarker(samples[at + own])) return NaN;
    return value(samples, at);
  });
  return { channels: used, bands: marked, notes };
}
