import { knownDigits, suggestFrequencies, type Candidate, type Fractal, type Suggestions } from '@fractal-fft/analysis';
import { withDefinition } from '@fractal-fft/job';
import type { Command } from 'commander';
import { examples, jsonFlag } from '../flags.ts';
import { loadDefinition, systemFlag } from '../system.ts';
import { formatTable, print, printJson, progressBar } from '../terminal.ts';

const HEADINGS = ['kind', 'condition', 'frequencyDigits'];

function rowOf({ kind, conditionNumber, frequencyDigits }: Candidate): string[] {
  return [kind, conditionNumber.toPrecision(knownDigits(conditionNumber, 5)), JSON.stringify(frequencyDigits)];
}

/** A list shows only the best choice of each level, and its tight frame. */
function tableOf({ candidates, tightFrame, levels }: Suggestions): string[][] {
  if (!levels) return [HEADINGS, ...candidates.concat(tightFrame ?? []).map(rowOf)];
  const rows = levels.flatMap((level, index) => {
    const choices = level.candidates
      .slice(0, 1)
      .concat(level.tightFrame ?? [])
      .map(rowOf);
    return (choices.length > 0 ? choices : [['none found', '', '']]).map((row) => [`${index}`, ...row]);
  });
  return [['level', ...HEADINGS], ...rows];
}

function suggest(flags: { readonly system: string; readonly json?: boolean }): void {
  const suggestions = withDefinition(flags, { loadDefinition }, (fractal) =>
    suggestFrequencies(fractal as Fractal, { onProgress: progressBar('Searching') }),
  );
  if (flags.json) return printJson(suggestions);
  print(`${suggestions.summary}\n\n${formatTable(tableOf(suggestions))}`);
}

export function addSuggestCommand(program: Command): void {
  program
    .command('suggest')
    .description(
      'frequency digits for a matrix and its digits, or for each level; a system file needs no frequencyDigits',
    )
    .addOption(systemFlag())
    .addOption(jsonFlag())
    .addHelpText('after', examples('suggest -s my-fractal.json', 'suggest -s sierpinski-carpet --json'))
    .action(suggest);
}
