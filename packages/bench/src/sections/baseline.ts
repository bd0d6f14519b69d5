import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createPlan } from '@fractal-fft/core';
import type { Preset } from '@fractal-fft/ifs-catalog';
import { randomSignal, requireAgreement } from '../numbers.ts';
import { FFFT, runProcess } from '../processes.ts';
import { atMost, type Section, type Settings } from '../section.ts';
import { valuesIn, writeSignal } from '../signal-files.ts';
import { depthNear, presetsToTime } from '../systems.ts';
import { onBothAlignments, race, timerOf } from '../timing.ts';

const PARTS = {
  core: 'packages/core/dist/index.js',
  catalog: 'packages/ifs-catalog/dist/index.js',
  command: 'apps/cli/bin/ffft.js',
};

/** Where the arrays lie can move a time by 5%, so both builds race on several pairs of them. */
const PLACEMENTS = 3;

/** The first file that a built checkout has and this folder lacks. */
export function missingFromBuild(folder: string): string | undefined {
  return Object.values(PARTS)
    .map((part) => resolve(folder, part))
    .find((path) => !existsSync(path));
}

/** The `ffft` of a built checkout. */
export function commandIn(folder: string): string {
  return resolve(folder, PARTS.command);
}

function importFrom<Module>(folder: string, part: string): Promise<Module> {
  return import(pathToFileURL(resolve(folder, part)).href) as Promise<Module>;
}

/** For each preset that both builds have, our time over theirs at each size. */
async function raceCores(folder: string, sizes: number[], settings: Settings): Promise<[string, number[]][]> {
  const theirCore = await importFrom<{ createPlan: typeof createPlan }>(folder, PARTS.core);
  const { presets: theirPresets } = await importFrom<{ presets: Record<string, Preset> }>(folder, PARTS.catalog);
  const rows: [string, number[]][] = [];
  for (const preset of presetsToTime(settings).filter(({ name }) => name in theirPresets)) {
    const ratios: number[] = [];
    for (const size of sizes) {
      const options = { depth: depthNear(preset, size), engine: 'simd' } as const;
      const plans = [createPlan(preset, options), theirCore.createPlan(theirPresets[preset.name], options)];
      const trials: number[] = [];
      while (trials.length < (settings.quick ? 1 : PLACEMENTS)) {
        const input = randomSignal(plans[0].size);
        const out = plans[0].forward(input);
        requireAgreement(`The baseline on ${preset.name}`, plans[1].forward(input), out, 1e-13);
        const timers = plans.flatMap((plan) => onBothAlignments(timerOf(() => plan.forward(input, { out }))));
        const times = await race(timers, settings);
        trials.push(Math.min(...times.slice(0, 2)) / Math.min(...times.slice(2)));
      }
      ratios.push(trials.sort((first, second) => first - second)[trials.length >> 1]);
    }
    rows.push([preset.name, ratios]);
  }
  return rows;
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

export async function baseline(settings: Settings): Promise<Section> {
  const { baseline: folder, quick } = settings;
  const [depths, commandDepth] = quick ? [[14], 17] : [[10, 16, 20], 20];
  const sizes = depths.map((depth) => 2 ** depth);
  const cores = folder === undefined ? [] : await raceCores(folder, sizes, settings);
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
      `one process, and the whole \`ffft transform\` command. The results are compared. A ratio is the median of ${PLACEMENTS} races on fresh arrays, with each build at its better alignment of the stack.${folder === undefined ? ' This run had no baseline.' : ''}`,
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
