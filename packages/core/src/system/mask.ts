/** A generator drawn as rows of cells, top row first. */
import { describe, FractalFftError, isList } from '../errors.ts';
import { range } from '../order.ts';

/** The most cells in a mask. */
const MOST_CELLS = 2 ** 14;
const IS_MARKED = new Map<unknown, boolean>([
  ...['#', '1', 1, true].map((cell) => [cell, true] as const),
  ...['.', '0', 0, false].map((cell) => [cell, false] as const),
]);

function refuse(problem: string): never {
  throw new FractalFftError(
    'INVALID_SYSTEM',
    `${problem}. Give rows of one length, with # or 1 for the cells that are kept and . or 0 for the others, such as ["#.#", ".#.", "#.#"].`,
  );
}

function readRows(mask: unknown): boolean[][] {
  if (!isList(mask) || mask.length === 0) refuse(`mask is ${isList(mask) ? 'empty' : describe(mask)}`);
  const rows = Array.from(mask, (row, index) =>
    typeof row === 'string' || isList(row) ? (row as ArrayLike<unknown>) : refuse(`mask[${index}] is ${describe(row)}`),
  );
  const [{ length: columns }] = rows;
  if (rows.length * columns > MOST_CELLS)
    throw new FractalFftError(
      'SIZE_LIMIT',
      `mask has ${rows.length}×${columns} cells, but the limit is ${MOST_CELLS}. Use a coarser one.`,
    );
  return rows.map((row, index) => {
    if (row.length !== columns) refuse(`mask[${index}] has ${row.length} cells, but mask[0] has ${columns}`);
    return Array.from(row, (cell) => IS_MARKED.get(cell) ?? refuse(`mask[${index}] holds ${describe(cell)}`));
  });
}

/**
 * The matrix diag(columns, rows), the marked cells from the bottom row up, and every cell as the frequency digits, which
 * make a tight frame. A single row is a set on the line.
 */
export function maskSystem(mask: unknown): Record<'matrix' | 'digits' | 'frequencyDigits', number[][]> {
  const rows = readRows(mask).reverse();
  const [{ length: columns }] = rows;
  if (columns < 2) refuse(`mask has ${columns === 0 ? 'no cells' : 'one column, which is not divided'}`);
  const cells = rows.flatMap((_, y) => range(0, columns).map((x) => (rows.length > 1 ? [x, y] : [x])));
  const digits = cells.filter(([x, y = 0]) => rows[y][x]);
  if (digits.length < 2)
    refuse(`mask keeps ${digits.length === 0 ? 'no cell' : 'only one cell'}, but a fractal needs two or more`);
  const matrix =
    rows.length > 1
      ? [
          [columns, 0],
          [0, rows.length],
        ]
      : [[columns]];
  return { matrix, digits, frequencyDigits: cells };
}

/** The frequency digits that stand beside a mask. Under a wrong name, the full grid would take their place in silence. */
export function frequencyDigitsBeside(definition: Record<string, unknown>): unknown {
  const misspelt = Object.keys(definition).find((key) => /^freq.*digits?$/i.test(key) && key !== 'frequencyDigits');
  if (misspelt === undefined) return definition.frequencyDigits;
  throw new FractalFftError('INVALID_SYSTEM', `The mask has the key ${describe(misspelt)}. Write "frequencyDigits".`);
}
