/** The sidebar's field for the spacing. */
import { realNumber, stepsIn } from '@fractal-fft/job/command';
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
