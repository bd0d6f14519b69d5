import { proxy, wrap, type Remote } from 'comlink';
import type { WorkerApi } from '../worker/api.ts';
import type { Progress } from '../worker/progress.ts';
import { createRunner, type Runner } from './runner.ts';

export type WorkerRunner = Runner<Remote<WorkerApi>>;

/** Each part of the page that can be cancelled on its own has its own worker. */
export function createWorkerRunner(): WorkerRunner {
  return createRunner((onCrash) => {
    const worker = new Worker(new URL('../worker/main.ts', import.meta.url), { type: 'module' });
    worker.onerror = onCrash;
    return { api: wrap<WorkerApi>(worker), stop: () => worker.terminate() };
  });
}

export function reportTo(listener: (progress: Progress) => void): (progress: Progress) => void {
  return proxy(listener);
}
