import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { requireAgreement } from '../numbers.ts';
import { commandIn } from '../other-build.ts';
import { FFFT, runProcess } from '../processes.ts';
import { atMost, type Section, type Settings } from '../report/section.ts';
import { valuesIn, writeSignal } from '../signal-files.ts';
import { presetsToTime } from '../systems.ts';

/** Where a process happens to place code and memory moves a time by up to 5% for its whole life, so many take part. */
const PROCESSES = 9;

/** For each preset that both builds have, our time over theirs at each size. */
function raceCores(folder: string, sizes: number[], settings: Settings): [string, number[]][] {
  const script = fileURLToPath(new URL('./race-builds.js', import.meta.url));
  const names = presetsToTime(settings).map(({ name }) => name);
  const race = (size: number): Record<string, number> =>
    JSON.parse(runProcess(process.execPath, [script, folder, String(size), ...names]).output) as Record<string, number>;
  const races = sizes.map((size) => Array.from({ length: settings.quick ? 1 : PROCESSES }, () => race(size)));
  const median = (ratios: number[]): number => ratios.sort((first, second) => first - second)[ratios.length >> 1];
  return Object.keys(races[0][0]).map((name) => [name, races.map((runs) => median(runs.map((run) => run[name])))]);
}

/** The best milliseconds of our command and of theirs, which take turns. */
function raceCommands(folder: string, format: 'npy' | 'csv', size: number, { quick, scratch }: Settings): number[] {
  const input = writeSignal(scratch, format, size);
  const outputs = ['ours', 'theirs'].map((name) => join(scratch, `${name}.${format}`));
  const best = [Infinity, Infinity];
  for (let round = 0; round < (quick ? 1 : { npy: 21, csv: 7 }[format]); round++) {
    for (const [index, command] of [FFFT, commandIn(folder)].entries()) {
      const run = runProcess(process.execPath, [command, 'transform', input, '-s', 'dyadic', '-o', outputs[index]]);
      best[index] = Math.min(best[index], run.milliseconds);
    }
  }
  requireAgreement('The baseline’s command', valuesIn(outputs[1], size), valuesIn(outputs[0], size), 1e-13);
  return best;
}

export function baseline(settings: Settings): Section {
  const { baseline: folder, quick } = settings;
  const [depths, commandDepth] = quick ? [[14], 17] : [[10, 16, 20], 20];
  const sizes = depths.map((depth) => 2 ** depth);
  const cores = folder === undefined ? [] : raceCores(folder, sizes, settings);
  const commands = (['npy', 'csv'] as const).map((format) => {
    const times = folder === undefined ? undefined : raceCommands(folder, format, 2 ** commandDepth, settings);
    return { name: format === 'csv' ? 'CSV' : format, times: times ?? [], ratio: times ? times[0] / times[1] : null };
  });
  const tables = [
    {
      caption: 'Forward, time over the baseline',
      columns: ['Preset', ...depths.map((depth) => `Near 2^${depth}`)],
      rows: cores.map(([name, ratios]) => [name, ...ratios]),
    },
    {
      columns: ['Format', 'ffft (ms)', 'Baseline (ms)', 'Time over the baseline'],
      rows: commands.map(({ name, times, ratio }) => [name, ...times, ratio]),
    },
  ];
  return {
    title: 'Against another build',
    method:
      '`--baseline DIR` races this build against a built checkout of another commit: the presets that both have, on the SIMD engine in ' +
      `one process, and the whole \`ffft transform\` command. The results are compared. A preset’s ratio is the median of short races in ${PROCESSES} processes, with each build at its better alignment of the stack.${folder === undefined ? ' This run had no baseline.' : ''}`,
    tables: folder === undefined ? [] : tables,
    targets: [
      atMost(
        'Time over the baseline, on the worst preset and size',
        cores.length > 0 ? Math.max(...cores.flatMap(([, ratios]) => ratios)) : null,
        1.05,
      ),
      ...commands.map(({ name, ratio }) =>
        atMost(`The whole command on ${name} at 2^${commandDepth}, time over the baseline`, ratio, 1),
      ),
    ],
  };
}
