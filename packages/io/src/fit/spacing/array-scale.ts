/** The spacing and the unit that an array's own axes give. */
import { FractalFftError } from '@fractal-fft/core';
import { advise, ifOffered, msg } from '@fractal-fft/core/internal';
import type { ArrayAxis, NumericArray, Scale } from '../../dataset.ts';
import { quote } from '../../messages.ts';
import { secondsIn } from '../../units.ts';
import { evenStep, simplest, usualStep } from './even-step.ts';
import { type FitRequest } from '../request.ts';

/** The least and the most days in these, in any calendar. */
const CALENDAR_STEPS = [
  ['month', 28, 31],
  ['year', 365, 366],
] as const;

interface Step {
  readonly step: number;
  readonly unit?: string;
}

const amount = ({ step, unit }: Step): string => `${Number(step.toPrecision(6))}${unit ? ` ${unit}` : ''}`;

/** The axes of one signal, first coordinate first: what `splitShape` keeps, in reverse. */
function signalAxes({ system, fit, batch, columns }: FitRequest, shape: readonly number[]): number[] {
  if (columns) return [0];
  const count = system ? (fit === 'sample' ? system.ambientDimension : 1) : batch ? 1 : shape.length;
  const kept = [...shape.keys()];
  for (const axis of shape.keys())
    if (!batch && kept.length > count && shape[axis] === 1) kept.splice(kept.indexOf(axis), 1);
  return batch || kept.length === count ? kept.slice(-count).reverse() : [];
}

/** Months and years that are counted in days or hours are even, although their lengths differ. */
function calendarStep(positions: Float64Array, unit: string | undefined): Step | undefined {
  const days = (secondsIn(unit) ?? NaN) / 86_400;
  const steps = positions.subarray(1).map((position, at) => (position - positions[at]) * days);
  const found = CALENDAR_STEPS.find(([, least, most]) =>
    steps.every((step) => step > least - 1e-6 && step < most + 1e-6),
  );
  return found && steps.some((step) => Math.abs(step - steps[0]) > 0.4) ? { step: 1, unit: found[0] } : undefined;
}

function stepOf(request: FitRequest, { name, positions, unit, precision = 0 }: ArrayAxis): Step | undefined {
  const last = positions.length - 1;
  const falls = positions[last] < positions[0];
  const rising = falls ? positions.map((position) => -position) : positions;
  if (falls && request.physical)
    request.notes.push(
      `${quote(name)} falls. The values keep their order, so positions and frequencies along it have the opposite sign.`,
    );
  const calendar = calendarStep(rising, unit);
  if (calendar) return calendar;
  const found = evenStep(rising);
  if ('step' in found) {
    const doubt = (precision * Math.max(Math.abs(rising[0]), Math.abs(rising[last]))) / last;
    return { step: simplest(found.step, doubt), unit };
  }
  if (!request.physical) {
    request.notes.push(`${quote(name)} is unevenly spaced, but the values are read by index, as if it were even.`);
    return undefined;
  }
  const step = rising[found.stray] - rising[found.stray - 1];
  const problem = Number.isFinite(step)
    ? `moves by ${amount({ step, unit })}, where the usual step is ${amount({ step: usualStep(rising), unit })}`
    : 'is missing';
  throw new FractalFftError(
    'UNEVEN_AXIS',
    msg`${request.dataName}: element ${found.stray} of ${quote(name)} (counting from 0) ${problem}. Resample the data${ifOffered(msg`, or ${advise('give', 'spacing')} to take them as evenly spaced`)}.`,
  );
}

/** Under `physical`, an uneven axis is refused. One without positions steps by 1. */
export function arrayScale(request: FitRequest, { shape, axes }: NumericArray): Scale | undefined {
  if (!axes || request.domain !== 'points') return undefined;
  const used = signalAxes(request, shape);
  const long = used.filter((axis) => shape[axis] > 1);
  const sharedUnit = (of: readonly (Pick<Step, 'unit'> | undefined)[]): string | undefined =>
    long.every((axis) => of[axis]?.unit === of[long[0]]?.unit) ? of[long[0]]?.unit : undefined;
  if (!long.some((axis) => axes[axis])) return undefined;
  if (request.spacing) return { unit: sharedUnit(axes) };
  const steps = axes.map((own, axis) => (own && long.includes(axis) ? stepOf(request, own) : undefined));
  if (long.some((axis) => axes[axis] && !steps[axis])) return undefined;
  const unit = sharedUnit(steps);
  if (request.physical) {
    const sources = long.map((axis) => {
      const [own, step] = [axes[axis], steps[axis]];
      return own && step ? `${amount(step)} from ${quote(own.name)}` : `1 for axis ${axis}, which has no positions`;
    });
    const differ = unit === undefined && steps.some((step) => step?.unit);
    request.notes.push(`Took the spacing: ${sources.join('; ')}.${differ ? ' Each axis keeps its own unit.' : ''}`);
  }
  return { spacing: used.map((axis) => steps[axis]?.step ?? 1), unit };
}
