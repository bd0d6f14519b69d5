/** The system and the view that a job names. */
import { FractalFftError, type Message, type System, type View } from '@fractal-fft/core';
import { advise, isListed, msg, option, placeholder } from '@fractal-fft/core/internal';
import type { Fractal } from '@fractal-fft/diffraction';
import { POINTS, type Job } from './job.ts';

export function usageError(message: Message): FractalFftError {
  return new FractalFftError('USAGE', message);
}

export const systemName = ({ system }: Pick<Job, 'system'>): string =>
  typeof system === 'string' ? system : 'this system';

/** Refuses options that would have no effect, or that contradict each other. */
export function checkSetting({ physical, spacing, unit, positions, system }: Job): void {
  if (positions && system !== POINTS)
    throw usageError(
      msg`Here an input file can only give positions. Use ${option('system', POINTS)}, or leave out the file.`,
    );
  if (!physical && (spacing || unit !== undefined))
    throw usageError(
      msg`${option(spacing ? 'spacing' : 'unit')} describes physical coordinates. ${advise('Add', 'physical', true)}.`,
    );
}

/** The spacing that a job gives, with one step for each axis. */
export function givenSpacing(
  { spacing }: Job,
  { ambientDimension }: Pick<System, 'ambientDimension'>,
): readonly number[] | undefined {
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

export const isList = (fractal: System | Fractal): boolean =>
  'isListed' in fractal ? fractal.isListed : isListed(fractal);

/** The depth of work that has no input to take one from. */
export function depthOf(job: Pick<Job, 'system' | 'depth'>, fractal: System | Fractal): number {
  if (job.depth !== undefined) return job.depth;
  if (isList(fractal)) return fractal.levels.length;
  throw usageError(
    msg`${systemName(job)} is no list of levels, so it has no depth of its own. Add ${placeholder('depth', 'DEPTH')}.`,
  );
}
