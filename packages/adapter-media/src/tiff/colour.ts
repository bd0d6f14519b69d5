/** From the samples of a TIFF pixel to its one value. */
import { malformed } from '@fractal-fft/io/internal';
import { lumaChromaLuminance, luminance } from '../image.ts';
import type { Directory } from './directory.ts';
import { unsupported, type SampleType } from './samples.ts';

const [WHITE_IS_ZERO, BLACK_IS_ZERO, RGB, PALETTE, INKS, LUMA_CHROMA] = [0, 1, 2, 3, 5, 6];
const FULL_RANGE = [0, 255, 128, 255, 128, 255];

export interface ColourModel {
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
export function colourModel(directory: Directory, { bits, kind }: SampleType): ColourModel {
  const photometric = directory.get('photometric', BLACK_IS_ZERO);
  const largest = kind === 'float' ? 1 : 2 ** (kind === 'signed' ? bits - 1 : bits) - 1;
  if (photometric === WHITE_IS_ZERO && kind === 'unsigned')
    return { channels: 1, value: (samples, at) => (largest - samples[at]) / largest };
  if (photometric <= BLACK_IS_ZERO) return { channels: 1, value: (samples, at) => samples[at] / largest };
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
