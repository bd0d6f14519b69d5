import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { suggestFrequencies, type Uncertainty } from '@fractal-fft/analysis';
import { createSystem } from '@fractal-fft/core';
import { presets } from '@fractal-fft/ifs-catalog';
import { ratio, requireAgreement } from '../numbers.ts';
import { commandIn } from '../other-build.ts';
import { FFFT, runProcess } from '../processes.ts';
import { atLeast, atMost, type Section, type Settings } from '../report/section.ts';
import { elapsed } from '../timing.ts';

function runUncertainty(program: string, command: string, env?: NodeJS.ProcessEnv): Uncertainty & { seconds: number } {
  const { output, milliseconds } = runProcess(process.execPath, [program, ...command.split(' '), '--json'], { env });
  return { ...(JSON.parse(output) as Uncertainty), seconds: milliseconds / 1000 };
}

export function analyses({ quick, baseline, scratch }: Settings): Section {
  const command = `uncertainty --base 3 --alphabet 0,2 -n ${quick ? 16 : 22}`;
  const env = { FFFT_CACHE: mkdtempSync(join(scratch, 'kernels-')) };
  const { levels, seconds } = runUncertainty(FFFT, command, env);
  const cachedSeconds = quick ? null : runUncertainty(FFFT, command, env).seconds;
  const theirs = baseline === undefined ? undefined : runUncertainty(commandIn(baseline), command);
  if (theirs)
    requireAgreement(
      'The baseline’s uncertainty',
      theirs.levels.map(({ r }) => r),
      levels.map(({ r }) => r),
      1e-8,
    );
  const deepest = levels[levels.length - 1];
  const hadamard = Object.values(presets)
    .map(createSystem)
    .filter(({ kind }) => kind === 'hadamard');
  const slowest = Math.max(
    ...hadamard.map((system) =>
      elapsed(() => system.levels.map(({ matrix, digits }) => suggestFrequencies({ matrix, digits }))),
    ),
  );
  return {
    title: 'Analyses',
    method: `The whole command \`ffft ${command}\`, which iterates at every depth up to the last. It runs once with no compiled kernels, which is the time that the targets count, and once more with them cached.`,
    tables: [
      {
        columns: ['Depth', 'r', 'Residual', 'Iterations at this depth'],
        rows: [[deepest.depth, deepest.r, deepest.residual, deepest.iterations]],
      },
      {
        columns: ['First run (s)', 'Second run (s)', 'Baseline (s)'],
        rows: [[seconds, cachedSeconds, theirs?.seconds ?? null]],
      },
    ],
    targets: [
      atMost(
        `\`${command}\`, time to converge`,
        levels.every(({ converged }) => converged) ? seconds : Infinity,
        60,
        ' s',
      ),
      atLeast('The same, speed over the baseline, with its kernels cached', ratio(theirs?.seconds, cachedSeconds), 2),
      atLeast('The same, on the first run, which compiles them', ratio(theirs?.seconds, seconds), 2),
      atMost('`suggest` on the slowest Hadamard preset', slowest / 1000, 1, ' s'),
    ],
  };
}
