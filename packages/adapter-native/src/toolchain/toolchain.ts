import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FractalFftError } from '@fractal-fft/core';

/** A loaded library. `prototype` is a C declaration. */
export interface Library {
  bind(prototype: string): (...values: unknown[]) => unknown;
}

/** The user's compiler, the cache of what it has built, and the loader. */
export interface Toolchain {
  /** The doubles in this processor's widest vector. */
  readonly lanes: number;
  load(source: string): Library;
  addressOf(array: ArrayBufferView): bigint;
  /** Asks for huge pages behind some untouched memory, where the system has them. */
  adviseHugePages(memory: Uint8Array): void;
}

export async function openToolchain(): Promise<Toolchain> {
  const { default: koffi } = await import('koffi');
  const folder = process.env.FFFT_CACHE ?? join(tmpdir(), 'ffft-kernels');
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const madvise = koffi.load('libc.so.6').func('int madvise(void *, size_t, int)');
  return {
    lanes: 8,
    addressOf: (array) => koffi.address(array),
    adviseHugePages: (memory) => void madvise(memory, memory.length, 14),
    load(source) {
      const flags = (process.env.FLAGS ?? '-O2').split(' ');
      const compiler = process.env.CC ?? 'cc';
      const path = join(folder, `${createHash('sha256').update(source + flags + compiler).digest('hex')}.so`);
      if (!existsSync(path)) {
        const all = [...flags, '-march=native', '-ffp-contract=fast', '-fPIC', '-shared', '-x', 'c', '-', '-o', path];
        const { status, stderr } = spawnSync(compiler, all, { input: source, encoding: 'utf8' });
        if (status !== 0) throw new FractalFftError('ENGINE_UNAVAILABLE', stderr);
      }
      const library = koffi.load(path);
      return { bind: (prototype) => library.func(prototype) };
    },
  };
}
