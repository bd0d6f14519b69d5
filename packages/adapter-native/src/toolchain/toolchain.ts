/** From C source to a loaded library, by the shortest way: this process, then the cache, then the compiler. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FractalFftError } from '@fractal-fft/core';
import { attempt } from './cache.ts';
import { askForTarget, compile } from './compiler.ts';
import type { Target } from './flags.ts';
import { openLoader, type Library, type Loader } from './loader.ts';
import { openStore, type Store } from './store.ts';
import { unavailable } from './unavailable.ts';

/** The user's compiler, the cache of what it has built, and the loader. */
export interface Toolchain extends Omit<Loader, 'open'> {
  /** The doubles in this processor's widest vector. */
  readonly lanes: number;
  load(source: string): Library;
  /** Files a loaded source and some data of its own under a label, which is far quicker to make than they are. */
  remember(label: string, source: string, data: unknown): void;
  recall<Data>(label: string): { readonly library: Library; readonly data: Data } | undefined;
}

interface Remembered<Data = unknown> {
  readonly name: string;
  readonly data: Data;
}

const TRIAL_SOURCE = `typedef double pair __attribute__((vector_size(16)));
void square(pair *values) { *values *= *values; }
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
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(tmpdir(), 'ffft-'));
    return use(join(folder, name));
  } catch (error) {
    if (error instanceof FractalFftError) throw error;
    throw unavailable(
      `could not build and load a library in ${tmpdir()}: ${(error as Error).message}`,
      'Check that CC builds for this machine, name a folder where programs may run in TMPDIR',
    );
  } finally {
    // Windows keeps a loaded library's file.
    attempt(() => folder && rmSync(folder, { recursive: true }));
  }
}

function tryOpening(loader: Loader, path?: string): Library | undefined {
  return path ? attempt(() => loader.open(path)) : undefined;
}

/** Where the cache cannot be written, or its programs cannot run, the library is loaded from a temporary file. */
function obtain({ compiler, cache }: Store, loader: Loader, target: Target, source: string, name: string): Library {
  const entry = cache.read(name);
  return (
    tryOpening(loader, entry?.path) ??
    withTemporaryFile(name, (path) => {
      if (entry) {
        writeFileSync(path, entry.bytes, { mode: 0o700 });
        return loader.open(path);
      }
      compile(compiler, target, source, path);
      return tryOpening(loader, cache.write(name, readFileSync(path))) ?? loader.open(path);
    })
  );
}

/** Throws `ENGINE_UNAVAILABLE` unless the compiler has built a library that loads, now or before. */
export async function openToolchain(): Promise<Toolchain> {
  const store = openStore();
  const loader = openLoader();
  const known = store.readNote<Target>('target');
  const target = known ?? askForTarget(store.compiler);
  function load(source: string): Library {
    const name = store.libraryName(source, target.flags);
    return keep(name, recent.get(name) ?? obtain(store, loader, target, source, name));
  }
  if (!known) {
    load(TRIAL_SOURCE);
    store.writeNote('target', target);
  }
  return {
    lanes: target.lanes,
    load,
    remember: (label, source, data) => store.writeNote(label, { name: store.libraryName(source, target.flags), data }),
    recall<Data>(label: string) {
      const note = store.readNote<Remembered<Data>>(label);
      const library = note && (recent.get(note.name) ?? tryOpening(loader, store.cache.read(note.name)?.path));
      return library && { library: keep(note.name, library), data: note.data };
    },
    addressOf: loader.addressOf,
    adviseHugePages: loader.adviseHugePages,
  };
}

/** Whether the cache has a whole library for each label. */
export function isRemembered(labels: readonly string[]): boolean {
  const store = attempt(openStore);
  return labels.every((label) => {
    const name = store?.readNote<Remembered>(label)?.name;
    return name !== undefined && store?.cache.read(name) !== undefined;
  });
}
