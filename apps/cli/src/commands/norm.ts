import { operatorNorm } from '@fractal-fft/analysis';
import type { Command } from 'commander';
import { depthFlag, examples, iterationsFlag, jsonFlag, plotFlag, systemFlag } from '../flags.ts';
import { preparePlot } from '../output.ts';
import { loadSystem } from '../system.ts';
import { formatTable, print, printJson, progressBar, say } from '../terminal.ts';

interface NormFlags {
  readonly system: string;
  readonly depth: number;
  readonly maxIterations?: number;
  readonly json?: boolean;
  readonly plot?: string;
}

async function norm({ system: name, depth, maxIterations, json, plot }: NormFlags): Promise<void> {
  const draw = preparePlot(plot);
  const system = loadSystem(name);
  const measure = (level: number): ReturnType<typeof operatorNorm> =>
    operatorNorm(system, { depth: level, maxIterations, onProgress: progressBar(`Depth ${level}`) });
  const result = measure(depth);
  await draw(({ conditioningPanels }) =>
    conditioningPanels(
      system.digitCount,
      Array.from({ length: depth }, (_, index) => (index + 1 < depth ? measure(index + 1) : result)),
    ),
  );
  if (!result.converged)
    say(
      'warning: Lanczos has not converged, so these figures are only lower bounds. Raise --max-iterations to go further.',
    );
  if (json) return printJson(result);
  const { conditionNumber, conditionBound, residual, iterations } = result;
  const condition =
    conditionNumber === null
      ? 'none: M₁ is singular'
      : `${conditionNumber.toPrecision(8)} (the bound cond(M₁)^N is ${conditionBound.toPrecision(4)})`;
  print(
    formatTable([
      ['norm', result.norm.toPrecision(10)],
      ['condition number', condition],
      [
        'residual',
        `${residual.toExponential(1)} after ${iterations} iterations: ${result.converged ? 'converged' : 'not converged'}`,
      ],
    ]),
  );
}

export function addNormCommand(program: Command): void {
  program
    .command('norm')
    .description('the operator norm and the true condition number of M_N')
    .addOption(systemFlag())
    .addOption(depthFlag(undefined, 1).makeOptionMandatory())
    .addOption(iterationsFlag())
    .addOption(jsonFlag())
    .addOption(plotFlag('draw both at every depth up to N'))
    .addHelpText('after', examples('norm -s cantor-3 -n 16', 'norm -s cantor-3 -n 12 --plot norm.svg'))
    .action(norm);
}
