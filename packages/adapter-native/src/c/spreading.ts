/** Spreading and interpolation in C. A row of cells is a few vectors, which stay in registers. */
import type { SpreadingShape } from '@fractal-fft/core';
import { MOST_WIDTH, SPREADING, termsFor } from '@fractal-fft/core/internal';
import { range } from '@fractal-fft/core/internal/planner';
import { prelude } from './prelude.ts';
import { c, commas, type Code } from './text.ts';

/** The program's `run` takes the memory as its input, and a step is a part. Its output is set to interpolate. */
export function printSpreading({ dimension, width }: SpreadingShape, widest: number): string {
  // A row must be whole vectors.
  const lanes = (2 * width) % widest === 0 ? widest : 4;
  const vectors = range(0, (2 * width) / lanes);
  const axes = range(0, dimension);

  const horner = (axis: number, tap: number): Code =>
    range(0, termsFor(width))
      .map((power) => c`VECTOR(memory + ${SPREADING.coefficients + 8 * (power * MOST_WIDTH + tap)})`)
      .reduceRight((sum, coefficient) => c`(${sum} * offsets[${axis}] + ${coefficient})`);
  const taps = axes.flatMap((axis) =>
    range(0, Math.ceil(width / lanes)).map((index) => c`taps[${axis}][${index}] = ${horner(axis, index * lanes)};`),
  );
  /** The first axis's taps for one vector of cells, each twice. */
  const doubled = (index: number): Code => {
    const source = c`taps[0][${index >> 1}]`;
    return c`PICK(${source}, ${source}, ${commas(range(0, lanes).map((lane) => ((index % 2) * lanes + lane) >> 1))})`;
  };

  function visit(axis: number, isSpreading: boolean): Code {
    if (axis === 0) {
      return c`${vectors.map((index) => {
        const stored = c`((unaligned *)at0)[${index}]`;
        return isSpreading ? c`${stored} += cells${index} * weight0;` : c`cells${index} += ${stored} * weight0;`;
      })}`;
    }
    const isShared = isSpreading && axis === dimension - 1;
    const [first, step] = isShared ? [c`(part - starts[${axis}]) & (parts - 1)`, c`parts`] : [c`0`, c`1`];
    return c`for (int row${axis} = ${first}; row${axis} < ${width}; row${axis} += ${step}) {
      char *at${axis - 1} = at${axis} + row${axis} * strides[${axis}];
      double weight${axis - 1} = weight${axis} * SCALAR((char *)taps[${axis}] + 8 * row${axis});
      ${visit(axis - 1, isSpreading)}
    }`;
  }

  const eachPoint = (before: Code, isSpreading: boolean, after: Code): Code => c`{
  const int *settings = (const int *)(memory + ${SPREADING.settings}), *range = (const int *)(memory + ${SPREADING.ranges}) + 2 * part;
  const int parts = settings[0], end = range[1];
  const offset strides[] = {16, settings[1], settings[2]};
  for (offset point = range[0]; point < end; point++) {
    const int *starts = (const int *)(memory + ${SPREADING.starts}) + ${dimension} * point;
    const double *offsets = (const double *)(memory + ${SPREADING.offsets}) + ${dimension} * point;
    double *own = (double *)(memory + ${SPREADING.values}) + 2 * point, weight${dimension - 1} = 1;
    char *at${dimension - 1} = memory + ${SPREADING.grid} ${axes.map((axis) => c`+ starts[${axis}] * strides[${axis}]`)};
    vector taps[${dimension}][${MOST_WIDTH / lanes}];
    ${taps}
    ${before}
    ${visit(dimension - 1, isSpreading)}
    ${after}
  }
}`;
  const lanesOf = (part: number): Code[] => range(0, lanes / 2).map((cell) => c`+ sum[${2 * cell + part}]`);
  const spread = eachPoint(
    c`vector repeated = {${commas(range(0, lanes).map((lane) => c`own[${lane % 2}]`))}};
      ${vectors.map((index) => c`vector cells${index} = ${doubled(index)} * repeated;`)}`,
    true,
    c``,
  );
  const interpolate = eachPoint(
    c`${vectors.map((index) => c`vector cells${index} = {0};`)}`,
    false,
    c`vector sum = ${vectors.map((index) => c`+ cells${index} * ${doubled(index)}`)};
      own[0] = ${lanesOf(0)};
      own[1] = ${lanesOf(1)};`,
  );
  return c`${prelude(lanes)}
SWEEP void spread(char *memory, int part) ${spread}
SWEEP void interpolate(char *memory, int part) ${interpolate}
EXPORT void run(char *memory, char *interpolates, char *tables, char *work, char *slot, int first, int end) {
  for (int part = first; part < end; part++) (interpolates ? interpolate : spread)(memory, part);
}
EXPORT void *runAddress(void) { return run; }
`.text;
}
