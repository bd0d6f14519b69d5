/** Runs jobs on a worker. Of the jobs of one kind, one runs and only the newest waits, so results arrive in order. */
import type { StopFlag } from '../worker/progress.ts';

export interface Connection<Api> {
  readonly api: Api;
  stop(): void;
}

export interface Runner<Api> {
  /**
   * Resolves to undefined if a newer job of the kind took its place, it was cancelled, or the worker was restarted.
   * A long job passes `stop` on to the worker. It is set when the job is cancelled or outdated.
   */
  run<Result>(kind: string, job: (api: Api, stop: StopFlag) => Promise<Result>): Promise<Result | undefined>;
  /** Asks the jobs of a kind to stop. The worker keeps what it holds, and a job that ends first still gives its result. */
  cancel(kind: string): void;
  /** Stops whatever is running, at once. The next job gets a new worker, which holds nothing. */
  restart(): void;
}

interface Job {
  start(): void;
  stopAfter(milliseconds: number): void;
  drop(): void;
  fail(error: unknown): void;
}

/** An outdated job may run this long, so that quick pictures still follow a slider while it moves. */
const GRACE_MS = 200;

/** A page that is served without isolation has no shared memory, and its jobs run to their end. */
const createFlag = (): StopFlag =>
  new Int32Array(new (typeof SharedArrayBuffer === 'function' ? SharedArrayBuffer : ArrayBuffer)(4));

export function createRunner<Api>(connect: (onCrash: () => void) => Connection<Api>): Runner<Api> {
  let connection: Connection<Api> | undefined;
  const [running, waiting] = [new Map<string, Job>(), new Map<string, Job>()];

  function abandon(settle: (job: Job) => void): void {
    connection?.stop();
    connection = undefined;
    const jobs = [...running.values(), ...waiting.values()];
    running.clear();
    waiting.clear();
    jobs.forEach(settle);
  }
  const onCrash = (): void =>
    abandon((job) => job.fail(new Error('The computation stopped, perhaps for lack of memory. Try a smaller depth.')));

  return {
    run: (kind, work) =>
      new Promise((resolve, reject) => {
        const stop = createFlag();
        const raise = (): void => void Atomics.store(stop, 0, 1);
        let startedAt = 0;
        const job: Job = {
          drop: () => resolve(undefined),
          fail: reject,
          stopAfter(milliseconds) {
            const left = startedAt + milliseconds - performance.now();
            if (left > 0) setTimeout(raise, left);
            else raise();
          },
          start() {
            startedAt = performance.now();
            running.set(kind, job);
            void work((connection ??= connect(onCrash)).api, stop)
              .then(resolve, (error: unknown) => (stop[0] ? job.drop() : job.fail(error)))
              .finally(() => {
                if (running.get(kind) !== job) return;
                const next = waiting.get(kind);
                running.delete(kind);
                waiting.delete(kind);
                next?.start();
              });
          },
        };
        if (!running.has(kind)) return job.start();
        running.get(kind)?.stopAfter(GRACE_MS);
        waiting.get(kind)?.drop();
        waiting.set(kind, job);
      }),
    cancel(kind) {
      running.get(kind)?.stopAfter(0);
      waiting.get(kind)?.drop();
      waiting.delete(kind);
    },
    restart: () => abandon((job) => job.drop()),
  };
}
