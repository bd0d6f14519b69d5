import { once } from 'node:events';
import { FractalFftError } from '@fractal-fft/core';
import { checkWritable, WriteFailure, writeSafely, type OutputFile } from '@fractal-fft/safe-write';
import { interruptible } from './interrupt.ts';

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const SLOW_CHUNK_MS = 250;

function explained(error: unknown): unknown {
  return error instanceof WriteFailure
    ? new FractalFftError('WRITE_FAILED', `${error.path} cannot be written: ${error.message}.`)
    : error;
}

export function requireWritable(path: string): void {
  try {
    checkWritable(path);
  } catch (error) {
    throw explained(error);
  }
}

/**
 * Makes the header and the first rows now, while Ctrl-C still ends the process by itself. The rest are interruptible
 * only if they are slow: that loses a Ctrl-C which comes as a chunk ends, and quick chunks are always about to end.
 */
function begun({ path, chunks }: OutputFile): OutputFile {
  const iterator = chunks[Symbol.iterator]();
  const header = iterator.next();
  const start = Date.now();
  const made = [header, iterator.next()];
  const isSlow = Date.now() - start > SLOW_CHUNK_MS;
  const rest = { [Symbol.iterator]: () => iterator };
  function* all(): Iterable<Uint8Array> {
    for (const step of made) if (!step.done) yield step.value;
    yield* isSlow ? interruptible(rest) : rest;
  }
  return { path, chunks: all() };
}

/** An interrupt, like a failure, leaves existing files untouched and nothing beside them. */
export async function writeFiles(files: readonly OutputFile[]): Promise<void> {
  const begunFiles = files.map(begun);
  const writing = new AbortController();
  const interrupted = (signal: NodeJS.Signals): void => {
    writing.abort();
    // Windows reports a closed console as SIGHUP, but cannot send it.
    process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal);
  };
  for (const signal of INTERRUPTS) process.once(signal, interrupted);
  try {
    await writeSafely(begunFiles, { signal: writing.signal });
  } catch (error) {
    throw explained(error);
  } finally {
    for (const signal of INTERRUPTS) process.off(signal, interrupted);
  }
}

export async function writeStandardOutput(chunks: Iterable<Uint8Array>): Promise<void> {
  for (const chunk of chunks) if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
}
