/** Just enough of the WebAssembly binary format for our kernels. */

/** Bytes, nested freely so that expressions read as trees. */
export type Code = number | readonly Code[];

const I32 = 0x7f;
const F64 = 0x7c;
const V128 = 0x7b;
export const PAGE_BYTES = 65536;
export const MOST_PAGES = 32768;

function unsigned(value: number): Code {
  return value < 0x80 ? value : [(value & 0x7f) | 0x80, unsigned(value >>> 7)];
}

function signed(value: number): Code {
  return value >= -0x40 && value < 0x40 ? value & 0x7f : [(value & 0x7f) | 0x80, signed(value >> 7)];
}

function floatBytes(...values: number[]): Code {
  return [...new Uint8Array(Float64Array.from(values).buffer)];
}

const simd = (opcode: number): Code => [0xfd, unsigned(opcode)];
const laneBytes = (lane: number): Code => [0, 1, 2, 3, 4, 5, 6, 7].map((byte) => 8 * lane + byte);

export const get = (local: number): Code => [0x20, unsigned(local)];
export const set = (local: number, value: Code): Code => [value, 0x21, unsigned(local)];
export const call = (index: number, ...values: Code[]): Code => [values, 0x10, unsigned(index)];
export const clear = (address: Code, bytes: number): Code => [
  address,
  integer.constant(0),
  integer.constant(bytes),
  0xfc,
  0x0b,
  0,
];
export const doWhile = (body: Code, condition: Code): Code => [0x03, 0x40, body, condition, 0x0d, 0, 0x0b];
export const addToGlobal = (index: number, amount: number): Code => [
  0x23,
  index,
  0x44,
  floatBytes(amount),
  0xa0,
  0x24,
  index,
];

export const integer = {
  constant: (value: number): Code => [0x41, signed(value)],
  load: (address: Code, offset: number): Code => [address, 0x28, 2, unsigned(offset)],
  differs: (left: Code, right: Code): Code => [left, right, 0x47],
  isBelow: (left: Code, right: Code): Code => [left, right, 0x48],
  add: (left: Code, right: Code): Code => [left, right, 0x6a],
  subtract: (left: Code, right: Code): Code => [left, right, 0x6b],
  and: (left: Code, right: Code): Code => [left, right, 0x71],
  multiply: (left: Code, right: Code): Code => [left, right, 0x6c],
};

/** Operations on a pair of doubles. */
export const pair = {
  constant: (first: number, second: number): Code => [simd(0x0c), floatBytes(first, second)],
  load: (address: Code, offset: number): Code => [address, simd(0x00), 3, unsigned(offset)],
  loadTwice: (address: Code, offset: number): Code => [address, simd(0x0a), 3, unsigned(offset)],
  store: (address: Code, offset: number, value: Code): Code => [address, value, simd(0x0b), 3, unsigned(offset)],
  pick: (local: number, first: number, second: number): Code => [
    get(local),
    get(local),
    simd(0x0d),
    laneBytes(first),
    laneBytes(second),
  ],
  xor: (left: Code, right: Code): Code => [left, right, simd(0x51)],
  add: (left: Code, right: Code): Code => [left, right, simd(0xf0)],
  subtract: (left: Code, right: Code): Code => [left, right, simd(0xf1)],
  multiply: (left: Code, right: Code): Code => [left, right, simd(0xf2)],
};

export const increase = (local: number, amount: number): Code =>
  amount === 0 ? [] : set(local, integer.add(get(local), integer.constant(amount)));

/** Hands out a function's local variables, which are numbered after its parameters. */
export interface Locals {
  readonly types: readonly number[];
  integer(): number;
  pair(): number;
}

export function createLocals(parameterCount: number): Locals {
  const types: number[] = [];
  const declare = (type: number): number => parameterCount + types.push(type) - 1;
  return { types, integer: () => declare(I32), pair: () => declare(V128) };
}

export interface WasmFunction {
  readonly locals: Locals;
  readonly body: Code;
  readonly exportName?: string;
}

function flatten(code: Code, bytes: number[] = []): number[] {
  if (typeof code === 'number') bytes.push(code);
  else for (let index = 0; index < code.length; index++) flatten(code[index], bytes);
  return bytes;
}

const list = (items: readonly Code[]): Code => [unsigned(items.length), items];
const name = (text: string): Code => list([...text].map((character) => character.charCodeAt(0)));
const sized = (code: Code): Code => list(flatten(code));
const section = (id: number, items: readonly Code[]): Code => [id, sized(list(items))];

export interface ModuleDescription {
  /** Every function takes this many integers and returns nothing. */
  readonly parameterCount: number;
  readonly functions: readonly WasmFunction[];
  /** Export names of mutable float globals that start at zero. */
  readonly globals: readonly string[];
  /** Whether the memory, imported as `host.memory`, is shared between threads. */
  readonly shared: boolean;
}

export function encodeModule({ parameterCount, functions, globals, shared }: ModuleDescription): Uint8Array {
  const exported = [
    ...functions.flatMap(({ exportName }, index) => (exportName ? [[name(exportName), 0, unsigned(index)]] : [])),
    ...globals.map((exportName, index) => [name(exportName), 3, index]),
  ];
  const bodies = functions.map(({ locals, body }) => sized([list(locals.types.map((type) => [1, type])), body, 0x0b]));
  return Uint8Array.from(
    flatten([
      [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
      section(1, [[0x60, list(new Array<Code>(parameterCount).fill(I32)), list([])]]),
      section(2, [[name('host'), name('memory'), 2, shared ? [3, 1, unsigned(MOST_PAGES)] : [0, 1]]]),
      section(
        3,
        functions.map(() => 0),
      ),
      section(
        6,
        globals.map(() => [F64, 1, 0x44, floatBytes(0), 0x0b]),
      ),
      section(7, exported),
      section(10, bodies),
    ]),
  );
}
