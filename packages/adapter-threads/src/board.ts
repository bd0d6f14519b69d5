/**
 * The shared counters through which threads divide one run. Only the calling thread can see the caller's arrays, so it
 * copies a task into the next slot of a ring, releases it, and copies it out again. Any thread may claim it in between.
 */
import type { Machine, Program } from '@fractal-fft/core/internal/wasm';

export const RELEASED = 0;
export const CLAIMED = 1;
export const FAILED = 2;
/** From here on, one flag for each slot: its task is computed. */
export const FINISHED = 3;
/** The value of RELEASED once the run is over. */
export const CLOSED = -1;

export interface Job {
  readonly board: Int32Array;
  /** The number of the task in each slot of the ring. */
  readonly ring: Int32Array;
  readonly batch: number;
}

export interface Task {
  readonly sweep: number;
  readonly index: number;
  readonly signals: number;
  /** The number of its first signal in the batch. */
  readonly first: number;
}

export function createJob(slots: number, batch: number): Job {
  const counters = (length: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * length));
  return { board: counters(FINISHED + slots), ring: counters(slots), batch };
}

function tasksPerRound({ sweeps }: Program): number {
  return sweeps.reduce((total, { tasksPerSignal }) => total + tasksPerSignal, 0);
}

export function taskCount(program: Program, batch: number): number {
  return tasksPerRound(program) * Math.ceil(batch / program.signalsPerTask);
}

/** Tasks are numbered through the whole batch. */
export function taskAt(program: Program, job: Job, number: number): Task {
  const first = Math.floor(number / tasksPerRound(program)) * program.signalsPerTask;
  let [sweep, index] = [0, number % tasksPerRound(program)];
  while (index >= program.sweeps[sweep].tasksPerSignal) index -= program.sweeps[sweep++].tasksPerSignal;
  const signals = Math.min(program.signalsPerTask, job.batch - first);
  return { sweep, index, signals, first };
}

/** Computes one released task. Returns false if there is none to claim. */
export function computeNext(machine: Machine, job: Job): boolean {
  const { board } = job;
  for (;;) {
    const ticket = Atomics.load(board, CLAIMED);
    if (ticket >= Atomics.load(board, RELEASED)) return false;
    if (Atomics.compareExchange(board, CLAIMED, ticket, ticket + 1) !== ticket) continue;
    const slot = ticket % job.ring.length;
    const { sweep, index, signals } = taskAt(machine.program, job, job.ring[slot]);
    machine.compute(sweep, index, slot, signals);
    Atomics.store(board, FINISHED + slot, 1);
    Atomics.notify(board, FINISHED + slot);
    return true;
  }
}

/** Most waits are shorter than the time that a sleeping thread takes to wake. */
const SPINS_BEFORE_SLEEP = 40_000;

/** Waits, for about `milliseconds` at most, while a counter has a value. Returns whether it changed. */
export function waitWhile(board: Int32Array, counter: number, value: number, milliseconds: number): boolean {
  for (let spin = 0; spin < SPINS_BEFORE_SLEEP; spin++) if (Atomics.load(board, counter) !== value) return true;
  try {
    return Atomics.wait(board, counter, value, milliseconds) !== 'timed-out';
  } catch {
    // A page's main thread may not sleep.
    const deadline = Date.now() + milliseconds;
    while (Date.now() < deadline) if (Atomics.load(board, counter) !== value) return true;
    return false;
  }
}
