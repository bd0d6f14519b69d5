import { fileURLToPath } from 'node:url';
import { runProcess } from '../processes.ts';
import { atMost, type Section, type Settings } from '../section.ts';

function probe(kind: string, amount: number): number[] {
  const script = fileURLToPath(new URL('./probe.js', import.meta.url));
  return JSON.parse(runProcess(process.execPath, [script, kind, String(amount)], { ownPeak: true }).output) as number[];
}

export function memory({ quick }: Settings): Section {
  const [depth, planCount] = [quick ? 24 : 26, 10_000];
  const signal = 2 ** (depth - 16);
  const [peak] = probe('large', depth);
  const peaks = probe('plans', planCount);
  return {
    title: 'Memory',
    method:
      'The peak resident memory of a fresh process. The large case runs forward and inverse with `out` = input. The small plans are each ' +
      'of a different system with 256 points, and each is run once and dropped, in one loop with no forced garbage collection.',
    tables: [
      { columns: ['Points', 'Signal (MiB)', 'Peak (MiB)'], rows: [[`2^${depth}`, signal, peak]] },
      {
        columns: ['Plans made', ...peaks.map((_, sample) => `${((sample + 1) * planCount) / peaks.length}`)],
        rows: [['Peak (MiB)', ...peaks]],
      },
    ],
    targets: [
      atMost(`2^${depth} points in place, peak memory over the signal`, peak / signal, 2.5),
      atMost(
        `Peak memory after ${planCount} small plans, over that after half of them`,
        peaks[peaks.length - 1] / peaks[peaks.length / 2 - 1],
        1.1,
      ),
    ],
  };
}
