import { suggestFrequencies, type Uncertainty } from '@fractal-fft/analysis';
import { createSystem } from '@fractal-fft/core';
import { presets } from '@fractal-fft/ifs-catalog';
import { FFFT, runProcess } from '../processes.ts';
import { atMost, type Section, type Settings } from '../section.ts';
import { elapsed } from '../timing.ts';

export function analyses({ quick }: Settings): Section {
  const command = `uncertainty --base 3 --alphabet 0,2 -n ${quick ? 16 : 20}`;
  const run = runProcess(process.execPath, [FFFT, ...command.split(' '), '--json']);
  const { levels } = JSON.parse(run.output) as Uncertainty;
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
    method: `The whole command \`ffft ${command}\`, which iterates at every depth up to the last.`,
    tables: [
      {
        columns: ['Depth', 'r', 'Residual', 'Iterations at this depth'],
        rows: [[deepest.depth, deepest.r, deepest.residual, deepest.iterations]],
      },
    ],
    targets: [
      atMost(
        `\`${command}\`, time to converge`,
        levels.every(({ converged }) => converged) ? run.milliseconds / 1000 : Infinity,
        60,
        ' s',
      ),
      atMost('`suggest` on the slowest Hadamard preset', slowest / 1000, 1, ' s'),
    ],
  };
}
