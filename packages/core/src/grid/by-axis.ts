/** The transform of a grid with long levels, one group of axes at a time. Only ordinary plans reach the engine. */
import { FractalFftError } from '../errors.ts';
import { partOf, type Engine, type Executor } from '../executor.ts';
import { allocate, product } from '../limits.ts';
import { multiplyValues } from '../linear/multiply.ts';
import { digitOrders, type Order } from '../order.ts';
import type { Plan } from '../plan/plan.ts';
import type { LevelsDefinition } from '../system/system-input.ts';
import type { Level, System } from '../system/system.ts';
import { createBluestein } from './bluestein.ts';
import { gridLevels, isLong, paddedLength } from './levels.ts';

/** Lines are gathered this many at a time, and in pieces this long, so that both sides use whole cache lines. */
const LINES_PER_BLOCK = 8;
const PIECE = 64;
const VALUES_PER_BLOCK = 2 ** 14;

/** One long level, or a run of the others. No twiddle joins two groups, since they act on different axes. */
export interface AxisGroup {
  readonly size: number;
  readonly isLong: boolean;
  /** The ordinary plan that the group runs. */
  readonly system: LevelsDefinition;
  readonly order: Order;
}

export function axisGroups({ levels, grid }: System, depth: number, order: Order): AxisGroup[] {
  if (depth > levels.length) {
    throw new FractalFftError(
      'LENGTH_MISMATCH',
      `A grid of ${grid?.join('×')} does not repeat, so it has no depth above ${levels.length}. Make the grid of the whole shape, or pass batch.`,
    );
  }
  const runs: Level[][] = [];
  for (const [index, level] of levels.slice(0, depth).entries()) {
    if (index === 0 || isLong(level) || isLong(levels[index - 1])) runs.push([]);
    runs[runs.length - 1].push(level);
  }
  return runs.map((run) => {
    const size = product(run.map(({ digitCount }) => digitCount));
    return isLong(run[0])
      ? { size, isLong: true, system: { levels: gridLevels([paddedLength(size)]) }, order: 'natural' }
      : { size, isLong: false, system: { levels: run }, order };
  });
}

/** Where the values of some lines lie in an array, in doubles. */
interface Lines {
  readonly values: Float64Array;
  readonly step: number;
  start(line: number): number;
}

function copyLines(source: Lines, target: Lines, first: number, end: number, length: number): void {
  const [{ values: from, step: fromStep }, { values: to, step: toStep }] = [source, target];
  for (let done = 0; done < length; done += PIECE) {
    const count = Math.min(PIECE, length - done);
    for (let line = first; line < end; line++) {
      let read = source.start(line) + done * fromStep;
      let write = target.start(line) + done * toStep;
      for (let index = 0; index < count; index++, read += fromStep, write += toStep) {
        to[write] = from[read];
        to[write + 1] = from[read + 1];
      }
    }
  }
}

/** The lines along one group of an array whose groups are stored with the first slowest (`most`) or fastest. */
function linesOf(values: Float64Array, sizes: readonly number[], group: number, storage: 'most' | 'least'): Lines {
  const strides = sizes.map((_, at) => 2 * product(storage === 'most' ? sizes.slice(at + 1) : sizes.slice(0, at)));
  return {
    values,
    step: strides[group],
    start(line) {
      let offset = 0;
      for (let at = sizes.length - 1; at >= 0; at--) {
        if (at === group) continue;
        offset += (line % sizes[at]) * strides[at];
        line = Math.floor(line / sizes[at]);
      }
      return offset;
    },
  };
}

/** Returns what makes each direction: the transform, or with a sign of −1 its adjoint, times a scale. */
export function createGridTransform(
  groups: readonly AxisGroup[],
  order: Order,
  engine: Engine,
  planOf: (group: AxisGroup) => Plan,
): (sign: number, scale: number) => Executor {
  const allocateWork = (length: number): Float64Array => engine.allocate?.(length) ?? allocate(length);
  const makers = groups.map((group): ((sign: number, scale: number) => Executor) => {
    const plan = planOf(group);
    if (group.isLong) return createBluestein(group.size, plan, allocateWork, engine.multiply ?? multiplyValues);
    return (sign) =>
      (input, out, { onProgress, signal }) =>
        void plan[sign > 0 ? 'forward' : 'adjoint'](input, {
          batch: input.length / (2 * plan.size),
          out,
          onProgress,
          signal,
        });
  });
  if (groups.length === 1) return makers[0];

  const sizes = groups.map(({ size }) => size);
  const size = product(sizes);
  const perBlock = sizes.map((length) =>
    Math.min(size / length, Math.max(LINES_PER_BLOCK, Math.floor(VALUES_PER_BLOCK / length))),
  );
  const blockLength = 2 * Math.max(...sizes.map((length, group) => length * perBlock[group]));
  const { points, frequencies } = digitOrders[order];
  let spare: Float64Array[] | undefined;

  return (sign, scale) => {
    const scaled = groups.findIndex((group) => group.isLong);
    const executors = makers.map((make, group) => make(sign, group === scaled ? scale : 1));
    const [inputStorage, outputStorage] = sign > 0 ? [points, frequencies] : [frequencies, points];
    return (input, output, controls) => {
      // Taken while in use, since a progress callback may run this plan again.
      const [work, block] = spare ?? [allocateWork(2 * size), allocateWork(blockLength)];
      spare = undefined;
      const steps = (input.length / (2 * size)) * groups.length;
      for (let step = 0; step < steps; step++) {
        const [group, offset] = [step % groups.length, 2 * size * Math.floor(step / groups.length)];
        const [length, lineCount] = [sizes[group], size / sizes[group]];
        const source = linesOf(group === 0 ? input.subarray(offset) : work, sizes, group, inputStorage);
        const target =
          group === groups.length - 1
            ? linesOf(output.subarray(offset), sizes, group, outputStorage)
            : linesOf(work, sizes, group, inputStorage);
        for (let first = 0; first < lineCount; first += perBlock[group]) {
          const end = Math.min(lineCount, first + perBlock[group]);
          const values = block.subarray(0, 2 * length * (end - first));
          const gathered: Lines = { values, step: 2, start: (line) => 2 * length * (line - first) };
          copyLines(source, gathered, first, end, length);
          executors[group](
            values,
            values,
            partOf(controls, (step + first / lineCount) / steps, (step + end / lineCount) / steps),
          );
          copyLines(gathered, target, first, end, length);
        }
      }
      spare = [work, block];
    };
  };
}
