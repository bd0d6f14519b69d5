/** A built checkout of another commit. */
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const PARTS = {
  core: 'packages/core/dist/index.js',
  catalog: 'packages/ifs-catalog/dist/index.js',
  command: 'apps/cli/bin/ffft.js',
};

/** The first file that a built checkout has and this folder lacks. */
export function missingFromBuild(folder: string): string | undefined {
  return Object.values(PARTS)
    .map((part) => resolve(folder, part))
    .find((path) => !existsSync(path));
}

/** The `ffft` of a built checkout. */
export function commandIn(folder: string): string {
  return resolve(folder, PARTS.command);
}

export function importFrom<Module>(folder: string, part: 'core' | 'catalog'): Promise<Module> {
  return import(pathToFileURL(resolve(folder, PARTS[part])).href) as Promise<Module>;
}
