import { countOperations } from '@fractal-fft/analysis';
import { createPlan } from '@fractal-fft/core';
import type { Preset } from '@fractal-fft/ifs-catalog';
import { randomSignal, requireAgreement } from '../numbers.ts';
import { stageValues } from '../systems.ts';
import { denseSchedule, paperSchedule, type Counted, type Schedule } from './schedules.ts';

export interface CountRow {
  readonly name: string;
  readonly depth: number;
  readonly size: number;
  readonly stageValues: number;
  readonly bound: number;
  /** Null where the schedule would take too long, or does not apply. */
  readonly dense: number | null;
  readonly paper: number | null;
  readonly ours: number;
  readonly realOperations: number | null;
}

/** `replacement` is judged in place of the engine's own schedule. */
export function compareCounts(
  preset: Preset,
  depth: number,
  largest: { dense: number; paper: number },
  replacement?: Schedule,
): CountRow {
  const plan = createPlan(preset, { depth, order: 'obverse' });
  const { size, frequencyCount } = plan;
  const isPapers = plan.system.levels.length === 1 && size === frequencyCount;
  const input = randomSignal(size);
  const expected = plan.forward(input);
  const run = (counting: Schedule): Counted => {
    const counts = counting(preset, depth, input);
    requireAgreement(`A counted schedule on ${preset.name} at depth ${depth}`, counts.result, expected, 1e-13);
    return counts;
  };
  const engine = countOperations(preset, { depth, order: 'obverse', input });
  const ours = run(replacement ?? (() => engine));
  return {
    name: preset.name,
    depth,
    size,
    stageValues: stageValues(preset, depth),
    bound: engine.paperBound,
    dense: Math.max(size, frequencyCount) <= largest.dense ? run(denseSchedule).complexOperations : null,
    paper: isPapers && size <= largest.paper ? run(paperSchedule).complexOperations : null,
    ours: ours.complexOperations,
    realOperations: ours.realOperations ?? null,
  };
}

export function violationsOf({ name, depth, bound, paper, ours }: CountRow): string[] {
  const where = `${name} at depth ${depth}`;
  return [
    ...(paper === null || paper === bound
      ? []
      : [`${where}: the paper's schedule took ${paper} operations, not P_N = ${bound}.`]),
    ...(ours > 0 && ours <= bound ? [] : [`${where}: our schedule took ${ours} operations, but P_N = ${bound}.`]),
  ];
}
