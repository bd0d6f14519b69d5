import { del, get, set } from 'idb-keyval';
import {
  MOST_RECENT_FILES,
  requireOpenable,
  type FileReference,
  type Host,
  type OpenedFile,
} from '../../shared/host.ts';

/** A page cannot reopen a path, so it keeps copies of recent files up to this size. */
const LARGEST_REMEMBERED_BYTES = 2 ** 25;
const RECENT_KEY = 'recent';

const contentsKey = (name: string): string => `file:${name}`;
const recentNames = async (): Promise<string[]> => (await get<string[]>(RECENT_KEY).catch(() => undefined)) ?? [];

async function remember(name: string, bytes: Uint8Array): Promise<void> {
  const others = (await recentNames()).filter((known) => known !== name);
  const kept = (bytes.length <= LARGEST_REMEMBERED_BYTES ? [name, ...others] : others).slice(0, MOST_RECENT_FILES);
  try {
    if (kept.includes(name)) await set(contentsKey(name), bytes);
    await set(RECENT_KEY, kept);
    await Promise.all(
      [name, ...others].filter((known) => !kept.includes(known)).map((known) => del(contentsKey(known))),
    );
  } catch {
    // Storage may be full or switched off, and the list is only a convenience.
  }
}

/** Reads a file that was picked or dropped. */
export async function readFile(file: File): Promise<OpenedFile> {
  requireOpenable(file.name, file.size);
  const contents = await file.arrayBuffer().catch((cause: unknown) => {
    throw new Error(`${file.name} cannot be read. Choose a file, not a folder, and check that it is still there.`, {
      cause,
    });
  });
  return { id: file.name, name: file.name, bytes: new Uint8Array(contents) };
}

function pick(extensions: readonly string[]): Promise<File | undefined> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept: extensions.join() });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve(input.files?.[0]);
    input.click();
  });
}

export const browserHost: Host = {
  lacksSaveDialog: true,
  async open(extensions) {
    const file = await pick(extensions);
    const opened = file && (await readFile(file));
    if (opened) await remember(opened.name, opened.bytes);
    return opened;
  },
  async save({ name, bytes, remember: isRemembered }) {
    const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>]));
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    if (isRemembered) await remember(name, bytes);
    return { id: name, name };
  },
  recentFiles: async (): Promise<FileReference[]> => (await recentNames()).map((name) => ({ id: name, name })),
  async openRecent(id) {
    const bytes = await get<Uint8Array>(contentsKey(id));
    if (!bytes) throw new Error(`The browser no longer has its copy of ${id}. Open it from the File menu.`);
    return { id, name: id, bytes };
  },
  copyText: (text) => navigator.clipboard.writeText(text),
  onCommand: () => undefined,
};
