import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const FFFT = join(ROOT, 'apps/cli/bin/ffft.js');

/** A folder that goes with the test file, and the built command running in it. */
export function workingFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ffft-test-'));
  // Windows may hold a file for a moment after its process has ended.
  afterAll(() => rmSync(folder, { recursive: true, maxRetries: 5 }));
  const ffft = (words, input) =>
    spawnSync(process.execPath, [FFFT, ...(Array.isArray(words) ? words : words.split(' '))], {
      cwd: folder,
      input,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
  return { folder, ffft, path: (name) => join(folder, name) };
}

export const numbersIn = (csv) =>
  csv
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));
