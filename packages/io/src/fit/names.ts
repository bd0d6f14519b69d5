/** What a column's name says of it, and which column a user's word for it means. */
import { msg, option } from '@fractal-fft/core/internal';
import type { Column, Dataset, Table } from '../dataset.ts';
import { listOf, quote } from '../messages.ts';
import { refusal, type FitRequest } from './request.ts';

export const REAL_NAMES: readonly string[] = ['re', 'real', 'real part'];
export const IMAGINARY_NAMES: readonly string[] = ['im', 'img', 'imag', 'imag part', 'imaginary', 'imaginary part'];
export const VALUE_NAMES: readonly string[] = ['value', 'values'];

const plain = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[\s_-]+/g, ' ')
    .replace(/ (?=\d)/, '')
    .trim();

/** A name without its case, its separators or a unit in brackets. */
export function keyOf(name: string): string {
  return plain(name.replace(/[([].*[)\]]$/, ''));
}

/** Whether a name is that of a magnitude's partner, which must not pass for an imaginary part. */
export function isAngleName(name: string): boolean {
  return /\b(phase|angle|ang|arg|deg|degrees)\b/.test(plain(name));
}

/** Whether a name hints at an imaginary part, as `z_im` and `Imaginärteil` do. */
export function hintsAtImaginary(name: string): boolean {
  return /\b(im|imag|imagin\S*)\b/.test(plain(name));
}

export function columnLabel(table: Table, column: Column): string {
  return column.name === '' ? String(table.columns.indexOf(column)) : quote(column.name);
}

export function columnLabels(table: Table, columns: readonly Column[]): string {
  return listOf(columns.filter(({ blank }) => !blank).map((column) => columnLabel(table, column)));
}

/** How to ask for a column: by its name, or by its position if a shell or a list with commas would change the name. */
export function columnArgument(table: Table, column: Column): string {
  const { name } = column;
  const survives = quote(name) === `"${name}"` && !/^$|[,$`!]/.test(name) && columnsCalled(table, name).length === 1;
  return survives ? name : String(table.columns.indexOf(column));
}

function columnsCalled({ columns }: Table, wanted: string): Column[] {
  // A unit may be left out, but one that is given must match: V(out) is not V(in).
  const tests = [
    (name: string): boolean => name === wanted,
    (name: string): boolean => name.toLowerCase() === wanted.toLowerCase(),
    (name: string): boolean =>
      plain(name).replaceAll(' ', '') === plain(wanted).replaceAll(' ', '') && /[([]/.test(name),
    (name: string): boolean => keyOf(name) === plain(wanted),
    (name: string): boolean => plain(name) === keyOf(wanted) && !/[)\]]./.test(wanted),
  ];
  for (const isMeant of tests) {
    const matches = columns.filter(({ name }) => name !== '' && isMeant(name));
    if (matches.length > 0) return matches;
  }
  return /^\d+$/.test(wanted) ? columns.slice(Number(wanted), Number(wanted) + 1) : [];
}

export function findColumn(request: FitRequest, table: Table, wanted: string): Column {
  const matches = columnsCalled(table, wanted);
  if (matches.length === 1) return matches[0];
  if (matches.length > 1) {
    const [first, ...others] = matches.map((column) => String(table.columns.indexOf(column)));
    throw refusal(
      request,
      'AMBIGUOUS_LAYOUT',
      msg`has ${matches.length} columns named ${quote(wanted)}. Choose by position: ${option('columns', [first])} or ${others.join(' or ')}.`,
    );
  }
  throw refusal(
    request,
    'UNKNOWN_COLUMN',
    msg`has no column ${quote(wanted)}. Give ${option('columns')} one of: ${columnLabels(table, table.columns)} (or a position, from 0).`,
  );
}

/** PowerShell passes `0,1` as `0 1`. A space parts two columns only where the whole is no column's name. */
export function splitAtSpace(dataset: Dataset, wanted: readonly string[]): readonly string[] {
  const exists = (name: string): boolean =>
    dataset.kind === 'table'
      ? columnsCalled(dataset, name).length > 0
      : !/\s/.test(name) || dataset.channels?.names.includes(name) === true;
  const [whole] = wanted;
  if (wanted.length > 1 || exists(whole)) return wanted;
  const splits = [...whole.matchAll(/\s+/g)]
    .map(({ index }) => [whole.slice(0, index), whole.slice(index).trim()])
    .filter((pair) => pair.every(exists));
  return splits.length === 1 ? splits[0] : wanted;
}
