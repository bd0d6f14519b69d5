/** The page's only way to the disk. A path comes from a dialog, or from the list of paths that did. */
import { randomUUID } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { basename, extname } from 'node:path';
import { WriteFailure, writeSafely } from '@fractal-fft/safe-write';
import {
  MOST_RECENT_FILES,
  PROJECT_EXTENSION,
  requireOpenable,
  type FileReference,
  type Host,
  type OpenedFile,
} from '../shared/host.ts';
import type { Dialogs } from './dialogs.ts';
import { keep, recall } from './store.ts';

export type FileCalls = Pick<Host, 'open' | 'save' | 'recentFiles' | 'openRecent'>;

async function write(path: string, bytes: Uint8Array): Promise<void> {
  try {
    await writeSafely([{ path, chunks: [bytes] }], { flush: true });
  } catch (cause) {
    if (!(cause instanceof WriteFailure)) throw cause;
    throw new Error(`${basename(path)} cannot be written (${cause.code}): ${cause.message}.`, { cause });
  }
}

export function createFileCalls(dialogs: Dialogs, recentListPath: string): FileCalls {
  const granted = new Map<string, string>();

  function grant(path: string): FileReference {
    const id = [...granted].find(([, known]) => known === path)?.[0] ?? randomUUID();
    granted.set(id, path);
    return { id, name: basename(path) };
  }

  async function recentPaths(): Promise<string[]> {
    const list = await recall(recentListPath);
    return Array.isArray(list) ? list.filter((path) => typeof path === 'string') : [];
  }

  async function remember(path: string): Promise<void> {
    const paths = [...new Set([path, ...(await recentPaths())])].slice(0, MOST_RECENT_FILES);
    await keep(recentListPath, paths);
  }

  async function read(path: string): Promise<OpenedFile> {
    const unreadable = (cause: unknown): never => {
      throw new Error(`${basename(path)} cannot be read. It may have been moved or deleted.`, { cause });
    };
    requireOpenable(basename(path), (await stat(path).catch(unreadable)).size);
    const bytes = await readFile(path).catch(unreadable);
    await remember(path);
    return { ...grant(path), bytes };
  }

  return {
    async open(extensions) {
      const path = await dialogs.pickToOpen(extensions.map(String));
      return path === undefined ? undefined : read(path);
    },
    async save({ name, bytes, replace = '', remember: isRemembered }) {
      if (typeof name !== 'string' || !(bytes instanceof Uint8Array))
        throw new TypeError('A save needs a name and bytes.');
      const known = granted.get(replace);
      // Picking a data file to read gives no right to overwrite it.
      const path =
        known && extname(known).toLowerCase() === PROJECT_EXTENSION ? known : await dialogs.pickToSave(basename(name));
      if (path === undefined) return undefined;
      await write(path, bytes);
      if (isRemembered) await remember(path);
      return grant(path);
    },
    recentFiles: async () => (await recentPaths()).map(grant),
    async openRecent(id) {
      const path = granted.get(id);
      if (path === undefined) throw new Error('That file is not among the recent ones. Open it from the File menu.');
      return read(path);
    },
  };
}
