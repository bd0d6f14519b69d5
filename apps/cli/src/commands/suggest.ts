import { suggestFrequencies } from '@fractal-fft/analysis';
import type { Command } from 'commander';
import { examples, jsonFlag, systemFlag } from '../flags.ts';
import { withDefinition } from '../system.ts';
import { formatTable, print, printJson, progressBar } from '../terminal.ts';

function suggest(flags: { readonly system: string; readonly json?: boolean }): void {
  const suggestions = withDefinition(flags.system, (fractal) =>
    suggestFrequencies(fractal, { onProgress: progressBar('Searching') }),
  );
  if (flags.json) return printJson(suggestions);
  const rows = suggestions.candidates.map(({ kind, conditionNumber, frequencyDigits }) => [
    kind,
    conditionNumber.toPrecision(5),
    JSON.stringify(frequencyDigits),
  ]);
  print(`${suggestions.summary}\n\n${formatTable([['kind', 'condition', 'frequencyDigits'], ...rows])}`);
}

export function addSuggestCommand(program: Command): void {
  program
    .command('suggest')
    .description('frequency digits for a matrix and its digits; a system file needs no frequencyDigits')
    .addOption(systemFlag())
    .addOption(jsonFlag())
    .addHelpText('after', examples('suggest -s my-fractal.json', 'suggest -s sierpinski-carpet --json'))
    .action(suggest);
}
