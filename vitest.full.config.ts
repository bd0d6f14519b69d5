/** `pnpm test:full`: the tests that compile a kernel for nearly every case. */
import { defineConfig } from 'vitest/config';
import { reportersFor, settings } from './vitest.config.ts';

const conformanceAt = (lanes) => ({
  test: {
    ...settings,
    name: `native ${lanes}`.trim(),
    env: { ...settings.env, FFFT_TEST_LANES: lanes, FFFT_TEST_NATIVE: '1' },
    include: ['test/{conformance,conformance-levels,any-length}.test.ts', 'packages/diffraction/test/nufft.test.ts'],
  },
});

export default defineConfig({
  test: {
    ...settings,
    reporters: reportersFor('full'),
    projects: [
      ...(process.env.FFFT_TEST_LANES ?? '').split(',').map(conformanceAt),
      { test: { ...settings, name: 'guard pages', include: ['packages/*/test/*.full.ts'] } },
    ],
  },
});
