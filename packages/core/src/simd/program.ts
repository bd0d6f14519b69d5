import { power } from '../limits.ts';
import type { Recipe } from '../recipe.ts';
import { chooseAdvance } from './advance.ts';
import { createButterfly } from './butterfly.ts';
import { createKernel } from './kernel.ts';
import { alignUp, CACHE_LINE_BYTES } from './layout.ts';
import { createPassTwiddles } from './pass-twiddles.ts';
import { createSchedule } from './schedule.ts';
import { createTableBuilder } from './tables.ts';
import { createTransfer, type Transfer } from './transfer.ts';
import { COUNTERS } from './wasm/arithmetic.ts';
import { emitPass, emitSweep, PARAMETER_COUNT } from './wasm/emit-pass.ts';
import { encodeModule, type WasmFunction } from './wasm/encoder.ts';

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
  readonly size: number;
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
export function compileProgram(recipe: Recipe, { shared = false, counting = false }: ProgramOptions = {}): Program {
  const { digitCount, size } = recipe;
  const schedule = createSchedule(recipe, shared);
  const advance = chooseAdvance(recipe, schedule);
  const tables = createTableBuilder();
  const butterfly = createButterfly(recipe);
  const butterflyAddress = butterfly.unrolled ? 0 : tables.append(recipe.butterfly);
  const context = { digitCount, tables, butterflyAddress, counting };

  const functions: WasmFunction[] = [];
  const sweeps = schedule.sweeps.map((sweep, index) => {
    const passIndices = sweep.passes.map((pass) => {
      const kernel = createKernel(
        recipe,
        pass,
        createPassTwiddles(recipe, advance, butterfly.centring, sweep, pass, tables),
        butterfly,
      );
      return functions.push(emitPass(kernel, pass.loopDigits, sweep.taskDigits, context)) - 1;
    });
    const exportName = `sweep${index}`;
    // Another core has just read this slot. Clearing it takes its cache lines back far faster than scattered writes do.
    const reclaimsSlot = shared && !sweep.loadInto && sweep.drainFrom?.region === 'slot';
    functions.push(emitSweep(exportName, passIndices, reclaimsSlot ? schedule.slotBytes : 0));
    return {
      exportName,
      tasksPerSignal: power(digitCount, sweep.taskDigits.length),
      load: sweep.loadInto && createTransfer(recipe, recipe.inputOrder, sweep, sweep.loadInto),
      drain: sweep.drainFrom && createTransfer(recipe, recipe.outputOrder, sweep, sweep.drainFrom),
    };
  });

  const image = tables.finish();
  return {
    code: encodeModule({ parameterCount: PARAMETER_COUNT, functions, globals: counting ? COUNTERS : [], shared }),
    tables: image,
    size,
    signalsPerTask: schedule.signalsPerTask,
    workAddress: image.length,
    slotsAddress: alignUp(image.length + schedule.workBytes, CACHE_LINE_BYTES),
    slotBytes: schedule.slotBytes,
    sweeps,
  };
}
