/** What a user should know before believing a panel of the Pattern page. */
import type { BeamFigures } from '@fractal-fft/diffraction';
import { formatCount, formatNumber, messageOf } from '../messages.ts';
import { sizeOf, type PatternTask } from './jobs.ts';
import { reachOf } from './sampling.ts';
import { isAtZoomLimit } from '../view/settings.ts';

export interface Remark {
  readonly text: string;
  readonly isWarning?: boolean;
  /** The zoom at which the fringes would be resolved, if they are not. */
  readonly zoomFactor?: number;
}

/** The limit of a measure may not exist. The libraries then advise a depth, which here is a choice of measure. */
export const problemOf = (error: unknown, { job }: PatternTask): string =>
  messageOf(error) + (job.kind === 'measure' && job.depth === undefined ? ' “The measure” offers a depth.' : '');

/** `isLost` says that every value is within the method's error of 0. */
export function remarkOn({ part, job, view, coarseness }: PatternTask, isLost: boolean): Remark {
  const counts = sizeOf(job).filter((count) => count > 1);
  if (view.some(isAtZoomLimit)) {
    const gap = 2 ** Math.floor(Math.log2(reachOf(view.flat()))) * Number.EPSILON;
    const loss = coarseness > 1 ? ', too far for the fringes' : '';
    const spacing = gap > 1e-300 ? `here they are ${formatNumber(gap, 2)} apart${loss}` : 'none are much smaller';
    return { text: `Doubles run out: ${spacing}. The zoom can go no deeper.`, isWarning: true };
  }
  if (coarseness > 1) {
    return {
      text: `Undersampled, with ${formatNumber(coarseness, coarseness < 10 ? 2 : 3)} fringes to a step: peaks can be missed, and false ones appear.`,
      isWarning: true,
      zoomFactor: part === 'radial' ? undefined : 1 / (2 * coarseness),
    };
  }
  if (isLost)
    return { text: 'All of this is below 10⁻¹⁰ of the signal’s sum, so it may be rounding error.', isWarning: true };
  const samples = `${counts.map(formatCount).join(' × ')} ${part === 'radial' ? 'radii' : 'samples'}`;
  const isSmooth = part !== 'radial' && coarseness * Math.max(...counts) < 1;
  return {
    text: isSmooth ? `${samples}, within one fringe. Finer detail lies further out, not further in.` : `${samples}.`,
  };
}

export function remarkOnBeam(
  { theta, phi, directivityDb, beamwidth, sideLobeDb, sideLobePhi }: BeamFigures,
  hasSecondCut: boolean = false,
): Remark {
  const fixed = (figure: number): string => String(Number(figure.toFixed(2))).replace('-', '−');
  const figures = [
    `θ = ${fixed(theta)}°, φ = ${fixed(phi)}°`,
    `Directivity ${fixed(directivityDb)} dBi`,
    beamwidth !== null && `Beamwidth ${formatNumber(beamwidth, 3)}°`,
    sideLobeDb === null ? 'No side lobe' : `Side lobe ${fixed(sideLobeDb)} dB`,
    hasSecondCut && `Orange is its plane, φ = ${fixed(sideLobePhi ?? 0)}°`,
  ];
  return { text: `${figures.filter(Boolean).join('. ')}.` };
}
