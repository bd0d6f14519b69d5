import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { createNativeEngine } from '@fractal-fft/adapter-native';
import { createThreadedEngine } from '@fractal-fft/adapter-threads';
import { afterAll, test, vi } from 'vitest';
import { ROOT } from './command.ts';

export const ORDERS = ['natural', 'obverse', 'reverse'];

// A random system takes the native engine three compilations.
vi.setConfig({ testTimeout: 900_000 });

/**
 * The native engine at each width that FFFT_TEST_LANES lists, such as 8,4,2. Without that, it is at the machine's own
 * width, and left out where there is no compiler. CI lists widths, so there a missing engine is a failure.
 */
export async function startNativeEngines(options = {}) {
  process.env.FFFT_CACHE ??= join(ROOT, 'node_modules/.cache/kernels');
  const widths = process.env.FFFT_TEST_LANES ? process.env.FFFT_TEST_LANES.split(',').map(Number) : undefined;
  try {
    const engines = await Promise.all(
      (widths ?? [undefined]).map((lanes) => createNativeEngine({ ...options, lanes })),
    );
    return engines.map((engine) => ({ ...engine, name: `native, ${engine.lanes} lanes` }));
  } catch (error) {
    if (widths || error.code !== 'ENGINE_UNAVAILABLE') throw error;
    return [];
  }
}

export const hasNativeEngine = async () => (await startNativeEngines()).length > 0;

/** Whether shell scripts can stand in for compilers, and pass work on to `cc`. The engine is asked first: it opens no dialog. */
export const canWrapCc = async () =>
  process.platform !== 'win32' && (await hasNativeEngine()) && spawnSync('cc', ['--version']).status === 0;

/**
 * The engines that must pass the conformance suite, by name: the native one under `pnpm test:full`, and the others under
 * `pnpm test`. They close when the test file ends.
 */
export async function startEngines() {
  if (process.env.FFFT_TEST_NATIVE) {
    const native = await startNativeEngines({ threads: 3 });
    if (native.length === 0) test.skip('the native engine, which is unavailable here');
    return Object.fromEntries(native.map((engine) => [engine.name, engine]));
  }
  const threaded = await createThreadedEngine({ threads: 3 });
  afterAll(() => threaded.close());
  return { scalar: 'scalar', simd: 'simd', threads: threaded };
}
