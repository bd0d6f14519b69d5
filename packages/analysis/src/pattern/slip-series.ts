/** Rounding moves frequencies off equal steps. The series of exp(−i Σ slip·drift), over the axes, makes up for that. */
import { sum } from '../level-facts.ts';
import type { WindowAxis } from './window-axis.ts';

/** The share of ‖x‖₁ that the series may leave out, and the angle past which it would magnify rounding. */
const SERIES_ERROR = 4e-11;
const MOST_DRIFT = 2;
/** More than three axes ever need. */
const MOST_TERMS = 2 ** 11;

export const factorial = (count: number): number => (count > 1 ? count * factorial(count - 1) : 1);

/** The powers, one for each axis, of the terms that count. Mostly there is one. Undefined if the series cannot serve. */
export function seriesPowers(axes: readonly WindowAxis[]): number[][] | undefined {
  const drift = sum(axes.map((axis) => axis.drift));
  if (!(drift <= MOST_DRIFT)) return undefined;
  let degrees = 1;
  while (drift ** degrees / factorial(degrees) > SERIES_ERROR) degrees++;
  let terms: number[][] = [[]];
  for (const axis of axes) {
    terms = terms.flatMap((head) =>
      Array.from({ length: axis.drift > 0 ? degrees - sum(head) : 1 }, (_, power) => [...head, power]),
    );
    if (terms.length > MOST_TERMS) return undefined;
  }
  return terms;
}

/** −i to the sum of a term's powers. */
export function turnOf(powers: readonly number[]): [cosine: number, sine: number] {
  const quarters = sum(powers) % 4;
  return [[1, 0, -1, 0][quarters], [0, -1, 0, 1][quarters]];
}
