/** Where a command's values come from: a file, or a flag that generates them. */
import { formulaSignal, impulseSignal, noiseSignal, toneSignal } from '@fractal-fft/analysis';
import { createPlan, type Plan, type System } from '@fractal-fft/core';
import type { Domain, Fitted } from '@fractal-fft/io';
import { Option, type Command } from 'commander';
import { checkCoordinateUses, type CoordinateUses } from './coordinate-limit.ts';
import { integerList, usageError, wholeNumber } from './flags.ts';
import { addInputFlags, loadInput, type InputFlags } from './input.ts';
import { presetNamed } from './system.ts';
import { progressBar, say } from './terminal.ts';

export interface SourceFlags extends InputFlags {
  readonly formula?: string;
  readonly tone?: readonly bigint[];
  readonly impulse?: number;
  readonly noise?: number;
}

const READING_FLAGS = ['column', 'batch', 'fit', 'member', 'separator', 'decimal', 'header', 'ignoreCoordinates'];

export function addSourceFlags(command: Command, domain: Domain): Command {
  const variables = domain === 'points' ? 'x, y, z or x1…xd' : 't or t1…td';
  const generators = [
    new Option('--formula <formula>', `values from a formula over ${variables}`),
    ...(domain === 'points'
      ? [new Option('--tone <t1,…>', 'exp(2πi t·x) with exact phases').argParser(integerList)]
      : []),
    new Option('--impulse <index>', '1 at this index, and 0 elsewhere').argParser(wholeNumber(0)),
    new Option('--noise <seed>', 'real Gaussian noise').argParser(wholeNumber(0)),
  ];
  addInputFlags(command).optionsGroup('In place of an input:');
  for (const option of generators) command.addOption(option.conflicts(READING_FLAGS));
  return command;
}

function generate(plan: Plan, domain: Domain, { formula, tone, impulse, noise }: SourceFlags): Float64Array {
  if (formula !== undefined) return formulaSignal(plan, formula, { domain, onProgress: progressBar('Evaluating') });
  if (tone) return toneSignal(plan, tone);
  return impulse === undefined ? noiseSignal(plan, noise) : impulseSignal(plan, impulse);
}

export async function loadSource(
  input: string | undefined,
  system: System,
  domain: Domain,
  flags: SourceFlags & CoordinateUses,
): Promise<Fitted> {
  if (
    [input, flags.formula, flags.tone, flags.impulse, flags.noise].filter((source) => source !== undefined).length !== 1
  ) {
    throw usageError(
      `Give exactly one of: an input file, --formula, ${domain === 'points' ? '--tone, ' : ''}--impulse and --noise.`,
    );
  }
  if (input !== undefined) {
    if (flags.depth !== undefined) checkCoordinateUses(system, flags.depth, flags);
    const fitted = await loadInput(input, system, domain, flags);
    checkCoordinateUses(system, fitted.depth, flags);
    return fitted;
  }
  const depth = flags.depth ?? presetNamed(flags.system)?.defaultDepth;
  if (depth === undefined) throw usageError('With no input, nothing gives the number of points. Add -n DEPTH.');
  if (flags.depth === undefined) say(`Using depth ${depth}, the default of ${flags.system}. Set another with -n.`);
  checkCoordinateUses(system, depth, flags);
  const plan = createPlan(system, { depth, order: flags.order, engine: 'scalar' });
  return { values: generate(plan, domain, flags), depth, batch: 1, shape: [plan.size], notes: [] };
}
