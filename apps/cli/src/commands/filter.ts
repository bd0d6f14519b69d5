import type { FilterRule } from '@fractal-fft/analysis';
import { usageError } from '@fractal-fft/job';
import { InvalidArgumentError, type Command } from 'commander';
import { examples, outputFlag, plotFlag, wholeNumber } from '../flags.ts';
import { addSignalFlags, signalSettingOf, type Perform, type SignalFlags } from '../job-flags.ts';

const RULES = ['keepLargest', 'keepDepth', 'keepRadius'] as const;

type FilterFlags = SignalFlags & { readonly project?: boolean } & Partial<Record<(typeof RULES)[number], number>>;

function parseRadius(text: string): number {
  if (/^[\d.]/.test(text) && Number(text) >= 0) return Number(text);
  throw new InvalidArgumentError('Give a number of at least 0.');
}

function ruleOf(flags: FilterFlags): FilterRule {
  const [name, ...others] = RULES.filter((rule) => flags[rule] !== undefined);
  if (!name || others.length > 0)
    throw usageError('Give exactly one of --keep-largest, --keep-depth and --keep-radius.');
  return { [name]: flags[name] } as FilterRule;
}

export function addFilterCommand(program: Command, perform: Perform): void {
  const command = program
    .command('filter')
    .description('keep some of a signal’s coefficients, and transform back')
    .option('--keep-largest <count>', 'the largest in magnitude', wholeNumber(0))
    .option('--keep-depth <levels>', 'those of the first so many levels', wholeNumber(0))
    .option('--keep-radius <radius>', 'those whose frequency is within this distance of 0', parseRadius)
    .option('--project', 'the nearest signal that they span, for a system that is not orthogonal')
    .addOption(outputFlag())
    .addOption(plotFlag('draw the signal before and after'));
  addSignalFlags(command, 'points')
    .addHelpText(
      'after',
      examples(
        'filter noisy.csv -s cantor-4 --keep-largest 3 -o clean.csv',
        'filter recording.wav -s grid --physical --keep-radius 1000 -o low.wav',
        'filter photo.png -s sierpinski-carpet -n 5 --keep-largest 3000 --project -o near.png',
        "filter --formula 'x*y' -s twin-dragon --keep-depth 6 --plot sum.svg -o sum.npy",
      ),
    )
    .action((input: string | undefined, flags: FilterFlags) =>
      perform(
        { kind: 'filter', rule: ruleOf(flags), project: flags.project, ...signalSettingOf(input, flags, 'points') },
        flags,
      ),
    );
}
