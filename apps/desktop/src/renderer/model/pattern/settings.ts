/** The inputs of the Pattern page, which are saved with a project, and the text of their fields. */
import { entriesOf, rangeOf, realNumber, splitLength } from '@fractal-fft/job/command';
import type { PatternQuantity } from '@fractal-fft/plot';
import type { Span } from '@fractal-fft/plot/parts';
import type { Field } from '../field.ts';

type Point = readonly [number, number];

/** Null leaves a choice to the page. Frequencies are in the coordinates that the sidebar sets. */
export interface PatternSettings {
  /** The signal, the fractal's own measure at the document's depth, or its limit. */
  readonly subject: 'signal' | 'measure' | 'limit';
  readonly quantity: PatternQuantity | null;
  /** A measure's, as `--weights` takes them. Empty for equal ones. */
  readonly weights: string;
  /** The two axes that change, where there are more. The others are 0. */
  readonly plane: Point;
  /** A range for each axis that is shown, or one for both. */
  readonly window: readonly Span[] | null;
  /** The samples on each axis, or one number for both. Without it, they suit the panel and the window grows to fill it. */
  readonly size: readonly number[] | null;
  /** The ends of a cut, in the plane that is shown. Null for no cut. */
  readonly cut: readonly [from: Point, to: Point] | null;
  readonly showsRadial: boolean;
  readonly radii: Span | null;
  /** Of the colours, or of a curve's height, in the quantity that is shown. */
  readonly range: Span | null;
  /** Lengths are kept as typed, such as `632.8nm`. With a wavelength, the window and the cut are in its coordinates. */
  readonly wavelength: string | null;
  readonly elementShape: 'square' | 'disc';
  /** Null for points. */
  readonly elementSize: string | null;
  /** θ, or θ and φ, in degrees. */
  readonly steer: readonly number[] | null;
  /** Its distance. */
  readonly screen: string | null;
  /** The coordinates for which the frequencies were chosen. With null, they serve any. */
  readonly frame: string | null;
}

export const defaultPatternSettings: PatternSettings = {
  subject: 'signal',
  quantity: null,
  weights: '',
  plane: [0, 1],
  window: null,
  size: null,
  cut: null,
  showsRadial: false,
  radii: null,
  range: null,
  wavelength: null,
  elementShape: 'square',
  elementSize: null,
  steer: null,
  screen: null,
  frame: null,
};

/** A window in hertz means nothing on a carpet, so frequencies lapse with their coordinates. */
export function settingsIn(settings: PatternSettings, frame: string): PatternSettings {
  return (settings.frame ?? frame) === frame
    ? { ...settings, frame }
    : { ...settings, frame, window: null, size: null, cut: null, radii: null };
}

/** Enough digits to place a number within a thousandth of `length`. */
function rounded(value: number, length: number): number {
  const digits = Math.ceil(Math.log10(Math.abs(value) / length)) + 4;
  return digits < 17 ? Number(value.toPrecision(Math.max(6, digits))) : value;
}

const printRange = ([low, high]: Span): string => `${rounded(low, high - low)}:${rounded(high, high - low)}`;

function parseRanges(text: string, most: number, example: string): Span[] {
  const ranges = entriesOf(text.replace(/\s*:\s*/g, ':')).map(rangeOf);
  if (ranges.length <= most && ranges.every((range) => range !== undefined)) return ranges;
  throw new Error(
    `“${text}” is not ${most === 1 ? 'a range' : 'one range or two'}. Give the low and the high end, as in ${example}.`,
  );
}

export const windowField = (axes: number): Field<readonly Span[]> => ({
  print: (window) => window.slice(0, axes).map(printRange).join(', '),
  parse: (text) => parseRanges(text, axes, axes === 1 ? '-50:50' : '-50:50 or 0:8, -4:4'),
});

export const radiiField: Field<Span> = { print: printRange, parse: (text) => parseRanges(text, 1, '0.2:20')[0] };

export const rangeField: Field<Span> = {
  print: printRange,
  parse(text) {
    const [range] = parseRanges(text, 1, '-40:0');
    if (range[1] - range[0] > 1e-12 * Math.abs(range[1]) && Number.isFinite(range[1] - range[0])) return range;
    throw new Error(`“${text}” does not rise. Give the low end first, as in -40:0.`);
  },
};

export const lengthField: Field<string> = {
  print: (length) => length,
  parse(text) {
    if ((splitLength(text)?.value ?? 0) > 0) return text.replace(/\s+/g, '');
    throw new Error(`“${text}” is not a length. Give a positive number, which may end in nm, um, mm, cm, m or km.`);
  },
};

export const steerField: Field<readonly number[]> = {
  print: (angles) => angles.join(', '),
  parse(text) {
    const angles = entriesOf(text.replaceAll('°', '')).map(realNumber);
    if (angles.length <= 2 && angles.every(Number.isFinite) && Math.abs(angles[0]) <= 90) return angles;
    throw new Error(`“${text}” is not a direction. Give θ from −90 to 90 degrees, and φ if you wish, as in 30, 45.`);
  },
};

export const sizeField = (axes: number): Field<readonly number[]> => ({
  print: (size) => size.slice(0, axes).join(', '),
  parse(text) {
    const entries = entriesOf(text.replace(/\s*[x×]\s*/, ' '));
    if (entries.length <= axes && entries.every((entry) => /^[1-9]\d{0,14}$/.test(entry))) return entries.map(Number);
    throw new Error(
      `“${text}” is not a number of samples. Give a whole number${axes === 1 ? ', such as 4001' : ' for each axis or for both, such as 401'}.`,
    );
  },
});

export const cutField: Field<readonly [Point, Point]> = {
  print([from, to]) {
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    return [from, to].map((end) => end.map((entry) => rounded(entry, length)).join(', ')).join(' to ');
  },
  parse(text) {
    const numbers = entriesOf(text.replace(/\bto\b|[();]/g, ' ').replace(/\s*,\s*/g, ',')).map(realNumber);
    if (numbers.length === 4 && numbers.every(Number.isFinite))
      return [
        [numbers[0], numbers[1]],
        [numbers[2], numbers[3]],
      ];
    throw new Error(`“${text}” is not a cut. Give its two ends, as in 0, 0 to 20, 10.`);
  },
};
