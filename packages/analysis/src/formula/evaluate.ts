import { FractalFftError, type Plan, type RunControls, type View } from '@fractal-fft/core';
import { checkpoint, coordinateReader, readOptions } from '@fractal-fft/core/internal';
import type { PointSet } from '@fractal-fft/diffraction';
import { isPointSet, readDomain } from '../arguments.ts';
import { BLOCK, blockEvaluator } from './blocks.ts';
import { formulaError, parseFormula } from './parse.ts';

const POINTS_PER_REPORT = 2 ** 14;

/**
 * A formula's values on the points of a plan or a point set, over x, y, z or x1…xd. With `domain: 'frequencies'`, on its frequencies,
 * over t or t1…td. A `view` gives their coordinates, and physical ones are also r or r1…rd, and f or f1…fd.
 * The formula is parsed, and can only do arithmetic.
 *
 * @example
 * formulaSignal(plan, 'cos(2*pi*5*x) + 0.5*exp(2j*pi*16*x)');
 */
export function formulaSignal(
  plan: Plan | PointSet,
  formula: string,
  options?: RunControls & { readonly domain?: 'points' | 'frequencies'; readonly view?: View },
): Float64Array {
  if (typeof options === 'string')
    throw new FractalFftError(
      'INVALID_OPTION',
      "The options are text. Name the domain, as in { domain: 'frequencies' }.",
    );
  const given = readOptions(options);
  const { domain, count } = readDomain(plan, given.domain);
  const onPoints = domain === 'points';
  const reader = isPointSet(plan) ? plan : coordinateReader(plan, domain, given.view);
  const { dimension } = reader;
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

  const coordinates = new Float64Array(BLOCK * dimension);
  const { re, im, update } = blockEvaluator(term, coordinates);
  const signal = new Float64Array(2 * count);
  for (let first = 0; first < count; first += BLOCK) {
    if (first % POINTS_PER_REPORT === 0) checkpoint(given, first / count);
    const length = Math.min(BLOCK, count - first);
    reader.read(first, coordinates.subarray(0, length * dimension));
    update();
    for (let place = 0; place < length; place++) {
      if (!Number.isFinite(re[place]) || !Number.isFinite(im[place])) {
        const where = coordinates.subarray(place * dimension, (place + 1) * dimension).join(', ');
        throw formulaError(
          `has no finite value at (${where}). Avoid dividing by zero, and roots and logarithms of negative numbers.`,
        );
      }
      signal[2 * (first + place)] = re[place];
      signal[2 * (first + place) + 1] = im[place];
    }
  }
  checkpoint(given, 1);
  return signal;
}

/** The value of a formula with no variables, such as `sqrt(3)/6`. It must be a finite real number. */
export function formulaValue(formula: string): number {
  const { re, im } = blockEvaluator(parseFormula(formula, new Map()), new Float64Array(0));
  if (Number.isFinite(re[0]) && im[0] === 0) return re[0];
  throw formulaError('has no finite real value. Write a number, or arithmetic such as sqrt(3)/6.');
}
