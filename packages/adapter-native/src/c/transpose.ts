/** Hands the early half's results to the late half. Their columns become rows, so each square of vectors is transposed. */
import { range } from '@fractal-fft/core/internal/planner';
import { laneOrder } from '../lanes.ts';
import { spansOf } from './prelude.ts';
import { c, type Code } from './text.ts';

/** Stores the transpose of some vectors. `place` gives the address for each column of the early half. */
export function transposed(vectors: readonly Code[], place: (column: number) => Code, streams: boolean): Code {
  const lanes = range(0, vectors.length);
  const swaps = spansOf(lanes.length).flatMap((span) =>
    lanes
      .filter((lane) => !(lane & span))
      .map((lane) => c`x = swap${span}(t${lane}, t${lane + span}); t${lane} = x.re; t${lane + span} = x.im;`),
  );
  const stores = laneOrder(lanes.length).map((column, lane) =>
    streams ? c`STREAM(${place(column)}, t${lane});` : c`VECTOR(${place(column)}) = t${lane};`,
  );
  return c`{ value x; ${vectors.map((vector, lane) => c`vector t${lane} = ${vector};`)} ${swaps} ${stores} }`;
}
