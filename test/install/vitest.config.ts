import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/install/*.test.ts'],
    reporters: ['verbose', ['json', { outputFile: 'reports/tests/install.json' }]],
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
