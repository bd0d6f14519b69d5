/** A recipe as C source and tables. One step is one task of one half, and steps are numbered through a whole batch. */
import type { StagedRecipe } from '@fractal-fft/core';
import {
  alignUp,
  bySignificance,
  countsAfter,
  createTableBuilder,
  endOf,
  offsetsOf,
  range,
  sizeOf,
  TARGET_POINTER,
  VALUE_BYTES,
} from '@fractal-fft/core/internal/planner';
import { kernelPrinter } from './c/kernel.ts';
import { printLoops } from './c/pass.ts';
import { prelude } from './c/prelude.ts';
import { c, type Code } from './c/text.ts';
import { transposed } from './c/transpose.ts';
import { planHalf, type Half } from './halves.ts';
import { laneColumns, taskCount, vectorBytes } from './lanes.ts';
import { chooseShape } from './shape.ts';

export const RUN_PROTOTYPE = 'void run(void *input, void *output, void *tables, void *work, void *slot, int first, int end)';

export interface Program {
  readonly source: string;
  readonly tables: Uint8Array;
  /** The tasks of each half. Those of one half may run at the same time, each in its own slot. */
  readonly tasks: readonly [early: number, late: number];
  readonly workBytes: number;
  readonly slotBytes: number;
}

export function compileProgram(recipe: StagedRecipe, widest: number): Program {
  const shape = chooseShape(recipe, widest);
  const { lanes, tuning } = shape;
  const tables = createTableBuilder();
  const [early, late] = [planHalf(shape, 'early', tables), planHalf(shape, 'late', tables)];
  const tasks = [taskCount(early, lanes), taskCount(late, lanes)] as const;
  const blockBytes = endOf(late.middle, 1) + (tuning.gap ?? 64);
  const [cut, imaginary] = [early.recipe.stages.length, 8 * lanes];
  const streams = Boolean(tuning.nt);

  const lateDigits = bySignificance(recipe.inputOrder, 0, late.recipe.stages.length);
  const rowsAddress = tables.append(offsetsOf(late.middle, lateDigits, countsAfter(late.recipe, 0)));
  const outputDigits = bySignificance(recipe.outputOrder, 0, cut);
  const resultOffsets = offsetsOf(early.middle, outputDigits, countsAfter(early.recipe, cut));
  const sources = laneColumns(late, lanes).map((column) => resultOffsets[column]);
  const rows = c`const int *rows = (const int *)(tables + ${rowsAddress}) + column + v * ${lanes};`;
  const fuses = early.passes.length === 1 && early.passes[0].kernel.results && !tuning.nofuse;

  function prefetch(half: Half, passIndex: number, iterations: number): [Code, Code] {
    const on = half === early ? tuning.pa : tuning.pb;
    if (!on) return [c``, c``];
    const rowCount = half === early ? half.recipe.inputSize : half.recipe.outputSize;
    const lines = (half.vectors * vectorBytes(lanes)) / 64 + (half === early ? 0 : 0);
    const slots = half === early ? half.passes.length + 1 : half.passes.length;
    const from = on === 1 ? 0 : half === early ? 1 : 0;
    const to = on === 1 ? slots : half === early ? slots : slots - 1;
    const stride = half.columns * 16;
    const ahead = half === early || on === 1 ? half.vectors * vectorBytes(lanes) : 0;
    let setup = c``;
    let each = c``;
    if (passIndex >= from && passIndex < to) {
      const share = Math.ceil(rowCount / (to - from));
      const per = Math.ceil((share * lines) / iterations);
      const hint = tuning.hint ?? 2;
      setup = c`unsigned line = ${(passIndex - from) * share * lines};`;
      each = c`if (line < ${Math.min(rowCount, (passIndex - from + 1) * share) * lines}) { ${range(0, per).map(() => c`__builtin_prefetch(array + ${ahead + 63} + line / ${lines} * ${stride}ll + line % ${lines} * 64, ${Number(half === late && !!tuning.pw)}, ${hint}); line++;`)} }`;
    }
    if (half === late && tuning.pc && passIndex > 0) {
      const share = Math.ceil(blockBytes / 64 / (slots - 1) / iterations);
      setup = c`${setup} char *next = work + ${blockBytes + (passIndex - 1) * share * iterations * 64};`;
      each = c`${each} ${range(0, share).map((line) => c`__builtin_prefetch(next + ${64 * line}, 0, ${tuning.hint ?? 2});`)} next += ${64 * share};`;
    }
    return [setup, each];
  }

  function passBody(half: Half, index: number): Code {
    const pass = half.passes[index];
    const { results = [], targetOffsets } = pass.kernel;
    const printer = kernelPrinter(half, pass, lanes);
    const [setup, each] = prefetch(half, index, sizeOf(pass.counts, pass.loopDigits) * half.vectors);
    if (half === late || !fuses) {
      const body = printer.compute((node, result) => printer.store(node, c`p${TARGET_POINTER} + ${targetOffsets[result]}`));
      return c`${setup} ${printLoops(half, pass, lanes, body, each)}`;
    }
    const squares = range(0, sources.length / lanes).flatMap((square) => {
      const nodes = range(0, lanes).map((lane) => results[targetOffsets.indexOf(sources[square * lanes + lane])]);
      const to = Math.floor(square / late.vectors) * blockBytes + (square % late.vectors) * vectorBytes(lanes);
      return [c`r`, c`i`].map((part, place) =>
        transposed(nodes.map((node) => c`${part}${node}`), (column) => c`work + rows[${column}] + ${to + place * imaginary}`, streams),
      );
    });
    return c`${setup} ${printLoops(half, pass, lanes, c`${printer.compute(() => c``)} ${rows} ${squares}`, each)}`;
  }

  function handOver(): Code {
    const [setup, each] = prefetch(early, early.passes.length, tasks[1] * early.vectors * late.vectors);
    const squares = [0, imaginary].map((part) =>
      transposed(
        range(0, lanes).map((lane) => c`VECTOR(from + sources[${lane}] + ${part})`),
        (column) => c`to + rows[${column}] + ${part}`,
        streams,
      ),
    );
    return c`${setup} for (offset block = 0; block < ${tasks[1]}; block++)
      for (offset v = 0; v < ${early.vectors}; v++) for (offset w = 0; w < ${late.vectors}; w++) {
        ${each}
        const int *sources = (const int *)(tables + ${tables.append(sources)}) + (block * ${late.vectors} + w) * ${lanes};
        ${rows}
        char *from = slot + v * ${vectorBytes(lanes)}, *to = work + block * ${blockBytes} + w * ${vectorBytes(lanes)};
        ${squares}
      }`;
  }

  const functions: Code[] = [];
  function taskOf(half: Half, array: Code, work: Code, bodies: readonly Code[]): Code {
    const width = half.vectors * lanes;
    const calls = bodies.map((body) => {
      const name = c`pass${functions.length}`;
      functions.push(c`PASS void ${name}(char *array, char *tables, char *work, char *slot, offset task, offset column) {\n${body}\n}`);
      return c`${name}(${array} + column * ${half.columnBytes}, tables, ${work}, slot, task, column);`;
    });
    return c`offset column = task * ${width} < ${half.columns - width} ? task * ${width} : ${half.columns - width};\n${calls}`;
  }
  const bodiesOf = (half: Half): Code[] => half.passes.map((_, index) => passBody(half, index));
  const earlyTask = taskOf(early, c`input + signal * ${recipe.inputSize * VALUE_BYTES}`, c`work`, [...bodiesOf(early), ...(fuses ? [] : [handOver()])]);
  const lateTask = taskOf(late, c`output + signal * ${recipe.outputSize * VALUE_BYTES}`, c`work + task * ${blockBytes}`, bodiesOf(late));
  const source = c`${prelude(lanes)}
${functions}
void run(char *input, char *output, char *tables, char *work, char *slot, int first, int end) {
  for (unsigned step = first; step < end; step++) {
    offset signal = step / ${tasks[0] + tasks[1]}, task = step % ${tasks[0] + tasks[1]};
    if (task < ${tasks[0]}) {
      ${earlyTask}
      ${streams ? c`END_STREAM();` : c``}
    } else {
      task -= ${tasks[0]};
      ${lateTask}
    }
  }
}
void *runAddress(void) { return run; }
`;
  const layouts = [early, late].flatMap(({ passes }) => passes.map(({ target }) => target));
  return {
    source: source.text,
    tables: tables.finish(),
    tasks,
    workBytes: alignUp(tasks[1] * blockBytes, 64),
    slotBytes: Math.max(...layouts.map((layout) => (layout.region === 'slot' ? endOf(layout, 1) : 0))),
  };
}
