/** What a file's description says of its pages: which belong together, along which axes, and how far apart. */
import { FractalFftError } from '@fractal-fft/core';
import { ifOffered, msg, option } from '@fractal-fft/core/internal';
import { truncated } from '@fractal-fft/io/internal';
import type { Directory } from './directory.ts';

export const CHANNEL = 'C';
const MOST_FRAMES = 2 ** 20;
/** The bits of a page's type that mark a thumbnail or a mask. */
const SECONDARY = 0b101;

export interface Step {
  readonly size: number;
  readonly unit?: string;
}

export interface Axis {
  /** A letter, as OME and tifffile have them. */
  readonly name: string;
  readonly length: number;
  readonly step?: Step;
}

/** One image, of any number of planes. */
export interface ImageSeries {
  /** In C order along `axes`. */
  readonly planes: readonly Directory[];
  readonly axes: readonly Axis[];
  /** The steps across and down. */
  readonly pixel?: readonly (Step | undefined)[];
  /** The names of a page's rows and columns, if they may not be Y and X. */
  readonly pageAxes?: readonly string[];
  /** The axis that a pixel's samples run along, if they are no colour whatever the page says. */
  readonly sampleAxis?: string;
  readonly channelNames?: readonly string[];
  readonly notes?: readonly string[];
  /** Why it cannot be read whole. Its pages can still be read one by one. */
  readonly fault?: FractalFftError;
}

export const isPrimary = (page: Directory): boolean => (page.get('subfileType', 0) & SECONDARY) === 0;

export const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) > 0;

/** Nothing for a size that says that none is known: 0, 1/0, or one that no unit could explain. */
export function stepOf(size: number, unit?: string): Step | undefined {
  return Math.abs(size) > 1e-100 && Math.abs(size) < 1e100 ? { size: Math.abs(size), unit } : undefined;
}

export function unreadable(problem: string): FractalFftError {
  return new FractalFftError(
    'AMBIGUOUS_LAYOUT',
    msg`${problem}. Save the image again as one TIFF file or as npy${ifOffered(msg`, or take one page with ${option('member', '0')}`)}.`,
  );
}

/** Pages that nothing describes are one stack if they have one size. */
export function plainSeries(pages: readonly Directory[]): ImageSeries[] {
  const sizeOf = (page: Directory): string =>
    [page.get('width'), page.get('height'), page.get('orientation', 1)].join();
  if (new Set(pages.map(sizeOf)).size !== 1) return pages.map((page) => ({ planes: [page], axes: [] }));
  return [{ planes: pages, axes: [{ name: 'Z', length: pages.length }] }];
}

/** A stack may list its first frame alone, with the rest straight after it, uncompressed. */
export function framesAfter(first: Directory, count: number, fileBytes: number): Pick<ImageSeries, 'planes' | 'fault'> {
  const claim = `Its description promises ${count} frames`;
  if (first.get('compression', 1) !== 1 || first.count('stripOffsets') === 0)
    return { planes: [first], fault: unreadable(`${claim}, but it holds one`) };
  const samples = first.get('samplesPerPixel', 1);
  const stride = first.get('planarConfiguration', 1) === 2 ? 1 : samples;
  const rowBytes = Math.ceil((first.get('width') * stride * first.get('bitsPerSample', 1)) / 8);
  const frameBytes = rowBytes * first.get('height') * (samples / stride);
  const end = first.get('stripOffsets') + count * frameBytes;
  if (end > fileBytes) return { planes: [first], fault: truncated(fileBytes, end) };
  if (!isCount(frameBytes) || count > MOST_FRAMES)
    return { planes: [first], fault: unreadable(`${claim} on one page, which cannot be read`) };
  const planes = Array.from({ length: count }, (_, frame): Directory => ({
    ...first,
    get: (tag, fallback, index) => first.get(tag, fallback, index) + (tag === 'stripOffsets' ? frame * frameBytes : 0),
  }));
  return { planes };
}
