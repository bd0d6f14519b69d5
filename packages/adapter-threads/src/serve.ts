import { createMachine, type Machine, type Program, type Workspace } from '@fractal-fft/core/internal/wasm';
import { CLOSED, computeNext, FAILED, RELEASED, waitWhile, type Job } from './board.ts';

export interface Assignment {
  readonly job: Job;
  readonly programId: number;
  /** Sent with the first job of a program only. */
  readonly setup?: { readonly program: Program; readonly memory: Workspace['memory'] };
  /** The programs that are still in use. A worker lets go of the rest, and of their memory. */
  readonly keep: readonly number[];
}

const machines = new Map<number, Machine>();

/** What a worker does with each message: compute tasks until the run is over. */
export function serve({ job, programId, setup, keep }: Assignment): void {
  try {
    if (setup) machines.set(programId, createMachine(setup.program, setup.memory));
    for (const id of machines.keys()) if (!keep.includes(id)) machines.delete(id);
    const machine = machines.get(programId) as Machine;
    for (let released = 0; released !== CLOSED; released = Atomics.load(job.board, RELEASED)) {
      if (!computeNext(machine, job)) waitWhile(job.board, RELEASED, released, Infinity);
    }
  } catch {
    Atomics.store(job.board, FAILED, 1);
  }
}
