/** What a cell is, as far as its text alone can tell. */
import type { Cell } from './column-builder.ts';
import { isMissingNumber, isNumber, isSurelyPair, parseFraction } from './numbers.ts';

const SYMBOL = '(?:[fpnuµμmcdhkMG]?(?:[VAWKNTJFHSCsmgl]|Hz|Pa|eV|Ω|bar|mol|rad|Ohm)|dB[a-zA-Zµ]{0,2}|°[CF]?|%|h|min)';
const UNIT_SYMBOLS = new RegExp(`^(?:1/)?${SYMBOL}(?:\\^?-?[1-3²³]|(?:[/*· ]${SYMBOL}(?:\\^?-?[1-3²³])?)*)$`);
const UNIT_WORD =
  /^(?:(?:milli|micro|nano|kilo)?(?:volt|amp|ampere|watt|ohm|sec|second|met(?:er|re))s?|hertz|kelvin|celsius|deg(?:ree)?s? ?[CF]?|counts?|percent|pp[mb]|rpm|psi|a\.u\.|arb\.? ?(?:units?)?)$/i;

export const isNumeric = (cell: Cell | undefined): boolean =>
  typeof cell === 'number' ||
  (cell !== undefined && (isNumber(cell) || parseFraction(cell) !== undefined || isSurelyPair(cell)));

/** `i` and `j` name an index more often than they mean √−1. */
export const isBareUnit = (cell: Cell): boolean => typeof cell === 'string' && /^(im|[ij])$/i.test(cell);

/** A number gone wrong: `NaN`, `1.2.3`, `<5`, `1.5 mV`, `about 1.5`. A name may hold digits, as `CH1` and `Gain (1.5 V)` do. */
export const isBrokenNumber = (cell: Cell): boolean =>
  typeof cell === 'string' &&
  (isMissingNumber(cell) ||
    /^[+-]?\.?\d[^a-z\s]*[a-z]?[^a-z\s]*$/i.test(cell) ||
    /^(?:[<>≤≥~≈=$€£?*]+|about|approx\.?|ca\.?|circa)\s*[+-]?\.?\d/i.test(cell) ||
    /^[+-]?\d+ \S+$/.test(cell) ||
    /^(?:\p{L}+:? )?\(?[+-]?\d+[.,]\d/u.test(cell));

/** Text that begins with a letter and stands for no number. */
export const isWord = (cell: Cell | undefined): boolean =>
  typeof cell === 'string' && /^\p{L}/u.test(cell) && !isMissingNumber(cell) && (isBareUnit(cell) || !isNumber(cell));

export const isBracketed = (cell: Cell): boolean => /^[([](?![+-]?\d+[.,)\]]).*[)\]]$/.test(String(cell));

export const isUnit = (cell: Cell): boolean =>
  isBracketed(cell) || UNIT_SYMBOLS.test(String(cell)) || UNIT_WORD.test(String(cell));

/** A sentence, such as a title or a footnote. Two words could be a name. */
export const isProse = (cell: Cell): boolean => /:|\s\S+\s|\.$/.test(String(cell));

/** Begins with a usual name for something measured, which no bad value does. */
export const namesQuantity = (cell: Cell): boolean =>
  /^(signal|level|ampl(itude)?|amp|voltage|current|power|intensity|reading|temperature|pressure|wert|ch(annel)?[ _]?\d+)(?![a-z])/i.test(
    String(cell),
  );
