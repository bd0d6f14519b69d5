/** The part of the cache that belongs to one compiler on one processor. Reading it takes no loader and no process. */
import { digestOf, openCache, type Cache } from './cache.ts';
import { findCompilers, type Compiler } from './compiler.ts';
import { LIBRARY_EXTENSION, libraryFlags, PROCESSOR_FLAGS } from './flags.ts';
import { describeProcessor } from './processor.ts';

export interface Store {
  readonly compiler: Compiler;
  readonly cache: Cache;
  libraryName(source: string, targetFlags: readonly string[]): string;
  readNote<Note>(topic: string): Note | undefined;
  writeNote(topic: string, note: unknown): void;
}

function storeOf(compiler: Compiler, cache: Cache, processor: string): Store {
  const setting = digestOf(compiler.identity, processor, JSON.stringify([PROCESSOR_FLAGS, libraryFlags('')]));
  const noteName = (topic: string): string => `${digestOf(setting, topic)}.json`;
  function readNote<Note>(topic: string): Note | undefined {
    const entry = cache.read(noteName(topic));
    return entry && (JSON.parse(entry.bytes.toString()) as Note);
  }
  return {
    compiler,
    cache,
    libraryName: (source, targetFlags) =>
      digestOf(setting, ...targetFlags, ...libraryFlags(source), source) + LIBRARY_EXTENSION,
    readNote,
    writeNote(topic, note) {
      const text = JSON.stringify(note);
      if (JSON.stringify(readNote(topic)) !== text) cache.write(noteName(topic), Buffer.from(text));
    },
  };
}

/** One for each compiler. Those that have worked before come first, so that no later run starts a broken one. */
export function openStores(): Store[] {
  const [compilers, cache, processor] = [findCompilers(), openCache(), describeProcessor()];
  const stores = compilers.map((compiler) => storeOf(compiler, cache, processor));
  const proven = stores.filter((store) => store.readNote('target'));
  return [...new Set([...proven, ...stores])];
}
