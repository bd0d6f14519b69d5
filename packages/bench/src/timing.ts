import { createPlan, type Direction, type PlanOptions, type SystemLike } from '@fractal-fft/core';
import { randomSignal } from './numbers.ts';
import type { Settings } from './report/section.ts';

/** Gives the milliseconds that so many runs take. */
export type Timer = (repeats: number) => number | Promise<number>;

const ROUND_MS = 10;

export function elapsed(action: () => unknown): number {
  const start = performance.now();
  action();
  return performance.now() - start;
}

export function timerOf(action: () => unknown): Timer {
  return (repeats) =>
    elapsed(() => {
      for (let repeat = 0; repeat < repeats; repeat++) action();
    });
}

/**
 * V8 aligns its stack to 8 bytes, so by chance a kernel's spilled vectors cross cache lines or do not. On the sponge that
 * is a sixth of the time. One spare argument moves the stack by those 8 bytes.
 */
export function onBothAlignments(timer: Timer): Timer[] {
  return [[], [0]].map((spare) => (repeats) => Reflect.apply(timer, undefined, [repeats, ...spare]) as number);
}

/** Times a plan through the public API, from one of the caller's arrays into another. */
export function planTimer(system: SystemLike, options: PlanOptions, direction: Direction = 'forward'): Timer {
  const plan = createPlan(system, options);
  const [from, to] = direction === 'forward' ? [plan.size, plan.frequencyCount] : [plan.frequencyCount, plan.size];
  const [input, runOptions] = [randomSignal(from), { out: new Float64Array(2 * to) }];
  return timerOf(() => plan[direction](input, runOptions));
}

/**
 * The milliseconds for one run of each. Contenders take turns, so that all meet the same noise, and each is given its
 * best round, since noise only ever adds time.
 */
export async function race(
  timers: readonly Timer[],
  { quick }: Pick<Settings, 'quick'>,
  rounds: number = 15,
): Promise<number[]> {
  const repeats: number[] = [];
  for (const timer of timers) {
    let [count, spent, each] = [1, 0, 0];
    while (spent < (quick ? 40 : 120)) {
      const time = await timer(count);
      [spent, each] = [spent + time, time / count];
      if (time < ROUND_MS) count *= 2;
    }
    repeats.push(Math.ceil(ROUND_MS / each));
  }
  const best = timers.map(() => Infinity);
  for (let round = 0; round < (quick ? 3 : rounds); round++) {
    for (const [index, timer] of timers.entries()) {
      // An untimed run first, because the cache is full of a rival's data.
      if (best[index] < 100) await timer(1);
      best[index] = Math.min(best[index], (await timer(repeats[index])) / repeats[index]);
    }
  }
  return best;
}
