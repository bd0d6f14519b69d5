/** What a file holds, small enough to show before it is imported. */
import type { Dataset, Numbers } from '@fractal-fft/io';
import { extentOf, padded } from '@fractal-fft/plot/parts';
import { formatComplex, formatCount, formatNumber } from '../../model/messages.ts';
import type { Thumbnail } from '../system-preview.ts';

export interface Contents {
  readonly description: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The columns or channels that can be chosen. */
  readonly choices: readonly { readonly value: string; readonly label: string }[];
  /** The number of dimensions of a system that suits the data, where they tell. */
  readonly dimension?: number;
  /** How many values one signal has, at a guess. */
  readonly length: number;
  /** It has two axes or more that are too long to be channels, or real and imaginary parts. */
  readonly isMatrix?: boolean;
  readonly isTable?: boolean;
  readonly medium?: 'sound' | 'image';
  readonly picture?: Thumbnail;
}

export interface Curve {
  /** Evenly spaced, from 0 at `low` to 1 at `high`. */
  readonly heights: readonly number[];
  readonly low: number;
  readonly high: number;
  /** It shows only the real part of values that have another. */
  readonly isComplex: boolean;
}

const [MOST_ROWS, MOST_COLUMNS, MOST_CHOICES] = [6, 8, 200];

const upTo = (count: number, most: number): number[] =>
  Array.from({ length: Math.min(count, most) }, (_, index) => index);

function cellText({ values, complex }: Numbers, index: number): string {
  const [re, im] = complex ? values.subarray(2 * index) : [values[index], 0];
  if (Number.isNaN(re)) return '·';
  return complex ? formatComplex(re, im) : formatNumber(re, 6);
}

const PICTURE_SIDE = 150;

function pictureOf({ values }: Numbers, [rows, columns]: readonly number[]): Thumbnail {
  const step = Math.max(rows, columns) / PICTURE_SIDE;
  const [width, height] = [Math.ceil(columns / step), Math.ceil(rows / step)];
  const [low, high] = padded(extentOf(values), 0);
  const pixels = new Uint8ClampedArray(4 * width * height).fill(255);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const [row, column] = [Math.floor(pixel / width), pixel % width].map((place) => Math.floor(place * step));
    pixels.fill((255 * (values[row * columns + column] - low)) / (high - low), 4 * pixel, 4 * pixel + 3);
  }
  return { pixels, width, height };
}

export function contentsOf(dataset: Dataset): Contents {
  if (dataset.kind === 'table') {
    const { columns, rowCount } = dataset;
    const isUnique = (name: string): boolean =>
      name !== '' && !name.includes(',') && columns.filter((column) => column.name === name).length === 1;
    const choices = columns
      .slice(0, MOST_CHOICES)
      .map(({ name }, place) => ({ value: isUnique(name) ? name : String(place), label: name || `Column ${place}` }));
    return {
      description: `A table of ${formatCount(rowCount)} rows`,
      header: choices.slice(0, MOST_COLUMNS).map(({ label }) => label),
      rows: upTo(rowCount, MOST_ROWS).map((row) =>
        columns.slice(0, MOST_COLUMNS).map((column) => cellText(column, row)),
      ),
      choices,
      length: rowCount,
      isTable: true,
      dimension: columns.filter(({ name }) => /^[xtrf]\d+$/i.test(name)).length || undefined,
    };
  }
  const { shape, medium, channels } = dataset;
  const isSound = medium === 'sound';
  const count = dataset.values.length / (dataset.complex ? 2 : 1);
  const width = isSound ? shape[0] : shape.length > 1 ? shape[shape.length - 1] : 1;
  const choices = upTo(width, MOST_CHOICES).map((place) => ({
    value: String(place),
    label: `${isSound ? 'Channel' : 'Column'} ${place}`,
  }));
  const channelChoices = channels?.names
    .slice(0, MOST_CHOICES)
    .map((name, place) => ({ value: String(place), label: name || `Channel ${place}` }));
  const longAxes = shape.filter((length) => length > 2).length;
  const isVector = shape.filter((length) => length > 1).length <= 1;
  const seconds = dataset.spacing && ` (${formatNumber((dataset.spacing[0] * count) / width, 3)} s)`;
  const descriptions = {
    sound: `A sound of ${formatCount(count / width)} frames${seconds ?? ''}${width > 1 ? ` in ${width} channels` : ''}`,
    image: `An image of ${shape.filter((_, axis) => axis !== channels?.axis).join('×')} pixels (rows × columns)${channels ? ` in ${channels.names.length} channels` : ''}`,
    array: `An array of ${shape.length > 1 ? `shape (${shape.join(', ')})` : `${formatCount(count)} values`}`,
  };
  return {
    description: descriptions[medium ?? 'array'],
    header: width === 1 ? ['Value'] : choices.slice(0, MOST_COLUMNS).map(({ label }) => label),
    rows: upTo(count / width, MOST_ROWS).map((row) =>
      upTo(width, MOST_COLUMNS).map((column) =>
        cellText(dataset, isSound ? column * shape[1] + row : row * width + column),
      ),
    ),
    choices: channelChoices ?? (shape.length === 2 && !isVector ? choices : []),
    length: count / (isSound ? width : (channels?.names.length ?? 1)),
    isMatrix: !isSound && longAxes > 1,
    medium,
    picture:
      shape.length === 2 && (medium === 'image' || (!medium && !dataset.complex && longAxes === 2))
        ? pictureOf(dataset, shape)
        : undefined,
    dimension: medium === 'image' ? 2 : isSound || isVector ? 1 : undefined,
  };
}

const CURVE_STRETCHES = 700;

/** Of a long signal it takes the least and the greatest of each stretch, so that no peak is lost. */
export function curveOf({ values, complex }: Numbers): Curve | undefined {
  const stride = complex ? 2 : 1;
  const count = values.length / stride;
  if (count < 2) return undefined;
  const stretches = Math.min(count, CURVE_STRETCHES);
  let isComplex = false;
  const kept = upTo(stretches, stretches).flatMap((stretch) => {
    const [start, end] = [stretch, stretch + 1].map((edge) => stride * Math.floor((edge * count) / stretches));
    let [least, most] = [start, start];
    for (let at = start; at < end; at += stride) {
      if (values[at] < values[least]) least = at;
      if (values[at] > values[most]) most = at;
      isComplex ||= complex && values[at + 1] !== 0;
    }
    const places = count > stretches ? [Math.min(least, most), Math.max(least, most)] : [start];
    return places.map((at) => values[at]);
  });
  if (!kept.every(Number.isFinite)) return undefined;
  const [low, high] = extentOf(kept);
  return { heights: kept.map((value) => (high > low ? (value - low) / (high - low) : 0.5)), low, high, isComplex };
}
