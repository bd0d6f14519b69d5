import { type Engine, type RunControls } from '@fractal-fft/core';
import { readOptions, requireInteger, stagedEngine } from '@fractal-fft/core/internal';
import { MOST_THREADS } from './c/threads.ts';
import { createExecutor } from './executor.ts';
import { checkLanes } from './lanes.ts';
import { loadProgram } from './loaded-program.ts';
import { allocateAligned, allocateWhole } from './memory.ts';
import { nativeMultiply } from './multiply.ts';
import { spreaderFactory } from './spreader.ts';
import { openToolchain } from './toolchain/toolchain.ts';

/** What `createNativeEngine` takes. */
export interface NativeOptions {
  /** How many threads compute, the calling one included. Default: 1. */
  readonly threads?: number;
  /** The doubles in a vector. Default: as many as the processor's widest holds. More than that works, but slowly. */
  readonly lanes?: 2 | 4 | 8;
}

/** An engine that runs compiled C on the caller's own arrays. Its threads last for one run, so it needs no closing. */
export interface NativeEngine extends Required<Engine> {
  readonly threads: number;
  readonly lanes: number;
}

/**
 * Finds the C compiler and the loader, or throws `ENGINE_UNAVAILABLE`. A plan on this engine compiles each direction
 * that it uses, unless the cache has it.
 *
 * @example
 * const plan = createPlan(system, { depth: 22, engine: await createNativeEngine() });
 */
export async function createNativeEngine(options: NativeOptions = {}): Promise<NativeEngine> {
  const given = readOptions<NativeOptions & RunControls>(options);
  const threads = requireInteger('threads', given.threads ?? 1, 1, MOST_THREADS);
  checkLanes(given.lanes);
  const toolchain = await openToolchain();
  const lanes = given.lanes ?? toolchain.lanes;
  const engine = stagedEngine('native', (recipe) =>
    createExecutor(toolchain, recipe, loadProgram(toolchain, recipe, lanes), threads),
  );
  function allocate(length: number, isWhole: boolean = false): Float64Array {
    if (isWhole) return allocateWhole(toolchain, requireInteger('length', length, 0));
    const { bytes } = allocateAligned(toolchain, 8 * requireInteger('length', length, 0));
    return new Float64Array(bytes.buffer, bytes.byteOffset, length);
  }
  return {
    ...engine,
    allocate,
    multiply: nativeMultiply(toolchain, lanes),
    createSpreader: spreaderFactory(toolchain, lanes, threads),
    threads,
    lanes,
  };
}
