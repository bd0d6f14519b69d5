import { FractalFftError } from '@fractal-fft/core';
import { startEngine, type Helper, type ThreadedEngine, type ThreadOptions } from './engine.ts';

export type { ThreadedEngine, ThreadOptions };

async function spawn(onDeath: (cause: unknown) => void): Promise<Helper> {
  const worker = new Worker(new URL('./browser-worker.js', import.meta.url), { type: 'module' });
  await new Promise((resolve, reject) => {
    worker.onmessage = resolve;
    worker.onerror = reject;
  });
  worker.onerror = onDeath;
  return { post: (assignment) => worker.postMessage(assignment), stop: () => worker.terminate() };
}

/** Starts the workers of an engine that spreads a large transform, or a batch, over threads. The page must be cross-origin isolated. */
export async function createThreadedEngine(options: ThreadOptions = {}): Promise<ThreadedEngine> {
  if (typeof SharedArrayBuffer === 'undefined') {
    throw new FractalFftError(
      'ENGINE_UNAVAILABLE',
      'This page cannot share memory between threads. Serve it with Cross-Origin-Opener-Policy: same-origin and ' +
        'Cross-Origin-Embedder-Policy: require-corp, or use one thread.',
    );
  }
  return startEngine({ cores: navigator.hardwareConcurrency, spawn }, options);
}
