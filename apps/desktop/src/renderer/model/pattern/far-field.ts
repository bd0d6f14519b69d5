/** What a wavelength makes of the Pattern page's axes. */
import { lengthIn } from '@fractal-fft/job';
import { decadesOf, splitLength, type PatternJob } from '@fractal-fft/job/command';
import type { Document } from '../document.ts';
import type { PatternSettings } from './settings.ts';

/** Frequencies, direction cosines, degrees, or lengths on a screen. */
export type Coordinate = 'q' | 'u' | 'θ' | 'X';

export interface FarField {
  readonly flags: Pick<PatternJob, 'wavelength' | 'steer' | 'element' | 'screen' | 'annotate'>;
  readonly coordinate: Coordinate;
  /** What a unit of frequency measures in that coordinate, near the axis. */
  readonly stretch: number;
  /** In the unit of the positions, as is the element's size. */
  readonly wavelength?: number;
  readonly element?: ShownElement;
}

export interface ShownElement {
  readonly isRound: boolean;
  readonly size: number;
}

export function coordinateOf({ subject, wavelength, screen }: PatternSettings, dimension: number): Coordinate {
  if (subject !== 'signal' || wavelength === null) return 'q';
  return screen !== null ? 'X' : dimension === 1 ? 'θ' : 'u';
}

function measured(unit: string | undefined, name: string, length: string): number {
  try {
    return lengthIn(unit, name, length);
  } catch (cause) {
    throw new Error(
      `The ${name} is ${length}, but the points have no metric unit. Give them a unit such as mm in the sidebar, or give a bare number here.`,
      { cause },
    );
  }
}

/** Only the signal has a far field. It throws if a length has no meaning in `unit`. */
export function farFieldOf(settings: PatternSettings, dimension: number, unit: string | undefined): FarField {
  if (settings.subject !== 'signal') return { flags: {}, coordinate: 'q', stretch: 1 };
  const { elementShape, elementSize: size, steer, screen } = settings;
  const coordinate = coordinateOf(settings, dimension);
  const isRound = elementShape === 'disc';
  const shape = dimension > 2 ? (isRound ? 'ball' : 'cube') : elementShape;
  const sized = size === null ? undefined : { isRound, size: measured(unit, 'element', size) };
  const flags: FarField['flags'] = size === null ? {} : { element: { shape, size } };
  if (settings.wavelength === null) return { flags, coordinate, stretch: 1, element: sized };
  const wavelength = measured(unit, 'wavelength', settings.wavelength);
  const reach = screen !== null ? measured(unit, 'screen distance', screen) : coordinate === 'θ' ? 180 / Math.PI : 1;
  return {
    flags: {
      ...flags,
      wavelength: settings.wavelength,
      steer: steer ?? undefined,
      screen: screen ?? undefined,
      annotate: true,
    },
    coordinate,
    stretch: wavelength * reach,
    wavelength,
    element: sized,
  };
}

/** A screen is measured in the mask's unit. If that is under a millimetre, this change gives the same far field in mm. */
export function inMillimetres(
  { spacing, unit }: Document,
  { wavelength, screen, elementSize }: PatternSettings,
): Pick<Document, 'spacing' | 'unit'> | undefined {
  const haveUnits = [wavelength, screen, elementSize ?? screen].every((length) => length && splitLength(length)?.unit);
  if (!spacing || !haveUnits || (decadesOf(unit) ?? 0) >= -3) return undefined;
  return { spacing: spacing.map((step) => lengthIn('mm', 'spacing', `${step}${unit}`)), unit: 'mm' };
}
