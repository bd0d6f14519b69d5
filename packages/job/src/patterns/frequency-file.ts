/** The frequencies that a file lists, one in each row. */
import { FractalFftError, type Message } from '@fractal-fft/core';
import { msg, option, partsOf } from '@fractal-fft/core/internal';
import type { Column, Dataset, NumericArray, Table } from '@fractal-fft/io';
import { firstNonFinite, quote, unitInHeader } from '@fractal-fft/io/internal';
import { formats } from '../formats.ts';
import type { Host } from '../host.ts';

interface Wanted {
  readonly dataName: string;
  readonly dimension: number;
  readonly physical?: boolean;
  /** The rows are then positions on a screen. */
  readonly isScreen?: boolean;
}

export interface FrequencyFile {
  /** Laid end to end. */
  readonly at: Float64Array;
  /** What the header says of each axis. */
  readonly units?: readonly (string | undefined)[];
}

/** Such as q1, t2, f_3, kx or "qy (1/mm)". */
const AXIS_NAME = /^[qtfk][ _]?([xyz]|[1-9]\d*)\s*(?:[([].*)?$/i;
/** Such as X1 or "y (mm)". */
const SCREEN_AXIS_NAME = /^(?:x(?=\d))?((?<=x)[1-9]\d*|[xyz])\s*(?:[([].*)?$/i;

function layoutAdvice({ dimension }: Wanted): string {
  return dimension === 1
    ? 'Give one frequency in each row, under the header q1.'
    : `Give one frequency in each row, as ${dimension} numbers under the headers q1 to q${dimension}.`;
}

/** The readers advise options that describe a job's input, and so do nothing for this file. */
const withoutReadingAdvice = (message: Message): Message =>
  partsOf(message, ({ option }) => !['decimal', 'separator', 'header', 'member'].includes(option));

function wrongShape(wanted: Wanted, found: string): FractalFftError {
  return new FractalFftError(
    'AMBIGUOUS_LAYOUT',
    `${wanted.dataName} has ${found}, but the system is ${wanted.dimension}-dimensional. ${layoutAdvice(wanted)}`,
  );
}

const badValue = ({ dataName }: Wanted, problem: Message): FractalFftError =>
  new FractalFftError('INVALID_VALUE', [dataName, problem]);

const notReal = (wanted: Wanted): FractalFftError =>
  badValue(wanted, ` holds complex numbers, but a frequency is real. ${layoutAdvice(wanted)}`);

/** Our own tables say which coordinates they are in. */
function requireView({ dataName, physical = false }: Wanted, isPhysical: boolean): void {
  if (isPhysical === physical) return;
  throw new FractalFftError(
    'AMBIGUOUS_LAYOUT',
    msg`${dataName} names its frequencies as ${isPhysical ? 'physical ones. Add' : 'the system’s own. Leave out'} ${option('physical', true)}, or name the columns q1, q2, … to take them as they stand.`,
  );
}

/** The columns that are named as axes, in the axes' order, or else every column of numbers. */
function chooseColumns(table: Table, wanted: Wanted): readonly Column[] {
  const axes = table.columns
    .flatMap((column) => {
      const match = (wanted.isScreen ? SCREEN_AXIS_NAME : AXIS_NAME).exec(column.name);
      return match ? [{ column, axis: Number(match[1]) || 'xyz'.indexOf(match[1].toLowerCase()) + 1 }] : [];
    })
    .sort((first, second) => first.axis - second.axis);
  if (axes.length > 0) {
    const names = axes.map(({ column }) => column.name);
    if (axes.length !== wanted.dimension || axes.some(({ axis }, place) => axis !== place + 1))
      throw wrongShape(
        wanted,
        `the frequency columns ${names
          .slice(0, 8)
          .map((name) => quote(name))
          .join(', ')}`,
      );
    if (/^[tf]1$/.test(names[0])) requireView(wanted, names[0] === 'f1');
    return axes.map(({ column }) => column);
  }
  // Beside named columns, one with no name is the row numbers that pandas and R write.
  const hasNames = table.columns.some(({ name }) => name !== '');
  const numeric = table.columns.filter(({ name, textual, blank }) => !textual && !blank && (name !== '' || !hasNames));
  if (numeric.length === wanted.dimension) return numeric;
  throw wrongShape(wanted, `${numeric.length} column${numeric.length === 1 ? '' : 's'} of numbers`);
}

function fromColumns(columns: readonly Column[], wanted: Wanted, place?: Table['place']): FrequencyFile {
  for (const column of columns) {
    if (column.complex) throw notReal(wanted);
    const row = column.fault?.row ?? firstNonFinite(column);
    if (row < 0) continue;
    const text = quote(column.fault?.text ?? String(column.values[row]));
    const remedy = withoutReadingAdvice(
      column.fault?.remedyParts ?? column.fault?.remedy ?? 'Correct it, or delete the row.',
    );
    throw badValue(wanted, msg`, ${place?.(row) ?? `row ${row + 1}`}: ${text} is not a finite number. ${remedy}`);
  }
  return {
    at: new Float64Array(columns.length * columns[0].values.length).map(
      (_, at) => columns[at % columns.length].values[Math.floor(at / columns.length)],
    ),
    units: columns.map(({ name, unit }) => unitInHeader(name) ?? unit),
  };
}

function fromTable(table: Table, wanted: Wanted): FrequencyFile {
  const skipped = table.gap ?? table.struck;
  if (skipped)
    throw badValue(wanted, `, ${skipped} may be a missing frequency. Put a number there, or delete the line.`);
  if (!table.isRowVector || wanted.dimension === 1)
    return fromColumns(chooseColumns(table, wanted), wanted, table.place);
  // The numbers of a lone row come as one column, but here they are the coordinates of one frequency.
  if (table.rowCount !== wanted.dimension) throw wrongShape(wanted, `one row of ${table.rowCount} numbers`);
  return fromColumns(table.columns, wanted, table.place);
}

function fromArray(array: NumericArray, wanted: Wanted): FrequencyFile {
  const { shape, values, complex, coordinates, medium } = array;
  if (coordinates?.domain === 'frequencies') {
    requireView(wanted, coordinates.physical === true);
    const columns = coordinates.columns();
    if (columns.length !== wanted.dimension) throw wrongShape(wanted, `${columns.length}-dimensional frequencies`);
    return fromColumns(columns, wanted);
  }
  if (medium)
    throw badValue(wanted, ` is ${medium === 'image' ? 'a picture' : 'a sound'}, not a list. ${layoutAdvice(wanted)}`);
  if (complex) throw notReal(wanted);
  const isList = shape.length < 2 && wanted.dimension === 1;
  if (!isList && (shape.length > 2 || shape.at(-1) !== wanted.dimension))
    throw wrongShape(wanted, `the shape (${shape.join(', ')})`);
  const at = firstNonFinite(array);
  if (at < 0) return { at: values };
  const row = Math.floor(at / wanted.dimension) + 1;
  throw badValue(wanted, `, row ${row}: ${values[at]} is not a finite number. Correct it, or delete the row.`);
}

/** The reading options describe a job's input, so what this file leaves open is settled by the dimension or not at all. */
async function parse(bytes: Uint8Array, wanted: Wanted): Promise<Dataset> {
  try {
    return await formats.read(bytes, wanted.dataName);
  } catch (error) {
    if (!(error instanceof FractalFftError)) throw error;
    // Rows such as 1,5 are two numbers where two are needed.
    if (wanted.dimension > 1 && (error.code === 'AMBIGUOUS_NUMBER' || error.code === 'MALFORMED_FILE')) {
      const table = await formats.read(bytes, wanted.dataName, { separator: ',' }).catch(() => undefined);
      const columns = table?.kind === 'table' ? table.columns : [];
      if (table && columns.length === wanted.dimension && !columns.some(({ textual }) => textual)) return table;
    }
    const remedy = msg`${option('at')} takes the frequencies alone, as npy or as CSV with decimal points. ${layoutAdvice(wanted)}`;
    throw new FractalFftError(error.code, msg`${withoutReadingAdvice(error.parts)}\n${remedy}`, { cause: error });
  }
}

export async function readFrequencyFile(
  name: string,
  space: Omit<Wanted, 'dataName'>,
  host: Host,
): Promise<FrequencyFile> {
  const wanted = { ...space, dataName: name === '-' ? 'Standard input' : name };
  if (!host.read) throw new FractalFftError('READ_FAILED', `${wanted.dataName} cannot be read here. Use a window.`);
  const contents = await host.read({ kind: 'file', name });
  const dataset = 'kind' in contents ? contents : await parse(contents, wanted);
  for (const note of dataset.notes ?? []) host.note?.(`${wanted.dataName}: ${note}`);
  return dataset.kind === 'table' ? fromTable(dataset, wanted) : fromArray(dataset, wanted);
}
