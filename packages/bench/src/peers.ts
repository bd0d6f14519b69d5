/** Other FFTs, each set up on a given input in its own preferred layout. */
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import FftJs from 'fft.js';
import { cfft } from 'fourier-transform';
import type { Settings } from './section.ts';
import { elapsed, timerOf, type Timer } from './timing.ts';

export interface Peer {
  readonly name: string;
  readonly planMs: number;
  readonly result: ArrayLike<number>;
  readonly timer: Timer;
  close?(): void;
}

export function fftJs(input: Float64Array): Peer {
  const start = performance.now();
  const fft = new FftJs(input.length / 2);
  const planMs = performance.now() - start;
  const result = new Float64Array(input.length);
  fft.transform(result, input);
  return { name: 'fft.js', planMs, result, timer: timerOf(() => fft.transform(result, input)) };
}

/** It works in place on separate planes. Restoring them between runs is left out of its time, which favours it. */
export function fourierTransform(input: Float64Array): Peer {
  const planes = [0, 1].map((part) =>
    Float64Array.from({ length: input.length / 2 }, (_, index) => input[2 * index + part]),
  );
  const [re, im] = planes.map((plane) => plane.slice());
  const run = (): void => cfft(re, im);
  const restore = (): void => [re, im].forEach((plane, part) => plane.set(planes[part]));
  // It plans on first use.
  const planMs = elapsed(run);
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
  return { name: 'fourier-transform', planMs, result, timer };
}

/** Undefined where there is no C compiler or no FFTW to link with. */
export async function fftw(input: Float64Array, { scratch }: Settings): Promise<Peer | undefined> {
  const [program, inputFile, outputFile] = ['fftw-timer', 'input.bin', 'output.bin'].map((name) => join(scratch, name));
  const source = fileURLToPath(new URL('../native/fftw-timer.c', import.meta.url));
  if (!existsSync(program) && spawnSync('cc', ['-O2', source, '-lfftw3', '-o', program]).status !== 0) return undefined;
  writeFileSync(inputFile, input);
  const child = spawn(program, [String(input.length / 2), inputFile, outputFile], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const answer = async (): Promise<number> => {
    const { value, done } = await lines.next();
    if (done) throw new Error('The FFTW timer ended early.');
    return Number(value);
  };
  const planMs = await answer();
  const timer = (repeats: number): Promise<number> => {
    child.stdin.write(`${repeats}\n`);
    return answer();
  };
  const result = new Float64Array(new Uint8Array(readFileSync(outputFile)).buffer);
  return { name: 'FFTW', planMs, result, timer, close: () => child.stdin.end() };
}
