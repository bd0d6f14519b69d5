import { createPlan, type Order } from '@fractal-fft/core';
import { isListed } from '@fractal-fft/core/internal';
import { coordinateTable, type Domain } from '@fractal-fft/io';
import type { Command } from 'commander';
import { requireCoordinates } from '../coordinate-limit.ts';
import { depthFlag, examples, orderFlag, outputFlag, usageError } from '../flags.ts';
import { prepareOutput } from '../output.ts';
import { loadSystem, systemFlag } from '../system.ts';
import { say } from '../terminal.ts';

interface CoordinateFlags {
  readonly system: string;
  readonly depth?: number;
  readonly order: Order;
  readonly exact?: boolean;
  readonly output?: string;
}

async function listCoordinates(domain: Domain, flags: CoordinateFlags): Promise<void> {
  const { order, exact, output = '' } = flags;
  const isBinary = /\.(np[yz]|mat)$/i.test(output);
  if (exact && isBinary)
    throw usageError('npy, npz and MAT files hold floats, not exact numbers. Write CSV or JSON, or leave out --exact.');
  const write = prepareOutput(flags);
  const system = loadSystem(flags.system);
  const depth = flags.depth ?? (isListed(system) ? system.levels.length : undefined);
  if (depth === undefined)
    throw usageError(`${flags.system} is no list of levels, so it has no depth of its own. Add -n or --depth.`);
  requireCoordinates(system, depth, domain);
  const table = coordinateTable(createPlan(system, { depth, order, engine: 'scalar' }), domain, { exact });
  if (
    isBinary &&
    table.columns.some(({ values }) => values.some((value) => Math.abs(value) > Number.MAX_SAFE_INTEGER))
  ) {
    say(`warning: some ${domain} pass 2^53, so ${output} holds them rounded. CSV keeps every digit.`);
  }
  await write(table);
}

export function addCoordinateCommands(program: Command): void {
  for (const domain of ['points', 'frequencies'] as const) {
    program
      .command(domain)
      .description(`the ${domain} of a system, in the order of a ${domain === 'points' ? 'signal' : 'spectrum'}`)
      .addOption(systemFlag())
      .addOption(depthFlag('the number of levels (default: the length of a list of levels)'))
      .addOption(orderFlag())
      .option('--exact', domain === 'points' ? 'print fractions' : 'print every digit, as text output always does')
      .addOption(outputFlag())
      .addHelpText(
        'after',
        examples(`${domain} -s cantor-4 -n 3 --exact`, `${domain} -s twin-dragon -n 16 -o ${domain}.npy`),
      )
      .action((flags: CoordinateFlags) => listCoordinates(domain, flags));
  }
}
