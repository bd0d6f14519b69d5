/** Builds the twiddle tables that a pass reads, in the order in which it reads them. */
import { sizeOf } from '../recipe/counts.ts';
import { at, times, type Complex } from '../linear/complex.ts';
import { range } from '../order.ts';
import type { StagedRecipe } from '../recipe/recipe.ts';
import { twiddleTable } from '../recipe/twiddles.ts';
import type { Hoisting } from './hoisting.ts';
import type { Butterfly } from './butterfly.ts';
import type { Centring } from './centring.ts';
import { createLayout, offsetsOf, VALUE_BYTES, type Layout } from './layout.ts';
import type { Pass } from './sweep.ts';
import type { TableBuilder } from './tables.ts';

const NO_PHASES: readonly Complex[] = [[1, 0]];

/** A factor for each leg of a butterfly. Its offset is undefined for a leg whose factor is always 1. */
export interface Twiddles {
  readonly layout: Layout;
  readonly offsets: readonly (number | undefined)[];
}

/** How a back end stores a twiddle: as so many doubles, which `write` puts at an index. */
export interface TwiddleFormat {
  readonly length: number;
  write(table: Float64Array, index: number, re: number, im: number): void;
}

/** What the passes of one recipe share. */
export interface TwiddleContext {
  readonly recipe: StagedRecipe;
  readonly butterflies: readonly Butterfly[];
  readonly hoisting: Hoisting;
  readonly format: TwiddleFormat;
  readonly tables: TableBuilder;
}

interface Interaction {
  /** The output digits, and the input digits that loops or tasks run through. */
  readonly outputs: readonly number[];
  readonly loopInputs: readonly number[];
  /** The input digits that tell the legs apart. */
  readonly legInputs: readonly number[];
  readonly centring?: Centring;
}

/**
 * Each leg takes the phase of its column, and the phase that the pass before left out of its row. That row is the most
 * significant digit of the table, and the leg the least.
 */
function applyCentring(values: Float64Array, { rows, columns }: Centring): void {
  const count = values.length / 2;
  for (let index = 0; index < count; index++) {
    const phase = times(rows[Math.floor((index * rows.length) / count)], columns[index % columns.length]);
    values.set(times(at(values, index), phase), 2 * index);
  }
}

/** Whether any twiddle joins an output digit and a later input digit. */
export function meet({ stages }: StagedRecipe, output: number, input: number): boolean {
  return stages[input].phases[output].some((phase) => phase !== 0);
}

/** Leaves out the digits on which no twiddle depends, such as those of a grid's other axes. */
function trimmed(recipe: StagedRecipe, { outputs, loopInputs, legInputs, centring }: Interaction): Interaction {
  const isCentred = (output: number): boolean => output === outputs.at(-1) && (centring?.rows.length ?? 1) > 1;
  return {
    outputs: outputs.filter(
      (output) => isCentred(output) || [...legInputs, ...loopInputs].some((input) => meet(recipe, output, input)),
    ),
    loopInputs: loopInputs.filter((input) => outputs.some((output) => meet(recipe, output, input))),
    legInputs,
    centring,
  };
}

function pack(
  { recipe, format, tables }: TwiddleContext,
  interaction: Interaction,
  pass: Pass,
  taskDigits: readonly number[],
): Twiddles {
  const { outputs, loopInputs, legInputs, centring } = trimmed(recipe, interaction);
  const { counts } = pass;
  const values = twiddleTable(recipe, outputs, [...legInputs, ...loopInputs]);
  if (centring) applyCentring(values, centring);
  const legCount = sizeOf(counts, legInputs);
  const shapeOf = (entryBytes: number): Parameters<typeof createLayout>[3] => ({ counts, entryBytes });
  const asComputed = createLayout('table', 0, [...loopInputs, ...outputs], shapeOf(legCount * VALUE_BYTES));
  const digits = [...pass.loopDigits, ...taskDigits].filter((digit) => asComputed.strides.has(digit));
  const rows = offsetsOf(asComputed, digits, counts);
  const needed = range(0, legCount).filter((leg) =>
    rows.some((row) => values[(row >> 3) + 2 * leg] !== 1 || values[(row >> 3) + 2 * leg + 1] !== 0),
  );
  const packed = new Float64Array(format.length * rows.length * needed.length);
  for (let row = 0, to = 0; row < rows.length; row++) {
    for (let place = 0; place < needed.length; place++, to += format.length) {
      const from = (rows[row] >> 3) + 2 * needed[place];
      format.write(packed, to, values[from], values[from + 1]);
    }
  }
  const twiddleBytes = 8 * format.length;
  return {
    layout: createLayout('table', tables.append(packed), digits, shapeOf(needed.length * twiddleBytes)),
    offsets: range(0, legCount).map((leg) => (needed.includes(leg) ? needed.indexOf(leg) * twiddleBytes : undefined)),
  };
}

export function createPassTwiddles(context: TwiddleContext, pass: Pass, taskDigits: readonly number[]): Twiddles[] {
  const { recipe, butterflies, hoisting } = context;
  const [start] = pass.digits;
  if (start === 0) return [];
  const outputs = range(start < hoisting.inputsStart ? 0 : hoisting.outputsEnd, start);
  const hoisted = start === hoisting.outputsEnd ? range(hoisting.inputsStart, recipe.stages.length) : [];
  const [before, own] = [butterflies[start - 1].centring, butterflies[start].centring];
  const centring = (before ?? own) && { rows: before?.rows ?? NO_PHASES, columns: own?.columns ?? NO_PHASES };

  // With three passes one table for both would span every digit, so a second product is the lesser cost.
  const apart = hoisted.length > 0 && start + pass.digits.length === hoisting.inputsStart;
  const twiddles = [
    pack(context, { outputs, loopInputs: apart ? [] : hoisted, legInputs: pass.digits, centring }, pass, taskDigits),
  ];
  if (apart) {
    const { layout, offsets } = pack(context, { outputs, loopInputs: hoisted, legInputs: [] }, pass, taskDigits);
    twiddles.push({ layout, offsets: twiddles[0].offsets.map(() => offsets[0]) });
  }
  return twiddles.filter(({ offsets }) => offsets.some((offset) => offset !== undefined));
}
