import { execFileSync } from 'node:child_process';

/** CHROMIUM names a browser. Otherwise one on the PATH is used, or failing that Playwright's own. */
export function findChromium(): string | undefined {
  try {
    const search = 'command -v chromium || command -v google-chrome || command -v chromium-browser';
    return process.env.CHROMIUM ?? execFileSync('sh', ['-c', search], { encoding: 'utf8' }).trim();
  } catch {
    return process.env.CHROMIUM;
  }
}
