import { createPlan, type Engine, type Norm, type Order, type Plan } from '@fractal-fft/core';
import { countAt, HALF_THE_DIGITS } from '@fractal-fft/core/internal';
import { Option, type Command } from 'commander';
import { usageError, wholeNumber } from './flags.ts';
import type { Source } from './input.ts';
import { say } from './terminal.ts';

export interface PlanFlags {
  readonly order: Order;
  readonly norm: Norm;
  readonly engine: 'auto' | 'scalar' | 'simd';
  readonly threads?: number;
}

/** Below this many values, starting a worker takes longer than it saves. */
const SMALLEST_THREADED_INPUT = 2 ** 23;

export function addPlanFlags(command: Command): Command {
  return command
    .optionsGroup('Computing:')
    .addOption(
      new Option('--norm <norm>', 'where the division by the number of points goes, as in NumPy')
        .choices(['backward', 'ortho', 'forward'])
        .default('backward'),
    )
    .addOption(
      new Option('--engine <engine>', 'auto is simd where WebAssembly is available')
        .choices(['auto', 'scalar', 'simd'])
        .default('auto'),
    )
    .option('--threads <count>', 'threads for the simd engine (default: several for large inputs)', wholeNumber(1, 64));
}

export function checkPlanFlags({ engine, threads = 1 }: PlanFlags): void {
  if (engine === 'scalar' && threads > 1)
    throw usageError('The scalar engine runs on one thread. Leave out --threads, or use --engine simd.');
}

async function threadedEngine(threads: number | undefined): Promise<Engine> {
  const { createThreadedEngine } = await import('@fractal-fft/adapter-threads');
  const engine = await createThreadedEngine({ threads });
  const { prepare, prepareStages } = engine;
  return { name: `simd on ${engine.threads} thread${engine.threads === 1 ? '' : 's'}`, prepare, prepareStages };
}

export async function planFor(
  { system, depth, batch }: Source,
  { order, norm, engine, threads }: PlanFlags,
): Promise<Plan> {
  const isLarge =
    batch * Math.max(countAt(system, depth), countAt(system, depth, 'frequencies')) >= SMALLEST_THREADED_INPUT;
  if (threads === undefined ? isLarge && engine !== 'scalar' : threads > 1) {
    try {
      return createPlan(system, { depth, order, norm, engine: await threadedEngine(threads) });
    } catch (error) {
      if (threads !== undefined || (error as { code?: string }).code !== 'ENGINE_UNAVAILABLE') throw error;
    }
  }
  return createPlan(system, { depth, order, norm, engine });
}

export function warnIfIllConditioned({ conditionBound, depth, kind }: Plan): void {
  if (conditionBound <= HALF_THE_DIGITS || kind === 'singular') return;
  say(
    `warning: the inverse may lose up to ${Math.min(16, Math.ceil(Math.log10(conditionBound)))} of its 16 digits, because its condition number at ` +
      `depth ${depth} is bounded only by ${conditionBound.toExponential(1)}. \`ffft norm\` gives the true figure, and \`ffft suggest\` looks for better frequencies.`,
  );
}
