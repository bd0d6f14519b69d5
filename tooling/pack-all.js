// Writes a tarball of every publishable package to release/, and checks each as a user would receive it.
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { publishable } from './packages.js';

function run(command, cwd) {
  try {
    execSync(command, { cwd, stdio: 'pipe' });
  } catch (error) {
    console.error(`${command}\n${error.stdout}${error.stderr}`);
    process.exit(1);
  }
}

rmSync('release', { recursive: true, force: true });
for (const { folder, manifest } of publishable) {
  const tarball = `release/${manifest.name.slice(1).replace('/', '-')}-${manifest.version}.tgz`;
  run('pnpm pack --pack-destination ../../release', folder);
  run(`publint run --strict ${tarball}`);
  if (manifest.exports) run(`attw --profile esm-only ${tarball}`);
  console.log(tarball);
}
