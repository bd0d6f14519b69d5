/** Where a command's values come from: a file, or a flag that generates them. */
import { formulaSignal, impulseSignal, noiseSignal, toneSignal } from '@fractal-fft/analysis';
import { createPlan, type Domain, type Plan } from '@fractal-fft/core';
import { countAt, isListed } from '@fractal-fft/core/internal';
import { Option, type Command } from 'commander';
import { checkCoordinateUses, type CoordinateUses, type Sides } from './coordinate-limit.ts';
import { integerList, usageError, wholeNumber } from './flags.ts';
import { addInputFlags, loadInput, type InputFlags, type Source } from './input.ts';
import { GRID, loadSystem, presetNamed } from './system.ts';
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
  return impulse === undefined ? noiseSignal(plan, noise, { domain }) : impulseSignal(plan, impulse, { domain });
}

async function loadGrid(input: string, domain: Domain, flags: InputFlags): Promise<Source> {
  if (flags.depth !== undefined) throw usageError('-s grid takes its size from the input. Leave out -n.');
  if (flags.order !== 'natural') throw usageError('-s grid keeps the order of NumPy. Leave out --order.');
  return loadInput(input, undefined, domain, flags);
}

export async function loadSource(
  input: string | undefined,
  sides: Sides,
  flags: SourceFlags & CoordinateUses,
): Promise<Source> {
  const domain = sides.from;
  if (
    [input, flags.formula, flags.tone, flags.impulse, flags.noise].filter((source) => source !== undefined).length !== 1
  ) {
    throw usageError(
      `Give exactly one of: an input file, --formula, ${domain === 'points' ? '--tone, ' : ''}--impulse and --noise.`,
    );
  }
  if (input !== undefined) {
    const system = flags.system === GRID ? undefined : loadSystem(flags.system);
    if (system && flags.depth !== undefined) checkCoordinateUses(system, flags.depth, sides, flags);
    const source = await (system ? loadInput(input, system, domain, flags) : loadGrid(input, domain, flags));
    checkCoordinateUses(source.system, source.depth, sides, flags);
    return source;
  }
  const system = loadSystem(flags.system);
  const depth =
    flags.depth ?? presetNamed(flags.system)?.defaultDepth ?? (isListed(system) ? system.levels.length : undefined);
  if (depth === undefined) throw usageError('With no input, nothing gives the number of points. Add -n DEPTH.');
  if (flags.depth === undefined) say(`Using depth ${depth}, the default of ${flags.system}. Set another with -n.`);
  checkCoordinateUses(system, depth, sides, flags);
  const plan = createPlan(system, { depth, order: flags.order, engine: 'scalar' });
  const shape = [countAt(system, depth, domain)];
  return { system, values: generate(plan, domain, flags), depth, batch: 1, shape, notes: [] };
}
