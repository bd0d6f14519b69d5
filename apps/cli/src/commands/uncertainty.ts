import { uncertainty, type UncertaintyOptions } from '@fractal-fft/analysis';
import type { Command } from 'commander';
import { depthFlag, examples, integerList, iterationsFlag, jsonFlag, plotFlag, wholeNumber } from '../flags.ts';
import { preparePlot } from '../output.ts';
import { formatTable, print, printJson, progressBar, say } from '../terminal.ts';

async function report(flags: UncertaintyOptions & { readonly json?: boolean; readonly plot?: string }): Promise<void> {
  const draw = preparePlot(flags.plot);
  const result = uncertainty({ ...flags, onProgress: progressBar('Iterating') });
  await draw(({ uncertaintyPanels }) =>
    uncertaintyPanels(`Base ${flags.base}, alphabet {${flags.alphabet.join(', ')}}`, result),
  );
  const { delta, lowerBound, upperBound, levels } = result;
  if (levels.some(({ converged }) => !converged)) {
    say(
      'warning: where Lanczos has not converged, r is too small and beta is no bound. Raise --max-iterations to go further.',
    );
  }
  if (flags.json) return printJson(result);
  const rows = levels.map(({ depth, r, beta, residual, converged }) => [
    `${depth}`,
    r.toPrecision(10),
    beta.toFixed(8),
    residual.toExponential(1) + (converged ? '' : ' not converged'),
  ]);
  const best = Math.max(lowerBound, ...levels.filter(({ converged }) => converged).map(({ beta }) => beta));
  print(
    `δ = ${delta.toFixed(6)}. Known in advance: ${lowerBound.toFixed(6)} ≤ β ≤ ${upperBound.toFixed(6)}.\n\n` +
      `${formatTable([['depth', 'r', 'beta', 'residual'], ...rows])}\n\nSo β ≥ ${(Math.floor(best * 1e6 + 1e-6) / 1e6).toFixed(6)}.`,
  );
}

export function addUncertaintyCommand(program: Command): void {
  program
    .command('uncertainty')
    .description('the fractal uncertainty principle: r_N and a bound on the exponent at each depth')
    .requiredOption('--base <base>', 'M', wholeNumber(2))
    .requiredOption('--alphabet <digits>', 'the digits of the Cantor set, such as 0,2', (text) =>
      integerList(text).map(Number),
    )
    .addOption(depthFlag('the greatest depth', 1).makeOptionMandatory())
    .addOption(iterationsFlag())
    .addOption(jsonFlag())
    .addOption(plotFlag('draw r and beta by depth'))
    .addHelpText('after', examples('uncertainty --base 3 --alphabet 0,2 -n 16 --plot beta.svg'))
    .action(report);
}
