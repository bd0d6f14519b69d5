/** Puts a file's frequencies into cycles per unit of the positions. */
import { unitRatio } from '@fractal-fft/io/internal';
import type { Host } from '../host.ts';
import type { FrequencyFile } from './frequency-file.ts';

const PERIODS = new Map(Object.entries({ Hz: 's', kHz: 'ms', MHz: 'µs', GHz: 'ns', THz: 'ps' }));
/** Such as 1/mm, rad/s, cycles per day or mm^-1. */
const RATE = /^(?:(?:1|cycles?|(rad(?:ians?)?))?\s*(?:\/|per )\s*(.+)|(.+?)\^?[-−]1)$/;

/** What a column in `own` is multiplied by. NaN if its unit is known, but has nothing to do with `unit`. */
function factorOf(own: string, unit: string | undefined, isScreen: boolean): number {
  if (isScreen) return unit ? (unitRatio(own, unit) ?? NaN) : 1;
  const [, radians, after, before] = RATE.exec(own) ?? [];
  const period = PERIODS.get(own) ?? after ?? before;
  return (period && unit ? (unitRatio(unit, period) ?? NaN) : 1) / (radians ? 2 * Math.PI : 1);
}

/** `unit` is that of the positions. On a screen, the rows are lengths. */
export function convertedList(
  { at, units = [] }: FrequencyFile,
  unit: string | undefined,
  isScreen: boolean,
  host: Host,
): Float64Array {
  const wanted = isScreen ? unit : `cycles per ${unit ?? 'unit'}`;
  const factors = units.map((own) => (own ? factorOf(own, unit, isScreen) : 1));
  const [unknown, changed] = [factors.findIndex(Number.isNaN), factors.findIndex((factor) => (factor || 1) !== 1)];
  if (unknown >= 0) host.warn?.(`The list is in ${units[unknown]}, but was taken to be in ${wanted}.`);
  if (changed < 0) return at;
  host.note?.(`Converted the list from ${units[changed]} to ${wanted}.`);
  return at.map((entry, index) => entry * (factors[index % factors.length] || 1));
}
