import { once } from 'node:events';
import { FractalFftError } from '@fractal-fft/core';
import { checkWritable, WriteFailure, writeSafely, type OutputFile } from '@fractal-fft/safe-write';

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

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

/** An interrupt, like a failure, leaves existing files untouched and nothing beside them. */
export async function writeFiles(files: readonly OutputFile[]): Promise<void> {
  const writing = new AbortController();
  const interrupted = (signal: NodeJS.Signals): void => {
    writing.abort();
    // Windows reports a closed console as SIGHUP, but cannot send it.
    process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal);
  };
  for (const signal of INTERRUPTS) process.once(signal, interrupted);
  try {
    await writeSafely(files, { signal: writing.signal });
  } catch (error) {
    throw explained(error);
  } finally {
    for (const signal of INTERRUPTS) process.off(signal, interrupted);
  }
}

export async function writeStandardOutput(chunks: Iterable<Uint8Array>): Promise<void> {
  for (const chunk of chunks) if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
}
