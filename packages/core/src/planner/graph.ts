/** A kernel as an expression graph over complex numbers. Products by 0, ±1 and ±i never become nodes of their own. */

/** Operands are indices of earlier nodes. */
export type GraphNode =
  | { readonly kind: 'load'; readonly pointer: number; readonly offset: number }
  /** A product with the twiddle at an offset from a pointer. */
  | { readonly kind: 'twiddle'; readonly operand: number; readonly pointer: number; readonly offset: number }
  | { readonly kind: 'constant'; readonly operand: number; readonly re: number; readonly im: number }
  | { readonly kind: 'add' | 'subtract'; readonly operand: number; readonly other: number };

/** i^quarterTurns times a node. The factor is carried along until a sum can absorb it. */
export interface Value {
  readonly node: number;
  readonly quarterTurns: number;
}

export interface Graph {
  readonly nodes: readonly GraphNode[];
  /** Adds a node, or finds an equal one. */
  insert(node: GraphNode): Value;
  add(left: Value, right: Value): Value;
  times(value: Value, re: number, im: number): Value;
  /** The node that holds a value with its pending factor applied. */
  settle(value: Value): number;
}

export function operandsOf(node: GraphNode): number[] {
  if (node.kind === 'load') return [];
  return 'other' in node ? [node.operand, node.other] : [node.operand];
}

export function turned({ node, quarterTurns }: Value, more: number): Value {
  return { node, quarterTurns: (quarterTurns + more) & 3 };
}

export function createGraph(): Graph {
  const nodes: GraphNode[] = [];
  const known = new Map<string, number>();

  function insert(node: GraphNode): Value {
    const key = Object.values(node).join();
    let index = known.get(key);
    if (index === undefined) known.set(key, (index = nodes.push(node) - 1));
    return { node: index, quarterTurns: 0 };
  }

  function settle({ node, quarterTurns }: Value): number {
    if (quarterTurns === 0) return node;
    const inner = nodes[node];
    const product = inner.kind === 'constant' ? inner : { operand: node, re: 1, im: 0 };
    let { re, im } = product;
    for (let turn = 0; turn < quarterTurns; turn++) [re, im] = [0 - im, re];
    return insert({ kind: 'constant', operand: product.operand, re, im }).node;
  }

  function add(left: Value, right: Value): Value {
    // The sum inherits the left factor, so the simpler factor goes left.
    const rank = (value: Value): number => [0, 2, 1, 3][value.quarterTurns];
    if (rank(right) < rank(left)) return add(right, left);
    const difference = (right.quarterTurns - left.quarterTurns) & 3;
    const other = settle({ node: right.node, quarterTurns: difference & 1 });
    return turned(insert({ kind: difference & 2 ? 'subtract' : 'add', operand: left.node, other }), left.quarterTurns);
  }

  function times(value: Value, re: number, im: number): Value {
    if (re === 0 && im !== 0) return turned(times(value, im, 0), 1);
    if (im === 0 && re < 0) return turned(times(value, -re, 0), 2);
    if (im === 0 && re === 1) return value;
    return turned(insert({ kind: 'constant', operand: value.node, re, im }), value.quarterTurns);
  }

  return { nodes, insert, add, times, settle };
}
