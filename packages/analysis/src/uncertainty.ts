import { createPlan, createSystem, FractalFftError } from '@fractal-fft/core';
import { isList, readOptions } from '@fractal-fft/core/internal';
import { describeList, readInteger } from './arguments.ts';
import { partOf } from './controls.ts';
import type { Convergence, IterationOptions } from './lanczos.ts';
import { forwardNorm } from './operator-norm.ts';

/** The discrete Cantor set, and how deep to go. */
export interface UncertaintyOptions extends IterationOptions {
  readonly base: number;
  readonly alphabet: readonly number[];
  readonly depth: number;
}

/** One depth of the fractal uncertainty principle. */
export interface UncertaintyLevel extends Convergence {
  readonly depth: number;
  /** r_N, the norm of the unitary DFT restricted to the Cantor set on both sides. */
  readonly r: number;
  /** −log r_N / (N log M). Once converged, it is a lower bound on the exponent β. */
  readonly beta: number;
}

/** The norms by depth, beside what is known of β in advance. */
export interface Uncertainty {
  /** δ = log K / log M, the dimension of the set. */
  readonly delta: number;
  /** max(0, ½ − δ) ≤ β ≤ (1 − δ)/2. */
  readonly lowerBound: number;
  readonly upperBound: number;
  readonly levels: readonly UncertaintyLevel[];
}

/**
 * The fractal uncertainty principle of Dyatlov and Jin for a base and an alphabet, at each depth up to `depth`.
 *
 * @example
 * uncertainty({ base: 3, alphabet: [0, 2], depth: 8 }).levels[7].r; // 0.5036
 */
export function uncertainty(options: UncertaintyOptions): Uncertainty {
  if (typeof options !== 'object' || options === null) {
    throw new FractalFftError('INVALID_OPTION', 'Give one object, such as { base: 3, alphabet: [0, 2], depth: 8 }.');
  }
  const given = readOptions(options);
  const base = readInteger('The base', options.base, 2);
  const alphabet = Array.from(isList(options.alphabet) ? options.alphabet : [], (letter) =>
    readInteger('A digit of the alphabet', letter, 0, base - 1),
  );
  if (alphabet.length < 2 || new Set(alphabet).size < alphabet.length) {
    throw new FractalFftError(
      'INVALID_OPTION',
      `The alphabet is ${describeList(options.alphabet)}. Give an array of two or more different digits.`,
    );
  }
  const depth = readInteger('depth', options.depth, 1);
  const system = createSystem({ matrix: base, digits: alphabet, frequencyDigits: alphabet });
  // Made first, so that a depth past the limit is refused before any work.
  const deepest = createPlan(system, { depth });

  const levels = Array.from({ length: depth }, (_, shallower): UncertaintyLevel => {
    const level = shallower + 1;
    const plan = level === depth ? deepest : createPlan(system, { depth: level });
    const share = plan.size / deepest.size;
    const { value, ...convergence } = forwardNorm(plan, {
      ...given,
      ...partOf(given, level === 1 ? 0 : share / alphabet.length, share),
    });
    const r = Math.min(1, value / base ** (level / 2));
    return { depth: level, r, beta: Math.log(1 / r) / (level * Math.log(base)), ...convergence };
  });
  const delta = Math.log(alphabet.length) / Math.log(base);
  return { delta, lowerBound: Math.max(0, 0.5 - delta), upperBound: (1 - delta) / 2, levels };
}
