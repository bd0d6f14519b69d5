import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { requireRoomForWorkers } from './address-space.ts';
import { startEngine, type Helper, type ThreadedEngine, type ThreadOptions } from './engine.ts';
import { copyByFill } from './node-copy.ts';

export type { ThreadedEngine, ThreadOptions };

async function spawn(onDeath: (cause: unknown) => void): Promise<Helper> {
  // Flags such as --input-type describe the parent's entry point, and would stop a worker from starting.
  const worker = new Worker(new URL('./node-worker.js', import.meta.url), { execArgv: [] });
  await once(worker, 'message');
  worker.on('error', onDeath).on('exit', onDeath).unref();
  return { post: (assignment) => worker.postMessage(assignment), stop: () => void worker.terminate() };
}

/**
 * Starts the workers of an engine that spreads a large transform, or a batch, over threads.
 *
 * @example
 * const plan = createPlan(system, { depth: 22, engine: await createThreadedEngine({ threads: 2 }) });
 */
export function createThreadedEngine(options: ThreadOptions = {}): Promise<ThreadedEngine> {
  return startEngine(
    { cores: availableParallelism(), spawn, copy: copyByFill, requireRoom: requireRoomForWorkers },
    options,
  );
}
