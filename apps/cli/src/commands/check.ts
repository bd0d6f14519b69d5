import type { Command } from 'commander';
import { examples, jsonFlag, systemFlag } from '../flags.ts';
import { loadSystem } from '../system.ts';
import { print, printJson } from '../terminal.ts';

function check(flags: { readonly system: string; readonly json?: boolean }): void {
  const { kind, conditionNumber } = loadSystem(flags.system);
  if (flags.json) printJson({ kind, conditionNumber, complete: null, cycles: [] });
  else print(`M₁ is ${kind}, with condition number ${conditionNumber}.`);
}

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('a verdict on a system')
    .addOption(systemFlag())
    .addOption(jsonFlag())
    .addHelpText('after', examples('check -s cantor-3'))
    .action(check);
}
