/** Lengths that may carry their own metric unit, such as `632.8nm`. */
import { advise, msg, option } from '@fractal-fft/core/internal';
import type { Element, FarFieldOptions } from '@fractal-fft/diffraction';
import type { FarFieldSetting } from '../job.ts';
import { usageError } from '../setting.ts';
import { decadesOf, splitLength, type Length } from './text.ts';

/** A length in `unit`, the unit of the positions. `name` is that of its option. */
export function lengthIn(unit: string | undefined, name: string, length: Length): number {
  const parts = splitLength(length);
  if (!parts)
    throw usageError(
      msg`${option(name)} is ${JSON.stringify(length)}. Give a number, which may end in nm, um, mm, cm, m or km.`,
    );
  if (!parts.unit) return parts.value;
  const [from, to] = [decadesOf(parts.unit) ?? 0, decadesOf(unit)];
  // Moving the decimal point leaves the double that the user would have typed.
  const [digits, exponent] = parts.value.toExponential().split('e');
  if (to !== undefined) return Number(`${digits}e${Number(exponent) + from - to}`);
  const remedy = unit
    ? `are in ${unit}, which is no metric length. Give it as a bare number, in ${unit}`
    : msg`have no unit. ${advise('Give', 'unit', 'mm')} or whichever they are in, or a bare number`;
  throw usageError(msg`${option(name)} is in ${parts.unit}, but the positions ${remedy}.`);
}

export function elementIn(
  unit: string | undefined,
  { element }: Pick<FarFieldSetting, 'element'>,
): Element | undefined {
  return element && { shape: element.shape, size: lengthIn(unit, 'element', element.size) };
}

export function farFieldIn(unit: string | undefined, job: FarFieldSetting): FarFieldOptions {
  const { wavelength, steer } = job;
  return {
    wavelength: wavelength === undefined ? undefined : lengthIn(unit, 'wavelength', wavelength),
    steer,
    element: elementIn(unit, job),
  };
}
