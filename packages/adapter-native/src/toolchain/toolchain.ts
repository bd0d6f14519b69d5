/** The user's compilers as one: each source goes to the first that can build it. */
import { createBuilder } from './builder.ts';
import { attempt } from './cache.ts';
import { firstAvailable } from './failures.ts';
import { openLoader, type Library, type Loader } from './loader.ts';
import { openStores, type Store } from './store.ts';
import { removeAbandonedFolders } from './temporary.ts';

/** The user's compiler, the cache of what it has built, and the loader. */
export interface Toolchain extends Omit<Loader, 'name' | 'open'> {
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

/** Throws `ENGINE_UNAVAILABLE` unless some compiler has built a library that loads, now or before. */
export async function openToolchain(given?: Loader): Promise<Toolchain> {
  removeAbandonedFolders();
  const stores = openStores();
  const loader = given ?? openLoader();
  const builders = stores.map((store) => createBuilder(store, loader));
  return {
    lanes: firstAvailable(builders, ({ target }) => target().lanes),
    load: (source) => firstAvailable(builders, ({ load }) => load(source).library),
    remember: (label, source, data) =>
      firstAvailable(builders, ({ store, load }) => store.writeNote(label, { name: load(source).name, data })),
    recall<Data>(label: string) {
      for (const { store, find } of builders) {
        const note = store.readNote<Remembered<Data>>(label);
        const library = note && find(note.name);
        if (library) return { library, data: note.data };
      }
      return undefined;
    },
    addressOf: loader.addressOf,
    adviseHugePages: loader.adviseHugePages,
  };
}

function hasLibrary({ readNote, cache }: Store, label: string): boolean {
  const name = readNote<Remembered>(label)?.name;
  return name !== undefined && cache.read(name) !== undefined;
}

/** Whether the cache has a whole library for each label. */
export function isRemembered(labels: readonly string[]): boolean {
  const stores = attempt(openStores) ?? [];
  return labels.every((label) => stores.some((store) => hasLibrary(store, label)));
}
