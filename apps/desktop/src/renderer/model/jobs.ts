/** A document as jobs. The worker runs these and "Copy command" prints them, so the two cannot disagree. */
import type { FilterRule } from '@fractal-fft/analysis';
import type { FilterJob, Source as JobSource, TransformJob } from '@fractal-fft/job/command';
import { defaultDepth, presetOf, systemOf, unpackBits, type Document, type Filter, type Source } from './document.ts';

function sourceOf(source: Source): JobSource {
  if (source.kind !== 'file') return source;
  const { batchIndex, ...settings } = source.settings;
  return { ...settings, kind: 'file', name: source.file.name, batch: batchIndex !== undefined };
}

/** A preset goes by its name, which brings its basis with it. */
export function jobOf({ system, depth, order, norm, direction, source }: Document): TransformJob {
  return {
    kind: direction,
    system: presetOf(system)?.name ?? systemOf(system),
    depth: depth ?? (source.kind === 'file' ? undefined : defaultDepth(system)),
    order,
    norm,
    source: sourceOf(source),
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

export function withFilter(job: TransformJob, filter: Filter, frequencyCount: number): FilterJob {
  return { ...job, kind: 'filter', rule: ruleOf(filter, frequencyCount) };
}
