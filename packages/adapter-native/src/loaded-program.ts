/** A program with its library, from the cache if that has both. Planning takes longer than reading its result. */
import type { StagedRecipe } from '@fractal-fft/core';
import { compileProgram, type Program } from './program.ts';
import { labelOf } from './toolchain/compiled.ts';
import type { Library } from './toolchain/loader.ts';
import type { Toolchain } from './toolchain/toolchain.ts';

/** Larger tables would crowd the libraries out of the cache. */
const LARGEST_STORED_TABLES = 2 ** 22;

export interface LoadedProgram extends Omit<Program, 'source'> {
  readonly library: Library;
}

interface Stored extends Omit<Program, 'source' | 'tables'> {
  /** In base 64. */
  readonly tables?: string;
}

export function loadProgram(toolchain: Toolchain, recipe: StagedRecipe, lanes: number): LoadedProgram {
  const label = labelOf(recipe, lanes === toolchain.lanes ? undefined : lanes);
  const known = toolchain.recall<Stored>(label);
  if (known?.data.tables !== undefined) {
    return { ...known.data, tables: Buffer.from(known.data.tables, 'base64'), library: known.library };
  }
  const { source, tables, ...sizes } = compileProgram(recipe, lanes);
  const library = toolchain.load(source);
  const stored = tables.length > LARGEST_STORED_TABLES ? undefined : Buffer.from(tables).toString('base64');
  toolchain.remember(label, source, { ...sizes, tables: stored } satisfies Stored);
  return { ...sizes, tables, library };
}
