import { createPlan, type Norm, type Order, type Plan } from '@fractal-fft/core';
import { HALF_THE_DIGITS } from '@fractal-fft/core/internal';
import { Option, type Command } from 'commander';
import { addEngineFlags, engineFor, type EngineFlags } from './engines.ts';
import type { Source } from './input.ts';
import type { Work } from './payoff.ts';
import { say } from './terminal.ts';

export interface PlanFlags extends EngineFlags {
  readonly order: Order;
  readonly norm: Norm;
}

export function addPlanFlags(command: Command): Command {
  return addEngineFlags(
    command
      .optionsGroup('Computing:')
      .addOption(
        new Option('--norm <norm>', 'where the division by the number of points goes, as in NumPy')
          .choices(['backward', 'ortho', 'forward'])
          .default('backward'),
      ),
  );
}

export async function planFor(
  { system, depth, batch }: Source,
  directions: Work['directions'],
  flags: PlanFlags,
): Promise<Plan> {
  const { order, norm } = flags;
  const engine = await engineFor({ system, depth, order, norm, directions, batch, calls: 1 }, flags);
  const plan = createPlan(system, { depth, order, norm, engine });
  if (typeof engine === 'string') return plan;
  return {
    ...plan,
    // It changes if the compiler fails on a later direction.
    get engine() {
      return engine.name;
    },
  };
}

export function warnIfIllConditioned({ conditionBound, depth, kind }: Plan): void {
  if (conditionBound <= HALF_THE_DIGITS || kind === 'singular') return;
  say(
    `warning: the inverse may lose up to ${Math.min(16, Math.ceil(Math.log10(conditionBound)))} of its 16 digits, because its condition number at ` +
      `depth ${depth} is bounded only by ${conditionBound.toExponential(1)}. \`ffft norm\` gives the true figure, and \`ffft suggest\` looks for better frequencies.`,
  );
}
