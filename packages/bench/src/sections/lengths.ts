import type { NativeEngine } from '@fractal-fft/adapter-native';
import { gridOf, presets } from '@fractal-fft/ifs-catalog';
import { onOneCore } from '../affinity.ts';
import { ours, raceChecked } from '../contenders/contenders.ts';
import { fftw, hasTunedFftw, UNTUNED_FFTW } from '../contenders/fftw.ts';
import { nativeEngine } from '../contenders/native-engine.ts';
import { geometricMean, randomSignal, ratio, summarise } from '../numbers.ts';
import { probe } from '../processes.ts';
import { atLeast, atMost, type Section, type Settings } from '../report/section.ts';
import { planTimer, race } from '../timing.ts';

const PRIMES = [1097, 100_003, 1_000_003];

async function compare(
  length: number,
  native: NativeEngine | undefined,
  settings: Settings,
): Promise<Partial<Record<'simd' | 'native' | 'FFTW', number>>> {
  const [system, input] = [gridOf([length]), randomSignal(length)];
  const contenders = {
    simd: ours(system, { depth: 1, engine: 'simd' }, input),
    native: native && ours(system, { depth: 1, engine: native }, input),
    FFTW: await fftw(input, [length], 'plain', settings),
  };
  return raceChecked(contenders, settings);
}

export async function lengths(settings: Settings): Promise<Section> {
  const native = await nativeEngine();
  const primes = settings.quick ? PRIMES.slice(0, 1) : PRIMES;
  const times: Awaited<ReturnType<typeof compare>>[] = [];
  await onOneCore(async () => {
    for (const length of primes) times.push(await compare(length, native, settings));
  });
  const overFftw = times.map(({ FFTW, native }) => ratio(FFTW, native));
  const largest = PRIMES[PRIMES.length - 1];
  const [prime, dyadic] = await race(
    [
      planTimer(gridOf([largest]), { depth: 1, engine: 'simd' }),
      planTimer(presets.dyadic, { depth: 20, engine: 'simd' }),
    ],
    settings,
  );
  const [simdPeak, nativePeak = null] = ['simd', 'native'].map((engine) => probe(`grid-${engine}`, largest).at(0));
  return {
    title: 'Prime lengths',
    method:
      'Forward transforms of `gridOf([length])` on one thread, timed and checked as above. ' +
      'Memory is the peak of a fresh process that runs forward and inverse in place, with Node’s own 45 MiB or so.',
    unfitToPublish: hasTunedFftw ? undefined : UNTUNED_FFTW,
    tables: [
      {
        columns: ['Length', 'FFTW (µs)', '`native` (µs)', '`simd` (µs)', '`native`, speed over FFTW'],
        rows: times.map((row, index) => [
          primes[index],
          ...[row.FFTW, row.native, row.simd].map((milliseconds) => ratio(milliseconds, 1e-3)),
          overFftw[index],
        ]),
      },
      {
        columns: [
          'Length',
          '`simd`, time over that of 2^20',
          'Signal (MiB)',
          'Peak on `native` (MiB)',
          'Peak on `simd` (MiB)',
        ],
        rows: [[largest, prime / dyadic, largest / 2 ** 16, nativePeak, simdPeak ?? null]],
      },
    ],
    targets: [
      atLeast(
        '`native` at prime lengths, speed over the tuned FFTW, geometric mean',
        hasTunedFftw && !settings.quick ? summarise(overFftw, geometricMean) : null,
        1,
      ),
      atMost(`\`simd\` at ${largest.toLocaleString('en')} points, time over that of 2^20`, prime / dyadic, 6),
    ],
  };
}
