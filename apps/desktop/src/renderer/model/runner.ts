/** Runs jobs on a worker. Of the jobs of one kind, one runs and only the newest waits, so results arrive in order. */

export interface Connection<Api> {
  readonly api: Api;
  stop(): void;
}

export interface Runner<Api> {
  /** Resolves to undefined if a newer job of the kind took its place, or the worker was restarted. */
  run<Result>(kind: string, job: (api: Api) => Promise<Result>): Promise<Result | undefined>;
  /** Stops whatever is running, at once. The next job gets a new worker. */
  restart(): void;
}

interface Job {
  start(): void;
  drop(): void;
  fail(error: unknown): void;
}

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
        const job: Job = {
          drop: () => resolve(undefined),
          fail: reject,
          start() {
            running.set(kind, job);
            void work((connection ??= connect(onCrash)).api)
              .then(resolve, reject)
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
        waiting.get(kind)?.drop();
        waiting.set(kind, job);
      }),
    restart: () => abandon((job) => job.drop()),
  };
}
