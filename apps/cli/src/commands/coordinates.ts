import type { Command } from 'commander';
import { depthFlag, examples, orderFlag, outputFlag } from '../flags.ts';
import { addViewFlags, settingOf, type Perform, type SettingFlags } from '../job-flags.ts';
import { systemFlag } from '../system.ts';

type CoordinateFlags = SettingFlags & { readonly exact?: boolean };

export function addCoordinateCommands(program: Command, perform: Perform): void {
  for (const domain of ['points', 'frequencies'] as const) {
    const command = program
      .command(domain)
      .description(`the ${domain} of a system, in the order of a ${domain === 'points' ? 'signal' : 'spectrum'}`)
      .addOption(systemFlag())
      .addOption(depthFlag('the number of levels (default: the length of a list of levels)'))
      .addOption(orderFlag())
      .option('--exact', domain === 'points' ? 'print fractions' : 'print every digit, as text output always does')
      .addOption(outputFlag());
    if (domain === 'points') command.argument('[input]', 'with -s points, a table of positions');
    addViewFlags(command)
      .addHelpText(
        'after',
        examples(
          `${domain} -s cantor-4 -n 3 --exact`,
          `${domain} -s twin-dragon -n 16 -o ${domain}.npy`,
          `${domain} -s gosper-island -n 3 --physical`,
        ),
      )
      .action(() => {
        const flags = command.opts<CoordinateFlags>();
        return perform({ kind: domain, exact: flags.exact, ...settingOf(flags, command.args[0]) });
      });
  }
}
