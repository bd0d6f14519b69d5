/** Python's tifffile describes the first page of each array with its shape, and with its axes if it was told them. */
import { product } from '@fractal-fft/io/internal';
import type { Directory } from './directory.ts';
import { CHANNEL, framesAfter, isCount, plainSeries, unreadable, type Axis, type ImageSeries } from './series.ts';

const MOST_AXES = 32;

interface Shaped {
  readonly shape?: unknown;
  readonly axes?: unknown;
  readonly truncated?: unknown;
}

function parsed(description: string): Shaped {
  const early = /^shape=\(([\d, ]*)\)/.exec(description);
  if (early) return { shape: early[1].match(/\d+/g)?.map(Number) };
  try {
    return description.startsWith('{') ? (JSON.parse(description) as Shaped) : {};
  } catch {
    return {};
  }
}

/** The array that starts at a page, and the pages that it takes. Nothing if the description does not suit them. */
function arrayAt(pages: readonly Directory[], start: number, fileBytes: number): [ImageSeries, number] | undefined {
  const first = pages[start];
  const { shape, axes, truncated } =
    first
      .texts('description')
      .map(parsed)
      .find((found) => found.shape) ?? {};
  if (!Array.isArray(shape) || shape.length > MOST_AXES || !shape.every(isCount)) return undefined;
  const samples = first.get('samplesPerPixel', 1);
  const count = product(shape) / (first.get('width') * first.get('height') * samples);
  if (!isCount(count)) return undefined;

  const names = typeof axes === 'string' && axes.length === shape.length ? axes.toUpperCase() : '';
  const inner: Axis[] = shape
    .map((length, axis) => ({ name: (names[axis] ?? 'Q').replace('S', CHANNEL), length }))
    .filter(({ length }) => length > 1);
  const outer: Axis[] = [];
  for (let planes = 1; planes < count; planes *= outer[outer.length - 1].length) outer.push(...inner.splice(0, 1));
  // A program that resizes a picture may keep its description.
  const sides = [first.get('width'), first.get('height'), samples].filter((length) => length > 1);
  const describedSides = inner.map(({ length }) => length);
  if (describedSides.sort().join() !== sides.sort().join()) return undefined;
  const series = {
    axes: outer,
    pageAxes: samples === 1 && inner.length === 2 ? inner.map(({ name }) => name) : undefined,
    // It may store three or four planes as a colour, though it was told that they are something else.
    sampleAxis: samples > 1 && /[^S]YX$/.test(names) ? names.at(-3) : undefined,
  };
  if (count > 1 && (truncated === true || start === pages.length - 1))
    return [{ ...series, ...framesAfter(first, count, fileBytes) }, 1];
  const planes = pages.slice(start, start + count);
  const fault =
    planes.length < count
      ? unreadable(`Its description promises ${count} pages, but it holds ${planes.length}`)
      : undefined;
  return [{ ...series, planes, fault }, planes.length];
}

export function shapedSeries(pages: readonly Directory[], fileBytes: number): ImageSeries[] | undefined {
  const found: ImageSeries[] = [];
  let start = 0;
  while (start < pages.length) {
    const array = arrayAt(pages, start, fileBytes);
    if (!array) break;
    const [series, pageCount] = array;
    found.push(series);
    start += pageCount;
  }
  // Frames that were appended one by one are each an array, but are meant as a stack.
  const isFrame = ({ axes, pageAxes, sampleAxis }: ImageSeries): boolean =>
    axes.length === 0 && !sampleAxis && !pageAxes?.includes(CHANNEL);
  return found.every(isFrame) ? undefined : found.concat(plainSeries(pages.slice(start)));
}
