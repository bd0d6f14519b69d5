/** Reads the text of one cell as a real or complex number. */
import { UNSIGNED_DECIMAL } from '@fractal-fft/core/internal';

export type DecimalMark = 'point' | 'comma';
export type CellValue = number | readonly [re: number, im: number];

const LONGEST_NUMBER = 800;
const ZERO = '0'.charCodeAt(0);
const NINE = '9'.charCodeAt(0);
const REAL = new RegExp(`^[+-]?${UNSIGNED_DECIMAL}$`, 'i');
const COMPLEX = new RegExp(
  `^(?:([+-]?${UNSIGNED_DECIMAL})(?=[+-]))?([+-]{0,2})(?:(${UNSIGNED_DECIMAL})\\*?)?(?:im|[ij])$`,
  'i',
);
const GROUPED: Record<DecimalMark, RegExp> = {
  point: /^[+-]?[1-9]\d{0,2}([,' \u00a0\u202f’])\d{3}(?:\1\d{3})*(?:\.\d*)?$/,
  comma: /^[+-]?[1-9]\d{0,2}([.' \u00a0\u202f’])\d{3}(?:\1\d{3})*(?:,\d*)?$/,
};

/** What programs write where a number is missing or not finite. */
const NO_NUMBER =
  /^(\(?[+-]?(nan|inf|infinity|∞)([+-].*)?|n[/.]?a\.?|<na>|nat|null|none|missing(\[.*\])?|indeterminate|(complex)?infinity|err(or)?(:\d+)?|over(load|flow|range)|ovld|invalid|[-–—]+|\?+|\*+|#+|#[A-Z/0_]+[!?]?)$/i;
/** A number with a currency, a unit or a per cent sign, which is surely meant as data. */
const QUANTITY = /^(?!\d\d?\.\d\d?\.\d)[+-]?[$€£]?\s?[+-]?[\d.,]*\d\s?(%|[$€£]|°?[a-zµΩ]{0,3})$/i;

/** More that is surely meant as data: a bound, a number with anything after it, several numbers, or numbers in brackets. */
const MEASUREMENT =
  /^(?:[<>≤≥~≈]=?\s*[+-]?\.?\d|[+-]?\d*\.\d+(?![.:/-]?\d)|[+-]?\d+\s*(?:[±∠]|\+\/-)|(?:[+-]?\d+(?:\.\d*)?(?:e[+-]?\d+)? +)+[+-]?\d*\.\d|\([+-]?\.?\d.*\)$)/i;
const PART = `[+-]?(?:${UNSIGNED_DECIMAL}|nan?|inf)`;
/** The `(re,im)` of C++, Fortran and Octave. */
export const BRACKETED_PAIR: string = String.raw`\( *${PART} *, *${PART} *\)`;
const PAIR = new RegExp(`^(?:${BRACKETED_PAIR}|${PART}, ?${PART})$`, 'i');

/** Stands for a workbook's cell that was never calculated. */
export const UNCALCULATED = '#FORMULA!';

export function parseNumber(text: string, decimal: DecimalMark): CellValue | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  // Nearly every cell ends here. Number also takes blanks, Infinity and 0x10, which end in no digit or have a letter second.
  const last = text.charCodeAt(text.length - 1);
  if (last >= ZERO && last <= NINE && !(text.charCodeAt(1) > NINE) && (decimal === 'point' || !text.includes('.'))) {
    const value = Number(text);
    if (!Number.isNaN(value)) return value;
  }
  if (/^(true|false)$/i.test(text)) return Number(text.length === 4);
  // A spreadsheet's apostrophe for text, brackets, the typographic minus, full-width digits, Mathematica's
  // exponents and marks of precision, and the exponent letters of Fortran and Julia.
  let plain = text
    .replace(/^'/, '')
    .replace(/^\((.*[ijm])\s*\)$/i, '$1')
    .replace(/^Complex\[([^,]+), ?([^,]+)\]$/, '$1+$2j')
    .replace(/[−–]/g, '-')
    .replace(/(?<=[\d.])(?:`{1,2}[\d.]*)?\*\^/g, 'e')
    .replace(/(?<=[\d.])`{1,2}[\d.]*/g, '')
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/(?<=\d)d(?=[+-]\d)|(?<=\.\d+)f(?=-?\d)/gi, 'e')
    .trim();
  const grouping = GROUPED[decimal].exec(plain);
  if (grouping) plain = plain.replaceAll(grouping[1], '');
  if (decimal === 'comma') {
    if (plain.includes('.')) return undefined;
    plain = plain.replaceAll(',', '.');
  }
  if (REAL.test(plain)) return Number(plain);
  const parts = COMPLEX.exec(plain.replace(/\s*([+*ij-])\s*/gi, '$1'));
  if (!parts) return undefined;
  const [, real = '0', signs, magnitude = '1'] = parts;
  return [Number(real), signs === '-' || signs === '+-' || signs === '-+' ? -Number(magnitude) : Number(magnitude)];
}

/** `3/8`, as exact coordinates are written. Elsewhere it could be a date. */
export function parseFraction(text: string): number | undefined {
  const parts = /^([+-]?\d+)\/(\d+)$/.exec(text);
  return parts ? Number(parts[1]) / Number(parts[2]) : undefined;
}

/** `(re,im)`, or `re,im` in one cell as LTspice writes it. */
export function parsePair(text: string): readonly [re: number, im: number] | undefined {
  if (text.length > LONGEST_NUMBER || !PAIR.test(text)) return undefined;
  const [re, im] = text.replace(/[()]/g, '').split(',');
  return [Number(re), Number(im)];
}

/** Whether a pair could not also be one number: `1,5` could, and so could an accountant's `(1,234.50)`. */
export function isSurelyPair(text: string, decimal: DecimalMark = 'point'): boolean {
  if (parsePair(text) === undefined) return false;
  return text.startsWith('(') ? parseNumber(text.slice(1, -1), decimal) === undefined : !isNumber(text);
}

/** Pairs are a property of a whole column, so that one mistyped cell never turns into a complex number. */
export function arePairs(cells: readonly (string | number)[], decimal: DecimalMark): boolean {
  const texts = cells.filter((cell) => cell !== '').map(String);
  const pairs = texts.filter((text) => parsePair(text) !== undefined);
  const sure = pairs.filter((text) => isSurelyPair(text, decimal)).length;
  const sureNeeded = pairs.every((text) => text.startsWith('(')) ? 1 : 2;
  return 2 * pairs.length > texts.length && sure >= sureNeeded;
}

export function isNumber(text: string): boolean {
  return parseNumber(text, 'point') !== undefined || parseNumber(text, 'comma') !== undefined;
}

export function isMissingNumber(text: string): boolean {
  return NO_NUMBER.test(text);
}

/** Whether a cell is a number, or stands where one was meant to be. */
export function isNumberLike(text: string): boolean {
  return (
    isNumber(text) ||
    NO_NUMBER.test(text) ||
    (text.length < LONGEST_NUMBER && (QUANTITY.test(text) || MEASUREMENT.test(text)))
  );
}
