/** Runs a compiled program on the caller's arrays, a slice of steps at a time. */
import { FractalFftError, type Executor, type RunControls, type StagedRecipe } from '@fractal-fft/core';
import { checkpoint, largestSize } from '@fractal-fft/core/internal';
import { SHARE_PROTOTYPE, SHARE_SOURCE } from './c/threads.ts';
import { allocateAligned, pooledScratch, type Scratch } from './memory.ts';
import { RUN_PROTOTYPE, type Program } from './program.ts';
import type { Toolchain } from './toolchain/toolchain.ts';

/** Below this many values, starting a thread costs more than it saves. */
const SMALLEST_SHARED_RUN = 2 ** 17;
/** In values. Progress is reported this many times, unless the slices would be too short to pay or too long to wait for. */
const SLICES = { count: 16, shortest: 2 ** 14, longest: 2 ** 20 };
/** A thread claims about so many values at once. Neighbouring tasks share cache lines and prefetch for one another. */
const GRAIN_SIZE = 2 ** 17;

/** A subclass can say what it likes about its length, but the built-in getter cannot. */
const byteLengthOf = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Float64Array.prototype), 'byteLength')
  ?.get as (this: Float64Array) => number;

export function createExecutor(toolchain: Toolchain, recipe: StagedRecipe, program: Program, threads: number): Executor {
  const { tasks, workBytes, slotBytes } = program;
  const [inputBytes, outputBytes, size] = [16 * recipe.inputSize, 16 * recipe.outputSize, largestSize(recipe)];
  const stepsPerSignal = tasks[0] + tasks[1];
  const library = toolchain.load(program.source);
  const run = library.bind(RUN_PROTOTYPE);
  const share = threads > 1 ? toolchain.load(SHARE_SOURCE).bind(SHARE_PROTOTYPE) : undefined;
  const runAddress = share && library.bind('void *runAddress(void)')();
  const tables = allocateAligned(toolchain, program.tables.length);
  tables.set(program.tables);
  // Threads share the tasks of a large signal. Of small signals each takes its own, in a work area of its own.
  const sharesSignal = size >= SMALLEST_SHARED_RUN;
  const slotsStart = workBytes * (sharesSignal ? 1 : threads);
  const scratchBytes = slotsStart + threads * slotBytes;
  const scratch = pooledScratch(toolchain, scratchBytes);
  const slotsOf = ({ memory }: Scratch): Uint8Array => memory.subarray(slotsStart);
  const pooledSlots = slotsOf(scratch);

  /** The last thing before every call into C, since a callback may have detached or shrunk an array. */
  function requireWhole(input: Float64Array, output: Float64Array, batch: number): void {
    if (byteLengthOf.call(input) >= batch * inputBytes && byteLengthOf.call(output) >= batch * outputBytes) return;
    throw new FractalFftError(
      'INVALID_SIGNAL',
      'The input or the output was detached or shrunk during the transform. Leave both alone until it has ended.',
    );
  }

  function runInSlices(own: Scratch, input: Float64Array, output: Float64Array, batch: number, controls: RunControls): void {
    const slots = slotsOf(own);
    const isShared = share && batch * size >= SMALLEST_SHARED_RUN;
    const stepsFor = (values: number): number =>
      sharesSignal || !isShared
        ? Math.ceil((values / size) * (stepsPerSignal / 2))
        : Math.ceil(values / size / 2) * stepsPerSignal;
    const watched = Math.min(SLICES.longest * threads, Math.max(SLICES.shortest, (2 * batch * size) / SLICES.count));
    const total = batch * stepsPerSignal;
    const slice = controls.onProgress || controls.signal ? stepsFor(watched) : total;
    for (let first = 0, end; first < total; first = end) {
      const task = first % stepsPerSignal;
      // The late half reads what the whole of the early half wrote.
      const barrier = isShared && sharesSignal ? first - task + (task < tasks[0] ? tasks[0] : stepsPerSignal) : total;
      end = Math.min(first + slice, barrier);
      checkpoint(controls, first / total);
      requireWhole(input, output, batch);
      if (!isShared) run(input, output, tables, own.memory, slots, first, end);
      else {
        const grain = stepsFor(Math.min(GRAIN_SIZE, ((end - first) * size) / (4 * threads * stepsPerSignal)));
        share(runAddress, input, output, tables, own.memory, slots, first, end, grain, threads, sharesSignal ? 0 : workBytes, slotBytes);
      }
    }
    checkpoint(controls, 1);
  }

  return (input, output, controls) => {
    const batch = Math.floor(byteLengthOf.call(input) / inputBytes);
    if (!controls.onProgress && !controls.signal && !scratch.busy && (!share || batch * size < SMALLEST_SHARED_RUN)) {
      requireWhole(input, output, batch);
      run(input, output, tables, scratch.memory, pooledSlots, 0, batch * stepsPerSignal);
      return;
    }
    const own = scratch.busy ? { memory: allocateAligned(toolchain, scratchBytes), busy: false } : scratch;
    own.busy = true;
    try {
      runInSlices(own, input, output, batch, controls);
    } finally {
      own.busy = false;
    }
  };
}
