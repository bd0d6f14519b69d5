/** OME-TIFF: XML gives each image's sizes and steps, and its TiffData elements say which page is which plane. */
import { product } from '@fractal-fft/io/internal';
import type { Directory } from './directory.ts';
import { CHANNEL, isCount, isPrimary, plainSeries, stepOf, unreadable, type ImageSeries, type Step } from './series.ts';
import { elementsOf, type Element } from './xml.ts';

type Attributes = Element['attributes'];

interface Image {
  readonly pixels: Attributes;
  readonly channels: Attributes[];
  /** Each with the UUID of the file that it lies in, if it names one. */
  readonly runs: { readonly attributes: Attributes; file?: string }[];
}

export const isOme = (description: string): boolean => /<(\w{1,16}:)?OME[\s>]/.test(description);

/** `used` holds the pages that have been given to a plane, of this image or an earlier one. A string is a fault in the XML. */
function seriesOf(
  { pixels, channels, runs }: Image,
  all: readonly Directory[],
  used: Set<number>,
): ImageSeries | string {
  const step = (key: string, unit: string): Step | undefined =>
    stepOf(Number(pixels[key]), pixels[`${key}Unit`] ?? unit);
  const pixel = [step('PhysicalSizeX', 'µm'), step('PhysicalSizeY', 'µm')];

  // Slowest first. SizeC counts each sample of a colour, though they share a page.
  const names = [...(pixels.DimensionOrder ?? '').slice(2, 6)].reverse();
  const samples = Number(
    channels[0]?.SamplesPerPixel ?? all[Number(runs[0].attributes.IFD ?? 0)]?.get('samplesPerPixel', 1) ?? 1,
  );
  const sizes = names.map((name) => Math.ceil(Number(pixels[`Size${name}`] ?? 1) / (name === CHANNEL ? samples : 1)));
  if (names.toSorted().join('') !== 'CTZ' || ![...sizes, product(sizes)].every(isCount))
    return 'has no valid order or sizes for its channels, depth and time';
  const strides = sizes.map((_, axis) => product(sizes.slice(axis + 1)));

  const pages = new Map<number, Directory>();
  for (const { attributes } of runs) {
    const start = names.reduce((sum, name, axis) => sum + Number(attributes[`First${name}`] ?? 0) * strides[axis], 0);
    const page = Number(attributes.IFD ?? 0);
    const count = Number(attributes.PlaneCount ?? attributes.NumPlanes ?? (attributes.IFD ? 1 : all.length));
    if (!isCount(start + 1) || !isCount(page + 1)) return 'has a plane with no valid place';
    for (let at = 0; at < Math.min(count, product(sizes) - start, all.length - page); at++) {
      if (used.has(page + at) || pages.has(start + at)) return 'gives one page or plane two places';
      used.add(page + at);
      pages.set(start + at, all[page + at]);
    }
  }

  // A file may hold a part of its image, such as one channel. That is read if no plane within it is missing.
  const sorted = [...pages].sort(([one], [other]) => one - other);
  const steps: Record<string, Step | undefined> = { Z: step('PhysicalSizeZ', 'µm'), T: step('TimeIncrement', 's') };
  const axes = names.map((name, axis) => {
    const places = Float64Array.from(sorted, ([plane]) => Math.floor(plane / strides[axis]) % sizes[axis]).sort();
    return { name, first: places[0], length: places[places.length - 1] - places[0] + 1, step: steps[name] };
  });
  const share = `holds ${pages.size} of the ${product(sizes)} planes that its OME-XML lists`;
  const isBox = pages.size === 0 || product(axes.map(({ length }) => length)) === pages.size;
  return {
    planes: sorted.map(([, page]) => page),
    axes,
    pixel,
    channelNames: channels.slice(axes[names.indexOf(CHANNEL)].first).map(({ Name }) => Name ?? ''),
    notes: pages.size < product(sizes) ? [`It ${share}. The rest are missing or in other files.`] : [],
    fault: isBox ? undefined : unreadable(`It ${share}, with gaps among its channels, depths or times`),
  };
}

export function omeSeries(description: string, all: readonly Directory[]): ImageSeries[] {
  const images: Image[] = [];
  let [ownFile, isFolded]: [string | undefined, boolean] = [undefined, false];
  for (const { name, attributes, text } of elementsOf(description)) {
    const image = images.at(-1);
    const run = image?.runs.at(-1);
    if (name === 'OME') ownFile = attributes.UUID;
    else if (name === 'Pixels') images.push({ pixels: attributes, channels: [], runs: [] });
    else if (name === 'Channel') image?.channels.push(attributes);
    else if (name === 'TiffData') image?.runs.push({ attributes });
    else if (name === 'UUID' && run) run.file ??= text;
    else if (name.startsWith('ModuloAlong')) isFolded = true;
  }

  const used = new Set<number>();
  const found: ImageSeries[] = [];
  let problem = isFolded ? 'folds a further axis into channels, depth or time, with a Modulo annotation' : undefined;
  for (const image of images) {
    const following = { attributes: { IFD: String(used.size), PlaneCount: String(all.length) } };
    const own = image.runs.filter(({ file }) => !file || !ownFile || file === ownFile);
    const runs = image.runs.length > 0 ? own : [following];
    if (problem !== undefined || runs.length === 0) continue;
    const series = seriesOf({ ...image, runs }, all, used);
    if (typeof series === 'string') problem = series;
    else if (series.planes.length > 0 && isPrimary(series.planes[0])) found.push(series);
  }
  if (found.length > 0 && problem === undefined) return found;
  const fault = unreadable(
    `Its OME-XML ${problem ?? 'is cut short or lies in another file, so channels cannot be told from depth or time'}`,
  );
  return plainSeries(all.filter(isPrimary)).map((series) => (series.planes.length > 1 ? { ...series, fault } : series));
}
