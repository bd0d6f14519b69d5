/** Which depth some data are meant for. */
import { createPlan, type Message, type Plan, type System } from '@fractal-fft/core';
import { advise, checkedSizes, countsAround, depthFitting, msg, option, product } from '@fractal-fft/core/internal';
import type { FitRequest, SystemRequest } from './request.ts';

/** A plan that is only asked for its size and coordinates. The scalar engine prepares nothing until it runs. */
export function geometry(system: System, { order }: FitRequest, depth: number): Plan {
  return createPlan(system, { depth, order, engine: 'scalar' });
}

/** The depth that was asked for, or else the nearest one that `count` values can be padded or cropped to. */
export function depthFor({ system, domain, depth }: SystemRequest, count: number, rounding: 'pad' | 'crop'): number {
  if (depth !== undefined) return depth;
  const { below, above = below } = countsAround(system, count, domain);
  return depthFitting(system, rounding === 'pad' && below < count ? above : below, domain) as number;
}

/** The caller's offer of the data's own grid, if the system is a full grid. */
export function gridOffer({ system, gridOffer: offer }: FitRequest): Message {
  const isFullGrid = system?.levels.every(
    ({ matrix, digitCount }) =>
      matrix.every((row, axis) => row.every((entry, column) => column === axis || entry === 0)) &&
      digitCount === product(matrix.map((row, axis) => row[axis])),
  );
  return offer && isFullGrid ? [' ', offer] : '';
}

/** The end of a sentence that begins with how many values there are, or undefined if that many fit. */
export function lengthProblem(request: SystemRequest, count: number): Message | undefined {
  const { system, systemName, depth, domain } = request;
  const others =
    domain === 'points'
      ? msg`, ${option('fit', 'pad')} or ${option('fit', 'sample')}`
      : msg` or ${option('fit', 'pad')}`;
  const remedy = msg`\n${advise('Add', 'fit', 'crop')}${others}.${gridOffer(request)}`;
  if (depth !== undefined) {
    const size = checkedSizes(system, depth)[domain];
    return size === count ? undefined : msg`${systemName} has ${size} ${domain} at depth ${depth}.${remedy}`;
  }
  const { below, above } = countsAround(system, count, domain);
  if (below === count) return undefined;
  if (above === undefined)
    return msg`no depth of ${systemName} has more ${domain} than ${below}.\n${advise('Add', 'fit', 'crop')}.`;
  const needed =
    system.levels.length === 1 ? `a power of ${above / below}` : `the number of its ${domain} at some depth`;
  return msg`${systemName} needs ${needed} (${below} or ${above}).${remedy}`;
}
