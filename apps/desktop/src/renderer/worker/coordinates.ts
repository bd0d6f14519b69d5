import { rescaledFrequencies } from '@fractal-fft/analysis';
import { centredFrequency, coordinatesOf, type Plan, type View } from '@fractal-fft/core';
import { component } from '@fractal-fft/plot/parts';
import { toLogAxis, type SpectrumAxis } from '../model/view.ts';
import { resultsByOwner } from './memo.ts';

export type CoordinateKind = SpectrumAxis | 'point';

/** A plan, and the terms in which its points and frequencies are named. */
export interface Frame {
  readonly plan: Plan;
  readonly view: View;
  /** Of positions, if the view is physical and they have one. */
  readonly unit?: string;
}

const known = resultsByOwner<Float64Array>();

/** Where each of a plan's values lies along one axis. */
export function coordinate(frame: Frame, kind: CoordinateKind, axis: number): Float64Array {
  const { plan, view } = frame;
  return known(frame, `${kind} ${axis}`, () => {
    if (kind === 'index') return new Float64Array(plan.frequencyCount).map((_, index) => index);
    if (kind === 'log') return coordinate(frame, 'frequency', axis).map(toLogAxis);
    const all = known(frame, kind, () =>
      kind === 'rescaled'
        ? rescaledFrequencies(plan)
        : coordinatesOf(plan, kind === 'point' ? 'points' : 'frequencies', view),
    );
    return plan.system.ambientDimension === 1 ? all : component(all, axis, plan.system.ambientDimension);
  });
}

export const coordinatesAt = (frame: Frame, kind: CoordinateKind, index: number): number[] =>
  frame.plan.system.matrix.map((_, axis) => coordinate(frame, kind, axis)[index]);

export const physicalText = (coordinates: readonly number[]): string =>
  coordinates.map((value) => Number(value.toPrecision(coordinates.length > 1 ? 4 : 6))).join(', ');

/** Lattice frequencies keep every digit. */
export function frequencyText(frame: Frame, index: number): string {
  const { plan, view } = frame;
  if (view.physical) return physicalText(coordinatesAt(frame, 'frequency', index));
  return (view.centre ? centredFrequency(plan, index, view) : plan.exactFrequency(index)).join(', ');
}

export function largestRadius(frame: Frame): number {
  const { plan, view } = frame;
  // A filter measures centred frequencies after the basis, even where they are named on the lattice.
  const measured = view.centre && !view.physical && plan.system.basis ? { plan, view: { physical: true } } : frame;
  const columns = plan.system.matrix.map((_, axis) => coordinate(measured, 'frequency', axis));
  let largest = 0;
  for (let index = 0; index < plan.frequencyCount; index++) {
    let squared = 0;
    for (const column of columns) squared += column[index] ** 2;
    largest = Math.max(largest, squared);
  }
  return Math.sqrt(largest);
}
