import { createSystem, type System } from '@fractal-fft/core';
import { createFractal } from '@fractal-fft/diffraction';
import { attractors, presets } from '@fractal-fft/ifs-catalog';
import type { Command } from 'commander';
import { examples, jsonFlag } from '../flags.ts';
import { formatTable, print, printJson } from '../terminal.ts';

const NO_TRANSFORM = 'attractor';

function describeCounts({ digitCount, frequencyDigitCount }: System['levels'][number]): string {
  return digitCount === frequencyDigitCount ? `${digitCount}` : `${digitCount}→${frequencyDigitCount}`;
}

export function catalogue(hasAttractors: boolean = false): object[] {
  const systems = Object.values(presets).map((preset) => ({ ...preset, kind: createSystem(preset).kind }));
  return hasAttractors
    ? [...systems, ...Object.values(attractors).map((attractor) => ({ ...attractor, kind: NO_TRANSFORM }))]
    : systems;
}

function listPresets({ json, all: isAll }: { readonly json?: boolean; readonly all?: boolean }): void {
  const [all, others] = [Object.values(presets), Object.values(attractors)];
  if (json) return printJson(catalogue(isAll));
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
  const otherRows = others.map((attractor) => {
    const { ambientDimension, levels } = createFractal(attractor);
    return [
      attractor.name,
      `${ambientDimension}`,
      `${levels[0].digitCount}`,
      attractor.dimension?.toFixed(3) ?? '?',
      NO_TRANSFORM,
      attractor.title,
    ];
  });
  print(formatTable([['name', 'd', 'K', 'dimension', 'kind', 'title'], ...rows, ...otherRows]));
}

export function addCatalogCommand(program: Command): void {
  program
    .command('catalog')
    .description('the preset fractals')
    .addOption(jsonFlag())
    .option('--all', 'let the JSON hold the attractors too, which have no exact transform')
    .addHelpText('after', examples('catalog --json'))
    .action(listPresets);
}
