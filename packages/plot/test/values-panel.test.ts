import { crc32, inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { figureSvg, valuesPanel } from '../src/index.ts';

const complex = (reals: number[]) => Float64Array.from(reals.flatMap((value) => [value, 0]));
const range = (length: number) => Array.from({ length }, (_, index) => index);

function spectrum(count: number, step: number, magnitude: (bin: number) => number, unit?: string) {
  const bins = range(count).map((index) => index - (count >> 1));
  const coordinates = Float64Array.from(bins, (bin) => bin / (count * step));
  const values = complex(bins.map((bin) => magnitude(Math.abs(bin))));
  return figureSvg([valuesPanel({ title: '', domain: 'frequencies', coordinates, values, physical: true, unit })]);
}

function plane(columns: number, rows: number, place, value, options = {}) {
  const cells = range(columns * rows).map((index) => [index % columns, Math.floor(index / columns)]);
  const coordinates = Float64Array.from(cells.flatMap(([x, y]) => place(x, y)));
  const values = complex(cells.map(([x, y]) => value(x, y)));
  return valuesPanel({ title: '', domain: 'points', coordinates, values, ...options });
}

/** The embedded bitmap's red channel, with null where it is clear, and the proportions in which it is shown. */
function bitmap(svg: string) {
  const [, width, height, data] = /<image [^>]*width="([\d.]+)" height="([\d.]+)"[^>]*base64,([^"]+)/.exec(svg) ?? [];
  const png = Buffer.from(data, 'base64');
  const chunks: Record<string, Buffer> = {};
  for (let start = 8; start < png.length; start += png.readUInt32BE(start) + 12) {
    const end = start + 8 + png.readUInt32BE(start);
    expect(png.readUInt32BE(end)).toBe(crc32(png.subarray(start + 4, end)));
    chunks[png.toString('latin1', start + 4, start + 8)] = png.subarray(start + 8, end);
  }
  const [columns, lines] = [chunks.IHDR.readUInt32BE(0), inflateSync(chunks.IDAT)];
  const rows = range(chunks.IHDR.readUInt32BE(4)).map((row) => {
    let index = 0;
    return range(columns).map((column) => {
      index = (index + lines[row * (columns + 1) + 1 + column]) & 255;
      return chunks.tRNS[index] ? chunks.PLTE[3 * index] : null;
    });
  });
  return { rows, aspect: Number(width) / Number(height) };
}

test.each([
  [8000, 1 / 8000, 440, 's', 'Frequency (Hz)', 'Period (ms)', '440 Hz, period 2.273 ms'],
  [100, 1, 25, 'ms', 'Frequency (kHz)', 'Period (ms)', '0.25 kHz, period 4.000 ms'],
  [309, 1, 28, 'year', 'Frequency (cycles per year)', 'Period (years)', '0.09061 cycles per year, period 11.04 years'],
  [10, 2, 1, undefined, 'Frequency (cycles per unit)', 'Period', '0.05 cycles per unit, period 20.00'],
])('%d samples %d apart, with a peak in bin %d, are named in %s', (count, step, peak, unit, axis, period, mark) => {
  const svg = spectrum(count, step, (bin) => (bin === peak ? 5 : 1), unit);
  for (const text of [axis, period, `Peak: ${mark}`]) expect(svg).toContain(`>${text}<`);
});

test('the mean is not a peak, and a flat spectrum has none', () => {
  expect(spectrum(8, 1, (bin) => [9, 1, 3, 1, 1][bin], 's')).toContain('Peak away from 0: 0.25 Hz');
  expect(spectrum(8, 1, (bin) => (bin ? 1e-16 : 1), 's')).not.toContain('Peak');
  expect(spectrum(8, 1, () => 1, 's')).not.toContain('Peak');
});

test('a unit stays text', () => {
  const svg = spectrum(8, 1, (bin) => bin, '<b>&');
  expect(svg).toContain('cycles per &#60;b&#62;&#38;');
  expect(svg).not.toContain('<b>');
});

test('a picture is upright, grey and in its own proportions, and a missing value is owned up to', () => {
  const image = [
    [1, 0, 0.2],
    [0, NaN, 0],
  ];
  const place = (x, y) => [x / 3, y / 2];
  const svg = figureSvg([plane(3, 2, place, (x, y) => image[y][x], { picture: true })]);
  const { rows, aspect } = bitmap(svg);
  const runs = (row) => String(row.filter((red, index) => red !== row[index - 1]));
  expect([...new Set(rows.map(runs))]).toEqual(['255,0,51', '0,,0']);
  expect(aspect).toBeCloseTo(1.5, 2);
  expect(svg).toContain('not drawn: 1 of 6');
});

test('a hexagonal lattice is painted in its true shape, without gaps', () => {
  const height = Math.sqrt(3) / 2;
  const place = (x, y) => [x + y / 2, y * height];
  const { rows, aspect } = bitmap(figureSvg([plane(40, 40, place, () => 1, { physical: true })]));
  // A hexagon is 1 wide and 2/√3 high, and has the area √3/2.
  const [across, up] = [39 * 1.5 + 1, 39 * height + 1 / height];
  expect(aspect).toBeCloseTo(across / up, 2);
  const pixels = rows.flat();
  expect(pixels.filter((red) => red !== null).length / pixels.length).toBeCloseTo((1600 * height) / (across * up), 2);
  expect([rows[9][30], rows[rows.length - 9][30] === null]).toEqual([null, false]);
});

test('a lone peak survives merging, and the merging and the floor are both shown', () => {
  const [place, value] = [(x, y) => [x, y], (x, y) => Number(x === 301 && y === 77)];
  const svg = figureSvg([plane(576, 100, place, value, { domain: 'frequencies' })]);
  const reds = bitmap(svg).rows.flat();
  expect(reds.filter((red) => red === 0xfd)).toHaveLength(1);
  expect(svg).toMatch(/strongest of its values[^]*≤ −120/);
});

test('few points, and points on a line, stay dots', () => {
  const place = (x, y) => [x, y];
  expect([plane(5, 5, place, Math.max).kind, plane(2000, 1, place, Math.max).kind]).toEqual(['cloud', 'cloud']);
});
