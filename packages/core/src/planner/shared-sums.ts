/**
 * Finds the symmetry in a butterfly. M·x = Re(M)·x + i·Im(M)·x is 2L sums with real coefficients. Wherever several
 * of them hold x ± y with one coefficient, that pair is formed once. On a Fourier matrix this rediscovers the usual
 * symmetric butterflies for K = 3, 4, 5, 7 and 8, and it serves any other matrix too.
 */
import { turned, type Graph, type Value } from './graph.ts';

/** Coefficients by variable. Variables 0 … K−1 are the inputs, and each pair adds one more. */
type Sum = Map<number, number>;

interface Pair {
  readonly first: number;
  readonly second: number;
  readonly sign: number;
}

export interface SharedSums {
  readonly pairs: readonly Pair[];
  readonly rows: readonly { readonly real: Sum; readonly imaginary: Sum }[];
}

/** Entries that differ only by rounding are made equal, so that a computed inverse shows its symmetry too. */
function snapped(matrix: Float64Array): Float64Array {
  const tolerance = 3 * Number.EPSILON * Math.max(...matrix.map(Math.abs));
  const magnitudes = [0, 1, 0.5];
  return matrix.map((entry) => {
    const magnitude = magnitudes.find((known) => Math.abs(known - Math.abs(entry)) <= tolerance);
    if (magnitude !== undefined) return Math.sign(entry) * magnitude;
    magnitudes.push(Math.abs(entry));
    return entry;
  });
}

const VARIABLE_BITS = 12;

function commonestPair(sums: readonly Sum[]): Pair | undefined {
  const counts = new Map<number, number>();
  let [bestKey, bestCount] = [-1, 1];
  for (const sum of sums) {
    const [variables, coefficients] = [[...sum.keys()], [...sum.values()]];
    for (let first = 0; first < variables.length; first++) {
      for (let second = first + 1; second < variables.length; second++) {
        if (Math.abs(coefficients[first]) !== Math.abs(coefficients[second])) continue;
        const opposed = coefficients[first] === coefficients[second] ? 0 : 1;
        const key = (((variables[first] << VARIABLE_BITS) | variables[second]) << 1) | opposed;
        const count = (counts.get(key) ?? 0) + 1;
        counts.set(key, count);
        if (count > bestCount) [bestKey, bestCount] = [key, count];
      }
    }
  }
  if (bestKey < 0) return undefined;
  const second = (bestKey >> 1) & ((1 << VARIABLE_BITS) - 1);
  return { first: bestKey >> (VARIABLE_BITS + 1), second, sign: bestKey & 1 ? -1 : 1 };
}

export function findSharedSums(butterfly: Float64Array, columns: number): SharedSums {
  const entries = snapped(butterfly);
  const sumOf = (row: number, part: number): Sum => {
    const sum: Sum = new Map();
    for (let column = 0; column < columns; column++) {
      const coefficient = entries[2 * (row * columns + column) + part];
      if (coefficient !== 0) sum.set(column, coefficient);
    }
    return sum;
  };
  const rows = Array.from({ length: entries.length / (2 * columns) }, (_, row) => ({
    real: sumOf(row, 0),
    imaginary: sumOf(row, 1),
  }));
  const sums = rows.flatMap(({ real, imaginary }) => [real, imaginary]);
  const pairs: Pair[] = [];
  for (let pair = commonestPair(sums); pair; pair = commonestPair(sums)) {
    for (const sum of sums) {
      const coefficient = sum.get(pair.first);
      if (coefficient === undefined || sum.get(pair.second) !== pair.sign * coefficient) continue;
      sum.delete(pair.first);
      sum.delete(pair.second);
      sum.set(columns + pairs.length, coefficient);
    }
    pairs.push(pair);
  }
  return { pairs, rows };
}

/** Terms whose coefficients have one magnitude are added first and scaled once. */
function evaluate(graph: Graph, sum: Sum, variables: readonly Value[]): Value[] {
  const groups = new Map<number, Value>();
  // Taking out the leading sign lets a sum and its negative, as in conjugate rows, share their nodes.
  const negated = [...sum.values()][0] < 0;
  for (const [variable, coefficient] of sum) {
    const term = turned(variables[variable], coefficient < 0 === negated ? 0 : 2);
    const group = groups.get(Math.abs(coefficient));
    groups.set(Math.abs(coefficient), group ? graph.add(group, term) : term);
  }
  const terms = [...groups].map(([magnitude, group]) => graph.times(group, magnitude, 0));
  return terms.length === 0 ? [] : [turned(terms.reduce(graph.add), negated ? 2 : 0)];
}

export function applySharedSums(graph: Graph, { pairs, rows }: SharedSums, inputs: readonly Value[]): Value[] {
  const variables = [...inputs];
  for (const { first, second, sign } of pairs) {
    variables.push(graph.add(variables[first], turned(variables[second], 1 - sign)));
  }
  return rows.map(({ real, imaginary }) =>
    [
      ...evaluate(graph, real, variables),
      ...evaluate(graph, imaginary, variables).map((value) => turned(value, 1)),
    ].reduce(graph.add),
  );
}
