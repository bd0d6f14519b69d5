/** Fills the native engine's cache on a spare core, while the command works its way to the depths that need it. */
import { Worker } from 'node:worker_threads';
import type { Work } from '@fractal-fft/job';

export type Kernels = Pick<Work, 'system' | 'depth' | 'directions'>;

/**
 * Settles when the thread has ended. Nothing waits for it before that: a plan that finds no kernel compiles its own,
 * and reports any failure.
 */
export async function compileAhead(needed: readonly Kernels[]): Promise<void> {
  if (needed.length === 0) return;
  const worker = new Worker(new URL('compile-worker.js', import.meta.url), { workerData: needed });
  await new Promise((resolve) => worker.on('error', resolve).on('exit', resolve));
}
