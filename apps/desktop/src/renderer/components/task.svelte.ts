import type { Remote } from 'comlink';
import { onDestroy } from 'svelte';
import { createWorkerRunner, reportTo } from '../model/connect.ts';
import { messageOf } from '../model/messages.ts';
import type { WorkerApi } from '../worker/api.ts';
import type { Progress, Report } from '../worker/progress.ts';

export interface Task<Result> {
  readonly result: Result | undefined;
  readonly error: string | undefined;
  readonly busy: Progress | undefined;
  start(job: (api: Remote<WorkerApi>, report: Report) => Promise<Result>): void;
  cancel(): void;
}

/** A component's own background job, with a worker that ends with the component. Only the latest start has any effect. */
export function useTask<Result>(): Task<Result> {
  const runner = createWorkerRunner();
  let outcome = $state.raw<{ result?: Result; error?: string }>({});
  let busy = $state.raw<Progress>();
  let latest: object | undefined;
  onDestroy(runner.restart);

  return {
    get result() {
      return outcome.result;
    },
    get error() {
      return outcome.error;
    },
    get busy() {
      return busy;
    },
    start(job) {
      const ticket = (latest = {});
      const finish = (next: typeof outcome): void =>
        void (ticket === latest && ([outcome, busy, latest] = [next, undefined, undefined]));
      busy = { title: 'Working' };
      runner
        .run('task', (api) =>
          job(
            api,
            reportTo((progress) => void (ticket === latest && (busy = progress))),
          ),
        )
        .then(
          (result) => finish({ result }),
          (error: unknown) => finish({ error: messageOf(error) }),
        );
    },
    cancel() {
      if (latest) runner.restart();
      busy = latest = undefined;
    },
  };
}
