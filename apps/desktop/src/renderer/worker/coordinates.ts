import { rescaledFrequencies } from '@fractal-fft/analysis';
import type { Plan } from '@fractal-fft/core';
import { component } from '@fractal-fft/plot/parts';
import { toLogAxis, type SpectrumAxis } from '../model/view.ts';
import { resultsByOwner } from './memo.ts';

export type CoordinateKind = SpectrumAxis | 'point';

const known = resultsByOwner<Float64Array>();

/** Where each of a plan's values lies along one axis. */
export function coordinate(plan: Plan, kind: CoordinateKind, axis: number): Float64Array {
  return known(plan, `${kind} ${axis}`, () => {
    if (kind === 'index') return new Float64Array(plan.frequencyCount).map((_, index) => index);
    if (kind === 'log') return coordinate(plan, 'frequency', axis).map(toLogAxis);
    const all = known(plan, kind, () =>
      kind === 'point' ? plan.points() : kind === 'frequency' ? plan.frequencies() : rescaledFrequencies(plan),
    );
    return plan.system.ambientDimension === 1 ? all : component(all, axis, plan.system.ambientDimension);
  });
}

export function largestRadius(plan: Plan): number {
  const columns = plan.system.matrix.map((_, axis) => coordinate(plan, 'frequency', axis));
  let largest = 0;
  for (let index = 0; index < plan.frequencyCount; index++) {
    let squared = 0;
    for (const column of columns) squared += column[index] ** 2;
    largest = Math.max(largest, squared);
  }
  return Math.sqrt(largest);
}
