/** The editor's text: one matrix row or one digit on each line. JSON and Python lists can be pasted too. */
import { UNSIGNED_DECIMAL } from '@fractal-fft/core/internal';
import type { Rows } from './choice.ts';

/** Rows that have not been checked to hold numbers. */
export type Cells = readonly (readonly unknown[])[];

export function formatRows(rows: Cells): string {
  return rows.map((row) => row.join(' ')).join('\n');
}

function wordsOf(text: string): string[][] {
  return text
    .replaceAll('−', '-')
    .split(/[\n;\])]/)
    .map((line) => line.split(/[\s,[(]+/).filter((word) => word !== ''))
    .filter((words) => words.length > 0);
}

const quoted = (text: string): string => `“${text.slice(0, 20)}”`;
const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function parseRows(label: string, text: string, dimension?: number): number[][] {
  const rows = wordsOf(text);
  const odd = rows.flat().find((word) => !/^[+-]?\d+$/.test(word));
  if (odd !== undefined)
    throw new Error(`${label}: ${quoted(odd)} is not a whole number. For a fractal off the lattice, use “Maps”.`);
  const numbers = rows.map((words) => words.map(Number));
  if (dimension !== 1) return numbers;
  // In one dimension, digits may share a line. Several such lines are vectors, which the matrix does not fit.
  const size = numbers.find((row) => row.length > 1)?.length;
  if (size && numbers.length > 1) {
    throw new Error(
      `${label}: a line has ${size} coordinates, but the matrix is 1×1. Give a ${size}×${size} matrix, with one row on each line, or one number for each digit.`,
    );
  }
  return numbers.flat().map((digit) => [digit]);
}

export function parseMatrix(text: string): Rows {
  const rows = parseRows('Matrix', text);
  if (rows.length === 0) throw new Error('Matrix: it is empty. Give one whole number, or one row on each line.');
  const odd = rows.find((row) => row.length !== rows.length);
  if (!odd) return rows;
  throw new Error(
    `Matrix: it has ${counted(rows.length, 'row')}, but ${quoted(odd.join(' '))} has ${counted(odd.length, 'number')}. Make it square, with one row on each line.`,
  );
}

export function parseDigits(label: string, text: string, dimension: number): Rows {
  const digits = parseRows(label, text, dimension);
  if (digits.length === 0) throw new Error(`${label}: there are none. Give one on each line.`);
  const seen = new Set<string>();
  for (const digit of digits) {
    const written = digit.join(' ');
    if (digit.length !== dimension) {
      throw new Error(
        `${label}: ${quoted(written)} has ${counted(digit.length, 'coordinate')}, but the matrix is ${dimension}×${dimension}. Give ${dimension} on each line.`,
      );
    }
    if (seen.has(written)) throw new Error(`${label}: ${quoted(written)} is there twice. Change or remove one.`);
    seen.add(written);
  }
  return digits;
}

/** A decimal or its root, alone or over another. */
function parseEntry(word: string): number {
  const [above, below = 1, ...more] = word.split('/').map((part) => {
    const [, sign, root, number] = new RegExp(`^([+-]?)(√?)(${UNSIGNED_DECIMAL})$`, 'i').exec(part) ?? [];
    return (sign === '-' ? -1 : 1) * (root ? Math.sqrt(Number(number)) : Number(number));
  });
  if (more.length === 0 && Number.isFinite(above / below)) return above / below;
  throw new Error(`Basis: ${quoted(word)} is not a number. Write it like 0.5, 1/2 or sqrt(3)/2.`);
}

export function parseBasis(text: string, dimension: number): Rows {
  // Elsewhere a bracket ends a row.
  const bare = text.replace(
    /(?:sqrt|√)\(([\d.]+)(?:\/([\d.]+))?\)/g,
    (_, above: string, below: string = '1') => `√${Number(above) / Number(below)}`,
  );
  const rows = wordsOf(bare).map((words) => words.map(parseEntry));
  if (rows.length === dimension && rows.every((row) => row.length === dimension)) return rows;
  throw new Error(
    `Basis: it must be ${dimension}×${dimension}, as the matrix is. Give one row on each line, or leave it empty.`,
  );
}
