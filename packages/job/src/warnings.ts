/** What a user should know before trusting a result. */
import { cutsMirrorImages, relativeError, type Filtered } from '@fractal-fft/analysis';
import type { Message, Plan } from '@fractal-fft/core';
import { advise, HALF_THE_DIGITS, ifOffered, msg, option } from '@fractal-fft/core/internal';
import { firstNonFinite } from '@fractal-fft/io/internal';
import type { FilterJob, TransformJob } from './job.ts';
import { systemName } from './setting.ts';

/** A relative misfit that a spectrum written with ten digits may have. */
const NEGLIGIBLE_MISFIT = 1e-9;
const SUGGEST = option('command', 'suggest');

export function overflowWarnings(values: Float64Array): Message[] {
  if (firstNonFinite({ values, complex: true }) < 0) return [];
  return ['the result overflows the range of a double. Scale the input down.'];
}

export function inverseWarnings({ conditionBound, depth, kind }: Plan): Message[] {
  if (conditionBound <= HALF_THE_DIGITS || kind === 'singular') return [];
  return [
    [
      `the inverse may lose up to ${Math.min(16, Math.ceil(Math.log10(conditionBound)))} of its 16 digits, because its condition number at `,
      `depth ${depth} is bounded only by ${conditionBound.toExponential(1)}.`,
      ifOffered(msg` ${option('command', 'norm')} gives the true figure, and ${SUGGEST} looks for better frequencies.`),
    ],
  ];
}

/**
 * Undoing a frame level by level gives the least-squares signal x only if M*Mx = M*y. That holds on a tight frame, and
 * on any frame if the spectrum y is that of a signal.
 */
export function leastSquaresWarnings(plan: Plan, spectra: Float64Array, signals: Float64Array): Message[] {
  const { kind, size, frequencyCount, conditionBound } = plan;
  if (kind !== 'invertible' || frequencyCount === size) return [];
  const rounding = Math.max(NEGLIGIBLE_MISFIT, 16 * Number.EPSILON * conditionBound);
  for (let number = 0; 2 * size * number < signals.length; number++) {
    const spectrum = spectra.subarray(2 * frequencyCount * number, 2 * frequencyCount * (number + 1));
    const fitted = plan.forward(signals.subarray(2 * size * number, 2 * size * (number + 1)));
    const misfit = relativeError(fitted, spectrum);
    if (misfit > rounding && relativeError(plan.adjoint(fitted), plan.adjoint(spectrum)) > rounding) {
      return [
        [
          'this is not the least-squares signal, because the frame is not tight and no signal has exactly this spectrum. ',
          `The result's own spectrum differs from it by ${Number((100 * misfit).toPrecision(2))}%. `,
          msg`For least squares, use a tight frame, ${ifOffered(msg`which ${SUGGEST} looks for, `)}or give the transform and its adjoint to a solver such as LSQR.`,
        ],
      ];
    }
  }
  return [];
}

/** Repeating the flags that wrote a spectrum does not undo their layout, since an npy file does not record it. */
export function layoutWarnings({ kind, source, asGrid, centre, physical }: TransformJob): Message[] {
  if (kind === 'forward' || !asGrid || !(centre || physical)) return [];
  if (source.kind !== 'file' || !/\.npy$/i.test(source.name)) return [];
  return [
    msg`${option('asGrid', true)} lays out the output only, so ${source.name} is read in the order of fft, not of fftshift. If it was written with ${option('asGrid', true)}, write it as npz instead, which reads back by its frequencies.`,
  ];
}

export function filterWarnings(job: FilterJob, plan: Plan): Message[] {
  const { rule, project, centre, physical } = job;
  const warnings = project ? [] : inverseWarnings(plan);
  if (!project && plan.kind !== 'hadamard') {
    const problem =
      plan.kind === 'singular'
        ? msg`${systemName(job)} has no level-by-level inverse. ${advise('Add', 'project', true)} for the nearest signal that the kept exponentials span.`
        : msg`the exponentials of ${systemName(job)} are not orthogonal, so dropping some can be worse than keeping none. ${advise('Add', 'project', true)} for the nearest signal that the kept ones span.`;
    warnings.push(problem);
  }
  if ('keepRadius' in rule && !centre && !physical && cutsMirrorImages(plan, rule.keepRadius)) {
    warnings.push(
      msg`this radius keeps frequencies without their mirror images, so a real signal comes back complex. ${advise('Add', 'centre', true)} for a low pass.`,
    );
  }
  return warnings;
}

export function convergenceWarnings({ converged }: Filtered): Message[] {
  if (converged !== false) return [];
  return [
    msg`the projection has not converged, so a nearer signal exists. Keep fewer coefficients${ifOffered(msg`, or try the frequencies of ${SUGGEST}`)}.`,
  ];
}
