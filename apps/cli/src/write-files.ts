import { once } from 'node:events';
import { accessSync, constants, existsSync, realpathSync, rmSync, statSync } from 'node:fs';
import { open, rename } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { FractalFftError } from '@fractal-fft/core';

export interface OutputFile {
  readonly path: string;
  readonly chunks: Iterable<Uint8Array>;
}

const WRITE_PROBLEMS: Record<string, string | undefined> = {
  ENOENT: 'its folder does not exist. Create the folder first',
  EISDIR: 'it is a folder. Give a file name',
  EACCES: 'permission is denied. Choose another place',
  ENOSPC: 'the disk is full. Free some space',
};
const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function writeFailure(path: string, error: unknown): unknown {
  const { code = '', syscall } = error as NodeJS.ErrnoException;
  if (!syscall) return error;
  return new FractalFftError(
    'WRITE_FAILED',
    `${path} cannot be written: ${WRITE_PROBLEMS[code] ?? `the system reports ${code}. Choose another place`}.`,
  );
}

/** Fails now, before any long work, if a file could not be written later. */
export function checkWritable(path: string): void {
  try {
    accessSync(existsSync(path) ? path : dirname(path), constants.W_OK);
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory())
      throw Object.assign(new Error(), { code: 'EISDIR', syscall: 'open' });
  } catch (error) {
    throw writeFailure(path, error);
  }
}

/** Writes every file beside its target and only then renames them, so that a failure leaves existing files untouched. */
export async function writeFiles(files: readonly OutputFile[]): Promise<void> {
  const staged: { temporary: string; target: string }[] = [];
  const discard = (): void => staged.forEach(({ temporary }) => rmSync(temporary, { force: true }));
  const interrupted = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  for (const signal of INTERRUPTS) process.once(signal, interrupted);
  let current = '';
  try {
    for (const { path, chunks } of files) {
      const existing = statSync((current = path), { throwIfNoEntry: false });
      // A link is followed, and a pipe or device is written as it is.
      const target = existing ? realpathSync(path) : path;
      const direct = existing?.isFile() === false;
      const temporary = join(dirname(target), `.${basename(target).slice(0, 60)}.${process.pid}.${staged.length}.tmp`);
      const file = await open(direct ? target : temporary, direct ? 'w' : 'wx', existing?.mode);
      if (!direct) staged.push({ temporary, target });
      try {
        for (const chunk of chunks) {
          for (let written = 0; written < chunk.length;) written += (await file.write(chunk, written)).bytesWritten;
        }
      } finally {
        await file.close();
      }
    }
    for (const { temporary, target } of staged) await rename(temporary, (current = target));
  } catch (error) {
    discard();
    throw writeFailure(current, error);
  } finally {
    for (const signal of INTERRUPTS) process.off(signal, interrupted);
  }
}

export async function writeStandardOutput(chunks: Iterable<Uint8Array>): Promise<void> {
  for (const chunk of chunks) if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
}
