/** Spreading and interpolation in WebAssembly. One f64x2 holds one cell, and a row of them stays in registers. */
import { range } from '../order.ts';
import { memoize } from '../memoize.ts';
import {
  createLocals,
  doWhile,
  encodeModule,
  get,
  increase,
  integer,
  PAGE_BYTES,
  pair,
  set,
  type Code,
  type WasmFunction,
} from '../wasm/encoder.ts';
import { createMemory, instantiate, type WasmMemory } from '../wasm/host.ts';
import {
  MOST_WIDTH,
  SPREADING,
  termsFor,
  type Spreader,
  type SpreadingDirection,
  type SpreadingShape,
} from './spreader.ts';

/** The functions take what a sweep does, so that the threaded engine can run them. They read only the part. */
const [PART, PARAMETER_COUNT] = [0, 4];
const ZERO = integer.constant(0);
const scaled = (value: Code, factor: number): Code => integer.multiply(value, integer.constant(factor));

function emit({ dimension, width }: SpreadingShape, direction: SpreadingDirection): WasmFunction {
  const isSpreading = direction === 'spread';
  const locals = createLocals(PARAMETER_COUNT);
  const [point, end, taps, parts, corner] = range(0, 5).map(locals.integer);
  const [offset, square, even, odd, mirrored] = range(0, 5).map(locals.pair);
  const cells = range(0, width).map(locals.pair);
  const startOn = (axis: number): Code => integer.load(scaled(get(point), 4 * dimension), SPREADING.starts + 4 * axis);
  const strideOf = (axis: number): Code =>
    axis === 0 ? integer.constant(16) : integer.load(ZERO, SPREADING.settings + 4 * axis);
  const tapsOf = (axis: number): number => SPREADING.taps + 8 * MOST_WIDTH * axis;

  const horner = (tap: number, parity: number): Code =>
    range(0, termsFor(width) / 2)
      .map((power) => pair.load(ZERO, SPREADING.coefficients + 8 * ((2 * power + parity) * MOST_WIDTH + tap)))
      .reduceRight((sum, coefficient) => pair.add(pair.multiply(sum, get(square)), coefficient));

  /** Opposite taps share a polynomial but for the sign of its odd part. */
  const writeTaps = (axis: number): Code => [
    set(offset, pair.loadTwice(scaled(get(point), 8 * dimension), SPREADING.offsets + 8 * axis)),
    set(square, pair.multiply(get(offset), get(offset))),
    range(0, Math.ceil(width / 4)).map((index) => [
      set(even, horner(2 * index, 0)),
      set(odd, pair.multiply(horner(2 * index, 1), get(offset))),
      set(mirrored, pair.subtract(get(even), get(odd))),
      pair.store(get(taps), tapsOf(axis) + 16 * index, pair.add(get(even), get(odd))),
      pair.store(get(taps), tapsOf(axis) + 8 * (width - 2) - 16 * index, pair.pick(mirrored, 1, 0)),
    ]),
  ];

  /** Visits the cells from `address` on, along this axis and all faster ones. `weight` holds the slower axes' taps. */
  function visit(axis: number, address: number, weight?: number): Code {
    const weighted = (value: Code): Code => (weight === undefined ? value : pair.multiply(value, get(weight)));
    if (axis === 0) {
      return cells.map((cell, tap) => {
        const stored = pair.load(get(address), SPREADING.grid + 16 * tap);
        return isSpreading
          ? pair.store(get(address), SPREADING.grid + 16 * tap, pair.add(stored, weighted(get(cell))))
          : set(cell, pair.add(get(cell), weighted(stored)));
      });
    }
    const [row, rowAddress, rowWeight] = [locals.integer(), locals.integer(), locals.pair()];
    const isShared = isSpreading && axis === dimension - 1;
    const ownRow = integer.and(
      integer.subtract(get(PART), startOn(axis)),
      integer.add(get(parts), integer.constant(-1)),
    );
    return [
      set(row, isShared ? ownRow : ZERO),
      doWhile(
        [
          set(rowAddress, integer.add(get(address), integer.multiply(get(row), strideOf(axis)))),
          set(rowWeight, weighted(pair.loadTwice(integer.add(get(taps), scaled(get(row), 8)), tapsOf(axis)))),
          visit(axis - 1, rowAddress, rowWeight),
          set(row, integer.add(get(row), isShared ? get(parts) : integer.constant(1))),
        ],
        integer.isBelow(get(row), integer.constant(width)),
      ),
    ];
  }

  const timesTap = (value: Code, tap: number): Code =>
    pair.multiply(value, pair.loadTwice(get(taps), tapsOf(0) + 8 * tap));
  const valueAddress = scaled(get(point), 16);
  const eachPoint = [
    range(0, dimension).map(writeTaps),
    set(
      corner,
      range(0, dimension)
        .map((axis) => integer.multiply(startOn(axis), strideOf(axis)))
        .reduce(integer.add),
    ),
    isSpreading ? set(even, pair.load(valueAddress, SPREADING.values)) : [],
    cells.map((cell, tap) => set(cell, isSpreading ? timesTap(get(even), tap) : pair.constant(0, 0))),
    visit(dimension - 1, corner),
    isSpreading
      ? []
      : pair.store(valueAddress, SPREADING.values, cells.map((cell, tap) => timesTap(get(cell), tap)).reduce(pair.add)),
    increase(point, 1),
  ];
  const body = [
    set(point, integer.load(scaled(get(PART), 8), SPREADING.ranges)),
    set(end, integer.load(scaled(get(PART), 8), SPREADING.ranges + 4)),
    set(parts, integer.load(ZERO, SPREADING.settings)),
    set(taps, scaled(get(PART), 512)),
    doWhile(eachPoint, integer.isBelow(get(point), get(end))),
  ];
  return { locals, body, exportName: direction };
}

const modules = new Map<string, Uint8Array>();

/** A module that exports one function, named as its direction. The same arguments give the same array. */
export function spreadingCode(shape: SpreadingShape, direction: SpreadingDirection, shared: boolean): Uint8Array {
  const key = [shape.dimension, shape.width, direction, shared].join();
  const code =
    modules.get(key) ??
    encodeModule({ parameterCount: PARAMETER_COUNT, functions: [emit(shape, direction)], globals: [], shared });
  modules.set(key, code);
  return code;
}

export const memoryFor = (length: number, shared: boolean): WasmMemory =>
  createMemory(Math.ceil((8 * length) / PAGE_BYTES), shared);

export function createSimdSpreader(length: number): Spreader {
  const memory = memoryFor(length, false);
  const exportsOf = memoize((code: Uint8Array) => instantiate(code, memory));
  return {
    memory: new Float64Array(memory.buffer),
    threads: 1,
    run: (shape, direction) =>
      (exportsOf(spreadingCode(shape, direction, false))[direction] as (part: number) => void)(0),
  };
}
