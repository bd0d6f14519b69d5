/** What the attributes of the NetCDF and CF conventions say that stored numbers mean: missing, unsigned or packed. */
import { malformed, quote, type ReadNumbers } from '@fractal-fft/io/internal';
import { bytesIn, type NumberType } from '../numbers.ts';
import type { Hdf5File } from './file.ts';

/** What NetCDF leaves in a cell that was never written. Its guide says to assume none for bytes. */
const DEFAULT_FILLS: Partial<Record<NumberType, number>> = {
  i2: -32767,
  u2: 65535,
  i4: -2147483647,
  u4: 4294967295,
  i8: -(2 ** 63),
  u8: 2 ** 64,
  f4: 15 * 2 ** 119,
  f8: 15 * 2 ** 119,
};

type Rule = readonly [cause: string, applies: (stored: number) => boolean];

/** Missing values become NaN. `numbers` is changed in place. */
export function applyConventions(file: Hdf5File, path: string, type: NumberType, numbers: ReadNumbers): ReadNumbers {
  const names = file.attributeNames(path);
  const attribute = (name: string, count?: number): ReturnType<Hdf5File['numberAttribute']> => {
    if (!names.includes(name)) return undefined;
    const found = file.numberAttribute(path, name);
    // Without the marker or the limit the numbers are still right, but without the packing they are not.
    if (count !== 1 || (found?.values.length === 1 && Number.isFinite(found.values[0]))) return found;
    throw malformed(`the member ${quote(path)}`, `${name} is not one number`, 'Mend or remove that attribute.');
  };
  const notes: string[] = [];

  const isInteger = !type.startsWith('f');
  const unsigned = names.includes('_Unsigned') ? file.textAttribute(path, '_Unsigned').toLowerCase() : '';
  const changesSign = isInteger && unsigned === (type.startsWith('i') ? 'true' : 'false');
  const span = 2 ** (8 * bytesIn(type));
  const asMeant = (value: number): number => {
    if (!changesSign) return type === 'f4' ? Math.fround(value) : value;
    if (unsigned === 'true') return value < 0 ? value + span : value;
    return value >= span / 2 ? value - span : value;
  };
  if (changesSign) notes.push(`Read ${quote(path)} as ${unsigned === 'true' ? 'un' : ''}signed, as _Unsigned says.`);

  const [scale, offset] = [attribute('scale_factor', 1), attribute('add_offset', 1)];
  const [factor, shift] = [scale?.values[0] ?? 1, offset?.values[0] ?? 0];
  const isPacked = factor !== 1 || shift !== 0;
  // CF gives the result the attributes' type. Like xarray, keep doubles where singles would lose 32-bit counts.
  const offsetNeedsDoubles = offset && (offset.type !== 'f4' || /[iu]4/.test(type));
  const isSingle = scale?.type === 'f4' && !offsetNeedsDoubles;
  const round = isSingle ? Math.fround : Number;
  const unpack = (stored: number): number => (isPacked ? round(round(round(stored) * factor) + shift) : stored);
  if (isPacked) notes.push(`Unpacked ${quote(path)} with scale_factor ${factor} and add_offset ${shift}.`);

  const rules: Rule[] = [];
  for (const name of ['_FillValue', 'missing_value']) {
    const markers = attribute(name)?.values.map(asMeant);
    if (markers) rules.push([`its ${name}`, (stored) => markers.includes(stored)]);
  }
  const fill = DEFAULT_FILLS[type];
  if (fill !== undefined && !names.includes('_FillValue') && !changesSign && file.isNetcdf(path))
    rules.push(["NetCDF's default _FillValue, which marks a cell that was never written", (stored) => stored === fill]);
  const hasRange = attribute('valid_range')?.values.length === 2;
  for (const name of hasRange ? ['valid_range'] : ['valid_min', 'valid_max']) {
    const limits = attribute(name);
    if (!limits) continue;
    // Limits are in stored counts, but some archives give them as floats, in the unpacked unit.
    const areUnpacked = isPacked && isInteger && limits.type.startsWith('f');
    const given = areUnpacked ? limits.values : limits.values.map(asMeant);
    const [low, high = Infinity] = name === 'valid_max' ? [-Infinity, given[0]] : given;
    const slack = areUnpacked ? Math.abs(factor) / 2 : 0;
    const isOutside = (value: number): boolean => value < low - slack || value > high + slack;
    rules.push([`beyond its ${name}`, (stored) => isOutside(areUnpacked ? unpack(stored) : stored)]);
  }
  if (rules.length === 0 && notes.length === 0) return numbers;

  const { values, complex } = numbers;
  const broken = new Uint8Array(values.length);
  for (let index = 0; index < values.length; index++) {
    const stored = asMeant(values[index]);
    for (let rule = rules.length; rule > 0; rule--) if (rules[rule - 1][1](stored)) broken[index] = rule;
    values[index] = broken[index] ? NaN : unpack(stored);
  }
  const missing = (index: number): string | undefined =>
    rules[(complex ? broken[2 * index] || broken[2 * index + 1] : broken[index]) - 1]?.[0];
  return { values, complex, notes, missing };
}
