/** What a user should know before trusting a result. */
import { cutsMirrorImages, type Filtered } from '@fractal-fft/analysis';
import type { Plan } from '@fractal-fft/core';
import { HALF_THE_DIGITS } from '@fractal-fft/core/internal';
import { firstNonFinite } from '@fractal-fft/io/internal';
import type { FilterJob, TransformJob } from './job.ts';
import { systemName } from './setting.ts';

export function overflowWarnings(values: Float64Array): string[] {
  if (firstNonFinite({ values, complex: true }) < 0) return [];
  return ['warning: the result overflows the range of a double. Scale the input down.'];
}

export function inverseWarnings({ conditionBound, depth, kind }: Plan): string[] {
  if (conditionBound <= HALF_THE_DIGITS || kind === 'singular') return [];
  return [
    `warning: the inverse may lose up to ${Math.min(16, Math.ceil(Math.log10(conditionBound)))} of its 16 digits, because its condition number at ` +
      `depth ${depth} is bounded only by ${conditionBound.toExponential(1)}. \`ffft norm\` gives the true figure, and \`ffft suggest\` looks for better frequencies.`,
  ];
}

/** Repeating the flags that wrote a spectrum does not undo their layout, since an npy file does not record it. */
export function layoutWarnings({ kind, source, asGrid, centre, physical }: TransformJob): string[] {
  if (kind === 'forward' || !asGrid || !(centre || physical)) return [];
  if (source.kind !== 'file' || !/\.npy$/i.test(source.name)) return [];
  return [
    `warning: --as-grid lays out the output only, so ${source.name} is read in the order of fft, not of fftshift. If it was written with --as-grid, write it as npz instead, which reads back by its frequencies.`,
  ];
}

export function filterWarnings(job: FilterJob, plan: Plan): string[] {
  const { rule, project, centre, physical } = job;
  const warnings = project ? [] : inverseWarnings(plan);
  if (!project && plan.kind !== 'hadamard') {
    const harm = plan.kind === 'singular' ? 'there is no inverse' : 'dropping some can be worse than keeping none';
    warnings.push(
      `warning: the exponentials of ${systemName(job)} are not orthogonal, so ${harm}. Add --project for the nearest signal that the kept ones span.`,
    );
  }
  if ('keepRadius' in rule && !centre && !physical && cutsMirrorImages(plan, rule.keepRadius)) {
    warnings.push(
      'warning: this radius keeps frequencies without their mirror images, so a real signal comes back complex. Add --centre for a low pass.',
    );
  }
  return warnings;
}

export function convergenceWarnings({ converged }: Filtered): string[] {
  if (converged !== false) return [];
  return [
    'warning: the projection has not converged, so a nearer signal exists. Keep fewer coefficients, or try the frequencies of `ffft suggest`.',
  ];
}
