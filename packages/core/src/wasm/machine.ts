import { checkpoint, type RunControls } from '../executor.ts';
import type { Program } from './program.ts';
import { copyByLoop, copyByViews, type CopyRuns, type Transfer } from './transfer.ts';
import { instantiate, type WasmMemory } from './host.ts';

/** In doubles. A call of `set` costs about as much as copying so many in a loop, and far more on shared memory. */
const LONGEST_LOOPED_RUN = { own: 20, shared: 256 };
/** In doubles. A host's own copy has to leave JavaScript, which pays for long runs only. */
const SHORTEST_HOST_RUN = 1024;

type SweepFunction = (task: number, slotAddress: number, workAddress: number, signals: number) => void;

/** A program bound to a memory. Tasks of one sweep are independent, so threads may run them in different slots. */
export interface Machine {
  readonly program: Program;
  readonly exports: Record<string, unknown>;
  /** Copies in a task's part of the signals of the input, from number `first` on. */
  load(sweep: number, task: number, slot: number, signals: number, input: Float64Array, first: number): void;
  compute(sweep: number, task: number, slot: number, signals: number): void;
  /** Copies out what `compute` left. */
  drain(sweep: number, task: number, slot: number, signals: number, output: Float64Array, first: number): void;
}

/**
 * The program's tables must be at the start of the memory whenever the machine computes. `hostCopy` is for a host that
 * has a faster way than `set`.
 */
export function createMachine(program: Program, memory: WasmMemory, hostCopy?: CopyRuns): Machine {
  const exports = instantiate(program.code, memory);
  const functions = program.sweeps.map(({ exportName }) => exports[exportName] as SweepFunction);
  const { buffer } = memory;
  const heap = new Float64Array(buffer);
  const { sweeps, inputSize, outputSize, slotsAddress, slotBytes, workAddress } = program;
  const slotAddress = (slot: number): number => slotsAddress + slot * slotBytes;
  const longestLoopedRun = buffer instanceof ArrayBuffer ? LONGEST_LOOPED_RUN.own : LONGEST_LOOPED_RUN.shared;
  const copyFor = (length: number): CopyRuns =>
    length <= longestLoopedRun ? copyByLoop : (length >= SHORTEST_HOST_RUN && hostCopy) || copyByViews;
  const heapStart = ({ region, memory: places }: Transfer, task: number, slot: number): number =>
    (region === 'work' ? workAddress : slotAddress(slot)) / 8 + places.tasks[task];
  /** Views of each slot's last result, kept because making a view costs as much as copying a short run. */
  const results: { readonly from: number; readonly length: number; readonly runs: Float64Array[] }[] = [];
  return {
    program,
    exports,
    load(sweep, task, slot, signals, input, first) {
      const { load } = sweeps[sweep];
      if (!load) return;
      const to = heapStart(load, task, slot);
      const length = signals * load.runLength;
      if (length === input.length) return heap.set(input, to);
      copyFor(length)(
        input,
        2 * inputSize * first + load.array.tasks[task],
        load.array.runs,
        heap,
        to,
        load.memory.runs,
        length,
      );
    },
    compute(sweep, task, slot, signals) {
      functions[sweep](task, slotAddress(slot), workAddress, signals);
    },
    drain(sweep, task, slot, signals, output, first) {
      const { drain } = sweeps[sweep];
      if (!drain) return;
      const from = heapStart(drain, task, slot);
      const to = 2 * outputSize * first + drain.array.tasks[task];
      const length = signals * drain.runLength;
      const copy = copyFor(length);
      if (copy !== copyByViews) return copy(heap, from, drain.memory.runs, output, to, drain.array.runs, length);
      if (results[slot]?.from !== from || results[slot].length !== length) {
        const view = (offset: number): Float64Array => new Float64Array(buffer, 8 * (from + offset), length);
        results[slot] = { from, length, runs: Array.from(drain.memory.runs, view) };
      }
      const { runs } = results[slot];
      for (let run = 0; run < runs.length; run++) output.set(runs[run], to + drain.array.runs[run]);
    },
  };
}

/** Runs every task on this thread, in slot 0. */
export function runMachine(machine: Machine, input: Float64Array, output: Float64Array, controls: RunControls): void {
  const { inputSize, signalsPerTask, sweeps } = machine.program;
  const batch = input.length / (2 * inputSize);
  for (let first = 0; first < batch; first += signalsPerTask) {
    const signals = Math.min(signalsPerTask, batch - first);
    for (let sweep = 0; sweep < sweeps.length; sweep++) {
      const { tasksPerSignal } = sweeps[sweep];
      for (let task = 0; task < tasksPerSignal; task++) {
        checkpoint(controls, (first + (sweep + task / tasksPerSignal) / sweeps.length) / batch);
        machine.load(sweep, task, 0, signals, input, first);
        machine.compute(sweep, task, 0, signals);
        machine.drain(sweep, task, 0, signals, output, first);
      }
    }
  }
  checkpoint(controls, 1);
}
