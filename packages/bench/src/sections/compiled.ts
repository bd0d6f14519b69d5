import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileToC, type COptions } from '@fractal-fft/adapter-native';
import { presets } from '@fractal-fft/ifs-catalog';
import { onOneCore } from '../affinity.ts';
import { raceChecked, type Contender } from '../contenders/contenders.ts';
import { fftw, hasTunedFftw, UNTUNED_FFTW } from '../contenders/fftw.ts';
import { nativeEngine } from '../contenders/native-engine.ts';
import { randomSignal, ratio, summarise } from '../numbers.ts';
import { readDoubles, runProcess, startTimer } from '../processes.ts';
import { atLeast, type Section, type Settings } from '../report/section.ts';

const DEPTHS = [10, 11, 12, 13, 14];
const BATCH = 16;
const FLAGS = ['-O2', process.arch === 'x64' ? '-march=native' : '-mcpu=native'];

/** Builds the timer for one plan, and gives the function that starts it on an input. */
function buildTimer(
  depth: number,
  lanes: COptions['lanes'],
  { scratch }: Settings,
): (input: Float64Array) => Promise<Contender> {
  const at = (name: string): string => join(scratch, name);
  const { source, header } = compileToC(presets.dyadic, { name: 'plan', depth, lanes });
  writeFileSync(at('plan.c'), source);
  writeFileSync(at('plan.h'), header);
  const main = fileURLToPath(new URL('../native/compiled-timer.c', import.meta.url));
  runProcess('cc', [...FLAGS, '-I', scratch, main, at('plan.c'), '-o', at('compiled-timer')]);
  return async (input) => {
    writeFileSync(at('input.bin'), input);
    const batch = String(input.length / 2 ** (depth + 1));
    const started = await startTimer(at('compiled-timer'), [at('input.bin'), at('output.bin'), batch]);
    return { ...started, result: readDoubles(at('output.bin')) };
  };
}

export async function compiled(settings: Settings): Promise<Section> {
  const lanes = (await nativeEngine())?.lanes as COptions['lanes'];
  const rows: (number | string | null)[][] = [];
  const speeds: (number | null)[] = [];
  await onOneCore(async () => {
    for (const depth of settings.quick ? DEPTHS.slice(0, 1) : DEPTHS) {
      const start = lanes && buildTimer(depth, lanes, settings);
      const cells: (number | null)[] = [];
      for (const batch of [1, BATCH]) {
        const input = randomSignal(batch * 2 ** depth);
        const contenders = { C: await start?.(input), FFTW: await fftw(input, [2 ** depth], 'plain', settings) };
        const { C, FFTW } = await raceChecked(contenders, settings);
        speeds.push(ratio(FFTW, C));
        cells.push(ratio(FFTW, 1e-3 * batch), ratio(C, 1e-3 * batch), ratio(FFTW, C));
      }
      rows.push([`2^${depth}`, ...cells]);
    }
  });
  return {
    title: 'Compiled C',
    method:
      `One forward transform of \`dyadic\` from \`ffft compile\`, at the processor’s own width, built by \`cc ${FLAGS.join(' ')}\`. ` +
      `Both sides are timed inside a C program, on one core and on arrays aligned to 64 bytes, and checked against each other. A batch is ${BATCH} signals: ` +
      'a loop for us, and one plan for FFTW.',
    unfitToPublish: hasTunedFftw ? undefined : UNTUNED_FFTW,
    tables: [
      {
        columns: [
          'Points',
          ...['FFTW (µs)', 'C (µs)', 'Speed over FFTW'],
          ...['In a batch: FFTW (µs)', 'C (µs)', 'Speed over FFTW'],
        ],
        rows,
      },
    ],
    targets: [
      atLeast(
        'Compiled C from 2^10 to 2^14 points, least speed over the tuned FFTW',
        hasTunedFftw && !settings.quick ? summarise(speeds, (values) => Math.min(...values)) : null,
        1.2,
      ),
    ],
  };
}
