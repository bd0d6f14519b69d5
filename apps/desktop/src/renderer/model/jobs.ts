/** A document as jobs. The worker runs these and "Copy command" prints them, so the two cannot disagree. */
import type { FilterRule } from '@fractal-fft/analysis';
import type { FilterJob, PatternJob, Source as JobSource, TransformJob } from '@fractal-fft/job/command';
import { defaultDepth, defaultFractalDepth, unpackBits, type Document, type Filter, type Source } from './document.ts';
import { basisOf, definitionOf, presetOf } from './system/choice.ts';
import { jobSystemOf, POINT_LIST, type FractalChoice } from './system/fractal.ts';

function sourceOf(source: Source): JobSource {
  if (source.kind !== 'file') return source;
  const { batchIndex, ...settings } = source.settings;
  return { ...settings, kind: 'file', name: source.file.name, batch: batchIndex !== undefined };
}

/** The part of a job that names its coordinates. The worker settles it once it knows what a file holds. */
export type Terms = Pick<TransformJob, 'centre' | 'physical' | 'spacing' | 'unit'>;

/** A preset goes by its name, which brings its basis with it. */
export function jobOf(document: Document): TransformJob {
  const { system, ownGrid, depth, order, norm, direction, source, centre, physical, spacing, unit } = document;
  const isFile = source.kind === 'file';
  const hasTerms = isFile || spacing !== undefined || basisOf(system) !== undefined;
  return {
    kind: direction,
    ...(ownGrid
      ? { system: 'grid' }
      : {
          system: presetOf(system)?.name ?? definitionOf(system),
          depth: depth ?? (isFile ? undefined : defaultDepth(system)),
          order,
        }),
    norm,
    source: sourceOf(source),
    ...(document.removeMean && direction === 'forward' && { removeMean: true }),
    centre: centre || physical,
    physical: physical && hasTerms,
    ...(physical && spacing && { spacing }),
    ...(physical && hasTerms && unit !== undefined && { unit }),
  };
}

/** The signal on points with no exact transform, as a pattern that has no frequencies yet. */
export function pointsJobOf(document: Document, fractal: FractalChoice): PatternJob {
  const { depth, order, norm, source, physical, spacing, unit } = document;
  return {
    kind: 'pattern',
    system: jobSystemOf(fractal),
    ...(fractal !== POINT_LIST.name && {
      depth: depth ?? (source.kind === 'file' ? undefined : defaultFractalDepth(fractal)),
      order,
    }),
    norm,
    source: sourceOf(source),
    ...(document.removeMean && { removeMean: true }),
    ...(physical && { physical, spacing, unit }),
  };
}

function ruleOf(filter: Filter, frequencyCount: number): FilterRule {
  if (filter.kind === 'none') return { keepLargest: frequencyCount };
  if (filter.kind === 'selection') return { mask: unpackBits(filter.bits, frequencyCount) };
  return {
    largest: { keepLargest: filter.amount },
    levels: { keepDepth: filter.amount },
    radius: { keepRadius: filter.amount },
  }[filter.kind];
}

export function withFilter(job: TransformJob, { filter, project }: Document, frequencyCount: number): FilterJob {
  return { ...job, kind: 'filter', rule: ruleOf(filter, frequencyCount), project };
}
