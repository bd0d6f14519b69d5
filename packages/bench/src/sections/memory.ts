import { ratio } from '../numbers.ts';
import { probe } from '../processes.ts';
import { atMost, type Section, type Settings } from '../report/section.ts';

export function memory({ quick }: Settings): Section {
  const [depth, planCount] = [quick ? 24 : 26, 10_000];
  const signal = 2 ** (depth - 16);
  const [peak] = probe('large-simd', depth);
  const [nativePeak = null] = quick ? [] : probe('large-native', depth);
  const peaks = probe('plans', planCount);
  return {
    title: 'Memory',
    method: 'The peak resident memory of a fresh process that runs forward and inverse with `out` = input.',
    tables: [
      {
        columns: ['Points', 'Signal (MiB)', 'Peak on `native` (MiB)', 'Peak on `simd` (MiB)'],
        rows: [[`2^${depth}`, signal, nativePeak, peak]],
      },
      {
        caption:
          'Plans of different systems with 256 points, each run once and dropped, with no forced garbage collection',
        folded: true,
        columns: ['Plans made', ...peaks.map((_, sample) => `${((sample + 1) * planCount) / peaks.length}`)],
        rows: [['Peak (MiB)', ...peaks]],
      },
    ],
    targets: [
      atMost(`\`native\`, 2^${depth} points in place, peak memory over the signal`, ratio(nativePeak, signal), 2.2),
      atMost('The same on `simd`', peak / signal, 2.5),
      atMost(
        `Peak memory after ${planCount} small plans, over that after half of them`,
        peaks[peaks.length - 1] / peaks[peaks.length / 2 - 1],
        1.1,
      ),
    ],
  };
}
