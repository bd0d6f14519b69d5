import { FractalFftError } from '../errors.ts';
import type { Program } from './program.ts';
import { MOST_PAGES, PAGE_BYTES } from './encoder.ts';
import { createMemory, type WasmMemory } from './host.ts';

/** A memory that programs take turns to use. Nothing in it outlives a run but the last program's tables. */
export interface Workspace {
  readonly memory: WasmMemory;
  /** Calls `run` with the program's tables in place. Returns false, without calling it, if a run is under way. */
  occupy(program: Program, run: () => void): boolean;
}

/** A new memory of so many 64 KiB pages. */
export function createWorkspace(pages: number, shared: boolean): Workspace {
  const memory = createMemory(pages, shared);
  let resident: Uint8Array | undefined;
  let busy = false;
  return {
    memory,
    occupy({ tables }, run) {
      if (busy) return false;
      if (resident !== tables) new Uint8Array(memory.buffer).set((resident = tables));
      busy = true;
      try {
        run();
      } finally {
        busy = false;
      }
      return true;
    },
  };
}

/** Sizes are rounded up to a power of two, so that similar programs can share. Untouched pages cost nothing. */
export function pagesFor(program: Program, slots: number): number {
  const pages = Math.ceil((program.slotsAddress + slots * program.slotBytes) / PAGE_BYTES);
  if (pages <= MOST_PAGES) return 2 ** Math.ceil(Math.log2(pages));
  throw new FractalFftError(
    'ENGINE_UNAVAILABLE',
    "This transform needs more than the 2 GiB of a WebAssembly memory. Use the engine 'auto' or 'scalar', or a smaller depth.",
  );
}

const pool = new Map<number, WeakRef<Workspace>>();

/**
 * Plans of similar size share a workspace, which goes with the last of them. Each memory reserves gigabytes of
 * address space, and a plan's three directions would otherwise hold three copies of a signal.
 */
export function pooledWorkspace(pages: number): Workspace {
  let workspace = pool.get(pages)?.deref();
  if (!workspace) pool.set(pages, new WeakRef((workspace = createWorkspace(pages, false))));
  return workspace;
}
