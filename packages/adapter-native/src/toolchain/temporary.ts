/** Folders to compile in. Ctrl-C leaves one behind, and so does Windows while a library in it is loaded. */
import { lstatSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { attempt, digestOf } from './cache.ts';

/** It has the machine and the process, since machines may share a temporary folder. */
const FOLDER_NAME = /^ffft-build-([\da-f]{8})-(\d+)-\w{6}$/;
/** No compilation takes a day, whoever has that process number now. */
const LONGEST_USE_MS = 24 * 60 * 60 * 1000;

const thisMachine = (): string => digestOf(hostname()).slice(0, 8);

export function withTemporaryFolder<Result>(use: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), `ffft-build-${thisMachine()}-${process.pid}-`));
  try {
    return use(folder);
  } finally {
    attempt(() => rmSync(folder, { recursive: true }));
  }
}

function hasEnded(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return !process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

function removeIfAbandoned(name: string): void {
  const [, machine, pid] = FOLDER_NAME.exec(name) ?? [];
  if (!pid) return;
  const folder = join(tmpdir(), name);
  const { uid, mtimeMs } = lstatSync(folder);
  if (process.geteuid && uid !== process.geteuid()) return;
  const isOld = Date.now() - mtimeMs > LONGEST_USE_MS;
  if (isOld || (machine === thisMachine() && hasEnded(Number(pid)))) rmSync(folder, { recursive: true });
}

let hasLooked = false;

/** Removes what earlier processes left. It looks once, since the temporary folder may be crowded. */
export function removeAbandonedFolders(): void {
  if (hasLooked) return;
  hasLooked = true;
  for (const name of attempt(() => readdirSync(tmpdir())) ?? []) attempt(() => removeIfAbandoned(name));
}
