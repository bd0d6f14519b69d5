/** Turns a formula into a tree of allowed operations. Nothing in it is ever run as code. */
import { FractalFftError } from '@fractal-fft/core';
import { UNSIGNED_DECIMAL, type Complex } from '@fractal-fft/core/internal';
import jsep from 'jsep';
import {
  comparisons,
  constants,
  functions,
  negation,
  operators,
  type Comparison,
  type Operation,
} from './operations.ts';

export type Term = { readonly isReal: boolean } & (
  | { readonly kind: 'constant'; readonly value: Complex }
  | { readonly kind: 'variable'; readonly axis: number }
  | { readonly kind: 'operation'; readonly operation: Operation; readonly operands: readonly Term[] }
  /** a < b < c, with test i between operands i and i + 1, so that b is there only once. */
  | { readonly kind: 'chain'; readonly tests: readonly Comparison[]; readonly operands: readonly Term[] }
);

const LONGEST_FORMULA = 2000;
const IMAGINARY_NUMBER = new RegExp(String.raw`(?<![\w.])(${UNSIGNED_DECIMAL})[ij]\b`, 'gi');
/** jsep drops brackets, which −x**2 and 0<x<1 need in order to be read as Python reads them. So they become calls of this. */
const BRACKETS = '$';

export function formulaError(problem: string): FractalFftError {
  return new FractalFftError('INVALID_FORMULA', `The formula ${problem}`);
}

const complexRefused = (name: string): FractalFftError =>
  formulaError(`gives ${name} a complex number. Take real(…) or abs(…) of it first.`);

function apply(name: string, operation: Operation, operands: readonly Term[]): Term {
  if (operands.length !== operation.arity)
    throw formulaError(`gives ${name} ${operands.length} arguments. Give it ${operation.arity}.`);
  const isReal = operands.every((operand) => operand.isReal);
  if (!isReal && !operation.complex) throw complexRefused(name);
  return { kind: 'operation', operation, operands, isReal: isReal || operation.givesReal === true };
}

function convert(expression: jsep.Expression, variables: ReadonlyMap<string, number>): Term {
  const node = expression as jsep.CoreExpression;
  const inner = (part: jsep.Expression): Term => convert(part, variables);
  if (node.type === 'Literal' && typeof node.value === 'number')
    return { kind: 'constant', value: [node.value, 0], isReal: true };
  if (node.type === 'Identifier') {
    const [axis, value] = [variables.get(node.name), constants.get(node.name)];
    if (axis !== undefined) return { kind: 'variable', axis, isReal: true };
    if (value) return { kind: 'constant', value, isReal: value[1] === 0 };
    throw formulaError(
      `uses the unknown name ${node.name}. Here you can use: ${[...variables.keys(), ...constants.keys()].join(', ')}.`,
    );
  }
  if (node.type === 'UnaryExpression' && node.operator === '+') return inner(node.argument);
  if (node.type === 'UnaryExpression' && node.operator === '-') return apply('-', negation, [inner(node.argument)]);
  if (node.type === 'CallExpression' && node.callee.type === 'Identifier') {
    const name = String(node.callee.name);
    if (name === BRACKETS && node.arguments.length === 1) return inner(node.arguments[0]);
    const operation = functions.get(name.replace(/^arc/, 'a'));
    if (operation) return apply(name, operation, node.arguments.map(inner));
    if (name !== BRACKETS)
      throw formulaError(
        `calls the unknown function ${name}. Use * for a product, or one of: ${[...functions.keys()].join(', ')}.`,
      );
  }
  if (node.type === 'BinaryExpression') {
    const left = node.left as jsep.CoreExpression;
    if (node.operator === '**' && left.type === 'UnaryExpression')
      return inner({ ...left, argument: { ...node, left: left.argument } });
    const test = comparisons.get(node.operator);
    if (test) {
      const [first, last] = [inner(left), inner(node.right)];
      if (!first.isReal || !last.isReal) throw complexRefused(node.operator);
      // In brackets, a comparison is a value like any other.
      const { tests, operands } =
        first.kind === 'chain' && left.type === 'BinaryExpression' ? first : { tests: [], operands: [first] };
      return { kind: 'chain', tests: [...tests, test], operands: [...operands, last], isReal: true };
    }
    const operation = operators.get(node.operator);
    if (operation) return apply(node.operator, operation, [inner(left), inner(node.right)]);
  }
  throw formulaError(
    'is not one plain expression. Use numbers, names, functions and + - * / ^ % < >, with * for every product, as in cos(2*pi*5*x).',
  );
}

/** `variables` gives the axis of each name. */
export function parseFormula(formula: string, variables: ReadonlyMap<string, number>): Term {
  if (typeof formula !== 'string' || formula.length > LONGEST_FORMULA)
    throw formulaError(`must be text of at most ${LONGEST_FORMULA} characters. Shorten it.`);
  const source = formula
    .replace(/\b(np|numpy|math)\./g, '')
    .replaceAll('^', '**')
    .replaceAll('π', 'pi')
    .replaceAll('−', '-')
    .replace(IMAGINARY_NUMBER, '($1*i)')
    .replace(/(?<![\w$]\s*)\(/g, `${BRACKETS}(`);
  let tree: jsep.Expression;
  try {
    tree = jsep(source);
  } catch (error) {
    const reason = String((error as { description?: string }).description ?? 'it is nested too deeply').replaceAll(
      BRACKETS,
      '',
    );
    throw formulaError(
      `cannot be read (${reason}). Check its brackets, and write * for every product, as in cos(2*pi*5*x).`,
    );
  }
  return convert(tree, variables);
}
