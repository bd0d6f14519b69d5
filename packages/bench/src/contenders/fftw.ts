/** FFTW as a contender: the build that `packages/bench/native/build-fftw.sh` made, or else the system's. */
import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Contender } from './contenders.ts';
import { readDoubles, startTimer } from '../processes.ts';
import type { Settings } from '../report/section.ts';

// native/build-fftw.sh installs to the same place.
const TUNED = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'fractal-fft-bench', 'fftw');
const TUNED_LIBRARY = join(TUNED, 'lib', 'libfftw3.a');

export const hasTunedFftw = existsSync(TUNED_LIBRARY);
export const UNTUNED_FFTW = 'it did not race the FFTW that packages/bench/native/build-fftw.sh builds';

export interface Fftw extends Contender {
  /** It lists the vector sets of the build, as in `fftw-3.3.10-sse2-avx`. */
  readonly version: string;
}

function compileTimer(program: string): boolean {
  const source = fileURLToPath(new URL('../native/fftw-timer.c', import.meta.url));
  const library = hasTunedFftw ? ['-I', join(TUNED, 'include'), TUNED_LIBRARY] : ['-lfftw3'];
  return spawnSync('cc', ['-O2', source, ...library, '-lm', '-o', program]).status === 0;
}

/** Reverses the axes of a complex array in C order. */
function transpose(values: Float64Array, shape: readonly number[]): Float64Array {
  const result = new Float64Array(values.length);
  for (let from = 0; 2 * from < values.length; from++) {
    let [rest, to] = [from, 0];
    for (let axis = shape.length - 1; axis >= 0; axis--) {
      to = to * shape[axis] + (rest % shape[axis]);
      rest = Math.floor(rest / shape[axis]);
    }
    result[2 * to] = values[2 * from];
    result[2 * to + 1] = values[2 * from + 1];
  }
  return result;
}

/**
 * `layout` is that of the output which is timed; `result` is always transposed, as ours is. Undefined where there is no
 * C compiler or no FFTW to link with. With one axis, the input may be a batch.
 */
export async function fftw(
  input: Float64Array,
  shape: readonly number[],
  layout: 'plain' | 'transposed',
  { scratch }: Settings,
): Promise<Fftw | undefined> {
  const [program, inputFile, outputFile] = ['fftw-timer', 'input.bin', 'output.bin'].map((name) => join(scratch, name));
  if (!existsSync(program) && !compileTimer(program)) return undefined;
  writeFileSync(inputFile, input);
  const wisdom = join(hasTunedFftw ? TUNED : scratch, 'wisdom');
  const batch = shape.reduce((count, length) => count / length, input.length / 2);
  const started = await startTimer(program, [inputFile, outputFile, wisdom, layout, ...[batch, ...shape].map(String)]);
  const output = readDoubles(outputFile);
  return { ...started, result: layout === 'plain' && shape.length > 1 ? transpose(output, shape) : output };
}
