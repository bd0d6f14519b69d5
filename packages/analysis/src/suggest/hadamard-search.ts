import type { RunControls } from '@fractal-fft/core';
import { checkpoint, innerProduct } from '@fractal-fft/core/internal';
import type { Character, Characters } from './characters.ts';

/** Far above rounding, so no orthogonal pair is ever missed. That is what makes a failed search a proof. */
const ORTHOGONAL = 1e-9;
/** In complex products: about a second. */
const MOST_WORK = 3e8;
const WORK_PER_MICROSECOND = 300;

/**
 * Looks for K mutually orthogonal rows, a clique in the graph of orthogonality. A clique can be moved to hold the
 * digit 0, so only those are tried. `accept` is given each one, and returns true to stop. Returns false if the search
 * ran into its bound.
 */
export function searchCliques(
  { list, checkCost }: Characters,
  count: number,
  accept: (clique: readonly Character[]) => boolean,
  controls: RunControls,
): boolean {
  let [work, reported, stopped] = [0, 0, false];
  function extend(clique: readonly Character[], pool: readonly Character[]): void {
    if (clique.length === count) {
      work += checkCost * WORK_PER_MICROSECOND;
      stopped = accept(clique);
      return;
    }
    const newest = clique[clique.length - 1].row;
    const neighbours = pool.filter(({ row }) => innerProduct(newest, row).every((part) => Math.abs(part) < ORTHOGONAL));
    work += (pool.length + 4) * (count + 16);
    if (work - reported > MOST_WORK / 100) checkpoint(controls, Math.min(0.99, (reported = work) / MOST_WORK));
    for (let next = 0; neighbours.length - next >= count - clique.length && !stopped && work <= MOST_WORK; next++) {
      extend([...clique, neighbours[next]], neighbours.slice(next + 1));
    }
  }
  extend([list[0]], list.slice(1));
  return work <= MOST_WORK;
}
