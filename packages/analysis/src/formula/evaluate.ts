import { coordinatesOf, FractalFftError, type Plan, type RunControls, type View } from '@fractal-fft/core';
import { checkpoint, readOptions, type Complex } from '@fractal-fft/core/internal';
import { readDomain, requirePlan } from '../arguments.ts';
import { formulaError, parseFormula, type Term } from './parse.ts';

const POINTS_PER_REPORT = 2 ** 16;

/** Both take the offset of a point's coordinates. Real terms have their own path, which allocates nothing. */
function realEvaluator(term: Term, coordinates: Float64Array): (offset: number) => number {
  if (term.kind === 'constant') return () => term.value[0];
  if (term.kind === 'variable') return (offset) => coordinates[offset + term.axis];
  if (term.kind === 'chain') {
    const [first, ...rest] = term.operands.map((operand) => realEvaluator(operand, coordinates));
    return (offset) => {
      let value = first(offset);
      for (let link = 0; link < rest.length; link++)
        if (!term.tests[link](value, (value = rest[link](offset)))) return 0;
      return 1;
    };
  }
  if (term.operands.some(({ isReal }) => !isReal)) {
    const evaluate = complexEvaluator({ ...term, isReal: false }, coordinates);
    return (offset) => evaluate(offset)[0];
  }
  const { real } = term.operation;
  const [first, second] = term.operands.map((operand) => realEvaluator(operand, coordinates));
  return second ? (offset) => real(first(offset), second(offset)) : (offset) => real(first(offset), 0);
}

function complexEvaluator(term: Term, coordinates: Float64Array): (offset: number) => Complex {
  if (term.kind === 'constant') return () => term.value;
  if (term.kind !== 'operation' || term.isReal || !term.operation.complex) {
    const evaluate = realEvaluator(term, coordinates);
    return (offset) => [evaluate(offset), 0];
  }
  const { complex } = term.operation;
  const [first, second] = term.operands.map((operand) => complexEvaluator(operand, coordinates));
  return (offset) => complex(first(offset), second ? second(offset) : [0, 0]);
}

/**
 * A formula's values on a plan's points, over x, y, z or x1…xd. With `domain: 'frequencies'`, on its frequencies,
 * over t or t1…td. A `view` gives their coordinates, and physical ones are also r or r1…rd, and f or f1…fd.
 * The formula is parsed, and can only do arithmetic.
 *
 * @example
 * formulaSignal(plan, 'cos(2*pi*5*x) + 0.5*exp(2j*pi*16*x)');
 */
export function formulaSignal(
  plan: Plan,
  formula: string,
  options?: RunControls & { readonly domain?: 'points' | 'frequencies'; readonly view?: View },
): Float64Array {
  requirePlan(plan);
  if (typeof options === 'string')
    throw new FractalFftError(
      'INVALID_OPTION',
      "The options are text. Name the domain, as in { domain: 'frequencies' }.",
    );
  const given = readOptions(options);
  const { domain, count } = readDomain(plan, given.domain);
  const onPoints = domain === 'points';
  const dimension = plan.system.ambientDimension;
  const letters = (onPoints ? ['x', 'y', 'z'] : ['t']).slice(0, dimension);
  const spellings = [letters, ...(given.view?.physical ? [[onPoints ? 'r' : 'f']] : [])].flatMap((names, index) => [
    // In more dimensions, a bare r or f would be taken for a length.
    index === 0 || dimension === 1 ? names : [],
    Array.from({ length: dimension }, (_, axis) => `${names[0]}${axis + 1}`),
  ]);
  const term = parseFormula(
    formula,
    new Map(spellings.flatMap((names) => names.map((name, axis): [string, number] => [name, axis]))),
  );

  const coordinates = coordinatesOf(plan, domain, given.view);
  const evaluate = complexEvaluator(term, coordinates);
  const signal = new Float64Array(2 * count);
  for (let index = 0; index < count; index++) {
    if (index % POINTS_PER_REPORT === 0) checkpoint(given, index / count);
    const value = evaluate(index * dimension);
    if (!Number.isFinite(value[0]) || !Number.isFinite(value[1])) {
      const where = coordinates.subarray(index * dimension, (index + 1) * dimension).join(', ');
      throw formulaError(
        `has no finite value at (${where}). Avoid dividing by zero, and roots and logarithms of negative numbers.`,
      );
    }
    signal[2 * index] = value[0];
    signal[2 * index + 1] = value[1];
  }
  checkpoint(given, 1);
  return signal;
}
