import type { PlanOptions } from '@fractal-fft/core';
import type { Host } from './host.ts';

/** Node and browsers both have it, but the types of neither are loaded here. */
declare const performance: { now(): number };

export function timed<Result>(work: () => Result): [result: Result, milliseconds: number] {
  const start = performance.now();
  return [work(), performance.now() - start];
}

/** The same, on the engine that the host chooses for about so many seconds of work. */
export async function timedOnEngine<Result>(
  host: Host,
  seconds: number,
  work: (engine: PlanOptions['engine']) => Result,
): Promise<[Result, number]> {
  return host.withEngine?.(seconds, (engine) => timed(() => work(engine))) ?? timed(() => work('auto'));
}
