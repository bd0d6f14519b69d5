/** The thread that `compileAhead` starts. */
import { workerData } from 'node:worker_threads';
import { precompile } from '@fractal-fft/adapter-native';
import type { Kernels } from './compile-ahead.ts';

for (const { system, depth, directions } of workerData as Kernels[]) await precompile(system, { depth }, directions);
