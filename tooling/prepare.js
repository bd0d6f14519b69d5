// `npm install git+…` runs this in a fresh clone, and then packs the built command. pnpm runs it too, and needs nothing.
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

if (/npm-cli\.js$/.test(process.env.npm_execpath ?? '') && !process.env.FFFT_PREPARING) {
  const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
  // These describe npm's own install, and would redirect or prune pnpm's.
  const isNpmState = (name) =>
    /^npm_config_(global|location|prefix|local_prefix|omit|include|force|production)$/i.test(name);
  const inherited = Object.entries(process.env).filter(([name]) => !isNpmState(name));
  const env = { ...Object.fromEntries(inherited), FFFT_PREPARING: '1', CI: 'true', TURBO_TELEMETRY_DISABLED: '1' };
  for (const command of ['install --frozen-lockfile --prod=false', 'build'])
    execSync(`npx -y ${packageManager} ${command}`, { env, stdio: ['ignore', 2, 2] });
}
