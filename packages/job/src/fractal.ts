/** The fractal that a job names, with or without an exact transform. */
import { formulaValue } from '@fractal-fft/analysis';
import { createSystem, FractalFftError, type System, type SystemLike } from '@fractal-fft/core';
import { msg, option } from '@fractal-fft/core/internal';
import { createFractal, type Fractal, type FractalDefinition } from '@fractal-fft/diffraction';
import { attractors, presets, type Attractor, type Preset } from '@fractal-fft/ifs-catalog';
import type { Host } from './host.ts';
import { GRID, POINTS, type Job } from './job.ts';
import { usageError } from './setting.ts';

const NUMERIC_KEYS = [
  'matrix',
  'digits',
  'frequencyDigits',
  'basis',
  'start',
  'linear',
  'scale',
  'angle',
  'shift',
  'weight',
];
/** The numbers of a map in a list lie this deep. */
const MOST_NESTING = 6;

export function presetNamed(name: Job['system']): Preset | undefined {
  return Object.values(presets).find((preset) => preset.name === name);
}

export function catalogued(name: Job['system']): Preset | Attractor | undefined {
  return presetNamed(name) ?? Object.values(attractors).find((attractor) => attractor.name === name);
}

function evaluated(value: unknown, path: string, isNumeric: boolean, nesting: number): unknown {
  if (typeof value === 'string' && isNumeric) {
    try {
      return formulaValue(value);
    } catch (error) {
      if (!(error instanceof FractalFftError)) throw error;
      throw new FractalFftError('NOT_INTEGER', [`${path} is text, so it is read as a formula. `, error.parts]);
    }
  }
  if (typeof value !== 'object' || value === null || nesting === MOST_NESTING) return value;
  const entries = Object.entries(value);
  const inner = entries.map(([key, entry]) => {
    if (Array.isArray(value)) return evaluated(entry, `${path}[${key}]`, isNumeric, nesting + 1);
    const isRead = NUMERIC_KEYS.includes(key) || key === 'maps' || key === 'levels';
    return isRead ? evaluated(entry, path ? `${path}.${key}` : key, NUMERIC_KEYS.includes(key), nesting + 1) : entry;
  });
  if (inner.every((entry, at) => entry === entries[at][1])) return value;
  return Array.isArray(value) ? inner : Object.fromEntries(entries.map(([key], at) => [key, inner[at]]));
}

/** A definition with each formula, such as "sqrt(3)/6", replaced by its value. One that has none is returned as it is. */
function withNumbers(definition: unknown): FractalDefinition {
  const isChecked = 'ambientDimension' in Object(definition);
  return (isChecked ? definition : evaluated(definition, '', false, 0)) as FractalDefinition;
}

/** Applies `use` to the definition that a name stands for. */
export function withDefinition<Result>(
  { system }: Pick<Job, 'system'>,
  host: Host,
  use: (definition: FractalDefinition) => Result,
): Result {
  if (system === GRID)
    throw usageError(
      msg`${option('system', GRID)} takes its shape from an input file, and there is none here. Choose a preset such as dyadic or square, or a system file.`,
    );
  if (system === POINTS)
    throw usageError(
      msg`${option('system', POINTS)} is the list of positions in an input file. It has no digits and no exact transform, so give that file to ${option('command', 'pattern')}, or choose a preset.`,
    );
  if (typeof system !== 'string') return use(withNumbers(system));
  const known = catalogued(system);
  if (!known && !host.loadDefinition)
    throw new FractalFftError('UNKNOWN_SYSTEM', `There is no preset named ${JSON.stringify(system)}. Choose another.`);
  const definition = known ?? host.loadDefinition?.(system);
  try {
    return use(withNumbers(definition));
  } catch (error) {
    throw error instanceof FractalFftError ? new FractalFftError(error.code, [`${system}: `, error.parts]) : error;
  }
}

export const fractalOf = (job: Pick<Job, 'system'>, host: Host): Fractal => withDefinition(job, host, createFractal);

export const systemOf = (job: Pick<Job, 'system'>, host: Host): System =>
  withDefinition(job, host, (definition) => createSystem(definition as SystemLike));
