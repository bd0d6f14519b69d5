/** Files that outlast the process. Each has a checksum beside it, since loading a damaged library would crash. */
import { createHash, randomUUID } from 'node:crypto';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import { unavailable } from './unavailable.ts';

export interface Entry {
  readonly path: string;
  readonly bytes: Buffer;
}

/** A name is a digest and an extension. */
export interface Cache {
  /** Undefined unless the entry is whole. */
  read(name: string): Entry | undefined;
  /** The entry's path, or undefined if the folder cannot be written. */
  write(name: string, bytes: Buffer): string | undefined;
}

const MOST_BYTES = 2 ** 27;
const BLOCK_BYTES = 4096;
/** `FFFT_CACHE` may name a folder that holds other files too. */
const OUR_FILES = /^[\da-f]{64}\.(so|dll|json)(\.sum)?(\.[\da-f-]{36})?$/;
const MODE = { groupWrites: 0o020, anyoneWrites: 0o002, sticky: 0o1000 };

export function digestOf(...parts: readonly (string | NodeJS.ArrayBufferView)[]): string {
  return parts.reduce((hash, part) => hash.update(part).update('\0'), createHash('sha256')).digest('hex');
}

/** The cache only saves time, so a failure of the file system counts as a miss. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function chosenFolder(): string {
  const { FFFT_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (FFFT_CACHE) return FFFT_CACHE;
  const given = process.platform === 'win32' ? LOCALAPPDATA : XDG_CACHE_HOME;
  const usual = process.platform === 'darwin' ? 'Library/Caches' : '.cache';
  return join(given && isAbsolute(given) ? given : join(homedir(), usual), 'fractal-fft');
}

/** Whoever can write to the folder, or swap it for another, can run code as this user. Windows has no such modes. */
function requirePrivate(folder: string): void {
  if (!process.geteuid) return;
  const refusal = (reason: string): Error =>
    unavailable(
      `will not load code from the cache ${folder}, because ${reason}.`,
      'Make it private (chmod go-w), name a folder of your own in FFFT_CACHE',
    );
  const { uid, mode } = statSync(folder);
  if (uid !== process.geteuid() && uid !== 0) throw refusal('it belongs to another user');
  if (mode & (MODE.groupWrites | MODE.anyoneWrites)) throw refusal('others can write to it');
  for (let inner = folder; dirname(inner) !== inner; inner = dirname(inner)) {
    const outer = statSync(dirname(inner)).mode;
    if (outer & MODE.anyoneWrites && !(outer & MODE.sticky)) throw refusal(`others can write to ${dirname(inner)}`);
  }
}

/** Another process sees the old file or the new one, and never a part. */
function replace(path: string, contents: Buffer | string): void {
  const draft = `${path}.${randomUUID()}`;
  try {
    writeFileSync(draft, contents, { flag: 'wx', mode: 0o700 });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Removes what was used longest ago. */
function prune(folder: string, keptBytes: number): void {
  const files = readdirSync(folder)
    .filter((name) => OUR_FILES.test(name))
    .map((name) => join(folder, name))
    .flatMap((path) => attempt(() => ({ path, stats: statSync(path) })) ?? [])
    .sort((first, second) => second.stats.mtimeMs - first.stats.mtimeMs);
  let total = 0;
  for (const { path, stats } of files) {
    total += Math.ceil(stats.size / BLOCK_BYTES) * BLOCK_BYTES;
    if (total > keptBytes) attempt(() => rmSync(path));
  }
}

export function openCache(mostBytes = MOST_BYTES): Cache {
  attempt(() => mkdirSync(chosenFolder(), { recursive: true, mode: 0o700 }));
  const folder = attempt(() => realpathSync.native(chosenFolder()));
  if (!folder) return { read: () => undefined, write: () => undefined };
  requirePrivate(folder);
  // Listing the folder at every write would take longer than compiling, so each pruning leaves some room.
  const slack = mostBytes / 8;
  let room = 0;
  return {
    read: (name) =>
      attempt(() => {
        const path = join(folder, name);
        const bytes = readFileSync(path);
        if (readFileSync(`${path}.sum`, 'utf8') !== digestOf(name, bytes)) return undefined;
        const now = new Date();
        for (const used of [path, `${path}.sum`]) attempt(() => utimesSync(used, now, now));
        return { path, bytes };
      }),
    write: (name, bytes) =>
      attempt(() => {
        const path = join(folder, name);
        replace(path, bytes);
        replace(`${path}.sum`, digestOf(name, bytes));
        room -= bytes.length + 2 * BLOCK_BYTES;
        if (room < 0) {
          prune(folder, mostBytes - slack);
          room = slack;
        }
        return path;
      }),
  };
}
