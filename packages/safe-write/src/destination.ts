import { accessSync, constants, lstatSync, readlinkSync, statSync, type Stats } from 'node:fs';
import { dirname, isAbsolute, sep } from 'node:path';
import { failureAt, WriteFailure } from './failure.ts';

interface Destination {
  readonly target: string;
  readonly existing: Stats | undefined;
  /** A pipe or a device, which is written as it is. */
  readonly isStream: boolean;
}

/** Not `join`, which would cancel a `..` against a linked folder, where the system follows the link. */
export function beside(path: string, name: string): string {
  const folder = dirname(path);
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

/** Unlike `realpath`, this also follows a link to a file that does not exist yet. */
function followLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  const next = readlinkSync(path);
  return followLinks(isAbsolute(next) ? next : beside(path, next));
}

export function writableDestination(path: string): Destination {
  // This fails on a circle of links, so following them ends.
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw new WriteFailure(path, 'EISDIR');
  // A rename would replace even a read-only file.
  if (existing) accessSync(path, constants.W_OK);
  if (existing && !existing.isFile()) return { target: path, existing, isStream: true };
  const target = followLinks(path);
  accessSync(dirname(target), constants.W_OK);
  return { target, existing, isStream: false };
}

/** Fails now, before any long work, if a file could not be written later. */
export function checkWritable(path: string): void {
  try {
    writableDestination(path);
  } catch (error) {
    throw failureAt(path, error);
  }
}
