import { readdirSync, readFileSync } from 'node:fs';

/** Every workspace package that is not private, with its folder. */
export const publishable = ['packages', 'apps']
  .flatMap((parent) => readdirSync(parent).map((name) => `${parent}/${name}`))
  .map((folder) => ({ folder, manifest: JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')) }))
  .filter(({ manifest }) => !manifest.private);
