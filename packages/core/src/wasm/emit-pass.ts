/** Wraps a kernel in the loops that carry it over a block. */
import { sizeOf, type Counts } from '../recipe/counts.ts';
import type { Kernel } from '../planner/kernel.ts';
import { evenRunLength, offsetsOf, strideOf, type Layout } from '../planner/layout.ts';
import type { Pass } from '../planner/sweep.ts';
import type { TableBuilder } from '../planner/tables.ts';
import { createArithmetic } from './arithmetic.ts';
import { createConstants } from './constants.ts';
import { emitKernel, MOST_LEGS_IN_REGISTERS } from './emit-kernel.ts';
import {
  call,
  clear,
  createLocals,
  doWhile,
  get,
  increase,
  integer,
  set,
  type Code,
  type WasmFunction,
} from './encoder.ts';

/** Every function takes (task, slot address, work address, number of signals in the slot). */
export const PARAMETER_COUNT = 4;
const [TASK, SLOT, WORK, SIGNALS] = [0, 1, 2, 3];

/** A shorter inner loop costs more than looking every address up. */
const SHORTEST_INNER_LOOP = 4;

export interface PassContext {
  readonly counting: boolean;
  readonly tables: TableBuilder;
  readonly butterflyAddress: number;
}

/** Rows of one offset per layout, a row for each combination of the digits. */
function offsetRows(layouts: readonly Layout[], digits: readonly number[], counts: Counts): Int32Array {
  const rows = new Int32Array(sizeOf(counts, digits) * layouts.length);
  layouts.forEach((layout, column) => {
    const offsets = offsetsOf(layout, digits, counts);
    for (let row = 0; row < offsets.length; row++) rows[row * layouts.length + column] = offsets[row];
  });
  return rows;
}

/**
 * The innermost digits that advance evenly become a counted loop. The others take their addresses from a table, which
 * is how any digit order and any padding come at no cost.
 */
export function emitPass(
  kernel: Kernel,
  { loopDigits, counts }: Pass,
  taskDigits: readonly number[],
  context: PassContext,
): WasmFunction {
  const { tables, butterflyAddress, counting } = context;
  const layouts = [...new Set(kernel.pointers)];
  const locals = createLocals(PARAMETER_COUNT);
  const constants = createConstants(locals, tables);
  const arithmetic = createArithmetic(counting, constants);
  const bases = layouts.map(() => locals.integer());
  const cursors = layouts.map(() => locals.integer());
  const [row, end] = [locals.integer(), locals.integer()];
  const rowBytes = 4 * layouts.length;

  const pointers = kernel.pointers.map((layout) => cursors[layouts.indexOf(layout)]);

  let innerDigits = evenRunLength(layouts, loopDigits, counts);
  if (sizeOf(counts, loopDigits.slice(0, innerDigits)) < SHORTEST_INNER_LOOP) innerDigits = 0;
  const hoisted: Code[] = [];
  const hoisting = innerDigits > 0 && kernel.legs.length <= MOST_LEGS_IN_REGISTERS;
  const hoistedCode = (pointer: number): Code[] | undefined =>
    hoisting && strideOf(kernel.pointers[pointer], loopDigits[0]) === 0 ? hoisted : undefined;
  let body = emitKernel(kernel, { arithmetic, locals, pointers, slot: SLOT, butterflyAddress, hoistedCode });
  if (innerDigits > 0) {
    const strides = layouts.map((layout) => strideOf(layout, loopDigits[0]));
    body = [
      hoisted,
      set(
        end,
        integer.add(get(cursors[0]), integer.constant(strides[0] * sizeOf(counts, loopDigits.slice(0, innerDigits)))),
      ),
      doWhile(
        [body, cursors.map((cursor, index) => increase(cursor, strides[index]))],
        integer.differs(get(cursors[0]), get(end)),
      ),
    ];
  }

  const outerRows = offsetRows(layouts, loopDigits.slice(innerDigits), counts);
  const outerAddress = tables.append(outerRows);
  const block = [
    set(row, integer.constant(outerAddress)),
    doWhile(
      [
        cursors.map((cursor, index) => set(cursor, integer.add(get(bases[index]), integer.load(get(row), 4 * index)))),
        body,
        increase(row, rowBytes),
      ],
      integer.differs(get(row), integer.constant(outerAddress + outerRows.byteLength)),
    ),
  ];

  const taskAddress = tables.append(offsetRows(layouts, taskDigits, counts));
  const startTask = layouts.map(({ region, base }, index) => {
    const origin = region === 'table' ? integer.constant(0) : get(region === 'slot' ? SLOT : WORK);
    const taskOffset = integer.load(integer.multiply(get(TASK), integer.constant(rowBytes)), taskAddress + 4 * index);
    return set(bases[index], integer.add(integer.add(origin, integer.constant(base)), taskOffset));
  });
  const nextSignal = layouts.map(({ region, byteLength }, index) =>
    increase(bases[index], region === 'slot' ? byteLength : 0),
  );
  const eachSignal = doWhile([block, nextSignal, increase(SIGNALS, -1)], get(SIGNALS));
  return { locals, body: [constants.finish(), startTask, eachSignal] };
}

/** The exported function that runs one task of a sweep, after it clears so many bytes of the slot. */
export function emitSweep(exportName: string, passIndices: readonly number[], clearedBytes: number): WasmFunction {
  const body: Code = [
    clearedBytes > 0 ? clear(get(SLOT), clearedBytes) : [],
    passIndices.map((index) => call(index, get(TASK), get(SLOT), get(WORK), get(SIGNALS))),
  ];
  return { exportName, locals: createLocals(PARAMETER_COUNT), body };
}
