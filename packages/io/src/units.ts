/** Units of position: those that a header names, and how long those of time and length are. */
import type { Scale } from './dataset.ts';

const DAY = 86_400;
const YEAR = 365.25 * DAY;

/** Each unit, its spellings and, for a time, its seconds. */
const UNITS: readonly (readonly [unit: string, spelling: RegExp, seconds?: number])[] = [
  ['ps', /^(ps|picoseconds?)$/, 1e-12],
  ['ns', /^(ns|nanoseconds?)$/, 1e-9],
  ['µs', /^([uµμ]s|usecs?|micros(econds?)?)$/, 1e-6],
  ['ms', /^(ms|msecs?|millis(econds?)?)$/, 1e-3],
  ['s', /^(s|secs?|seconds?)$/, 1],
  ['min', /^(mins?|minutes?)$/, 60],
  ['h', /^(h|hrs?|hours?)$/, 3600],
  ['day', /^(d|days?)$/, DAY],
  ['week', /^weeks?$/, 7 * DAY],
  ['month', /^months?$/, YEAR / 12],
  ['year', /^(yrs?|years?|jahr)$/, YEAR],
  ['nm', /^nm$/],
  ['µm', /^([uµμ]m|microns?)$/],
  ['mm', /^mm$/],
  ['cm', /^cm$/],
  ['m', /^(m|met(re|er)s?)$/],
  ['km', /^(km|kilomet(re|er)s?)$/],
  ['Hz', /^hz$/],
  ['kHz', /^khz$/],
];

const METRES = new Map(
  Object.entries({
    pm: 1e-12,
    Å: 1e-10,
    nm: 1e-9,
    µm: 1e-6,
    mm: 1e-3,
    cm: 1e-2,
    m: 1,
    km: 1e3,
    in: 0.0254,
    ft: 0.3048,
  }),
);

const known = (word: string): (typeof UNITS)[number] | undefined =>
  UNITS.find(([, spelling]) => spelling.test(word.toLowerCase()));

/** The unit in a header such as `t (ms)`, `time_s`, `timeMs` or `YEAR`. One in brackets need not be known. */
export function unitInHeader(header: string): string | undefined {
  const name = header.normalize('NFKC');
  const bracketed = /[([]\s*(?:in )?([^()[\]]*[^()[\]\s])\s*[)\]]$/.exec(name)?.[1];
  if (bracketed) return known(bracketed)?.[0] ?? bracketed;
  const words = name.split(/[\s_/,.-]+|(?<=[a-z]{2})(?=[A-Z])/).filter(Boolean);
  // The first word of "day of year" and "seconds since start" is the unit, but a letter alone is a variable.
  const leading = words[0]?.length > 1 ? known(words[0]) : undefined;
  return (leading ?? (words.length > 1 ? known(words[words.length - 1]) : undefined))?.[0];
}

/** The unit in an attribute such as `metres`, `degrees_north` or `days since 1970-01-01`. */
export function unitNamed(text: string): string | undefined {
  const word = text.split(/\ssince\s/i)[0].trim();
  if (/^1?$|\p{Cc}/u.test(word)) return undefined;
  return /^degrees?(_?(north|east|N|E))?$/.test(word) ? 'degree' : (known(word)?.[0] ?? word);
}

export function secondsIn(unit: string | undefined): number | undefined {
  return unit === undefined ? undefined : known(unit)?.[2];
}

const metresIn = (unit: string): number | undefined =>
  METRES.get(unit.normalize('NFC')) ?? METRES.get(known(unit)?.[0] ?? '');

/** How many of `to` make one of `from`. Undefined unless they are the same, or both times, or both lengths. */
export function unitRatio(from: string, to: string): number | undefined {
  if (from === to) return 1;
  const ratios = [secondsIn, metresIn].map((sizeOf) => (sizeOf(from) ?? NaN) / (sizeOf(to) ?? NaN));
  return ratios.filter(Number.isFinite).map((ratio) => Number(ratio.toPrecision(15)))[0];
}

/** Samples a second, if the spacing is one of time. A spacing with no unit is taken to be in seconds. */
export function rateOf({ spacing, unit = 's' }: Scale): number | undefined {
  const seconds = secondsIn(unit);
  return spacing?.length === 1 && seconds ? Number((1 / (spacing[0] * seconds)).toPrecision(14)) : undefined;
}
