import { FractalFftError, type RunControls } from '@fractal-fft/core';
import { checkpoint, type Machine } from '@fractal-fft/core/engine';
import {
  CLAIMED,
  CLOSED,
  computeNext,
  FAILED,
  FINISHED,
  RELEASED,
  taskAt,
  taskCount,
  waitWhile,
  type Job,
} from './board.ts';

const WAIT_SLICE_MS = 50;

export interface Run {
  readonly machine: Machine;
  readonly job: Job;
  /** How long a task may take before its worker is given up for dead. */
  readonly patienceMs: number;
}

export function workerFailure(cause?: unknown): FractalFftError {
  return new FractalFftError(
    'WORKER_FAILED',
    'A worker thread stopped, so the output is incomplete. Make a new threaded engine, or use one thread.',
    { cause },
  );
}

/** A killed thread cannot report, and we cannot take events here. Counting slices keeps a suspended process from looking dead. */
function awaitSlot({ job: { board }, patienceMs }: Run, slot: number): void {
  for (let waited = 0; !waitWhile(board, FINISHED + slot, 0, WAIT_SLICE_MS); waited += WAIT_SLICE_MS) {
    if (waited > patienceMs || Atomics.load(board, FAILED)) throw workerFailure();
  }
}

/** The calling thread's share of a run: all the copying, and computing whenever there is nothing to copy. */
export function coordinate(run: Run, input: Float64Array, output: Float64Array, controls: RunControls): void {
  const { machine, job } = run;
  const { board, slots } = job;
  const { program } = machine;
  const total = taskCount(program, job.batch);
  let [released, retired] = [0, 0];

  function releaseNext(): boolean {
    if (released === total || released - retired === slots) return false;
    const { sweep, index, slot, signals, start } = taskAt(program, job, released);
    // Each sweep of a split transform reads what the whole of the one before it wrote.
    if (index === 0 && program.sweeps.length > 1 && retired < released) return false;
    machine.load(sweep, index, slot, signals, input, start);
    Atomics.store(board, RELEASED, ++released);
    Atomics.notify(board, RELEASED, 1);
    return true;
  }

  function retireNext(): boolean {
    if (!Atomics.exchange(board, FINISHED + (retired % slots), 0)) return false;
    const { sweep, index, slot, signals, start } = taskAt(program, job, retired++);
    machine.drain(sweep, index, slot, signals, output, start);
    checkpoint(controls, retired / total);
    return true;
  }

  /** Takes back what is unclaimed and waits for the rest, so that no thread writes to the memory afterwards. */
  function withdraw(): void {
    const claimed = Atomics.exchange(board, CLAIMED, total);
    for (; retired < claimed; retired++) awaitSlot(run, retired % slots);
  }

  try {
    checkpoint(controls, 0);
    while (retired < total) {
      if (!releaseNext() && !retireNext() && !computeNext(machine, job)) awaitSlot(run, retired % slots);
    }
    if (Atomics.load(board, FAILED)) throw workerFailure();
  } catch (error) {
    if ((error as FractalFftError).code !== 'WORKER_FAILED') withdraw();
    throw error;
  } finally {
    Atomics.store(board, RELEASED, CLOSED);
    Atomics.notify(board, RELEASED);
  }
}
