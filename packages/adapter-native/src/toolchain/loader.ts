/** koffi, which calls C from JavaScript. It is optional, so it is loaded only when the engine is asked for. */
import { createRequire } from 'node:module';
import type Koffi from 'koffi';
import { attempt } from './cache.ts';
import { unavailable } from './unavailable.ts';

/** A loaded library. It is unloaded once it and all its functions are garbage. */
export interface Library {
  /** `prototype` declares, in C, a function that the source marks with `EXPORT`. */
  bind(prototype: string): (...values: unknown[]) => unknown;
}

export interface Loader {
  /** One loader's libraries are of no use to another. */
  readonly name: string;
  open(path: string): Library;
  addressOf(array: ArrayBufferView): bigint;
  /** Asks for huge pages behind some untouched memory, where the system has them. */
  adviseHugePages(memory: Uint8Array): void;
}

const MADV_HUGEPAGE = 14;

function requireKoffi(): typeof Koffi {
  try {
    return createRequire(import.meta.url)('koffi') as typeof Koffi;
  } catch (error) {
    throw unavailable(
      `needs the optional package koffi, which did not load: ${(error as Error).message.split('\n')[0]}`,
      'Install again without --omit=optional',
    );
  }
}

export function openLoader(): Loader {
  const koffi = requireKoffi();
  // The process's own symbols include its C library's, whatever that is called.
  const madvise =
    process.platform === 'linux' ? attempt(() => koffi.load(null).func('int madvise(void *, size_t, int)')) : undefined;
  return {
    name: 'koffi',
    open(path) {
      const library = koffi.load(path);
      return {
        bind(prototype) {
          try {
            return library.func(prototype);
          } catch (error) {
            throw unavailable(
              `could not find its function in a library that it built: ${(error as Error).message}`,
              'Name a C compiler in CC, without flags that hide or rename functions',
            );
          }
        },
      };
    },
    addressOf: (array) => koffi.address(array),
    adviseHugePages: (memory) => void madvise?.(memory, memory.length, MADV_HUGEPAGE),
  };
}
