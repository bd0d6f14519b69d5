/** Evaluates a formula's tree on a block of points at a time, so that the tree is not walked for each point. */
import { operators, type Comparison, type Operation } from './operations.ts';
import type { Term } from './parse.ts';

export const BLOCK = 256;

/** A term's values on a block. `update` brings them into line with the coordinates. */
interface Block {
  readonly re: Float64Array;
  readonly im: Float64Array;
  readonly update: () => void;
}

const [SUM, DIFFERENCE, PRODUCT, POWER] = ['+', '-', '*', '**'].map((name) => operators.get(name));

/** As `Math.hypot`, which is slow because it takes any number of arguments. */
function hypot(x: number, y: number): number {
  const larger = Math.max(Math.abs(x), Math.abs(y));
  if (!(larger > 0 && larger < Infinity)) return Math.hypot(x, y);
  const share = Math.min(Math.abs(x), Math.abs(y)) / larger;
  return Math.sqrt(1 + share * share) * larger;
}

const power = (base: number, exponent: number): number => (exponent === 2 ? base * base : base ** exponent);

/** The commonest operations have loops of their own, since a call through a variable costs more than they do. */
function applyReal(operation: Operation, first: Float64Array, second: Float64Array, result: Float64Array): void {
  const { real } = operation;
  if (operation === SUM) for (let at = 0; at < BLOCK; at++) result[at] = first[at] + second[at];
  else if (operation === DIFFERENCE) for (let at = 0; at < BLOCK; at++) result[at] = first[at] - second[at];
  else if (operation === PRODUCT) for (let at = 0; at < BLOCK; at++) result[at] = first[at] * second[at];
  else if (operation === POWER) for (let at = 0; at < BLOCK; at++) result[at] = power(first[at], second[at]);
  else if (real === Math.hypot) for (let at = 0; at < BLOCK; at++) result[at] = hypot(first[at], second[at]);
  else if (real === Math.cos) for (let at = 0; at < BLOCK; at++) result[at] = Math.cos(first[at]);
  else if (real === Math.sin) for (let at = 0; at < BLOCK; at++) result[at] = Math.sin(first[at]);
  else if (real === Math.exp) for (let at = 0; at < BLOCK; at++) result[at] = Math.exp(first[at]);
  else for (let at = 0; at < BLOCK; at++) result[at] = real(first[at], second[at]);
}

function applyComplex(
  complex: NonNullable<Operation['complex']>,
  first: Block,
  second: Block,
  re: Float64Array,
  im: Float64Array,
): void {
  for (let at = 0; at < BLOCK; at++) {
    const value = complex([first.re[at], first.im[at]], [second.re[at], second.im[at]]);
    re[at] = value[0];
    im[at] = value[1];
  }
}

function applyChain(tests: readonly Comparison[], operands: readonly Block[], result: Float64Array): void {
  result.fill(1);
  tests.forEach((test, link) => {
    const [left, right] = [operands[link].re, operands[link + 1].re];
    for (let at = 0; at < BLOCK; at++) if (!test(left[at], right[at])) result[at] = 0;
  });
}

const isConstant = (term: Term): boolean =>
  term.kind === 'constant' || (term.kind !== 'variable' && term.operands.every(isConstant));

/** `coordinates` holds those of a block's points, point by point. */
export function blockEvaluator(term: Term, coordinates: Float64Array): Block {
  const [re, im] = [new Float64Array(BLOCK), new Float64Array(BLOCK)];
  if (term.kind === 'constant') return { re: re.fill(term.value[0]), im: im.fill(term.value[1]), update() {} };
  if (term.kind === 'variable') {
    const dimension = coordinates.length / BLOCK;
    const update = (): void => {
      for (let at = 0; at < BLOCK; at++) re[at] = coordinates[at * dimension + term.axis];
    };
    return { re, im, update };
  }
  const operands = term.operands.map((operand) => blockEvaluator(operand, coordinates));
  const [first, second = first] = operands;
  const takesReal = term.operands.every(({ isReal }) => isReal);
  const update = (): void => {
    for (const operand of operands) operand.update();
    if (term.kind === 'chain') applyChain(term.tests, operands, re);
    else if (takesReal || !term.operation.complex) applyReal(term.operation, first.re, second.re, re);
    else applyComplex(term.operation.complex, first, second, re, im);
  };
  if (!isConstant(term)) return { re, im, update };
  update();
  return { re, im, update() {} };
}
