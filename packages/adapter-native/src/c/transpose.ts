/** The transpose between the halves: the early half's columns become the late half's rows, a square of vectors at a time. */
import {
  bySignificance,
  countsAfter,
  offsetsOf,
  range,
  strideOf,
  type TableBuilder,
} from '@fractal-fft/core/internal/planner';
import type { PlannedHalf } from '../halves.ts';
import { halved, laneOrder, lateColumns } from '../lanes.ts';
import type { Split } from '../split.ts';
import { prefetch, spansOf } from './prelude.ts';
import { c, type Code } from './text.ts';

/** The places of more rows than this are sums from two tables. */
const MOST_LISTED_ROWS = 2 ** 13;

/** The rows lie scattered, so beyond the nearest caches they are asked for some vectors ahead. */
const PREFETCH = { fromBytes: 2 ** 19, vectors: 4 };

/** Stores the transpose of some vectors, each at its column's row after an address. */
function transposed(vectors: readonly Code[], address: Code): Code {
  const lanes = range(0, vectors.length);
  const swaps = spansOf(lanes.length).flatMap((span) =>
    lanes
      .filter((lane) => !(lane & span))
      .map((lane) => c`x = swap${span}(t${lane}, t${lane + span}); t${lane} = x.re; t${lane + span} = x.im;`),
  );
  const stores = laneOrder(lanes.length).map((column, lane) => c`VECTOR(${address} + row${column}) = t${lane};`);
  return c`{ value x; ${vectors.map((vector, lane) => c`vector t${lane} = ${vector};`)} ${swaps} ${stores} }`;
}

/** Defines where in the late half's layout each column of the present vector belongs, and each of a later vector. */
function printRows({ recipe, lanes }: Split, early: PlannedHalf, late: PlannedHalf, tables: TableBuilder): Code {
  const [digits, counts] = [bySignificance(recipe.inputOrder, 0, late.vectorDigit), countsAfter(late.recipe, 0)];
  const [low, high] = halved(digits, counts, MOST_LISTED_ROWS).map((part) => {
    const offsets = offsetsOf(late.middle, part, counts);
    return { table: c`((const int *)(tables + ${tables.append(offsets)}))`, length: offsets.length };
  });
  const place = (column: Code): Code => {
    return !high
      ? c`${low.table}[${column}]`
      : c`${low.table}[${column} % ${low.length}] + ${high.table}[${column} / ${low.length}]`;
  };
  const rows = range(0, lanes).map(
    (lane) => c`offset row${lane} = ${place(c`(first + ${lane})`)}, laterRow${lane} = ${place(c`(later + ${lane})`)};`,
  );
  return c`unsigned first = column + n${early.vectorDigit} * ${lanes};
    unsigned later = LESSER(first + ${PREFETCH.vectors * lanes}, ${early.columns - lanes});
    ${rows}`;
}

/**
 * With `results`, the nodes of the early half's only kernel, the code follows that kernel, and the values never leave
 * the registers. Without, it is a pass of its own over the slot.
 */
export function printTranspose(
  split: Split,
  early: PlannedHalf,
  late: PlannedHalf,
  tables: TableBuilder,
  results?: readonly number[],
): Code {
  const { recipe, lanes } = split;
  const outputDigits = bySignificance(recipe.outputOrder, 0, early.vectorDigit);
  const offsets = offsetsOf(early.middle, outputDigits, countsAfter(early.recipe, early.vectorDigit));
  const sources = Int32Array.from(lateColumns(split), (column) => offsets[column]);
  const [rows, stride] = [printRows(split, early, late, tables), strideOf(late.middle, late.vectorDigit)];
  const laterRows = late.middle.byteLength < PREFETCH.fromBytes ? [] : range(0, lanes);
  const square = (vector: Code, partOf: (lane: number, part: number) => Code): Code[] => [
    ...laterRows.map((lane) => prefetch(c`work + ${vector} * ${stride} + laterRow${lane}`, lanes)),
    ...[0, 1].map((part) =>
      transposed(
        range(0, lanes).map((lane) => partOf(lane, part)),
        c`work + ${vector} * ${stride} + ${8 * lanes * part}`,
      ),
    ),
  ];
  if (results) {
    const { targetOffsets } = early.passes[0].kernel;
    const squares = range(0, late.vectors).flatMap((vector) =>
      square(
        c`${vector}ll`,
        (lane, part) => c`${part ? c`i` : c`r`}${results[targetOffsets.indexOf(sources[vector * lanes + lane])]}`,
      ),
    );
    return c`${rows}\n${squares}`;
  }
  const counter = c`n${early.vectorDigit}`;
  return c`for (offset ${counter} = 0; ${counter} < ${early.vectors}; ${counter}++) {
    ${rows}
    const char *from = slot + ${early.middle.base} + ${counter} * ${strideOf(early.middle, early.vectorDigit)};
    const int *sources = (const int *)(tables + ${tables.append(sources)});
    for (offset to = 0; to < ${late.vectors}; to++, sources += ${lanes}) {
      ${square(c`to`, (lane, part) => c`VECTOR(from + sources[${lane}] + ${8 * lanes * part})`)}
    }
  }`;
}
