/** Fills the native engine's cache on a spare core, while the command works its way to the depths that need it. */
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Work } from '@fractal-fft/job';

export type Kernels = Pick<Work, 'system' | 'depth' | 'directions'>;

/**
 * Settles when the thread has ended. Nothing waits for it before that: a plan that finds no kernel compiles its own,
 * or reports the failure that this thread met.
 */
export async function compileAhead(needed: readonly Kernels[]): Promise<void> {
  if (needed.length === 0) return;
  try {
    await once(new Worker(new URL('compile-worker.js', import.meta.url), { workerData: needed }), 'exit');
  } catch {
    // The thread could not start, or could not compile.
  }
}
