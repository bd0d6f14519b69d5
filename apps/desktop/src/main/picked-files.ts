/** The page's only way to the disk. A path comes from a dialog, or from the list of paths that did. */
import { randomUUID } from 'node:crypto';
import { readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, extname } from 'node:path';
import {
  MOST_RECENT_FILES,
  PROJECT_EXTENSION,
  requireOpenable,
  type FileReference,
  type Host,
  type OpenedFile,
} from '../shared/host.ts';

export interface Dialogs {
  pickToOpen(extensions: readonly string[]): Promise<string | undefined>;
  pickToSave(name: string): Promise<string | undefined>;
}

export type FileCalls = Pick<Host, 'open' | 'save' | 'recentFiles' | 'openRecent'>;

async function writeWhole(path: string, contents: Uint8Array | string): Promise<void> {
  const temporary = `${path}.${randomUUID()}.tmp`;
  try {
    await writeFile(temporary, contents);
    await rename(temporary, path);
  } catch (cause) {
    await rm(temporary, { force: true });
    throw new Error(
      `${basename(path)} cannot be written (${(cause as NodeJS.ErrnoException).code}). Choose another place.`,
      { cause },
    );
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
    const list: unknown = await readFile(recentListPath, 'utf8')
      .then(JSON.parse)
      .catch(() => []);
    return Array.isArray(list) ? list.filter((path) => typeof path === 'string') : [];
  }

  async function remember(path: string): Promise<void> {
    const paths = [...new Set([path, ...(await recentPaths())])].slice(0, MOST_RECENT_FILES);
    // The list is a convenience, so failing to keep it must not fail the open or the save.
    await writeWhole(recentListPath, JSON.stringify(paths)).catch(() => undefined);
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
      await writeWhole(path, bytes);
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
