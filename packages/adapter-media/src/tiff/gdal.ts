/** GeoTIFF's pixel size, and GDAL's tags for the missing-value marker and each band's name, scale and offset. */
import { malformed, quote } from '@fractal-fft/io/internal';
import type { Meaning } from './colour.ts';
import type { Directory, Tag } from './directory.ts';
import { stepOf, type ImageSeries } from './series.ts';
import { elementsOf } from './xml.ts';

const TAGS: readonly Tag[] = ['pixelScale', 'tiePoints', 'transformation', 'geoKeys', 'gdalMetadata', 'gdalNoData'];
const [MODEL_TYPE, ANGULAR_UNIT, LINEAR_UNIT] = [1024, 2054, 3076];
const [GEOGRAPHIC, DEGREE] = [2, 9102];
const MASK = 0b100;
const RIGHT_ANGLE = 1e-9;

/** By their EPSG codes. */
const UNITS: Record<number, string | undefined> = {
  9001: 'm',
  9002: 'ft',
  9003: 'US ft',
  9036: 'km',
  9101: 'rad',
  [DEGREE]: 'degree',
};

export const isMap = (page: Directory): boolean => TAGS.some((tag) => page.count(tag) > 0);

function numberIn(text: string, what: string, place: string): number {
  const value = Number(text.replace(/^([+-]?)inf(inity)?$/i, '$1Infinity').replace(',', '.') || NaN);
  if (Number.isNaN(value) && !/nan|1\.#/i.test(text)) throw malformed(place, `${what} is ${quote(text)}, not a number`);
  return value;
}

/** `described` is what the description says, which GDAL keeps when it converts a file. */
export function mapMeaning(page: Directory, described?: Meaning): Meaning {
  const items = new Map<string, string>();
  for (const { name, attributes, text } of elementsOf(page.texts('gdalMetadata').join('')))
    if (name === 'Item' && attributes.role) items.set(`${attributes.role.toLowerCase()} ${attributes.sample}`, text);
  const marker = page.texts('gdalNoData').at(0)?.trim();
  return {
    missing: marker ? numberIn(marker, 'GDAL_NODATA', page.place) : undefined,
    bandName: (band) => items.get(`description ${band}`),
    calibration(type, band) {
      const [scale, offset] = [
        numberIn(items.get(`scale ${band}`) ?? '1', "GDAL's scale", page.place),
        numberIn(items.get(`offset ${band}`) ?? '0', "GDAL's offset", page.place),
      ];
      if (scale === 1 && offset === 0) return described?.calibration?.(type, band);
      return {
        note: `Applied GDAL's scale, ${scale}, and offset, ${offset}.`,
        apply: (count) => count * scale + offset,
      };
    },
  };
}

/** The page after a map that is 0 where the map has no data. */
export function maskOf(page: Directory, all: readonly Directory[]): Directory | undefined {
  for (const other of all.slice(all.indexOf(page) + 1)) {
    const type = other.get('subfileType', 0);
    if (type % 2 === 0) return type & MASK ? other : undefined;
  }
  return undefined;
}

function unitOf(page: Directory): string | undefined {
  const keys = new Map<number, number>();
  for (let at = 4; at + 3 < page.count('geoKeys'); at += 4)
    if (page.get('geoKeys', 0, at + 1) === 0) keys.set(page.get('geoKeys', 0, at), page.get('geoKeys', 0, at + 3));
  return UNITS[keys.get(MODEL_TYPE) === GEOGRAPHIC ? (keys.get(ANGULAR_UNIT) ?? DEGREE) : (keys.get(LINEAR_UNIT) ?? 0)];
}

export function mapPixel(page: Directory): Pick<ImageSeries, 'pixel' | 'notes'> {
  const unit = unitOf(page);
  if (page.count('pixelScale') > 0) return { pixel: [0, 1].map((at) => stepOf(page.get('pixelScale', 0, at), unit)) };
  if (page.count('transformation') === 0) return {};
  const [a, b, c, d] = [0, 1, 4, 5].map((at) => page.get('transformation', 0, at));
  const [across, down] = [Math.hypot(a, c), Math.hypot(b, d)];
  if (Math.abs(a * b + c * d) > RIGHT_ANGLE * across * down)
    return { notes: ['Its ModelTransformation shears the pixels, so it gives no spacing.'] };
  return {
    pixel: [stepOf(across, unit), stepOf(down, unit)],
    notes: b || c ? ['The map is turned. The axes are its rows and columns, not east and north.'] : [],
  };
}
