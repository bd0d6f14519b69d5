/** Turns a kernel's graph into instructions. */
import type { GraphNode } from '../planner/graph.ts';
import { TARGET_POINTER, type Kernel } from '../planner/kernel.ts';
import { VALUE_BYTES } from '../planner/layout.ts';
import type { Arithmetic } from './arithmetic.ts';
import { doWhile, get, increase, integer, pair, set, type Code, type Locals } from './encoder.ts';

/** With more legs than this, a butterfly and its twiddles do not fit in the vector registers together. */
export const MOST_LEGS_IN_REGISTERS = 5;

export interface KernelContext {
  readonly arithmetic: Arithmetic;
  readonly locals: Locals;
  /** The local that holds each of the kernel's pointers. */
  readonly pointers: readonly number[];
  /** The local that holds the slot's address, where there is room for K temporary values. */
  readonly slot: number;
  /** Where the butterfly lies, for a looped kernel. */
  readonly butterflyAddress: number;
  /** Where to put a pointer's loads, if they are to run before the inner loop and stay in registers. */
  readonly hoistedCode: (pointer: number) => Code[] | undefined;
}

/** Returns a function that appends the code for a node and whatever it needs, depth first, and gives its local. */
function nodeEmitter(
  kernel: Kernel,
  { arithmetic, locals, pointers, hoistedCode }: KernelContext,
  code: Code[],
): (node: number) => number {
  const emitted = new Map<number, number>();
  function define(value: Code, place: Code[]): number {
    const local = locals.pair();
    place.push(set(local, value));
    return local;
  }
  const halves = new Map<string, number>();
  function twiddleHalf(pointer: number, offset: number): Code {
    const key = `${pointer},${offset}`;
    if (!halves.has(key))
      halves.set(key, define(pair.load(get(pointers[pointer]), offset), hoistedCode(pointer) ?? code));
    return get(halves.get(key) as number);
  }
  function expression(node: GraphNode): Code {
    switch (node.kind) {
      case 'load':
        return pair.load(get(pointers[node.pointer]), node.offset);
      case 'twiddle':
        return arithmetic.timesSplit(
          emit(node.operand),
          twiddleHalf(node.pointer, node.offset),
          twiddleHalf(node.pointer, node.offset + VALUE_BYTES),
        );
      case 'constant':
        return arithmetic.timesConstant(emit(node.operand), node.re, node.im);
      default:
        return arithmetic[node.kind](get(emit(node.operand)), get(emit(node.other)));
    }
  }
  function emit(index: number): number {
    if (!emitted.has(index)) emitted.set(index, define(expression(kernel.nodes[index]), code));
    return emitted.get(index) as number;
  }
  return emit;
}

/** Multiplies the K temporary values by the butterfly, one row at a time. */
function loopedProduct(kernel: Kernel, { arithmetic, locals, pointers, slot, butterflyAddress }: KernelContext): Code {
  const [side, rows] = [kernel.legs.length, kernel.targetOffsets.length];
  const [entry, leg, target] = [locals.integer(), locals.integer(), locals.integer()];
  const [value, sum] = [locals.pair(), locals.pair()];
  const product = arithmetic.timesParts(value, pair.loadTwice(get(entry), 0), pair.loadTwice(get(entry), 8));
  const term = (total: Code): Code => [
    set(value, pair.load(get(leg), 0)),
    set(sum, total),
    increase(entry, VALUE_BYTES),
    increase(leg, VALUE_BYTES),
  ];
  const row = [
    set(leg, get(slot)),
    term(product),
    side === 1
      ? []
      : doWhile(
          term(arithmetic.add(get(sum), product)),
          integer.differs(get(leg), integer.add(get(slot), integer.constant(side * VALUE_BYTES))),
        ),
    pair.store(get(target), 0, get(sum)),
    increase(target, kernel.targetOffsets[1] ?? 0),
  ];
  return [
    set(entry, integer.constant(butterflyAddress)),
    set(target, get(pointers[TARGET_POINTER])),
    doWhile(row, integer.differs(get(entry), integer.constant(butterflyAddress + rows * side * VALUE_BYTES))),
  ];
}

export function emitKernel(kernel: Kernel, context: KernelContext): Code {
  const code: Code[] = [];
  const emit = nodeEmitter(kernel, context, code);
  const store = (address: number, offset: number, node: number): void => {
    const value = get(emit(node));
    code.push(pair.store(get(address), offset, value));
  };
  if (!kernel.results) {
    kernel.legs.forEach((node, leg) => store(context.slot, leg * VALUE_BYTES, node));
    return [code, loopedProduct(kernel, context)];
  }
  // Every leg is read before any result is written, since most passes work in place.
  kernel.legs.forEach((node) => {
    // V8 puts off arithmetic until a store needs it, and would spill every twiddle first. An idle store prevents that.
    if (kernel.legs.length > MOST_LEGS_IN_REGISTERS && kernel.nodes[node].kind === 'twiddle')
      store(context.slot, 0, node);
    else emit(node);
  });
  // In the order in which they were built, results that share sums follow one another, which keeps few values live.
  for (const [result, node] of [...kernel.results.entries()].sort((first, second) => first[1] - second[1])) {
    store(context.pointers[TARGET_POINTER], kernel.targetOffsets[result], node);
  }
  return code;
}
