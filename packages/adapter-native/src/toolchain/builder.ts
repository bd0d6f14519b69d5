/** From C source to a loaded library with one compiler, by the shortest way: this process, the cache, then compiling. */
import { readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FractalFftError } from '@fractal-fft/core';
import { EXPORT_MACRO } from '../c/prelude.ts';
import { attempt } from './cache.ts';
import { askForTargets, compile } from './compiler.ts';
import { firstAvailable, guardOf } from './failures.ts';
import { usesThreads, type Target } from './flags.ts';
import type { Library, Loader } from './loader.ts';
import type { Store } from './store.ts';
import { withTemporaryFolder } from './temporary.ts';
import { unavailable } from './unavailable.ts';

export interface Builder {
  readonly store: Store;
  /** Throws `ENGINE_UNAVAILABLE` unless the compiler has built a library that loads and binds, now or before. */
  target(): Target;
  load(source: string): { readonly name: string; readonly library: Library };
  /** A library that was built before. */
  find(name: string): Library | undefined;
}

/** It has the widest vectors, which an old assembler may not know. */
const trialSource = (lanes: number): string => `${EXPORT_MACRO.text}
typedef double vector __attribute__((vector_size(${8 * lanes})));
EXPORT void square(vector *values) { *values *= *values; }
`;
const MOST_KEPT_LIBRARIES = 64;

/** The latest libraries, oldest first. Any other stays loaded only as long as a plan has it. */
const recent = new Map<string, Library>();

function keep(name: string, library: Library): Library {
  recent.delete(name);
  recent.set(name, library);
  if (recent.size > MOST_KEPT_LIBRARIES) recent.delete(recent.keys().next().value as string);
  return library;
}

function withTemporaryFile(name: string, use: (path: string) => Library): Library {
  try {
    return withTemporaryFolder((folder) => use(join(folder, name)));
  } catch (error) {
    if (error instanceof FractalFftError) throw error;
    throw unavailable(
      `could not build and load a library in ${tmpdir()}: ${(error as Error).message}`,
      'Check that CC builds for this machine, name a folder where programs may run in TMPDIR',
    );
  }
}

export function createBuilder(store: Store, loader: Loader): Builder {
  const { compiler, cache } = store;
  // A compiler that lacks the headers for threads can still build kernels.
  const [guard, threadsGuard] = ['kernels', 'threads'].map((kind) =>
    guardOf(`${kind} ${compiler.identity} ${tmpdir()}`),
  );
  const tryOpening = (path?: string): Library | undefined => (path ? attempt(() => loader.open(path)) : undefined);

  function find(name: string): Library | undefined {
    const library = recent.get(loader.name + name) ?? tryOpening(cache.read(name)?.path);
    return library && keep(loader.name + name, library);
  }

  /** Where the cache cannot be written, or its programs cannot run, the library is loaded from a temporary file. */
  function build(target: Target, source: string, name: string): Library {
    return withTemporaryFile(name, (path) => {
      const entry = cache.read(name);
      if (entry) {
        writeFileSync(path, entry.bytes, { mode: 0o700 });
        return loader.open(path);
      }
      compile(compiler, target, source, path);
      // Windows will not replace a library that a quicker process has loaded, but that one serves as well.
      return tryOpening(cache.write(name, readFileSync(path)) ?? cache.read(name)?.path) ?? loader.open(path);
    });
  }

  function tryTarget(target: Target): Target {
    const source = trialSource(target.lanes);
    build(target, source, store.libraryName(source, target.flags)).bind('void square(void *)');
    store.writeNote('target', target);
    return target;
  }

  let proven = store.readNote<Target>('target');
  const target = (): Target => (proven ??= guard(() => firstAvailable(askForTargets(compiler), tryTarget)));

  function load(source: string): ReturnType<Builder['load']> {
    const name = store.libraryName(source, target().flags);
    const guarded = usesThreads(source) ? threadsGuard : guard;
    const library = find(name) ?? guarded(() => keep(loader.name + name, build(target(), source, name)));
    return { name, library };
  }

  return { store, target, load, find };
}
