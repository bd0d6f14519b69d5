import { checkSystem } from '@fractal-fft/analysis';
import type { Command } from 'commander';
import { depthFlag, examples, jsonFlag, systemFlag } from '../flags.ts';
import { loadSystem, presetNamed } from '../system.ts';
import { print, printJson, progressBar } from '../terminal.ts';

const MOST_CYCLES_SHOWN = 20;

function check(flags: { readonly system: string; readonly depth?: number; readonly json?: boolean }): void {
  const system = loadSystem(flags.system);
  const verdict = checkSystem(system, { depth: flags.depth, onProgress: progressBar('Searching for cycles') });
  if (flags.json) return printJson(verdict);
  const { summary, cycles, dimension } = verdict;
  const preset = presetNamed(flags.system);
  const lines = [
    preset ? `${preset.title}. ${preset.description}\n` : `${flags.system}\n`,
    `It has ${system.digitCount} digits in ℤ${system.ambientDimension > 1 ? `^${system.ambientDimension}` : ''}${Number.isNaN(dimension) ? `. ${summary.dimension}` : `, and the similarity dimension ${Number(dimension.toFixed(4))}.`}`,
    summary.kind,
    summary.inverse,
    summary.completeness,
    ...cycles.slice(0, MOST_CYCLES_SHOWN).map((cycle) => `  {${cycle.join(', ')}}`),
    ...(cycles.length > MOST_CYCLES_SHOWN ? ['  --json lists the rest.'] : []),
  ];
  print(lines.join('\n'));
}

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('a verdict on a system: its kind, conditioning, dimension and completeness')
    .addOption(systemFlag())
    .addOption(depthFlag('the depth at which to judge the inverse (default: about a million points)', 1))
    .addOption(jsonFlag())
    .addHelpText('after', examples('check -s cantor-3 -n 16', 'check -s my-system.json --json'))
    .action(check);
}
