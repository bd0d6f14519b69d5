import { createSystem, type System } from '@fractal-fft/core';
import { presets } from '@fractal-fft/ifs-catalog';
import type { Command } from 'commander';
import { examples, jsonFlag } from '../flags.ts';
import { formatTable, print, printJson } from '../terminal.ts';

function describeCounts({ digitCount, frequencyDigitCount }: System['levels'][number]): string {
  return digitCount === frequencyDigitCount ? `${digitCount}` : `${digitCount}→${frequencyDigitCount}`;
}

function listPresets({ json }: { readonly json?: boolean }): void {
  const all = Object.values(presets);
  if (json) return printJson(all.map((preset) => ({ ...preset, kind: createSystem(preset).kind })));
  const rows = all.map((preset) => {
    const { ambientDimension, levels, kind } = createSystem(preset);
    return [
      preset.name,
      `${ambientDimension}`,
      levels.map(describeCounts).join(),
      preset.dimension.toFixed(3),
      kind,
      preset.title,
    ];
  });
  print(formatTable([['name', 'd', 'K', 'dimension', 'kind', 'title'], ...rows]));
}

export function addCatalogCommand(program: Command): void {
  program
    .command('catalog')
    .description('the preset systems')
    .addOption(jsonFlag())
    .addHelpText('after', examples('catalog --json'))
    .action(listPresets);
}
