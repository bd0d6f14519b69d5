import { FractalFftError } from '@fractal-fft/core';
import type { Dataset, ReadOptions } from '@fractal-fft/io';
import { chooseMember, malformed, quote, readZip, requireWithin } from '@fractal-fft/io/internal';
import { strFromU8, strToU8, zipSync } from 'fflate';
import type { Cell } from './column-builder.ts';
import { isNumber, parseNumber, type DecimalMark } from './numbers.ts';
import { createTableBuilder } from './table-builder.ts';

/** The reader fills the whole rectangle up to the farthest cell, so that is what counts against the limit. */
function checkExtent(sheet: string): void {
  let [rows, columns] = [0, 0];
  for (const [, letters, digits] of sheet.matchAll(/\br=["']([A-Z]*)(\d+)["']/g)) {
    rows = Math.max(rows, Number(digits));
    columns = Math.max(
      columns,
      [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0),
    );
  }
  requireWithin('values', rows * Math.max(8, columns), 'cells up to its farthest one');
}

/** Unpacks within our limits and checksums, and hands the reader a plain copy of the parts that it needs. */
function checkedCopy(bytes: Uint8Array): ArrayBuffer {
  const members = readZip(bytes).filter(({ name }) => /^xl\/.*\.(xml|rels)$/.test(name));
  requireWithin(
    'textBytes',
    members.reduce((sum, { size }) => sum + size, 0),
    'bytes when unpacked',
  );
  const files = members.map(({ name, unpack }): [string, Uint8Array] => {
    if (!name.includes('worksheets/')) return [name, unpack()];
    const sheet = strFromU8(unpack());
    checkExtent(sheet);
    // The reader would turn #N/A into an empty cell, and an empty row is skipped. As text, it is reported.
    return [name, strToU8(sheet.replace(/\bt=["']e["']/g, 't="str"').replace(/<(\w+:)?dimension [^>]*\/>/, ''))];
  });
  return zipSync(Object.fromEntries(files), { level: 0 }).buffer as ArrayBuffer;
}

function toCell(value: unknown): Cell {
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
  return value instanceof Date ? `the date ${value.toJSON()?.slice(0, 10)}` : String(value ?? '').trim();
}

/** Numbers that were stored as text carry their author's decimal mark. */
function decimalMarkOf(rows: readonly (readonly Cell[])[]): DecimalMark {
  let doubtful: string | undefined;
  for (const [index, cells] of rows.entries()) {
    for (const cell of cells) {
      if (typeof cell === 'number' || !/[.,]/.test(cell) || !isNumber(cell)) continue;
      if (parseNumber(cell, 'point') === undefined) return 'comma';
      if (parseNumber(cell, 'comma') === undefined) return 'point';
      if (cell.includes(',')) doubtful ??= `At row ${index + 1}, the text ${quote(cell)}`;
    }
  }
  if (!doubtful) return 'point';
  throw new FractalFftError(
    'AMBIGUOUS_NUMBER',
    `${doubtful} could hold a decimal mark or a thousands separator. Add --decimal point or --decimal comma.`,
  );
}

export async function readXlsx(bytes: Uint8Array, options: ReadOptions): Promise<Dataset> {
  const copy = checkedCopy(bytes);
  const { default: readWorkbook } = await import('read-excel-file/universal');
  const workbook = await readWorkbook(copy).catch((error: unknown) => {
    throw malformed(
      'its workbook part',
      `the spreadsheet cannot be read (${quote(String((error as Error).message))})`,
      'Open it and save it again as xlsx or CSV.',
    );
  });
  const sheets = new Map(workbook.map(({ sheet, data }) => [sheet, data.map((row) => Array.from(row, toCell))]));
  const withNumbers = [...sheets].filter(([, rows]) =>
    rows.some((cells) => cells.some((cell) => typeof cell === 'number' || isNumber(cell))),
  );
  const rows =
    sheets.get(
      chooseMember(
        withNumbers.map(([name]) => name),
        options.member,
        'sheets',
      ),
    ) ?? [];

  const builder = createTableBuilder({
    decimal: options.decimal ?? decimalMarkOf(rows),
    rowWord: 'row',
    strictWidth: false,
  });
  rows.forEach((cells, index) => {
    const isComment = /^#(\s|$)/.test(String(cells[0])) && cells.slice(1).every((cell) => cell === '');
    if (!isComment && cells.some((cell) => cell !== '')) builder.add(cells, index + 1);
  });
  return builder.finish();
}
