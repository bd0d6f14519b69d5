import { presets } from '@fractal-fft/ifs-catalog';
import { compareCounts, violationsOf, type CountRow } from '../counts/bounds.ts';
import { fittedExponent } from '../numbers.ts';
import type { Section, Settings } from '../report/section.ts';
import { depthNear } from '../systems.ts';
import { planTimer, race } from '../timing.ts';

const CHARTED = ['dyadic', 'triadic', 'square', 'gosper-island'];

const perStage = (row: CountRow, count: number | null): number | null =>
  count === null ? null : count / row.stageValues;

export async function operations(settings: Settings): Promise<Section> {
  const largest = settings.quick
    ? { dense: 130, paper: 2 ** 12, ours: 2 ** 16 }
    : { dense: 2 ** 10, paper: 2 ** 16, ours: 2 ** 20 };
  const all: CountRow[] = [];
  const summary: (string | number | null)[][] = [];
  for (const preset of Object.values(presets)) {
    const deepest = depthNear(preset, largest.ours);
    const rows = Array.from({ length: deepest }, (_, level) => compareCounts(preset, level + 1, largest));
    all.push(...rows);
    const timed = [rows[Math.floor(deepest / 2) - 1], rows[Math.floor(0.75 * deepest) - 1], rows[deepest - 1]];
    const times = await race(
      timed.map(({ depth }) => planTimer(preset, { depth })),
      settings,
    );
    const last = rows[deepest - 1];
    const growth = fittedExponent(
      timed.map(({ stageValues }) => stageValues),
      times,
    );
    summary.push([
      preset.name,
      deepest,
      perStage(last, last.bound),
      perStage(last, last.ours),
      perStage(last, last.realOperations),
      growth,
    ]);
  }

  const curve = (name: string, count: (row: CountRow) => number): { x: number[]; y: number[] } => {
    const rows = all.filter((row) => row.name === name);
    return { x: rows.map(({ size }) => size), y: rows.map((row) => count(row) / row.stageValues) };
  };
  return {
    title: 'Operation counts',
    method:
      'Each schedule runs on a random signal, counts its complex additions and multiplications as it performs them, and must give the ' +
      'right result. Ours is the SIMD engine’s own code, compiled with a counter after each arithmetic instruction; the normal build has ' +
      'no counters. The run fails unless the paper’s schedule equals P_N and ours stays at or under it. The exponent p fits run time to ' +
      '(N·Kᴺ)ᵖ at three depths, so 1 is the ideal, and a dense product would give nearly 2. Where levels or counts differ, N·Kᴺ stands for the ' +
      'number of values that all the stages make, and the paper’s schedule does not apply.',
    tables: [
      {
        caption: 'Counts over N·Kᴺ at the greatest depth',
        columns: ['Preset', 'N', 'P_N', 'Ours, complex', 'Ours, real', 'Exponent p'],
        rows: summary,
      },
      {
        caption: 'Every preset and depth',
        folded: true,
        columns: ['Preset', 'N', 'Dense', 'P_N', 'Paper', 'Ours, complex', 'Ours, real', 'Ours / (N·Kᴺ)'],
        rows: all.map((row) => [
          row.name,
          row.depth,
          row.dense,
          row.bound,
          row.paper,
          row.ours,
          row.realOperations,
          perStage(row, row.ours),
        ]),
      },
    ],
    panels: (['bound', 'ours'] as const).map((count) => ({
      kind: 'chart',
      title: count === 'ours' ? 'Our schedule' : 'The paper’s bound P_{N}',
      xLabel: 'Points',
      yLabel: 'Complex operations / (N·Kᴺ)',
      logX: true,
      series: CHARTED.map((name) => ({ name, ...curve(name, (row) => row[count]) })),
    })),
    violations: all.flatMap(violationsOf),
  };
}
