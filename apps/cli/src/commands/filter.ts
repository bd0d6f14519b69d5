import { filterSignal, type FilterRule } from '@fractal-fft/analysis';
import { resultDataset } from '@fractal-fft/io';
import { InvalidArgumentError, type Command } from 'commander';
import { checkEngineFlags } from '../engines.ts';
import { examples, outputFlag, plotFlag, usageError, wholeNumber } from '../flags.ts';
import { prepareOutput, type OutputFlags } from '../output.ts';
import { addPlanFlags, planFor, warnIfIllConditioned, type PlanFlags } from '../planning.ts';
import { addSourceFlags, loadSource, type SourceFlags } from '../source.ts';
import { progressBar, say } from '../terminal.ts';

const RULES = ['keepLargest', 'keepDepth', 'keepRadius'] as const;
const MOST_REPORTED = 10;

type FilterFlags = SourceFlags & PlanFlags & OutputFlags & Partial<Record<(typeof RULES)[number], number>>;

function parseRadius(text: string): number {
  if (/^[\d.]/.test(text) && Number(text) >= 0) return Number(text);
  throw new InvalidArgumentError('Give a number of at least 0.');
}

async function filter(input: string | undefined, flags: FilterFlags): Promise<void> {
  const [name, ...others] = RULES.filter((rule) => flags[rule] !== undefined);
  if (!name || others.length > 0)
    throw usageError('Give exactly one of --keep-largest, --keep-depth and --keep-radius.');
  checkEngineFlags(flags);
  const write = prepareOutput(flags);
  const source = await loadSource(input, { from: 'points', to: 'points' }, flags);
  const { values, batch, shape, grid } = source;
  const plan = await planFor(source, ['forward', 'inverse'], flags);
  warnIfIllConditioned(plan);

  const length = 2 * plan.size;
  const given = values.slice(0, flags.plot ? length : 0);
  const report = progressBar('Filtering');
  for (let number = 0; number < batch; number++) {
    const signal = values.subarray(number * length, (number + 1) * length);
    const filtered = filterSignal(plan, signal, { [name]: flags[name] } as FilterRule, {
      onProgress: (fraction) => report((number + fraction) / batch),
    });
    signal.set(filtered.signal);
    if (number === MOST_REPORTED) say(`${batch - number} more signals follow.`);
    if (number >= MOST_REPORTED) continue;
    say(
      `${batch > 1 ? `Signal ${number}: ` : ''}Kept ${filtered.kept} of ${plan.frequencyCount} coefficients (${Number((100 * filtered.share).toPrecision(3))}%). ` +
        `The relative error is ${filtered.relativeError.toPrecision(4)}.`,
    );
  }
  await write(resultDataset(plan, 'points', values, shape, grid), ({ valuesPanel }) =>
    [given, values.subarray(0, length)].map((shown, side) =>
      valuesPanel({ title: side ? 'Filtered' : 'Signal', domain: 'points', coordinates: plan.points(), values: shown }),
    ),
  );
}

export function addFilterCommand(program: Command): void {
  const command = program
    .command('filter')
    .description('keep some of a signal’s coefficients, and transform back')
    .option('--keep-largest <count>', 'the largest in magnitude', wholeNumber(0))
    .option('--keep-depth <levels>', 'those of the first so many levels', wholeNumber(0))
    .option('--keep-radius <radius>', 'those whose frequency is within this distance of 0', parseRadius)
    .addOption(outputFlag())
    .addOption(plotFlag('draw the signal before and after'));
  addPlanFlags(addSourceFlags(command, 'points'))
    .addHelpText(
      'after',
      examples(
        'filter noisy.csv -s cantor-4 --keep-largest 3 -o clean.csv',
        "filter --formula 'x*y' -s twin-dragon --keep-depth 6 --plot sum.svg -o sum.npy",
      ),
    )
    .action(filter);
}
