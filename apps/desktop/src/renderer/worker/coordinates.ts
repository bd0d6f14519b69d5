import { rescaledFrequencies } from '@fractal-fft/analysis';
import { centredFrequency, type Domain, type Plan, type View } from '@fractal-fft/core';
import { coordinateReader } from '@fractal-fft/core/internal';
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

const BLOCK = 1024;

const known = resultsByOwner<readonly Float64Array[]>();

function readColumns({ plan, view }: Frame, domain: Domain): Float64Array[] {
  const { count, dimension, read } = coordinateReader(plan, domain, view);
  const columns = Array.from({ length: dimension }, () => new Float64Array(count));
  const block = new Float64Array(BLOCK * dimension);
  for (let first = 0; first < count; first += BLOCK) {
    const length = Math.min(BLOCK, count - first);
    read(first, block.subarray(0, length * dimension));
    for (let axis = 0; axis < dimension; axis++) {
      const column = columns[axis];
      for (let place = 0; place < length; place++) column[first + place] = block[place * dimension + axis];
    }
  }
  return columns;
}

export function tabulate(length: number, valueAt: (index: number) => number): Float64Array {
  const values = new Float64Array(length);
  for (let index = 0; index < length; index++) values[index] = valueAt(index);
  return values;
}

function columnsOf(frame: Frame, kind: CoordinateKind): readonly Float64Array[] {
  const { plan } = frame;
  return known(frame, kind, () => {
    if (kind === 'point' || kind === 'frequency')
      return readColumns(frame, kind === 'point' ? 'points' : 'frequencies');
    if (kind === 'index') return [tabulate(plan.frequencyCount, (index) => index)];
    if (kind === 'log')
      return columnsOf(frame, 'frequency').map((column) =>
        tabulate(column.length, (index) => toLogAxis(column[index])),
      );
    const rescaled = rescaledFrequencies(plan);
    return plan.system.matrix.map((_, axis, { length }) => component(rescaled, axis, length));
  });
}

/** Where each of a plan's values lies along one axis. */
export const coordinate = (frame: Frame, kind: CoordinateKind, axis: number): Float64Array =>
  columnsOf(frame, kind)[axis];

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
  const columns = columnsOf(measured, 'frequency');
  let largest = 0;
  for (let index = 0; index < plan.frequencyCount; index++) {
    let squared = 0;
    for (let axis = 0; axis < columns.length; axis++) squared += columns[axis][index] ** 2;
    if (squared > largest) largest = squared;
  }
  return Math.sqrt(largest);
}
