/** The sidebar's field for the spacing. */
import { decadesOf, realNumber, splitLength, stepsIn } from '@fractal-fft/job/command';
import type { Field } from '../field.ts';

/** A rate reads better than its step, as in 1/8000. */
function printStep(step: number): string {
  const rate = `1/${Math.round(1 / step)}`;
  return realNumber(rate) === step && rate.length < String(step).length ? rate : String(step);
}

export const spacingField = (dimension: number): Field<readonly number[]> => ({
  print: (steps) => steps.map(printStep).join(', '),
  parse(text) {
    const steps = stepsIn(text);
    if (steps && [1, dimension].includes(steps.length)) return steps;
    const several = dimension > 1 ? `, or one for each of the ${dimension} axes` : '';
    throw new Error(`“${text}” is not a spacing. Give a positive step such as 0.5 or 1/8000${several}.`);
  },
});

/** Text such as `20um`, as a bare step and its unit. If the document's unit is metric too, the step is put into that. */
export function withoutUnit(
  text: string,
  current: string | undefined,
): { readonly text: string; readonly unit?: string } {
  const { value = NaN, unit } = splitLength(text) ?? {};
  const [from, to] = [decadesOf(unit), decadesOf(current)];
  if (from === undefined) return { text, unit: current };
  return to === undefined
    ? { text: String(value), unit }
    : { text: (value * 10 ** (from - to)).toPrecision(15), unit: current };
}
