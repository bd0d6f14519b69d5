/** Everything that a formula can do. Maps, not objects, so that no name reaches a prototype. */
import { reciprocal, times, type Complex } from '@fractal-fft/core/internal';

/** `real` serves real arguments. `complex` serves the rest; without it, they are refused. */
export interface Operation {
  readonly arity: 1 | 2;
  readonly real: (first: number, second: number) => number;
  readonly complex?: (first: Complex, second: Complex) => Complex;
  /** Whether the result is real even for complex arguments. */
  readonly givesReal?: boolean;
}

const exp = ([re, im]: Complex): Complex => [Math.exp(re) * Math.cos(im), Math.exp(re) * Math.sin(im)];
const log = ([re, im]: Complex): Complex => [Math.log(Math.hypot(re, im)), Math.atan2(im, re)];

function power(base: Complex, exponent: Complex): Complex {
  if (base[0] !== 0 || base[1] !== 0) return exp(times(exponent, log(base)));
  return [exponent[1] === 0 ? 0 ** exponent[0] : NaN, 0];
}

/** As in Python, it has the sign of the divisor. `%` is exact, where x − y·floor(x/y) is not. */
function remainder(x: number, y: number): number {
  const rest = x % y;
  if (rest === 0) return 0 * Math.sign(y);
  return rest < 0 === y < 0 ? rest : rest + y;
}

const unary = (real: Operation['real'], complex?: Operation['complex']): Operation => ({ arity: 1, real, complex });
const binary = (real: Operation['real'], complex?: Operation['complex']): Operation => ({ arity: 2, real, complex });
const part = (pick: (value: Complex) => number): Operation => ({
  ...unary(
    (x) => pick([x, 0]),
    (z) => [pick(z), 0],
  ),
  givesReal: true,
});

export const negation = unary(
  (x) => -x,
  ([re, im]) => [-re, -im],
);

export type Comparison = (first: number, second: number) => boolean;

export const comparisons = new Map<string, Comparison>([
  ['<', (x, y) => x < y],
  ['<=', (x, y) => x <= y],
  ['>', (x, y) => x > y],
  ['>=', (x, y) => x >= y],
]);

export const operators = new Map<string, Operation>([
  [
    '+',
    binary(
      (x, y) => x + y,
      ([a, b], [c, d]) => [a + c, b + d],
    ),
  ],
  [
    '-',
    binary(
      (x, y) => x - y,
      ([a, b], [c, d]) => [a - c, b - d],
    ),
  ],
  ['*', binary((x, y) => x * y, times)],
  [
    '/',
    binary(
      (x, y) => x / y,
      (z, w) => times(z, reciprocal(w)),
    ),
  ],
  ['**', binary((x, y) => x ** y, power)],
  ['%', binary(remainder)],
]);

const REAL_ONLY = [
  'tan',
  'asin',
  'acos',
  'atan',
  'sinh',
  'cosh',
  'tanh',
  'log2',
  'log10',
  'floor',
  'ceil',
  'sign',
] as const;

export const functions = new Map<string, Operation>([
  ['sin', unary(Math.sin, ([re, im]) => [Math.sin(re) * Math.cosh(im), Math.cos(re) * Math.sinh(im)])],
  ['cos', unary(Math.cos, ([re, im]) => [Math.cos(re) * Math.cosh(im), -Math.sin(re) * Math.sinh(im)])],
  ['exp', unary(Math.exp, exp)],
  ['log', unary(Math.log, log)],
  ['sqrt', unary(Math.sqrt, (z) => power(z, [0.5, 0]))],
  ['abs', part(([re, im]) => Math.hypot(re, im))],
  ['real', part(([re]) => re)],
  ['imag', part(([, im]) => im)],
  ['angle', part(([re, im]) => Math.atan2(im, re))],
  [
    'conj',
    unary(
      (x) => x,
      ([re, im]) => [re, -im],
    ),
  ],
  ...REAL_ONLY.map((name): [string, Operation] => [name, unary(Math[name])]),
  ['sinc', unary((x) => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x)))],
  ['atan2', binary(Math.atan2)],
  ['hypot', binary(Math.hypot)],
  ['min', binary(Math.min)],
  ['max', binary(Math.max)],
]);

export const constants = new Map<string, Complex>([
  ['pi', [Math.PI, 0]],
  ['e', [Math.E, 0]],
  ['i', [0, 1]],
  ['j', [0, 1]],
]);
