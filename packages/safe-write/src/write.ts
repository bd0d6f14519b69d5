import { rmSync, type Stats } from 'node:fs';
import { open, rename, type FileHandle } from 'node:fs/promises';
import { beside, writableDestination } from './destination.ts';
import { failureAt } from './failure.ts';

export interface OutputFile {
  readonly path: string;
  readonly chunks: Iterable<Uint8Array>;
}

export interface WriteOptions {
  /** Aborting removes the unfinished files before it returns, so the process may end straight after. */
  readonly signal?: AbortSignal;
  /** Waits for the disk before a file is replaced, which is worth the time for work that cannot be computed again. */
  readonly flush?: boolean;
}

const PERMISSIONS = 0o777;
const OWNER_PERMISSIONS = 0o700;
const UNCHANGED = -1;

/** Only root may give a file away, a member may still set its group, and some disks keep none of this. */
async function inherit(file: FileHandle, { uid, gid, mode }: Stats): Promise<void> {
  await file
    .chown(uid, gid)
    .catch(() => file.chown(UNCHANGED, gid))
    .catch(() => undefined);
  await file.chmod(mode & PERMISSIONS).catch(() => undefined);
}

/**
 * Writes every file beside its target and only then renames them, so that a failure in writing leaves existing files
 * untouched. Links are followed, and a replaced file keeps its mode and, where the system allows, its owner and group.
 */
export async function writeSafely(files: readonly OutputFile[], { signal, flush }: WriteOptions = {}): Promise<void> {
  const staged: { path: string; temporary: string; target: string }[] = [];
  const discard = (): void => staged.forEach(({ temporary }) => rmSync(temporary, { force: true }));
  signal?.addEventListener('abort', discard);
  let current = '';
  try {
    for (const { path, chunks } of files) {
      const { target, existing, isStream } = writableDestination((current = path));
      const temporary = beside(target, `.ffft-${Math.random().toString(36).slice(2)}.tmp`);
      if (!isStream) staged.push({ path, temporary, target });
      // Until it has its group, a replacement is for its owner's eyes only.
      const file = await (isStream
        ? open(target, 'w')
        : open(temporary, 'wx', existing && existing.mode & OWNER_PERMISSIONS));
      try {
        for (const chunk of chunks) {
          signal?.throwIfAborted();
          for (let written = 0; written < chunk.length;) written += (await file.write(chunk, written)).bytesWritten;
        }
        if (existing && !isStream) await inherit(file, existing);
        if (flush && !isStream) await file.sync();
      } finally {
        await file.close();
      }
    }
    signal?.throwIfAborted();
    for (const { path, temporary, target } of staged) {
      current = path;
      await rename(temporary, target);
    }
  } catch (error) {
    discard();
    throw failureAt(current, error);
  } finally {
    signal?.removeEventListener('abort', discard);
  }
}
