/** `pnpm test:full`: the tests that compile a kernel for nearly every case. */
import { spawnSync } from 'node:child_process';
import { defineConfig } from 'vitest/config';
import { reportersFor, settings } from './vitest.config.ts';

/** GCC takes three times as long over vectors that the processor lacks. `pnpm test` still gives it a sample of them. */
function compilerFor(lanes) {
  if (lanes !== '8' || process.env.CC || process.platform !== 'linux') return {};
  const macros = spawnSync('clang', ['-march=native', '-dM', '-E', '-'], { input: '', encoding: 'utf8' });
  return macros.status === 0 && !macros.stdout.includes('__AVX512F__') ? { CC: 'clang' } : {};
}

const conformanceAt = (lanes) => ({
  test: {
    ...settings,
    name: `native ${lanes}`.trim(),
    env: { ...settings.env, ...compilerFor(lanes), FFFT_TEST_LANES: lanes, FFFT_TEST_NATIVE: '1' },
    include: ['test/{conformance,conformance-levels,any-length}.test.ts', 'packages/diffraction/test/nufft.test.ts'],
  },
});

export default defineConfig({
  test: {
    ...settings,
    reporters: reportersFor('full'),
    projects: [
      ...(process.env.FFFT_TEST_LANES ?? '').split(',').map(conformanceAt),
      { test: { ...settings, name: 'compilers', include: ['{packages,apps}/*/test/*.full.ts'] } },
    ],
  },
});
