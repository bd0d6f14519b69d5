import { defineConfig } from '@playwright/test';
import { findChromium } from '../../test/support/chromium.ts';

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
