/** Which depth some data are meant for. */
import { createPlan, type Plan, type System } from '@fractal-fft/core';
import { countAt, countsAround, depthFitting, product } from '@fractal-fft/core/internal';
import type { SystemRequest } from './request.ts';

/** A plan that is only asked for its size and coordinates. The scalar engine prepares nothing until it runs. */
export function geometry({ system, order }: SystemRequest, depth: number): Plan {
  return createPlan(system, { depth, order, engine: 'scalar' });
}

/** The depth that was asked for, or else the nearest one that `count` values can be padded or cropped to. */
export function depthFor({ system, domain, depth }: SystemRequest, count: number, rounding: 'pad' | 'crop'): number {
  if (depth !== undefined) return depth;
  const { below, above = below } = countsAround(system, count, domain);
  return depthFitting(system, rounding === 'pad' && below < count ? above : below, domain) as number;
}

/** A sentence for those who chose a full grid, such as dyadic or square, that their data do not fit. */
export function gridOffer({ levels }: System): string {
  const isFullGrid = levels.every(
    ({ matrix, digitCount }) =>
      matrix.every((row, axis) => row.every((entry, column) => column === axis || entry === 0)) &&
      digitCount === product(matrix.map((row, axis) => row[axis])),
  );
  return isFullGrid ? ' For the ordinary FFT of the data’s own shape, use -s grid.' : '';
}

/** The end of a sentence that begins with how many values there are, or undefined if that many fit. */
export function lengthProblem(request: SystemRequest, count: number): string | undefined {
  const { system, systemName, depth, domain } = request;
  const remedy = `\nAdd ${domain === 'points' ? '--fit crop, --fit pad or --fit sample' : '--fit crop or --fit pad'}.${gridOffer(system)}`;
  if (depth !== undefined) {
    const size = countAt(system, geometry(request, depth).depth, domain);
    return size === count ? undefined : `${systemName} has ${size} ${domain} at depth ${depth}.${remedy}`;
  }
  const { below, above } = countsAround(system, count, domain);
  if (below === count) return undefined;
  if (above === undefined) return `no depth of ${systemName} has more ${domain} than ${below}.\nAdd --fit crop.`;
  const needed = system.levels.length === 1 ? `a power of ${above / below}` : `the number of its ${domain} at some depth`;
  return `${systemName} needs ${needed} (${below} or ${above}).${remedy}`;
}
