import { createSystem, FractalFftError, type Level, type System, type SystemLike } from '@fractal-fft/core';
import {
  checkedSizes,
  describeList,
  isList,
  partOf,
  product,
  readOptions,
  requireInteger,
  sum,
  transpose,
} from '@fractal-fft/core/internal';
import type { Convergence, IterationOptions } from './lanczos.ts';
import { areDistinctModulo, countingExponent, periodOf, usesAt, volumeOf } from '../level-facts.ts';
import { forwardNorm } from './operator-norm.ts';
import { createWorkspace, engineAt, planFor } from '../plans.ts';

/** The discrete Cantor set, and how deep to go. */
export interface UncertaintyOptions extends IterationOptions {
  readonly base: number;
  readonly alphabet: readonly number[];
  /** The digits of the set on the frequency side. Default: `alphabet`. */
  readonly frequencyAlphabet?: readonly number[];
  readonly depth: number;
}

/** Any system in place of the alphabets. */
export interface SystemUncertaintyOptions extends IterationOptions {
  readonly system: SystemLike;
  readonly depth: number;
}

/** One depth of the fractal uncertainty principle. */
export interface UncertaintyLevel extends Convergence {
  readonly depth: number;
  /** r_N = ‖M_N‖₂/√V, with V = Π|det Rₙ|: the norm of the unitary DFT restricted to the points and the frequencies. */
  readonly r: number;
  /** −d·log r_N / log V. NaN where V is 1. */
  readonly beta: number;
  /** Whether `beta` is a lower bound on the exponent β: it has converged, and the depth ends a period of the levels. */
  readonly isBound: boolean;
}

/** The norms by depth, beside what is known of β in advance. The exponents and bounds are NaN if every |det Rₙ| is 1. */
export interface Uncertainty {
  /** δ = d·log K / log |det R|, over a period of the levels. For an alphabet, it is the dimension of the set. */
  readonly delta: number;
  /** δ′, the same for the frequencies. */
  readonly frequencyDelta: number;
  /** (d − δ − δ′)/2 ≤ β. It is raised to 0 if no two digits of a level are congruent, on either side. */
  readonly lowerBound: number;
  /** β ≤ (d − max(δ, δ′))/2. */
  readonly upperBound: number;
  readonly levels: readonly UncertaintyLevel[];
}

const SMALLEST_NORMAL = 2 ** -1022;

function readAlphabet(name: string, given: unknown, base: number): number[] {
  const alphabet = Array.from(isList(given) ? given : [], (letter) =>
    requireInteger(`A digit of the ${name}`, letter as number, 0, base - 1),
  );
  if (alphabet.length > 0 && new Set(alphabet).size === alphabet.length) return alphabet;
  throw new FractalFftError(
    'INVALID_OPTION',
    `The ${name} is ${describeList(given)}. Give an array of different digits.`,
  );
}

/** The system that `uncertainty` measures, given these options. */
export function uncertaintySystem(options: Partial<UncertaintyOptions & SystemUncertaintyOptions>): System {
  const { system, base, alphabet, frequencyAlphabet } = readOptions(options);
  if (system !== undefined && system !== null) {
    if ((base ?? alphabet ?? frequencyAlphabet ?? null) === null) return createSystem(system);
    throw new FractalFftError('INVALID_OPTION', 'Give either a system, or a base and an alphabet, but not both.');
  }
  const matrix = requireInteger('The base', base as number, 2);
  const digits = readAlphabet('alphabet', alphabet, matrix);
  const frequencyDigits = readAlphabet('frequency alphabet', frequencyAlphabet ?? digits, matrix);
  return createSystem({ levels: [{ matrix, digits, frequencyDigits }] });
}

/** Whether a level's matrix is part of a DFT, so that it cannot raise r. */
function isPartOfDft({ matrix, digits, frequencyDigits }: Level): boolean {
  return areDistinctModulo(matrix, digits) && areDistinctModulo(transpose(matrix), frequencyDigits);
}

/**
 * The fractal uncertainty principle of Dyatlov and Jin, for one or two alphabets or for any system, at each depth up
 * to `depth`.
 *
 * @example
 * uncertainty({ base: 3, alphabet: [0, 2], depth: 8 }).levels[7].r; // 0.5036
 */
export function uncertainty(options: UncertaintyOptions | SystemUncertaintyOptions): Uncertainty {
  if (typeof options !== 'object' || options === null) {
    throw new FractalFftError('INVALID_OPTION', 'Give one object, such as { base: 3, alphabet: [0, 2], depth: 8 }.');
  }
  const given = readOptions<IterationOptions>(options);
  const system = uncertaintySystem(options);
  const deepest = requireInteger('depth', options.depth, 1);
  const { points } = checkedSizes(system, deepest);
  const engines = Array.from({ length: deepest }, (_, shallower) => engineAt(shallower + 1, given));
  const workspace = createWorkspace(points, engines.at(-1));
  const costs = Array.from({ length: deepest }, (_, shallower) =>
    sum(Object.values(checkedSizes(system, shallower + 1))),
  );
  const shareAt = (depth: number): number => sum(costs.slice(0, depth)) / sum(costs);
  const [period, dimension] = [periodOf(system), system.ambientDimension];
  const volumes = system.levels.map(volumeOf);
  const largestR = period.every(isPartOfDft) ? 1 : Infinity;

  const levels = costs.map((_, shallower): UncertaintyLevel => {
    const depth = shallower + 1;
    const { value, converged, residual, iterations } = forwardNorm(
      planFor(system, { depth, engine: engines[shallower] }),
      {
        ...given,
        ...partOf(given, shareAt(shallower), shareAt(depth)),
      },
      workspace,
    );
    const used = usesAt(system, depth);
    const logVolume = sum(used.map(({ uses }, index) => uses * Math.log(volumes[index])));
    const r = Math.min(largestR, value / product(used.map(({ uses }, index) => volumes[index] ** (uses / 2))));
    const decay = r >= SMALLEST_NORMAL ? Math.log(1 / r) : logVolume / 2 - Math.log(value);
    const beta = (dimension * decay) / (logVolume || NaN);
    const isBound = converged && depth % period.length === 0 && logVolume > 0;
    return { depth, r, beta, converged, residual, iterations, isBound };
  });
  const [delta, frequencyDelta] = [
    countingExponent(period, 'digitCount'),
    countingExponent(period, 'frequencyDigitCount'),
  ];
  return {
    delta,
    frequencyDelta,
    // The norm of M_N is at most that of all its entries, and at least that of one row or column.
    lowerBound: Math.max(largestR === 1 ? 0 : -Infinity, (dimension - (delta + frequencyDelta)) / 2),
    upperBound: (dimension - Math.max(delta, frequencyDelta)) / 2,
    levels,
  };
}
