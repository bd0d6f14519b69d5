/** What a user should know before trusting a result. */
import { cutsMirrorImages, relativeError, type Filtered } from '@fractal-fft/analysis';
import type { Plan } from '@fractal-fft/core';
import { HALF_THE_DIGITS } from '@fractal-fft/core/internal';
import { firstNonFinite } from '@fractal-fft/io/internal';
import type { FilterJob, TransformJob } from './job.ts';
import { systemName } from './setting.ts';

/** A relative misfit that a spectrum written with ten digits may have. */
const NEGLIGIBLE_MISFIT = 1e-9;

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

/**
 * Undoing a frame level by level gives the least-squares signal x only if M*Mx = M*y. That holds on a tight frame, and
 * on any frame if the spectrum y is that of a signal.
 */
export function leastSquaresWarnings(plan: Plan, spectra: Float64Array, signals: Float64Array): string[] {
  const { kind, size, frequencyCount, conditionBound } = plan;
  if (kind !== 'invertible' || frequencyCount === size) return [];
  const rounding = Math.max(NEGLIGIBLE_MISFIT, 16 * Number.EPSILON * conditionBound);
  for (let number = 0; 2 * size * number < signals.length; number++) {
    const spectrum = spectra.subarray(2 * frequencyCount * number, 2 * frequencyCount * (number + 1));
    const fitted = plan.forward(signals.subarray(2 * size * number, 2 * size * (number + 1)));
    const misfit = relativeError(fitted, spectrum);
    if (misfit > rounding && relativeError(plan.adjoint(fitted), plan.adjoint(spectrum)) > rounding) {
      return [
        'warning: this is not the least-squares signal, because the frame is not tight and no signal has exactly this spectrum. ' +
          `The result's own spectrum differs from it by ${Number((100 * misfit).toPrecision(2))}%. ` +
          'For least squares, use a tight frame, which `ffft suggest` looks for, or give the transform and its adjoint to a solver such as LSQR.',
      ];
    }
  }
  return [];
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
    const problem =
      plan.kind === 'singular'
        ? `${systemName(job)} has no level-by-level inverse. Add --project for the nearest signal that the kept exponentials span.`
        : `the exponentials of ${systemName(job)} are not orthogonal, so dropping some can be worse than keeping none. Add --project for the nearest signal that the kept ones span.`;
    warnings.push(`warning: ${problem}`);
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
