import { asTable, type Column, type Dataset } from '@fractal-fft/io';

const ROWS_PER_CHUNK = 8192;

/** The shortest text that reads back to the same bits. */
function formatReal(value: number): string {
  return Object.is(value, -0) ? '-0.0' : `${value}`;
}

function formatCell({ values, complex, exactText }: Column, row: number): string {
  if (!complex) return exactText?.(row) ?? formatReal(values[row]);
  const imaginary = formatReal(values[2 * row + 1]);
  return `${formatReal(values[2 * row])}${imaginary.startsWith('-') ? '' : '+'}${imaginary}j`;
}

function* encodeRows(
  opening: string,
  rowCount: number,
  formatRow: (row: number) => string,
  closing = '',
): Iterable<Uint8Array> {
  const encoder = new TextEncoder();
  yield encoder.encode(opening);
  for (let start = 0; start < rowCount; start += ROWS_PER_CHUNK) {
    let text = '';
    for (let row = start; row < Math.min(rowCount, start + ROWS_PER_CHUNK); row++) text += formatRow(row);
    yield encoder.encode(text);
  }
  if (closing) yield encoder.encode(closing);
}

/** Quoted where needed, and with an apostrophe before anything that a spreadsheet would run as a formula. */
function formatName(name: string, separator: string): string {
  const inert = /^[=+@\t\r-]/.test(name) ? `'${name}` : name;
  return inert.includes(separator) || /["\r\n]|^$/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** `headerPrefix` lets whitespace text put its header in a comment, where numpy.loadtxt skips it. */
export function writeDelimited(dataset: Dataset, separator: string, headerPrefix = ''): Iterable<Uint8Array> {
  const { columns, rowCount } = asTable(dataset);
  const named = columns.some(({ name }) => name !== '');
  const header = named
    ? `${headerPrefix}${columns.map(({ name }) => formatName(name, separator)).join(separator)}\n`
    : '';
  return encodeRows(header, rowCount, (row) => {
    let text = formatCell(columns[0], row);
    for (let column = 1; column < columns.length; column++) text += separator + formatCell(columns[column], row);
    return `${text}\n`;
  });
}

/** A list of records. Fractions, complex cells and numbers that are not finite become strings. */
export function writeJson(dataset: Dataset): Iterable<Uint8Array> {
  const { columns, rowCount } = asTable(dataset);
  const keys = columns.map(({ name }, place) => JSON.stringify(name || String(place)));
  const formatRow = (row: number): string => {
    const fields = columns.map((column, place) => {
      const text = formatCell(column, row);
      return `${keys[place]}:${/[/jNI]/.test(text) ? `"${text}"` : text}`;
    });
    return `{${fields.join(',')}}${row + 1 < rowCount ? ',' : ''}\n`;
  };
  return encodeRows('[\n', rowCount, formatRow, ']\n');
}
