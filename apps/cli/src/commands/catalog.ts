import { createSystem } from '@fractal-fft/core';
import { presets } from '@fractal-fft/ifs-catalog';
import type { Command } from 'commander';
import { examples, jsonFlag } from '../flags.ts';
import { formatTable, print, printJson } from '../terminal.ts';

function listPresets({ json }: { readonly json?: boolean }): void {
  const entries = Object.values(presets).map((preset) => ({ ...preset, kind: createSystem(preset).kind }));
  if (json) return printJson(entries);
  const rows = entries.map(({ name, matrix, digits, dimension, kind, title }) => [
    name,
    `${matrix.length}`,
    `${digits.length}`,
    dimension.toFixed(3),
    kind,
    title,
  ]);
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
