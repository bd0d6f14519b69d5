import { defineConfig } from 'vitest/config';

export const settings = {
  testTimeout: 120_000,
  // By default one core is left idle, which on two cores doubles the time.
  maxWorkers: '100%',
  // Node would read these certificates each time a test starts it, which takes as long as the command itself.
  env: { NODE_EXTRA_CA_CERTS: '' },
  // Built packages load as they do for users, without Vite's transform.
  server: { deps: { external: [/\/dist\//] } },
};

export const reportersFor = (name) => ['default', ['json', { outputFile: `reports/tests/${name}.json` }]];

export default defineConfig({
  test: {
    ...settings,
    include: ['{packages,apps}/*/test/**/*.test.ts', 'test/*.test.ts'],
    reporters: reportersFor('vitest'),
  },
});
