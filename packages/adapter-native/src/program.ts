/** A recipe as C source and tables. One step is one task of one sweep, and steps are numbered through a whole batch. */
import type { StagedRecipe } from '@fractal-fft/core';
import { createTableBuilder, TARGET_POINTER, VALUE_BYTES, offsetsOf } from '@fractal-fft/core/internal/planner';
import { printTranspose } from './c/transpose.ts';
import { kernelPrinter } from './c/kernel.ts';
import { printSweep } from './c/sweep.ts';
import { prefetch, prelude } from './c/prelude.ts';
import { c, type Code } from './c/text.ts';
import { planHalf, type PlannedHalf, type PlannedPass } from './halves.ts';
import { chooseSplit, type Split } from './split.ts';
import { createSweeps } from './sweeps.ts';

/** Each argument shows in the time of a small transform, so this takes the addresses and the batch from memory. */
export const WHOLE_PROTOTYPE = 'void runWhole(void *input, void *output, void *context)';
export const RUN_PROTOTYPE =
  'void run(void *input, void *output, void *tables, void *work, void *slot, int first, int end)';

/** In a work area of this size, the late half's first pass asks for its values so far ahead. */
const PREFETCH = { fromBytes: 2 ** 23, bytes: 4096 };

export interface Program {
  readonly source: string;
  readonly tables: Uint8Array;
  /** The number of tasks in each sweep. Those of one sweep may run at the same time, each in its own slot. */
  readonly tasks: readonly number[];
  readonly workBytes: number;
  readonly slotBytes: number;
}

export interface Routine extends Omit<Program, 'source'> {
  /** It follows the prelude for the split's lanes. */
  readonly code: Code;
  readonly steps: number;
}

/** Defines `stepsID`, which takes the arguments of `run`. Routines with different ids can share a file. */
export function printRoutine(split: Split, id: number): Routine {
  const { recipe, lanes } = split;
  const tables = createTableBuilder();
  const [early, late] = [planHalf(split, 'early', tables), planHalf(split, 'late', tables)];
  const sweeps = createSweeps(early, late, lanes);
  const fused = early.passes.length === 1 ? early.passes[0].kernel.results : undefined;

  function kernelOf(half: PlannedHalf, pass: PlannedPass): Code {
    const { compute, store } = kernelPrinter(half, pass, lanes);
    const isFromMemory = half === late && pass === late.passes[0] && late.middle.byteLength >= PREFETCH.fromBytes;
    const legs = isFromMemory ? [...offsetsOf(pass.source, pass.digits, pass.counts)] : [];
    const fetches = legs.map((leg) => prefetch(c`p0 + ${leg + PREFETCH.bytes}`, lanes));
    if (half === early && fused) return c`${compute(() => c``)}\n${printTranspose(split, early, late, tables, fused)}`;
    return c`${fetches} ${compute((node, result) => store(node, c`p${TARGET_POINTER} + ${pass.kernel.targetOffsets[result]}`))}`;
  }

  const width = early.vectors * lanes;
  const functions = sweeps.map((sweep, index) => {
    const passes = printSweep(sweep, lanes, (pass) => kernelOf(sweep.half, pass));
    // The last task steps back to stay in bounds. It repeats some columns, and writes the same values for them.
    const body =
      sweep.half === late
        ? passes
        : c`offset column = LESSER(task * ${width}, ${early.columns - width});
            array += column * ${early.columnBytes};
            ${passes}
            ${fused ? [] : printTranspose(split, early, late, tables)}`;
    return c`SWEEP void sweep${id}_${index}(char *array, char *tables, char *work, char *slot, offset task) {\n${body}\n}`;
  });
  const tasks = sweeps.map((sweep) => sweep.tasks);
  const steps = tasks.reduce((total, count) => total + count);
  const calls = sweeps.map((sweep, index) => {
    const [array, size] = sweep.half === early ? [c`input`, recipe.inputSize] : [c`output`, recipe.outputSize];
    return c`if (task < ${sweep.tasks}) { sweep${id}_${index}(${array} + signal * ${size * VALUE_BYTES}, tables, work, slot, task); continue; }
      task -= ${sweep.tasks};`;
  });
  const code = c`${functions}
INLINE void steps${id}(char *input, char *output, char *tables, char *work, char *slot, unsigned first, unsigned end) {
  for (unsigned step = first; step < end; step++) {
    offset signal = step / ${steps}, task = step % ${steps};
    ${calls}
  }
}`;
  return {
    code,
    steps,
    tables: tables.finish(),
    tasks,
    workBytes: late.extents.work,
    slotBytes: Math.max(early.extents.slot, late.extents.slot),
  };
}

export function compileProgram(recipe: StagedRecipe, widest: number): Program {
  const split = chooseSplit(recipe, widest);
  const { code, steps, ...data } = printRoutine(split, 0);
  const source = c`${prelude(split.lanes)}
${code}
EXPORT void run(char *input, char *output, char *tables, char *work, char *slot, int first, int end) {
  steps0(input, output, tables, work, slot, first, end);
}
EXPORT void runWhole(char *input, char *output, const long long *context) {
  run(input, output, (char *)context[0], (char *)context[1], (char *)context[2], 0, context[3] * ${steps});
}
EXPORT void *runAddress(void) { return run; }
`;
  return { source: source.text, ...data };
}
