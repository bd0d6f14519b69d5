import { FractalFftError, type RunControls } from '@fractal-fft/core';
import { checkpoint } from '@fractal-fft/core/internal';
import type { Machine } from '@fractal-fft/core/internal/wasm';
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
  type Task,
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
  const { board, ring } = job;
  const { program } = machine;
  const slots = ring.length;
  const total = taskCount(program, job.batch);
  let [started, done, released, retired] = [0, 0, 0, 0];

  /** Copies the next task into a slot, if it may start. */
  function startNext(slot: number): Task | undefined {
    if (started === total) return undefined;
    const task = taskAt(program, job, started);
    // Each sweep of a split transform reads what the whole of the one before it wrote.
    if (task.index === 0 && program.sweeps.length > 1 && done < started) return undefined;
    machine.load(task.sweep, task.index, slot, task.signals, input, task.first);
    started++;
    return task;
  }

  function finish({ sweep, index, signals, first }: Task, slot: number): true {
    machine.drain(sweep, index, slot, signals, output, first);
    checkpoint(controls, ++done / total);
    return true;
  }

  function releaseNext(): boolean {
    if (released - retired === slots || !startNext(released % slots)) return false;
    ring[released % slots] = started - 1;
    Atomics.store(board, RELEASED, ++released);
    Atomics.notify(board, RELEASED, 1);
    return true;
  }

  function retireNext(): boolean {
    const slot = retired % slots;
    if (!Atomics.exchange(board, FINISHED + slot, 0)) return false;
    retired++;
    return finish(taskAt(program, job, ring[slot]), slot);
  }

  /** This thread's own tasks all use the slot after the ring, which so stays in its cache. */
  function runOwn(): boolean {
    const task = startNext(slots);
    if (!task) return false;
    machine.compute(task.sweep, task.index, slots, task.signals);
    return finish(task, slots);
  }

  /** Takes back what is unclaimed and waits for the rest, so that no thread writes to the memory afterwards. */
  function withdraw(): void {
    const claimed = Atomics.exchange(board, CLAIMED, total);
    for (; retired < claimed; retired++) awaitSlot(run, retired % slots);
  }

  try {
    checkpoint(controls, 0);
    while (done < total) {
      if (!releaseNext() && !retireNext() && !runOwn() && !computeNext(machine, job)) awaitSlot(run, retired % slots);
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
