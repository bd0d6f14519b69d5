import { rescaledFrequencies } from '@fractal-fft/analysis';
import { centredFrequency, type Domain, type Plan, type View } from '@fractal-fft/core';
import { coordinateReader, type VectorReader } from '@fractal-fft/core/internal';
import { component, toLogAxis } from '@fractal-fft/plot/parts';
import { type SpectrumAxis } from '../../model/view/settings.ts';
import { resultsByOwner } from '../memo.ts';
import { BLOCK, counting, mapped, stored, sums, type Column } from './columns.ts';

export type CoordinateKind = SpectrumAxis | 'point';

/** A plan, and the terms in which its points and frequencies are named. */
export interface Frame {
  readonly plan: Plan;
  readonly view: View;
  /** Of positions, if the view is physical and they have one. */
  readonly unit?: string;
}

const readers = resultsByOwner<VectorReader>();
const known = resultsByOwner<readonly Column[]>();

const readerOf = (frame: Frame, domain: Domain): VectorReader =>
  readers(frame, domain, () => coordinateReader(frame.plan, domain, frame.view));

/** The coordinates of `count` vectors, which are every `step`th from the first. */
function sampleColumns({ dimension, read }: VectorReader, count: number, step: number): Float64Array[] {
  const vectors = new Float64Array(count * dimension);
  for (let place = 0; place < count; place++)
    read(place * step, vectors.subarray(place * dimension, (place + 1) * dimension));
  return Array.from({ length: dimension }, (_, axis) => component(vectors, axis, dimension));
}

function readColumns(frame: Frame, domain: Domain): Column[] {
  const reader = readerOf(frame, domain);
  const { count, dimension, stride, read } = reader;
  // Sums differ from the exact coordinates in their last bit. A point can spare it, but a whole frequency cannot.
  if (stride && domain === 'points') {
    const [slow, fast] = [sampleColumns(reader, count / stride, stride), sampleColumns(reader, stride, 1)];
    return fast.map((column, axis) =>
      sums(
        slow[axis],
        column.map((entry) => entry - column[0]),
      ),
    );
  }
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
  return columns.map(stored);
}

/** Where each of a plan's values lies, axis by axis. */
export function columnsOf(frame: Frame, kind: CoordinateKind): readonly Column[] {
  const { plan } = frame;
  return known(frame, kind, () => {
    if (kind === 'point') return readColumns(frame, 'points');
    if (kind === 'frequency') return readColumns(frame, 'frequencies');
    if (kind === 'index') return [counting(plan.frequencyCount)];
    if (kind === 'log') return columnsOf(frame, 'frequency').map((column) => mapped(column, toLogAxis));
    const rescaled = rescaledFrequencies(plan);
    return plan.system.matrix.map((_, axis, { length }) => stored(component(rescaled, axis, length)));
  });
}

/** Read afresh, since a drawn point may be off in its last bit, which would show where it should be 0. */
export function coordinatesAt(frame: Frame, domain: Domain, index: number): number[] {
  const { dimension, read } = readerOf(frame, domain);
  const vector = new Float64Array(dimension);
  read(index, vector);
  return [...vector];
}

export const physicalText = (coordinates: readonly number[]): string =>
  coordinates.map((value) => Number(value.toPrecision(coordinates.length > 1 ? 4 : 6))).join(', ');

/** Lattice frequencies keep every digit. */
export function frequencyText(frame: Frame, index: number): string {
  const { plan, view } = frame;
  if (view.physical) return physicalText(coordinatesAt(frame, 'frequencies', index));
  return (view.centre ? centredFrequency(plan, index, view) : plan.exactFrequency(index)).join(', ');
}

export function largestRadius(frame: Frame): number {
  const { plan, view } = frame;
  // A filter measures centred frequencies after the basis, even where they are named on the lattice.
  const measured = view.centre && !view.physical && plan.system.basis ? { plan, view: { physical: true } } : frame;
  const columns = columnsOf(measured, 'frequency');
  let largest = 0;
  for (let first = 0; first < plan.frequencyCount; first += BLOCK)
    largest = Math.max(largest, largestSquare(columns.map((column) => column.block(first))));
  return Math.sqrt(largest);
}

function largestSquare(block: readonly Float64Array[]): number {
  let largest = 0;
  for (let place = 0; place < block[0].length; place++) {
    let square = 0;
    for (let axis = 0; axis < block.length; axis++) square += block[axis][place] * block[axis][place];
    if (square > largest) largest = square;
  }
  return largest;
}
