import { createThreadedEngine } from '@fractal-fft/adapter-threads';
import { afterAll } from 'vitest';

export const ORDERS = ['natural', 'obverse', 'reverse'];

/** Every engine that must pass the conformance suite, by name. They close when the test file ends. */
export async function startEngines() {
  const threaded = await createThreadedEngine({ threads: 3 });
  afterAll(() => threaded.close());
  return { scalar: 'scalar', simd: 'simd', threads: threaded };
}
