/** Parts the passes of both halves into sweeps of independent tasks. */
import { sizeOf } from '@fractal-fft/core/internal/planner';
import type { PlannedHalf, PlannedPass } from './halves.ts';

/** In values. The last sweep is cut into tasks of no less, so that threads can share it. */
const SMALLEST_TASK = 2 ** 12;

export interface LaneSweep {
  readonly half: PlannedHalf;
  readonly passes: readonly PlannedPass[];
  /** A task of the late half fixes these digits. One of the early half takes some columns instead. */
  readonly taskDigits: readonly number[];
  readonly tasks: number;
}

/** The early half is one sweep. In the late half, all passes but the last work within the parts that the last combines. */
export function createSweeps(early: PlannedHalf, late: PlannedHalf, lanes: number): LaneSweep[] {
  const sweepOf = (passes: readonly PlannedPass[], taskDigits: readonly number[]): LaneSweep => ({
    half: late,
    passes,
    taskDigits,
    tasks: sizeOf(passes[0].counts, taskDigits),
  });
  const [inner, last] = [late.passes.slice(0, -1), late.passes[late.passes.length - 1]];
  const size = (loops: number): number =>
    lanes * sizeOf(last.counts, [...last.digits, ...last.loopDigits.slice(0, loops)]);
  let loops = 1;
  while (loops < last.loopDigits.length && size(loops) < SMALLEST_TASK) loops++;
  return [
    { half: early, passes: early.passes, taskDigits: [], tasks: Math.ceil(early.columns / (early.vectors * lanes)) },
    ...(inner.length > 0 ? [sweepOf(inner, inner[inner.length - 1].fixed.toReversed().flat())] : []),
    sweepOf([{ ...last, loopDigits: last.loopDigits.slice(0, loops) }], last.loopDigits.slice(loops)),
  ];
}
