import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts', 'test/*.test.ts'],
    reporters: ['default', ['json', { outputFile: 'reports/tests/vitest.json' }]],
    testTimeout: 120_000,
    // Built packages load as they do for users, without Vite's transform.
    server: { deps: { external: [/\/dist\//] } },
  },
});
