import type { RunControls } from '@fractal-fft/core';
import { checkpoint, innerProduct } from '@fractal-fft/core/internal';
import { seededRandom } from '../random.ts';
import type { Character, Characters } from './characters.ts';

type Choice = readonly Character[];

/** In microseconds, by the estimate below. A count, not a clock, so that the result is the same on every machine. */
const BUDGET = 1e6;

/**
 * The paper's existence proof, made constructive. All the rows together have orthogonal columns, so they have rank K,
 * and taking the row farthest from the span of those so far ends with an invertible matrix.
 */
function mostIndependent(list: Choice, count: number): Choice {
  const remainders = list.map(({ row }) => row.slice());
  const chosen: Character[] = [];
  while (chosen.length < count) {
    const weights = remainders.map((row, index) => (chosen.includes(list[index]) ? -1 : innerProduct(row, row)[0]));
    const heaviest = weights.reduce((most, weight) => Math.max(most, weight));
    // Among near ties, the first has the smallest digit.
    const pick = weights.findIndex((weight) => weight >= heaviest * (1 - 1e-9));
    const pivot = remainders[pick].map((entry) => entry / Math.sqrt(weights[pick] || 1));
    chosen.push(list[pick]);
    for (const row of remainders) {
      const [re, im] = innerProduct(row, pivot);
      for (let index = 0; index < row.length; index += 2) {
        row[index] -= re * pivot[index] - im * pivot[index + 1];
        row[index + 1] -= re * pivot[index + 1] + im * pivot[index];
      }
    }
  }
  return chosen;
}

function* everyChoice(list: Choice, count: number, chosen: Choice = [list[0]], from = 1): Iterable<Choice> {
  if (chosen.length === count) return yield chosen;
  for (let next = from; list.length - next >= count - chosen.length; next++)
    yield* everyChoice(list, count, [...chosen, list[next]], next + 1);
}

/** Offers choices to `conditionOf`: all of them if they are few, else a greedy one and its swaps. Returns whether it was all. */
export function searchConditioning(
  { list, checkCost }: Characters,
  count: number,
  conditionOf: (choice: Choice) => number,
  controls: RunControls,
): boolean {
  const trials = Math.floor(BUDGET / (Math.max(80, checkCost) + count * count + 0.1 * count ** 3));
  let choices = 1;
  for (let taken = 1; taken < count; taken++) choices *= (list.length - taken) / taken;
  let tried = 0;
  const measure = (choice: Choice): number => {
    checkpoint(controls, tried++ / (trials + 2));
    return conditionOf(choice);
  };
  if (choices <= trials + 1) {
    for (const choice of everyChoice(list, count)) measure(choice);
    return true;
  }

  const random = seededRandom(1);
  let best = mostIndependent(list, count);
  let bestCondition = measure(best);
  for (let trial = 0; trial < trials; trial++) {
    const newcomer = list[Math.floor(random() * list.length)];
    if (best.includes(newcomer)) continue;
    const swapped = best.with(1 + Math.floor(random() * (count - 1)), newcomer);
    const condition = measure(swapped);
    // Accepting ties lets the search cross the plateaus that symmetry makes.
    if (condition <= bestCondition * (1 + 1e-9)) [best, bestCondition] = [swapped, condition];
  }
  return false;
}
