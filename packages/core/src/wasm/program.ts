import { countsAfter, sizeOf } from '../recipe/counts.ts';
import { memoize } from '../memoize.ts';
import type { StagedRecipe } from '../recipe/recipe.ts';
import { chooseHoisting } from '../planner/hoisting.ts';
import { createButterflies } from '../planner/butterfly.ts';
import { createKernel } from '../planner/kernel.ts';
import { alignUp, CACHE_LINE_BYTES } from '../planner/layout.ts';
import { createPassTwiddles } from '../planner/pass-twiddles.ts';
import { createSchedule } from '../planner/schedule.ts';
import { createTableBuilder } from '../planner/tables.ts';
import { createTransfer, type Transfer } from './transfer.ts';
import { COUNTERS, SPLIT_TWIDDLES } from './arithmetic.ts';
import { emitPass, emitSweep, PARAMETER_COUNT } from './emit-pass.ts';
import { encodeModule, type WasmFunction } from './encoder.ts';

/** Radix 4 is the largest whose legs and twiddles all stay in the sixteen vector registers. */
const RADICES = { first: 9, later: 4 };

export interface ProgramOptions {
  /** For memory that threads share. */
  readonly shared?: boolean;
  /** Makes the kernels count their operations as they run. */
  readonly counting?: boolean;
}

/** A recipe compiled for the SIMD engine. Its memory holds the tables, then the work area, then the slots. */
export interface Program {
  readonly code: Uint8Array;
  readonly tables: Uint8Array;
  readonly inputSize: number;
  readonly outputSize: number;
  readonly signalsPerTask: number;
  readonly workAddress: number;
  readonly slotsAddress: number;
  readonly slotBytes: number;
  readonly sweeps: readonly {
    readonly exportName: string;
    readonly tasksPerSignal: number;
    readonly load?: Transfer;
    readonly drain?: Transfer;
  }[];
}

/** Generates the kernels and tables for a recipe. The result is plain data, which can be sent to a worker. */
export function compileProgram(
  recipe: StagedRecipe,
  { shared = false, counting = false }: ProgramOptions = {},
): Program {
  const schedule = createSchedule(recipe, RADICES, shared);
  const tables = createTableBuilder();
  const butterflies = createButterflies(recipe);
  const allPasses = schedule.sweeps.flatMap(({ passes }) => passes.map(({ digits }) => digits));
  const hoisting = chooseHoisting(recipe, allPasses, schedule.sweeps.length > 1);
  const twiddling = {
    recipe,
    butterflies,
    hoisting,
    format: SPLIT_TWIDDLES,
    tables,
  };
  const addressOf = memoize(tables.append);

  const functions: WasmFunction[] = [];
  const sweeps = schedule.sweeps.map((sweep, index) => {
    const passIndices = sweep.passes.map((pass) => {
      const kernel = createKernel(recipe, butterflies, pass, createPassTwiddles(twiddling, pass, sweep.taskDigits));
      const butterflyAddress = kernel.results ? 0 : addressOf(recipe.stages[pass.digits[0]].butterfly);
      return functions.push(emitPass(kernel, pass, sweep.taskDigits, { tables, butterflyAddress, counting })) - 1;
    });
    const exportName = `sweep${index}`;
    // Another core has just read this slot. Clearing it takes its cache lines back far faster than scattered writes do.
    const reclaimsSlot = shared && !sweep.loadInto && sweep.drainFrom?.region === 'slot';
    functions.push(emitSweep(exportName, passIndices, reclaimsSlot ? schedule.slotBytes : 0));
    return {
      exportName,
      tasksPerSignal: sizeOf(countsAfter(recipe, sweep.passes[0]?.digits[0] ?? 0), sweep.taskDigits),
      load: sweep.loadInto && createTransfer(recipe, 'input', sweep, sweep.loadInto),
      drain: sweep.drainFrom && createTransfer(recipe, 'output', sweep, sweep.drainFrom),
    };
  });

  const image = tables.finish();
  return {
    code: encodeModule({ parameterCount: PARAMETER_COUNT, functions, globals: counting ? COUNTERS : [], shared }),
    tables: image,
    inputSize: recipe.inputSize,
    outputSize: recipe.outputSize,
    signalsPerTask: schedule.signalsPerTask,
    workAddress: image.length,
    slotsAddress: alignUp(image.length + schedule.workBytes, CACHE_LINE_BYTES),
    slotBytes: schedule.slotBytes,
    sweeps,
  };
}
