import { checkpoint, type RunControls } from '../executor.ts';
import type { Program } from './program.ts';
import { copyRuns } from './transfer.ts';
import { instantiate, type WasmMemory } from './wasm/host.ts';

/** In doubles. A call of `set` costs about as much as copying so many in a loop, and far more on shared memory. */
const LONGEST_LOOPED_RUN = { own: 20, shared: 256 };

type SweepFunction = (task: number, slotAddress: number, workAddress: number, signals: number) => void;

/** A program bound to a memory. Tasks of one sweep are independent, so threads may run them in different slots. */
export interface Machine {
  readonly program: Program;
  readonly exports: Record<string, unknown>;
  /** Copies in a task's part of the signals that begin at number `start` of the input. */
  load(sweep: number, task: number, slot: number, signals: number, input: Float64Array, start: number): void;
  compute(sweep: number, task: number, slot: number, signals: number): void;
  /** Copies out what `compute` left in the slot. */
  drain(sweep: number, task: number, slot: number, signals: number, output: Float64Array, start: number): void;
}

/** The program's tables must be at the start of the memory whenever the machine computes. */
export function createMachine(program: Program, memory: WasmMemory): Machine {
  const exports = instantiate(program.code, memory);
  const functions = program.sweeps.map(({ exportName }) => exports[exportName] as SweepFunction);
  const heap = new Float64Array(memory.buffer);
  const { sweeps, slotsAddress, slotBytes, workAddress } = program;
  const slotAddress = (slot: number): number => slotsAddress + slot * slotBytes;
  const longestLoopedRun = memory.buffer instanceof ArrayBuffer ? LONGEST_LOOPED_RUN.own : LONGEST_LOOPED_RUN.shared;
  const copiesByLoop = (length: number): boolean => length <= longestLoopedRun;
  /** Views of each slot's result, kept because making a view costs as much as copying a run. */
  const resultRuns: Float64Array[][] = [];
  return {
    program,
    exports,
    load(sweep, task, slot, signals, input, start) {
      const { load } = sweeps[sweep];
      if (!load) return;
      const { arrayOffsets, memoryOffsets } = load;
      const to = (load.region === 'work' ? workAddress : slotAddress(slot)) / 8;
      const length = signals * load.runLength;
      if (length === input.length) return heap.set(input, to + memoryOffsets[0]);
      if (copiesByLoop(length)) {
        return copyRuns(input, start + load.taskOffsets[task], arrayOffsets, heap, to, memoryOffsets, length);
      }
      const { buffer } = input;
      const from = input.byteOffset + 8 * (start + load.taskOffsets[task]);
      for (let run = 0; run < arrayOffsets.length; run++) {
        // The constructor is about twice as fast as `subarray`.
        heap.set(new Float64Array(buffer, from + 8 * arrayOffsets[run], length), to + memoryOffsets[run]);
      }
    },
    compute(sweep, task, slot, signals) {
      functions[sweep](task, slotAddress(slot), workAddress, signals);
    },
    drain(sweep, task, slot, signals, output, start) {
      const { drain } = sweeps[sweep];
      if (!drain) return;
      const length = signals * drain.runLength;
      const to = start + drain.taskOffsets[task];
      if (copiesByLoop(length)) {
        return copyRuns(heap, slotAddress(slot) / 8, drain.memoryOffsets, output, to, drain.arrayOffsets, length);
      }
      if (resultRuns[slot]?.[0].length !== length) {
        const view = (offset: number): Float64Array =>
          new Float64Array(memory.buffer, slotAddress(slot) + 8 * offset, length);
        resultRuns[slot] = Array.from(drain.memoryOffsets, view);
      }
      const runs = resultRuns[slot];
      for (let run = 0; run < runs.length; run++) output.set(runs[run], to + drain.arrayOffsets[run]);
    },
  };
}

/** Runs every task on this thread, in slot 0. */
export function runMachine(machine: Machine, input: Float64Array, output: Float64Array, controls: RunControls): void {
  const { size, signalsPerTask, sweeps } = machine.program;
  for (let start = 0; start < input.length; start += 2 * size * signalsPerTask) {
    const signals = Math.min(signalsPerTask, (input.length - start) / (2 * size));
    for (let sweep = 0; sweep < sweeps.length; sweep++) {
      const { tasksPerSignal } = sweeps[sweep];
      for (let task = 0; task < tasksPerSignal; task++) {
        checkpoint(controls, (start + (2 * size * (sweep + task / tasksPerSignal)) / sweeps.length) / input.length);
        machine.load(sweep, task, 0, signals, input, start);
        machine.compute(sweep, task, 0, signals);
        machine.drain(sweep, task, 0, signals, output, start);
      }
    }
  }
  checkpoint(controls, 1);
}
