/** Other JavaScript and WebAssembly FFTs, each set up on a given input in its own preferred layout. */
import loadPffft from '@echogarden/pffft-wasm/simd';
import FftJs from 'fft.js';
import { cfft } from 'fourier-transform';
import type { Contender } from './contenders.ts';
import { timerOf } from '../timing.ts';

export function fftJs(input: Float64Array): Contender {
  const fft = new FftJs(input.length / 2);
  const result = new Float64Array(input.length);
  fft.transform(result, input);
  return { result, timer: timerOf(() => fft.transform(result, input)) };
}

/** It works in place on separate planes. Restoring them between runs is left out of its time, which favours it. */
export function fourierTransform(input: Float64Array): Contender {
  const planes = [0, 1].map((part) =>
    Float64Array.from({ length: input.length / 2 }, (_, index) => input[2 * index + part]),
  );
  const [re, im] = planes.map((plane) => plane.slice());
  const run = (): void => cfft(re, im);
  const restore = (): void => [re, im].forEach((plane, part) => plane.set(planes[part]));
  run();
  const result = input.map((_, index) => (index % 2 === 0 ? re : im)[index >> 1]);
  const timer = (repeats: number): number => {
    let total = 0;
    // Values grow with each run, so they are restored well before they overflow.
    for (let done = 0; done < repeats; done += 32) {
      restore();
      total += timerOf(run)(Math.min(32, repeats - done)) as number;
    }
    return total;
  };
  return { result, timer };
}

let numpy: Promise<typeof import('numpy-ts')> | undefined;

/** It declares Node 22, but its FFT runs on 20. */
export async function numpyTs(input: Float64Array): Promise<Contender> {
  numpy ??= import('numpy-ts').then((module) => {
    // Our largest signals would fill its default heap, and it would then fall back to slower code.
    module.configureWasm({ maxMemory: 2 ** 30 });
    return module;
  });
  const { fft, zeros } = await numpy;
  const signal = zeros([input.length / 2], 'complex128');
  (signal.data as Float64Array).set(input);
  const spectrum = fft.fft(signal);
  const result = (spectrum.data as Float64Array).slice();
  spectrum.dispose();
  return { result, timer: timerOf(() => fft.fft(signal).dispose()), close: () => signal.dispose() };
}

/** Single precision, with its output in natural order. */
export async function pffft(input: Float64Array): Promise<Contender> {
  const [complex, forward] = [1, 0];
  const module = await loadPffft();
  const setup = module._pffft_new_setup(input.length / 2, complex);
  const [from, to, work] = [0, 1, 2].map(() => module._pffft_aligned_malloc(4 * input.length));
  const run = (): void => module._pffft_transform_ordered(setup, from, to, work, forward);
  module.HEAPF32.set(input, from / 4);
  run();
  return { result: module.HEAPF32.slice(to / 4, to / 4 + input.length), timer: timerOf(run), tolerance: 1e-5 };
}
