import { uncertainty, uncertaintySystem, type Uncertainty, type UncertaintyOptions } from '@fractal-fft/analysis';
import { checkedSizes } from '@fractal-fft/core/internal';
import { usageError } from '@fractal-fft/job';
import type { Command } from 'commander';
import { addEngineFlags, checkEngineFlags, throughDepths, type EngineFlags } from '../engines.ts';
import { depthFlag, examples, integerList, iterationsFlag, jsonFlag, plotFlag, wholeNumber } from '../flags.ts';
import { preparePlot } from '../output.ts';
import { loadSystem, systemFlag } from '../system.ts';
import { formatTable, print, printJson, progressBar, say } from '../terminal.ts';

interface UncertaintyFlags extends Partial<Omit<UncertaintyOptions, 'engine'>>, EngineFlags {
  readonly system?: string;
  readonly depth: number;
  readonly json?: boolean;
  readonly plot?: string;
}

const fixed = (value: number, places: number): string => (Number.isNaN(value) ? 'none' : value.toFixed(places));

function chosenSets({ system, base, alphabet, frequencyAlphabet, depth }: UncertaintyFlags): {
  title: string;
  options: Parameters<typeof uncertainty>[0];
} {
  if (system !== undefined && (base ?? alphabet ?? frequencyAlphabet) === undefined)
    return { title: system, options: { system: loadSystem(system), depth } };
  if (system !== undefined || base === undefined || alphabet === undefined)
    throw usageError('Give either --base and --alphabet, as in --base 3 --alphabet 0,2, or -s SYSTEM.');
  const second = frequencyAlphabet ? `, frequency alphabet {${frequencyAlphabet.join(', ')}}` : '';
  return {
    title: `Base ${base}, alphabet {${alphabet.join(', ')}}${second}`,
    options: { base, alphabet, frequencyAlphabet, depth },
  };
}

function framed(table: string, { delta, frequencyDelta, lowerBound, upperBound, levels }: Uncertainty): string {
  if (Number.isNaN(delta)) return `There is no exponent β, since every matrix has determinant ±1.\n\n${table}`;
  const best = Math.max(lowerBound, ...levels.filter(({ isBound }) => isBound).map(({ beta }) => beta));
  const second = frequencyDelta === delta ? '' : ` for the points and ${fixed(frequencyDelta, 6)} for the frequencies`;
  const caveat = levels.some(({ converged, isBound }) => converged && !isBound)
    ? ' Only a depth that ends a period of the levels gives a bound.'
    : '';
  return (
    `δ = ${fixed(delta, 6)}${second}. Known in advance: ${fixed(lowerBound, 6)} ≤ β ≤ ${fixed(upperBound, 6)}.\n\n` +
    `${table}\n\nSo β ≥ ${fixed(Math.floor(best * 1e6 + 1e-6) / 1e6, 6)}.${caveat}`
  );
}

async function report(flags: UncertaintyFlags): Promise<void> {
  const { title, options } = chosenSets(flags);
  checkEngineFlags(flags);
  const draw = preparePlot(flags.plot);
  const system = uncertaintySystem(options);
  checkedSizes(system, flags.depth);
  const { maxIterations } = flags;
  const result = await throughDepths(system, flags, (engine) =>
    uncertainty({ ...options, engine, maxIterations, onProgress: progressBar('Iterating') }),
  );
  await draw(({ uncertaintyPanels }) => uncertaintyPanels(title, result));
  const { levels } = result;
  if (levels.some(({ converged }) => !converged)) {
    say(
      'warning: where Lanczos has not converged, r is too small and beta is no bound. Raise --max-iterations to go further.',
    );
  }
  if (flags.json) return printJson(result);
  const rows = levels.map(({ depth, r, beta, residual, converged }) => [
    `${depth}`,
    r.toPrecision(10),
    fixed(beta, 8),
    residual.toExponential(1) + (converged ? '' : ' not converged'),
  ]);
  print(framed(formatTable([['depth', 'r', 'beta', 'residual'], ...rows]), result));
}

const digitList = (text: string): number[] => integerList(text).map(Number);

export function addUncertaintyCommand(program: Command): void {
  const command = program
    .command('uncertainty')
    .description('the fractal uncertainty principle: r_N and a bound on the exponent at each depth')
    .option('--base <base>', 'M', wholeNumber(2))
    .option('--alphabet <digits>', 'the digits of the Cantor set, such as 0,2', digitList)
    .option('--frequency-alphabet <digits>', 'those of the set of frequencies (default: the same)', digitList)
    .addOption(systemFlag().makeOptionMandatory(false))
    .addOption(depthFlag('the greatest depth', 1).makeOptionMandatory())
    .addOption(iterationsFlag())
    .addOption(jsonFlag())
    .addOption(plotFlag('draw r and beta by depth'));
  addEngineFlags(command)
    .addHelpText(
      'after',
      examples(
        'uncertainty --base 3 --alphabet 0,2 -n 16 --plot beta.svg',
        'uncertainty --base 5 --alphabet 0,1,3 --frequency-alphabet 0,2 -n 8',
        'uncertainty -s cantor-dust -n 6',
      ),
    )
    .action(report);
}
