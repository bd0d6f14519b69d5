import type { FormatAdapter } from '@fractal-fft/io';
import { zipHolds } from '@fractal-fft/io/internal';
import { looksLikeJson, readJson } from './read-json.ts';
import { readText } from './read-text.ts';
import { readXlsx } from './read-xlsx.ts';
import { writeDelimited, writeJson } from './write-table.ts';

/** CSV, TSV, whitespace text and JSON, read and written; xlsx, read. The three text formats differ only in writing. */
export const tableAdapters: readonly FormatAdapter[] = [
  { name: 'CSV', extensions: ['.csv'], read: readText, write: (dataset) => writeDelimited(dataset, ',') },
  { name: 'TSV', extensions: ['.tsv', '.tab'], read: readText, write: (dataset) => writeDelimited(dataset, '\t') },
  {
    name: 'text',
    extensions: ['.txt', '.dat'],
    read: readText,
    write: (dataset) => writeDelimited(dataset, ' ', '# '),
  },
  { name: 'JSON', extensions: ['.json'], recognises: looksLikeJson, read: readJson, write: writeJson },
  {
    name: 'xlsx',
    extensions: ['.xlsx', '.xlsm'],
    recognises: (bytes) => zipHolds(bytes, /^xl\/workbook\.xml$/),
    read: readXlsx,
  },
];
