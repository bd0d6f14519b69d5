/** From each axis's step, in the file's own words, to an array's axes and spacing. */
import type { NumericArray } from '@fractal-fft/io';
import { unitNamed } from '@fractal-fft/io/internal';
import { CHANNEL, type Axis, type Step } from './series.ts';

const LONGEST_UNIT = 24;
const POWERS_OF_TEN = new Map(Object.entries({ pm: -12, Å: -10, nm: -9, µm: -6, mm: -3, cm: -2, m: 0, km: 3 }));

/** Usual spellings become ours. A symbol with a capital stays, since Mm is not mm. */
function spelt(unit: string | undefined): string | undefined {
  const word = unit?.slice(0, LONGEST_UNIT).replace(/\p{C}/gu, '?').normalize('NFC');
  return (word && /^[a-zµμ]+$/.test(word) ? unitNamed(word) : undefined) ?? word;
}

function converted({ size, unit }: Step, wanted: string | undefined): Step {
  const own = spelt(unit);
  const [from, to] = [own, wanted].map((name) => POWERS_OF_TEN.get(name ?? ''));
  if (from === undefined || to === undefined) return { size, unit: own };
  return { size: from > to ? size * 10 ** (from - to) : size / 10 ** (to - from), unit: wanted };
}

/** Lengths take the unit of the first coordinate. An axis that has no step of its own steps by 1. */
export function spacingOf(axes: readonly Axis[]): Pick<NumericArray, 'axes' | 'spacing' | 'unit'> {
  if (!axes.some(({ step }) => step)) return {};
  const wanted = spelt(axes[axes.length - 1].step?.unit);
  const steps = axes.map(({ step }) => step && converted(step, wanted));
  const own = steps.filter((_, axis) => axes[axis].name !== CHANNEL).reverse();
  return {
    axes: steps.map(
      (step, axis) => step && { name: axes[axis].name, positions: Float64Array.of(0, step.size), unit: step.unit },
    ),
    spacing: own.map((step) => step?.size ?? 1),
    unit: own.every((step) => step?.unit === wanted) ? wanted : undefined,
  };
}
