/** The words for positions, frequencies and periods, given the unit of the positions. */
import { shortNumber } from './axis.ts';

export interface UnitWords {
  readonly isTime: boolean;
  /** For positions and periods. Absent if no unit is known. */
  readonly length?: string;
  readonly frequency: string;
}

const SECONDS: readonly (readonly [spelling: RegExp, symbol: string, reciprocal: string])[] = [
  [/^(s|[Ss]ec(ond)?s?)$/, 's', 'Hz'],
  [/^(ms|msecs?|[Mm]illiseconds?)$/, 'ms', 'kHz'],
  [/^([uµμ]s|[Mm]icroseconds?)$/, 'µs', 'MHz'],
  [/^(ns|[Nn]anoseconds?)$/, 'ns', 'GHz'],
];
const CALENDAR = /^(minute|hour|day|week|month|quarter|year)s?$/i;
const TIME_SYMBOLS = /^(min|h|hr|d|yr)$/;

export function unitWords(unit: string | undefined): UnitWords {
  if (!unit) return { isTime: false, frequency: 'cycles per unit' };
  const seconds = SECONDS.find(([spelling]) => spelling.test(unit));
  if (seconds) return { isTime: true, length: seconds[1], frequency: seconds[2] };
  const word = CALENDAR.exec(unit)?.[1].toLowerCase();
  if (word) return { isTime: true, length: `${word}s`, frequency: `cycles per ${word}` };
  return { isTime: TIME_SYMBOLS.test(unit), length: unit, frequency: `cycles per ${unit}` };
}

const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';

/** Such as q₁ for axis 0. The only axis of a line needs no number. */
export const axisName = (letter: string, axis: number, dimension: number): string =>
  dimension === 1 ? letter : letter + String(axis + 1).replace(/\d/g, (digit) => SUBSCRIPTS[Number(digit)]);

export const withUnit = (name: string, unit: string | undefined): string => (unit ? `${name} (${unit})` : name);

/** The period of a frequency, to some significant digits. Trailing zeros stay, so that 11.004 does not read as exactly 11. */
export function periodOf(frequency: number, digits: number = 3): string {
  if (frequency === 0) return '∞';
  const period = 1 / Math.abs(frequency);
  return period >= 1 && period < 10 ** (digits - 1)
    ? period.toPrecision(digits)
    : shortNumber(period, period / 10 ** (digits - 1));
}

/** The unit in which periods near that of `frequency` read best, and how many of it make one of the positions' unit. */
export function periodUnit(frequency: number, { length }: UnitWords): { name?: string; scale: number } {
  const start = SECONDS.findIndex(([, symbol]) => symbol === length);
  if (start < 0) return { name: length, scale: 1 };
  const steps = Math.max(0, Math.min(SECONDS.length - 1 - start, Math.ceil(Math.log10(Math.abs(frequency)) / 3)));
  return { name: SECONDS[start + steps][1], scale: 1000 ** steps };
}

/** Such as "440 Hz, period 2.273 ms". `resolution` is the distance to the next frequency. */
export function describeFrequency(frequency: number, resolution: number, words: UnitWords): string {
  const size = Math.abs(frequency);
  const { name = '', scale } = periodUnit(size, words);
  const period = `${periodOf(size / scale, 4)} ${name}`;
  return `${shortNumber(frequency, Math.min(resolution, size / 1000))} ${words.frequency}, period ${period.trim()}`;
}
