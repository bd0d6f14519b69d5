import { operatorNorm, type OperatorNorm } from '@fractal-fft/analysis';
import type { Direction, System } from '@fractal-fft/core';
import { checkedSizes, levelsAt } from '@fractal-fft/core/internal';
import { depthOf } from '@fractal-fft/job';
import type { Command } from 'commander';
import { addEngineFlags, checkEngineFlags, iterationEngine, normDirections, type EngineFlags } from '../engines.ts';
import { depthFlag, examples, iterationsFlag, jsonFlag, plotFlag } from '../flags.ts';
import { preparePlot } from '../output.ts';
import { loadSystem, systemFlag } from '../system.ts';
import { formatTable, print, printJson, progressBar, say } from '../terminal.ts';

interface NormFlags extends EngineFlags {
  readonly system: string;
  readonly depth?: number;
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
    return isSingle
      ? `none: M₁ ${cause}`
      : `not measured: there is no level-by-level inverse, because level ${singular} ${cause}`;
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

/** The condition number of a square M_N takes the inverses of the system and of its dual. */
function directionsAt(system: System, depth: number): Direction[] {
  const { points, frequencies } = checkedSizes(system, depth);
  const inverts = points === frequencies && levelsAt(system, depth).every(({ kind }) => kind !== 'singular');
  return [...normDirections(system, depth), ...(inverts ? (['inverse', 'inverse'] as const) : [])];
}

async function norm(flags: NormFlags): Promise<void> {
  const { system: name, maxIterations, json, plot } = flags;
  checkEngineFlags(flags);
  const draw = preparePlot(plot);
  const system = loadSystem(name);
  const depth = depthOf(flags, system);
  async function measure(level: number): Promise<OperatorNorm> {
    const engine = await iterationEngine(
      { system, depth: level, directions: directionsAt(system, level) },
      { ...flags, depth },
    );
    return operatorNorm(system, { depth: level, engine, maxIterations, onProgress: progressBar(`Depth ${level}`) });
  }
  const result = await measure(depth);
  const shallower: OperatorNorm[] = [];
  for (let level = 1; plot && level < depth; level++) shallower.push(await measure(level));
  await draw(({ conditioningPanels }) => conditioningPanels(system, [...shallower, result]));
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
  const command = program
    .command('norm')
    .description('the operator norm and the true condition number of M_N')
    .addOption(systemFlag())
    .addOption(depthFlag('the number of levels (default: the length of a list of levels)', 1))
    .addOption(iterationsFlag())
    .addOption(jsonFlag())
    .addOption(plotFlag('draw both at every depth up to N'));
  addEngineFlags(command)
    .addHelpText('after', examples('norm -s cantor-3 -n 16', 'norm -s cantor-3 -n 12 --plot norm.svg'))
    .action(norm);
}
