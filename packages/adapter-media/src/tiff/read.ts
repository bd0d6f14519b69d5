/** Decoded here because the tiff package lacks PackBits, 32-bit integers and orientations, and unpacks without a bound. */
import type { NumericArray, ReadOptions } from '@fractal-fft/io';
import { chooseMember, product, requireWithin, truncated } from '@fractal-fft/io/internal';
import type { Meaning } from './colour.ts';
import { readDirectories, type Directory } from './directory.ts';
import { isMap, mapMeaning, mapPixel, maskOf } from './gdal.ts';
import { imagejMeaning, imagejProperties, imagejSeries } from './imagej.ts';
import { isOme, omeSeries } from './ome.ts';
import { openPage, type Page } from './page.ts';
import { CHANNEL, isPrimary, plainSeries, unreadable, type Axis, type ImageSeries } from './series.ts';
import { shapedSeries } from './shaped.ts';
import { spacingOf } from './spacing.ts';

/** A file's images, and what their samples mean if they are measurements and not a picture. */
function interpret(all: readonly Directory[], fileBytes: number): { images: ImageSeries[]; meaning?: Meaning } {
  const pages = all.filter(isPrimary);
  if (pages.length === 0) return { images: [] };
  const descriptions = all[0].texts('description');
  const ome = descriptions.find(isOme);
  const imagej = descriptions.map(imagejProperties).find(Boolean);
  const meaning = imagej && imagejMeaning(imagej);
  if (ome) return { images: omeSeries(ome, all), meaning: meaning ?? {} };
  if (imagej) return { images: imagejSeries(imagej, pages, fileBytes), meaning };
  return { images: shapedSeries(pages, fileBytes) ?? plainSeries(pages) };
}

/** A member that is a number is a page. Where images have several pages, they are image0, image1 and so on. */
function choose(images: readonly ImageSeries[], listed: readonly Directory[], member: string | undefined): ImageSeries {
  if (member === undefined && images.length === 1) return images[0];
  const isPage = member === undefined ? images.every(({ planes }) => planes.length === 1) : /^\d+$/.test(member);
  if (!isPage) {
    const names = images.map((_, index) => `image${index}`);
    return images[names.indexOf(chooseMember(names, member, 'images'))];
  }
  const pages = images.length === 1 && images[0].planes.length > listed.length ? images[0].planes : listed;
  const page = pages[Number(chooseMember(Object.keys(pages), member, 'pages'))];
  return { planes: [page], axes: [], pixel: images.find(({ planes }) => planes.includes(page))?.pixel };
}

function axesOf({ axes, pixel = [], pageAxes = ['Y', 'X'], sampleAxis = CHANNEL }: ImageSeries, page: Page): Axis[] {
  const steps = page.isTurned ? pixel : [pixel[1], pixel[0]];
  const found = [
    ...[...axes, { name: sampleAxis, length: page.bands }].filter(({ length }) => length > 1),
    ...page.shape.map((length, axis) => ({ name: pageAxes[axis], length, step: steps[axis] })),
  ];
  if (found.filter(({ name }) => name === CHANNEL).length > 1) throw unreadable('It has channels along two axes');
  return found;
}

/** Each is checked against the limits before the next is opened. */
function openPages(
  bytes: Uint8Array,
  planes: readonly Directory[],
  meanings: readonly (Meaning | undefined)[],
): Page[] {
  let [size, leastBytes] = ['', 0];
  return planes.map((plane, at) => {
    const page = openPage(bytes, plane, meanings[at]);
    const own = [page.bands, ...page.shape];
    size ||= own.join();
    if (size !== own.join()) throw unreadable('The pages of one image differ in size or in their channels');
    requireWithin('values', planes.length * product(own), 'pixels');
    leastBytes += page.leastBytes;
    if (leastBytes > bytes.length) throw truncated(bytes.length, Math.ceil(leastBytes));
    return page;
  });
}

export async function readTiff(bytes: Uint8Array, { member }: ReadOptions): Promise<NumericArray> {
  const all = [...readDirectories(bytes)];
  const { images, meaning: described } = interpret(all, bytes.length);
  const series = choose(images, all.filter(isPrimary), member);
  if (series.fault) throw series.fault;
  const { planes, sampleAxis } = series;
  const map = [planes[0], all[0]].find(isMap);
  const meaning = map ? mapMeaning(map, described) : described;
  const meanings = planes.map((plane) =>
    plane.place !== map?.place && isMap(plane) ? mapMeaning(plane, described) : meaning,
  );
  const pages = openPages(bytes, planes, sampleAxis ? meanings.map((own) => ({ ...own, isSplit: true })) : meanings);
  const { pixel = series.pixel, notes = [] } = map ? mapPixel(map) : {};
  const axes = axesOf({ ...series, pixel }, pages[0]);
  const shape = axes.map(({ length }) => length);

  let values = await pages[0].decode();
  if (pages.length > 1) {
    const first = values;
    values = new Float64Array(product(shape));
    values.set(first);
    for (let page = 1; page < pages.length; page++) values.set(await pages[page].decode(), page * first.length);
  }
  const marker = meanings.find((own) => own?.missing !== undefined)?.missing;
  const markers = marker === undefined ? [] : [`its GDAL_NODATA, ${marker}`];
  const maskPage = map && planes.length === 1 ? maskOf(planes[0], all) : undefined;
  const mask = maskPage && openPage(bytes, maskPage);
  if (mask?.shape.join() === pages[0].shape.join() && mask.leastBytes <= bytes.length) {
    const kept = await mask.decode();
    for (let at = 0; at < values.length; at++) if (kept[at % kept.length] === 0) values[at] = NaN;
    markers.push('left out by its mask');
  }

  const axis = axes.findIndex(({ name }) => name === CHANNEL);
  const nameOf = (channel: number): string => series.channelNames?.[channel] ?? meaning?.bandName?.(channel) ?? '';
  return {
    kind: 'array',
    medium: 'image',
    shape,
    values,
    complex: false,
    notes: [...new Set([...(series.notes ?? []), ...notes, ...pages.flatMap((page) => page.notes)])],
    ...spacingOf(axes),
    ...(axis >= 0 && { channels: { axis, names: Array.from({ length: shape[axis] }, (_, at) => nameOf(at)) } }),
    ...(markers.length > 0 && { missing: () => markers.join(', or ') }),
  };
}
