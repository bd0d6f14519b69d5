import { defineConfig } from 'vitest/config';

/** The suites that compile a kernel for nearly every case. `pnpm test:full` runs them on the native engine. */
const COMPILING = ['test/{conformance,conformance-levels,any-length}.test.ts'];
/** Left to `pnpm test:full` altogether. */
const SLOW = ['{packages/*/test,test}/*.full.ts'];

const atWidth = (lanes) => ({
  extends: true,
  test: { name: `native ${lanes}`.trim(), include: COMPILING, env: { FFFT_TEST_LANES: lanes, FFFT_TEST_NATIVE: '1' } },
});

export default defineConfig(({ mode }) => ({
  test: {
    ...(mode === 'full'
      ? {
          projects: [
            ...(process.env.FFFT_TEST_LANES ?? '').split(',').map(atWidth),
            { extends: true, test: { name: 'slow', include: SLOW } },
          ],
        }
      : { include: ['{packages,apps}/*/test/**/*.test.ts', 'test/*.test.ts'] }),
    reporters: ['default', ['json', { outputFile: `reports/tests/${mode === 'full' ? 'full' : 'vitest'}.json` }]],
    testTimeout: 120_000,
    // By default one core is left idle, which on two cores doubles the time.
    maxWorkers: '100%',
    // Built packages load as they do for users, without Vite's transform.
    server: { deps: { external: [/\/dist\//] } },
  },
}));
