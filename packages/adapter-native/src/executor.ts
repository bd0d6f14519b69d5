/** Runs a compiled program on the caller's arrays, a slice of steps at a time. */
import { FractalFftError, type Executor, type RunControls, type StagedRecipe } from '@fractal-fft/core';
import { checkpoint, largestSize } from '@fractal-fft/core/internal';
import { SHARE_PROTOTYPE, SHARE_SOURCE } from './c/threads.ts';
import type { LoadedProgram } from './loaded-program.ts';
import { allocateAligned, byteLengthOf, pooledScratch, type Scratch } from './memory.ts';
import { RUN_PROTOTYPE, WHOLE_PROTOTYPE } from './program.ts';
import type { Toolchain } from './toolchain/toolchain.ts';

/** Below this many values, starting a thread costs more than it saves. */
export const SMALLEST_SHARED_RUN = 2 ** 19;
/** A signal of so many values is run a task at a time. Smaller ones are run a whole signal at a time. */
export const SMALLEST_PARTED_SIGNAL = 2 ** 17;
/** A watched run reports this many times in each sweep, unless the slices would be too short to pay or too long to wait for. */
const SLICES = { count: 4, fewestValues: 2 ** 14, mostValues: 2 ** 21 };
/** A thread claims this share of its part at once. Neighbouring tasks share cache lines, but the last claim leaves the others idle. */
const CLAIMED_SHARE = 1 / 16;

export function createExecutor(
  toolchain: Toolchain,
  recipe: StagedRecipe,
  program: LoadedProgram,
  threads: number,
): Executor {
  // Not the whole program, whose copy of the tables can go.
  const { tasks, workBytes, slotBytes, library } = program;
  const [inputBytes, outputBytes, size] = [16 * recipe.inputSize, 16 * recipe.outputSize, largestSize(recipe)];
  const stepsPerSignal = tasks.reduce((total, count) => total + count);
  const run = library.bind(RUN_PROTOTYPE);
  const share = threads > 1 ? toolchain.load(SHARE_SOURCE).bind(SHARE_PROTOTYPE) : undefined;
  const runAddress = share && library.bind('void *runAddress(void)')();
  const tables = allocateAligned(toolchain, program.tables.length);
  tables.bytes.set(program.tables);
  // Threads share the tasks of a large signal. Of small signals each takes its own, in a work area of its own.
  const sharesSignal = size >= SMALLEST_PARTED_SIGNAL;
  const workStride = sharesSignal ? 0 : workBytes;
  const slotsStart = workBytes + (threads - 1) * workStride;
  const scratchBytes = slotsStart + threads * slotBytes;
  const scratch = pooledScratch(toolchain, scratchBytes);
  const slotsOf = ({ memory }: Scratch): bigint => memory.address + BigInt(slotsStart);
  const runWhole = library.bind(WHOLE_PROTOTYPE);
  const context = new BigInt64Array(new ArrayBuffer(32));
  context.set([tables.address, scratch.memory.address, slotsOf(scratch)]);
  const contextAddress = toolchain.addressOf(context);
  let lastBatch = 0;

  /** The last thing before every call into C, since a callback may have detached or shrunk an array. */
  function requireWhole(input: Float64Array, output: Float64Array, batch: number): void {
    if (byteLengthOf.call(input) >= batch * inputBytes && byteLengthOf.call(output) >= batch * outputBytes) return;
    throw new FractalFftError(
      'INVALID_SIGNAL',
      'The input or the output was detached or shrunk during the transform. Leave both alone until it has ended.',
    );
  }

  /** The runs of steps that need no order among themselves, each as so many units of one size. */
  function* stretches(batch: number): Iterable<{ units: number; steps: number; values: number }> {
    if (!sharesSignal) yield { units: batch, steps: stepsPerSignal, values: size };
    else
      for (let signal = 0; signal < batch; signal++)
        yield* tasks.map((units) => ({ units, steps: 1, values: size / units }));
  }

  function runInSlices(
    own: Scratch,
    input: Float64Array,
    output: Float64Array,
    batch: number,
    controls: RunControls,
  ): void {
    const slots = slotsOf(own);
    const isShared = share && (sharesSignal ? size : batch * size) >= SMALLEST_SHARED_RUN;
    const stretchCount = sharesSignal ? batch * tasks.length : 1;
    let [first, finished] = [0, 0];
    for (const { units, steps, values } of stretches(batch)) {
      const wanted = Math.min(SLICES.mostValues, Math.max(SLICES.fewestValues, (units * values) / SLICES.count));
      const slice = controls.onProgress || controls.signal ? threads * Math.ceil(wanted / values) : units;
      for (let done = 0; done < units; done += slice) {
        const count = Math.min(slice, units - done);
        const [end, grain] = [first + count * steps, steps * Math.ceil((CLAIMED_SHARE * count) / threads)];
        checkpoint(controls, (finished + done / units) / stretchCount);
        requireWhole(input, output, batch);
        if (!isShared) run(input, output, tables.address, own.memory.address, slots, first, end);
        else
          share(
            runAddress,
            input,
            output,
            tables.address,
            own.memory.address,
            slots,
            first,
            end,
            grain,
            threads,
            workStride,
            slotBytes,
          );
        first = end;
      }
      finished++;
    }
    checkpoint(controls, 1);
  }

  return (input, output, controls) => {
    const batch = Math.floor(byteLengthOf.call(input) / inputBytes);
    if (!controls.onProgress && !controls.signal && !scratch.busy && (!share || batch * size < SMALLEST_SHARED_RUN)) {
      requireWhole(input, output, batch);
      if (batch !== lastBatch) context[3] = BigInt((lastBatch = batch));
      runWhole(input, output, contextAddress);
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
