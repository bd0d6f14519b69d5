/** The system and the view that a job names. */
import { createSystem, FractalFftError, type Message, type System, type View } from '@fractal-fft/core';
import { advise, isListed, msg, option, placeholder } from '@fractal-fft/core/internal';
import { presets, type Preset } from '@fractal-fft/ifs-catalog';
import type { Host } from './host.ts';
import { GRID, type Job } from './job.ts';

export function usageError(message: Message): FractalFftError {
  return new FractalFftError('USAGE', message);
}

export function presetNamed(name: Job['system']): Preset | undefined {
  return Object.values(presets).find((preset) => preset.name === name);
}

export const systemName = ({ system }: Pick<Job, 'system'>): string =>
  typeof system === 'string' ? system : 'this system';

export function gridWithoutInput(): FractalFftError {
  return usageError(
    msg`${option('system', 'grid')} takes its shape from an input file, and there is none here. Choose a preset such as dyadic or square, or a system file.`,
  );
}

export function systemOf({ system }: Job, host: Host): System {
  if (system === GRID) throw gridWithoutInput();
  const definition = typeof system === 'string' ? (presetNamed(system) ?? host.loadSystem?.(system)) : system;
  if (definition) return createSystem(definition);
  throw new FractalFftError('UNKNOWN_SYSTEM', `There is no preset named ${JSON.stringify(system)}. Choose another.`);
}

/** Refuses options that would have no effect, or that contradict each other. */
export function checkSetting({ physical, spacing, unit }: Job): void {
  if (!physical && (spacing || unit !== undefined))
    throw usageError(
      msg`${option(spacing ? 'spacing' : 'unit')} describes physical coordinates. ${advise('Add', 'physical', true)}.`,
    );
}

/** The spacing that a job gives, with one step for each axis. */
export function givenSpacing({ spacing }: Job, { ambientDimension }: System): readonly number[] | undefined {
  if (!spacing || spacing.length === ambientDimension) return spacing;
  if (spacing.length === 1) return new Array<number>(ambientDimension).fill(spacing[0]);
  throw usageError(
    msg`${option('spacing')} has ${spacing.length} steps, but the system is ${ambientDimension}-dimensional. Give one step, or one for each axis.`,
  );
}

/** The coordinates in which a job answers, on a lattice of this spacing. */
export function viewOf({ centre, physical }: Job, { spacing }: { readonly spacing?: readonly number[] }): View {
  return physical ? { centre: true, physical, spacing } : { centre, spacing };
}

/** The depth of work that has no input to take one from. */
export function depthOf(job: Pick<Job, 'system' | 'depth'>, system: System): number {
  if (job.depth !== undefined) return job.depth;
  if (isListed(system)) return system.levels.length;
  throw usageError(
    msg`${systemName(job)} is no list of levels, so it has no depth of its own. Add ${placeholder('depth', 'DEPTH')}.`,
  );
}
