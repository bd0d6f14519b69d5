/** The weights of a measure's digits, checked and scaled to sum to 1. */
import { FractalFftError } from '@fractal-fft/core';
import { describe, describeList, isList, reciprocal, sum, times, type Complex } from '@fractal-fft/core/internal';
import type { Fractal } from '../points/fractal.ts';

/** One weight for each digit: a number, or [re, im]. */
export type DigitWeights = ArrayLike<number | readonly number[]>;

/** The weights of every level, or a list of them for each level of a system's list. */
export type Weights = DigitWeights | readonly DigitWeights[];

function refuse(message: string): never {
  throw new FractalFftError('INVALID_OPTION', message);
}

function readWeight(name: string, given: unknown, isLimit: boolean): Complex {
  const parts: unknown[] = isList(given) ? (given.length === 2 ? Array.from(given) : []) : [given, 0];
  if (parts.length === 0 || !parts.every(Number.isFinite))
    refuse(`${name} is ${describeList(given)}. Use a finite number, or a pair [re, im].`);
  const [re, im] = parts as number[];
  if (isLimit && (im !== 0 || re < 0)) {
    refuse(
      `${name} is ${im === 0 ? 'negative' : 'complex'}, so the limit measure does not exist. Give a depth, or weights of 0 or more.`,
    );
  }
  return [re, im];
}

function readLevel(name: string, given: unknown, owner: string, digitCount: number, isLimit: boolean): Complex[] {
  if (!isList(given) || given.length !== digitCount) {
    refuse(
      `${name} ${isList(given) ? `has ${given.length} ${given.length === 1 ? 'entry' : 'entries'}` : `is ${describe(given)}`}, ` +
        `but ${owner} has ${digitCount} ${digitCount === 1 ? 'digit' : 'digits'}. Give one weight for each digit.`,
    );
  }
  const weights = Array.from(given, (weight, digit) => readWeight(`${name}[${digit}]`, weight, isLimit));
  // Scaled first, so that their sum can neither overflow nor vanish when it is squared.
  const largest = Math.max(...weights.flat().map(Math.abs));
  const scaled = weights.map(([re, im]): Complex => [re / largest, im / largest]);
  const total: Complex = [sum(scaled.map(([re]) => re)), sum(scaled.map(([, im]) => im))];
  if (!(Math.hypot(...total) > 4 * digitCount * Number.EPSILON))
    refuse(`The ${name} sum to zero, so they cannot be scaled to sum to 1. Change one of them.`);
  return scaled.map((weight) => times(weight, reciprocal(total)));
}

/** Whether there is a list for each level. Pairs that would fit both readings are refused. */
function isByLevel({ levels }: Fractal, given: ArrayLike<unknown>): boolean {
  if (given.length !== levels.length || !Array.from(given).every(isList)) return false;
  const lists = Array.from(given as ArrayLike<ArrayLike<unknown>>);
  const couldBePairs =
    levels.every(({ digitCount }) => digitCount === given.length) &&
    lists.every((list) => list.length === 2 && !Array.from(list).some(isList));
  if (couldBePairs && given.length === 2) {
    refuse(
      'weights could be two [re, im] pairs, or a list for each of the two levels. ' +
        'Give a list for each level with every weight as a pair, such as [[[1, 0], [2, 0]], [[3, 0], [4, 0]]].',
    );
  }
  return !couldBePairs;
}

/** The weights for each level of a system's list. They are equal unless given. */
export function readWeights(fractal: Fractal, given: Weights | null | undefined, isLimit: boolean): Complex[][] {
  const { levels } = fractal;
  const byLevel = isList(given) && isByLevel(fractal, given);
  return levels.map(({ digitCount }, index) =>
    readLevel(
      byLevel ? `weights[${index}]` : 'weights',
      byLevel ? given[index] : (given ?? new Array<number>(digitCount).fill(1)),
      levels.length > 1 ? `level ${index}` : 'the system',
      digitCount,
      isLimit,
    ),
  );
}
