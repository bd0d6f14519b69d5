/** A plan's compiled C, for another language to load. It needs a compiler, but not koffi. */
import { readFileSync } from 'node:fs';
import { createSystem, type Direction, type PlanOptions, type SystemLike } from '@fractal-fft/core';
import { isLong, largestSize, recipesOf } from '@fractal-fft/core/internal';
import { SHARE_SOURCE } from './c/threads.ts';
import { SMALLEST_PARTED_SIGNAL, SMALLEST_SHARED_RUN } from './executor.ts';
import { loadProgram } from './loaded-program.ts';
import type { Library, Loader } from './toolchain/loader.ts';
import { openToolchain } from './toolchain/toolchain.ts';
import { unavailable } from './toolchain/unavailable.ts';

/** A shared library. The path is in the cache, where it may not last. */
export interface LibraryFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** What `runWhole`, `run` and `share` need. `executor.ts` shows how they are called. */
export interface ForeignProgram {
  readonly library: LibraryFile;
  readonly tables: Uint8Array;
  readonly tasks: readonly number[];
  readonly workBytes: number;
  readonly slotBytes: number;
  /** Present if threads were asked for. They share one signal's tasks, or else take whole signals of a large enough batch. */
  readonly sharing?: { readonly library: LibraryFile; readonly partsSignal: boolean; readonly fewestSignals: number };
}

const reader: Loader = {
  name: 'reader',
  open: (path): Library & { file: LibraryFile } => ({
    file: { path, bytes: readFileSync(path) },
    bind: () => () => undefined,
  }),
  addressOf: () => 0n,
  adviseHugePages() {},
};
const fileOf = (library: Library): LibraryFile => (library as Library & { file: LibraryFile }).file;

/** Compiles one direction of a plan into the native engine's cache, or throws `ENGINE_UNAVAILABLE`. */
export async function foreignProgram(
  system: SystemLike,
  options: Omit<PlanOptions, 'engine'> & { readonly threads?: number },
  direction: Direction,
): Promise<ForeignProgram> {
  const { threads = 1, ...planOptions } = options;
  if (createSystem(system).levels.some(isLong))
    throw unavailable('has no single program for a length with a prime factor above 256.', 'Use another length');
  const [recipe] = recipesOf(system, planOptions, [direction]);
  const toolchain = await openToolchain(reader);
  const { library, ...program } = loadProgram(toolchain, recipe, toolchain.lanes);
  const size = largestSize(recipe);
  const limits = { partsSignal: size >= SMALLEST_PARTED_SIGNAL, fewestSignals: SMALLEST_SHARED_RUN / size };
  return {
    ...program,
    library: fileOf(library),
    sharing: threads > 1 ? { library: fileOf(toolchain.load(SHARE_SOURCE)), ...limits } : undefined,
  };
}
