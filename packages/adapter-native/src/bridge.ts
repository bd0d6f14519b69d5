/** The twiddles between the two halves, which differ from lane to lane. The late half's first pass applies them. */
import {
  bySignificance,
  createLayout,
  range,
  sizeOf,
  twiddleTable,
  type Pass,
  type TableBuilder,
  type Twiddles,
} from '@fractal-fft/core/internal/planner';
import { laneColumns, vectorBytes } from './lanes.ts';
import type { Shape } from './shape.ts';

/** Each task has its own part of the table, `layout.byteLength` long. */
function bridgeTable(
  { recipe, lanes, early, late }: Shape,
  { counts }: Pass,
  legDigits: readonly number[],
  loopDigits: readonly number[],
  tables: TableBuilder,
): Twiddles {
  const cut = early.recipe.stages.length;
  const inputs = [...legDigits, ...loopDigits].map((digit) => cut + digit);
  const values = twiddleTable(recipe, bySignificance(recipe.outputOrder, 0, cut), inputs);
  const [legCount, rows] = [sizeOf(counts, legDigits), sizeOf(counts, loopDigits)];
  const needed = range(0, legCount).filter((leg) => {
    for (let at = 2 * leg; at < values.length; at += 2 * legCount) if (values[at] !== 1 || values[at + 1] !== 0) return true;
    return false;
  });
  const [columns, width] = [laneColumns(late, lanes), late.vectors * lanes];
  const packed = new Float64Array(2 * columns.length * rows * needed.length);
  for (let first = 0, to = 0; first < columns.length; first += width) {
    for (let entry = 0; entry < rows * needed.length; entry++) {
      const input = Math.floor(entry / needed.length) * legCount + needed[entry % needed.length];
      for (let vector = first; vector < first + width; vector += lanes, to += 2 * lanes) {
        for (let lane = 0; lane < lanes; lane++) {
          const from = 2 * (columns[vector + lane] * rows * legCount + input);
          packed[to + lane] = values[from];
          packed[to + lanes + lane] = values[from + 1];
        }
      }
    }
  }
  const legBytes = late.vectors * vectorBytes(lanes);
  return {
    layout: createLayout('table', tables.append(packed), loopDigits, { counts, entryBytes: needed.length * legBytes }),
    offsets: range(0, legCount).map((leg) => (needed.includes(leg) ? needed.indexOf(leg) * legBytes : undefined)),
  };
}

/** One table would be as large as the signal. Phases add over digits, so two far smaller ones do, for one more product. */
export function createBridge(shape: Shape, pass: Pass, tables: TableBuilder): Twiddles[] {
  const { digits, loopDigits } = pass;
  const whole = shape.tuning.whole || loopDigits.length === 0;
  const twiddles = [bridgeTable(shape, pass, digits, whole ? loopDigits : [], tables)];
  if (!whole) {
    const { layout, offsets } = bridgeTable(shape, pass, [], loopDigits, tables);
    twiddles.push({ layout, offsets: twiddles[0].offsets.map(() => offsets[0]) });
  }
  return twiddles.filter(({ offsets }) => offsets.some((offset) => offset !== undefined));
}
