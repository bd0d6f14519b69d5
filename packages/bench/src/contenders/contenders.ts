/** Transforms that race on one input, and whose results must agree. */
import { createPlan, type PlanOptions, type SystemLike } from '@fractal-fft/core';
import { requireAgreement } from '../numbers.ts';
import type { Settings } from '../report/section.ts';
import { race, timerOf, type Timer } from '../timing.ts';

export interface Contender {
  readonly result: ArrayLike<number>;
  readonly timer: Timer;
  /** The relative error allowed, if it is not that of double precision. */
  readonly tolerance?: number;
  close?(): void;
}

/** Our forward transform through the public API, from one ordinary array into another. */
export function ours(system: SystemLike, options: PlanOptions, input: Float64Array): Contender {
  const plan = createPlan(system, options);
  const runOptions = { out: new Float64Array(2 * plan.frequencyCount) };
  return { result: plan.forward(input, runOptions), timer: timerOf(() => plan.forward(input, runOptions)) };
}

/** The milliseconds of each contender that is present, once its result is checked against that of the first. */
export async function raceChecked<Name extends string>(
  contenders: Record<Name, Contender | undefined>,
  settings: Settings,
): Promise<Partial<Record<Name, number>>> {
  const present = Object.entries<Contender | undefined>(contenders).flatMap(([name, contender]) =>
    contender ? [{ name, ...contender }] : [],
  );
  try {
    for (const { name, result, tolerance } of present.slice(1))
      requireAgreement(name, result, present[0].result, tolerance);
    const times = await race(
      present.map(({ timer }) => timer),
      settings,
    );
    return Object.fromEntries(present.map(({ name }, place) => [name, times[place]])) as Partial<Record<Name, number>>;
  } finally {
    for (const contender of present) contender.close?.();
  }
}
