import { quote } from '@fractal-fft/io/internal';
import { TEXT, type UnreadableVariable } from '../variables.ts';

const SAVE_NUMBERS = 'Save the numbers as an array of their own.';

/** Structs are opened no deeper than this, since in HDF5 one may hold itself. */
export const DEEPEST_FIELD = 32;

const refusals = new Map([
  ['char', { holds: TEXT, remedy: SAVE_NUMBERS }],
  ['sparse', { holds: 'a sparse matrix', remedy: 'Save full(x) instead.' }],
  ['cell', { holds: 'a cell array', remedy: 'Save one of its cells, or cell2mat(x), instead.' }],
  ['struct', { holds: 'a struct', remedy: "Save its fields as variables, with save('data.mat', '-struct', 'x')." }],
  ['struct array', { holds: 'a struct array', remedy: 'Save one of its elements, or [x.field], instead.' }],
  ['table', { holds: 'a table', remedy: 'Save table2array(x) instead, or write CSV with writetable.' }],
]);

/** A variable of one of MATLAB's classes that are not arrays of numbers. */
export function unreadable(name: string, className: string): UnreadableVariable {
  return {
    name,
    ...(refusals.get(className) ?? { holds: `a value of class ${quote(className)}`, remedy: SAVE_NUMBERS }),
  };
}
