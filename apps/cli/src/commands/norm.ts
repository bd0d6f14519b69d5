import { operatorNorm, type OperatorNorm } from '@fractal-fft/analysis';
import type { System } from '@fractal-fft/core';
import type { Command } from 'commander';
import { depthFlag, examples, iterationsFlag, jsonFlag, plotFlag } from '../flags.ts';
import { preparePlot } from '../output.ts';
import { loadSystem, systemFlag } from '../system.ts';
import { formatTable, print, printJson, progressBar, say } from '../terminal.ts';

interface NormFlags {
  readonly system: string;
  readonly depth: number;
  readonly maxIterations?: number;
  readonly json?: boolean;
  readonly plot?: string;
}

const DIGITS_SHOWN = 8;

function describeCondition(
  { conditionNumber, conditionDigits, conditionBound, converged }: OperatorNorm,
  { levels }: System,
): string {
  const isSingle = levels.length === 1;
  if (conditionNumber === null) {
    const singular = levels.findIndex(({ kind }) => kind === 'singular');
    const { digitCount, frequencyDigitCount } = levels[singular];
    const cause =
      frequencyDigitCount < digitCount ? 'has fewer frequency digits than digits' : 'is singular to double precision';
    return `none: ${isSingle ? 'M₁' : `level ${singular}`} ${cause}`;
  }
  if (conditionNumber === Infinity) return 'cannot be measured: it overflows a double';
  const figure = conditionNumber.toPrecision(Math.max(1, Math.min(DIGITS_SHOWN, conditionDigits)));
  const bound = conditionBound.toPrecision(Math.max(1, Math.min(4, conditionDigits)));
  const known = conditionDigits === 0 ? 'only its order of magnitude' : 'no more digits';
  const measured = conditionDigits < DIGITS_SHOWN ? `about ${figure}: rounding leaves ${known}` : figure;
  return (
    (converged ? measured : `at least ${figure}`) +
    (conditionBound < Infinity ? ` (the bound ${isSingle ? 'cond(M₁)^N' : 'from the levels'} is ${bound})` : '')
  );
}

async function norm({ system: name, depth, maxIterations, json, plot }: NormFlags): Promise<void> {
  const draw = preparePlot(plot);
  const system = loadSystem(name);
  const measure = (level: number): OperatorNorm =>
    operatorNorm(system, { depth: level, maxIterations, onProgress: progressBar(`Depth ${level}`) });
  const result = measure(depth);
  await draw(({ conditioningPanels }) =>
    conditioningPanels(
      system,
      Array.from({ length: depth }, (_, index) => (index + 1 < depth ? measure(index + 1) : result)),
    ),
  );
  if (result.conditionNumber === Infinity)
    say('warning: the condition number overflows a double, so it cannot be measured. Use a smaller depth.');
  else if (!result.converged && result.conditionNumber !== null && result.conditionDigits < 3)
    say(
      'warning: rounding hides the smallest singular value, so the condition number is only a lower bound. Use a smaller depth.',
    );
  else if (!result.converged)
    say(
      'warning: Lanczos has not converged, so these figures are only lower bounds. Raise --max-iterations to go further.',
    );
  if (json) return printJson(result);
  const { residual, iterations } = result;
  print(
    formatTable([
      ['norm', result.norm.toPrecision(10)],
      ['condition number', describeCondition(result, system)],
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
