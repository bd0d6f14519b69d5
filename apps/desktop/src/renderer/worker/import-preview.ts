import { FractalFftError } from '@fractal-fft/core';
import type { Dataset, Numbers } from '@fractal-fft/io';
import { extentOf, padded } from '@fractal-fft/plot/parts';
import type { Document, Source } from '../model/document.ts';
import { formatComplex, formatCount, formatNumber, messageOf } from '../model/messages.ts';
import { loadSource, readDataset, type OneSignal } from './source.ts';
import type { Thumbnail } from './system-preview.ts';

interface Contents {
  readonly description: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The columns or channels that can be chosen. */
  readonly choices: readonly { readonly value: string; readonly label: string }[];
  /** The number of dimensions of a system that suits the data, where they tell. */
  readonly dimension?: number;
  readonly isTable?: boolean;
  readonly medium?: 'sound' | 'image';
  readonly picture?: Thumbnail;
}

export interface ImportPreview {
  /** Absent if the file cannot be read. */
  readonly contents?: Contents;
  readonly fitted?: Pick<OneSignal, 'depth' | 'notes' | 'spacing' | 'unit'> & { readonly size: number };
  readonly problem?: { readonly code: string; readonly message: string };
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

function contentsOf(dataset: Dataset): Contents {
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
      isTable: true,
      dimension: columns.filter(({ name }) => /^[xtrf]\d+$/i.test(name)).length || undefined,
    };
  }
  const { shape, medium } = dataset;
  const isSound = medium === 'sound';
  const count = dataset.values.length / (dataset.complex ? 2 : 1);
  const width = isSound ? shape[0] : shape.length > 1 ? shape[shape.length - 1] : 1;
  const choices = upTo(width, MOST_CHOICES).map((place) => ({
    value: String(place),
    label: `${isSound ? 'Channel' : 'Column'} ${place}`,
  }));
  const descriptions = {
    sound: `A sound of ${formatCount(count / width)} frames${width > 1 ? ` in ${width} channels` : ''}`,
    image: `An image of ${shape[1]} × ${shape[0]} pixels`,
    array: `An array of shape (${shape.join(', ')})`,
  };
  return {
    description: descriptions[medium ?? 'array'],
    header: choices.slice(0, MOST_COLUMNS).map(({ label }) => label),
    rows: upTo(count / width, MOST_ROWS).map((row) =>
      upTo(width, MOST_COLUMNS).map((column) =>
        cellText(dataset, isSound ? column * shape[1] + row : row * width + column),
      ),
    ),
    choices: shape.length === 2 && width > 1 && medium !== 'image' ? choices : [],
    medium,
    picture: medium === 'image' && shape.length === 2 ? pictureOf(dataset, shape) : undefined,
    dimension: medium === 'image' ? 2 : isSound || shape.length === 1 ? 1 : undefined,
  };
}

/** What a file holds, and what comes of fitting it as the document says. */
export async function previewImport(
  document: Document & { readonly source: Extract<Source, { kind: 'file' }> },
): Promise<ImportPreview> {
  let contents: Contents | undefined;
  try {
    contents = contentsOf(await readDataset(document.source.file, document.source.settings));
    const { values, depth, notes, spacing, unit } = await loadSource(document, {});
    return { contents, fitted: { depth, size: values.length / 2, notes, spacing, unit } };
  } catch (error) {
    return {
      contents,
      problem: { code: error instanceof FractalFftError ? error.code : 'FAILED', message: messageOf(error) },
    };
  }
}
