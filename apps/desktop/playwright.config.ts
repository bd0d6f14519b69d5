import { execFileSync } from 'node:child_process';
import { defineConfig } from '@playwright/test';

/** CHROMIUM names a browser. Otherwise one on the PATH is used, or failing that Playwright's own. */
function findChromium(): string | undefined {
  try {
    const search = 'command -v chromium || command -v google-chrome || command -v chromium-browser';
    return process.env.CHROMIUM ?? execFileSync('sh', ['-c', search], { encoding: 'utf8' }).trim();
  } catch {
    return process.env.CHROMIUM;
  }
}

export default defineConfig({
  testDir: 'e2e',
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: [['list'], ['json', { outputFile: '../../reports/tests/playwright.json' }]],
  use: { viewport: { width: 1280, height: 720 }, launchOptions: { executablePath: findChromium() } },
  projects: [
    { name: 'browser', testMatch: '*.browser.ts' },
    { name: 'electron', testMatch: '*.electron.ts' },
    { name: 'benchmark', testMatch: '*.benchmark.ts' },
    { name: 'pictures', testMatch: '*.pictures.ts' },
  ],
});
