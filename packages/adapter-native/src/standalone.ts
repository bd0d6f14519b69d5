/** A plan as a C file and a header, for programs that have nothing else of ours. */
import {
  createPlan,
  FractalFftError,
  limits,
  type RunControls,
  type Direction,
  type Plan,
  type PlanOptions,
  type StagedRecipe,
  type SystemLike,
} from '@fractal-fft/core';
import { describe, isLong, levelsAt, readOptions, recipesOf } from '@fractal-fft/core/internal';
import { alignUp } from '@fractal-fft/core/internal/planner';
import { prelude } from './c/prelude.ts';
import { checkLanes } from './lanes.ts';
import { printRoutine } from './program.ts';
import { chooseSplit, type Split } from './split.ts';

/** What `compileToC` takes besides the system. */
export interface COptions extends Omit<PlanOptions, 'engine'> {
  /** What the functions' names start with: a letter, then letters, digits and underscores. */
  readonly name: string;
  /** The doubles in a vector: 2 for ARM, 4 for AVX2, 8 for AVX-512. Any runs anywhere, if more slowly. Default: 4. */
  readonly lanes?: 2 | 4 | 8;
}

/** What `compileToC` gives. */
export interface CFiles {
  readonly source: string;
  readonly header: string;
  /** The functions that the source defines. A singular system has no `inverse`. */
  readonly directions: readonly Direction[];
  /** As in a plan: the most by which `inverse` can magnify a relative error. */
  readonly conditionBound: number;
}

/** Of one direction. The source takes about 2.4 times as much. */
const LARGEST_TABLES = 2 ** 22;
/** That of the widest vector, and of a cache line. */
const ALIGNMENT = 64;
const WORDS_IN_A_LINE = 6;

const PREAMBLE = `#if !defined __GNUC__ && !defined __clang__
#error "This file needs the vector extensions of GCC or Clang."
#elif __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
#error "The tables in this file are for a little-endian processor."
#endif
#ifdef __clang__
#pragma clang diagnostic ignored "-Wunknown-warning-option"
#pragma clang fp contract(fast)
#endif
/* Every kernel is given the same names, whether it needs them or not. No vector is passed to another file. */
${['unused-variable', 'unused-parameter', 'unused-function', 'type-limits', 'psabi'].map((name) => `#pragma GCC diagnostic ignored "-W${name}"`).join('\n')}`;

/** A file has one type of vector, and a very small transform may take fewer lanes in one direction than in another. */
function splitsOfOneWidth(recipes: readonly StagedRecipe[], widest: number): Split[] {
  const splits = recipes.map((recipe) => chooseSplit(recipe, widest));
  const narrowest = Math.min(...splits.map(({ lanes }) => lanes));
  return splits.every(({ lanes }) => lanes === narrowest) ? splits : splitsOfOneWidth(recipes, narrowest);
}

/** As bit patterns, since the tables mix doubles with offsets. */
function printTables(tables: Uint8Array, id: number): string {
  const words = Array.from(new BigUint64Array(tables.buffer), (word, index) => {
    return `0x${word.toString(16)},${(index + 1) % WORDS_IN_A_LINE === 0 ? '\n' : ''}`;
  });
  return `static const unsigned long long tables${id}[] __attribute__((aligned(${ALIGNMENT}))) = {\n${words.join('') || 0}};`;
}

const prototypeOf = (name: string, direction: Direction): string =>
  `void ${name}_${direction}(const double *input, double *output, void *work)`;

function printHeader(name: string, plan: Plan, directions: readonly Direction[], workBytes: number): string {
  const macro = name.toUpperCase();
  const inverse = directions.includes('inverse')
    ? `The inverse magnifies a relative error by at most ${plan.conditionBound.toPrecision(3)}.`
    : 'This system has no inverse.';
  return `/* A fractal FFT of depth ${plan.depth}, in ${plan.order} order, with the ${plan.norm} norm. Written by fractal-fft.
 *
 * Arrays hold (re, im) pairs of doubles. forward takes POINTS pairs and gives FREQUENCIES pairs, and the others go back.
 * ${inverse}
 * The output may be the input, if that has room for it. work is WORK_BYTES bytes apart from both, at any alignment and
 * with any contents. The functions keep no state, so threads may call them at once, each with its own work area. */
#ifndef ${name}_FRACTAL_FFT_H
#define ${name}_FRACTAL_FFT_H

#define ${macro}_POINTS ${plan.size}
#define ${macro}_FREQUENCIES ${plan.frequencyCount}
#define ${macro}_WORK_BYTES ${workBytes}

#ifdef __cplusplus
extern "C" {
#endif
${directions.map((direction) => `${prototypeOf(name, direction)};`).join('\n')}
#ifdef __cplusplus
}
#endif

#endif
`;
}

/**
 * The text of a C file and its header, which define `name_forward`, `name_inverse` and `name_adjoint`. Making them
 * needs no compiler.
 *
 * @example
 * const { source, header } = compileToC(system, { depth: 10, name: 'cantor' });
 */
export function compileToC(system: SystemLike, options: COptions): CFiles {
  const { name, lanes = 4, depth, order, norm } = readOptions<COptions & RunControls>(options) as COptions;
  if (typeof name !== 'string' || !/^[a-z]\w*$/i.test(name)) {
    throw new FractalFftError(
      'INVALID_OPTION',
      `name is ${describe(name)}. Start with a letter, and go on with letters, digits and underscores.`,
    );
  }
  checkLanes(lanes);
  const plan = createPlan(system, { depth, order, norm, engine: 'scalar' });
  if (levelsAt(plan.system, plan.depth).some(isLong)) {
    throw new FractalFftError(
      'INVALID_SYSTEM',
      `A length with a prime factor above ${limits.digits} takes several plans, so it cannot be written as C. Pad it to a length with small factors.`,
    );
  }
  const directions: Direction[] = plan.kind === 'singular' ? ['forward', 'adjoint'] : ['forward', 'inverse', 'adjoint'];
  const splits = splitsOfOneWidth(recipesOf(system, { depth, order, norm }, directions), lanes);
  const routines = splits.map((split, id) => {
    const routine = printRoutine(split, id);
    if (routine.tables.length <= LARGEST_TABLES) return routine;
    throw new FractalFftError(
      'SIZE_LIMIT',
      `This plan has ${Math.ceil(routine.tables.length / 2 ** 20)} MiB of tables, and a C file takes at most ${LARGEST_TABLES / 2 ** 20}. Use a smaller depth.`,
    );
  });
  const slotStart = alignUp(Math.max(...routines.map(({ workBytes }) => workBytes)), ALIGNMENT);
  const workBytes = ALIGNMENT + slotStart + Math.max(...routines.map(({ slotBytes }) => slotBytes));
  const header = printHeader(name, plan, directions, workBytes);
  const parts = routines.map(({ code, tables, steps }, id) => {
    // The inverse and the adjoint often have the same twiddles.
    const owner = routines.findIndex((other) => Buffer.compare(other.tables, tables) === 0);
    return `${owner === id ? printTables(tables, id) : ''}
${code.text}
${prototypeOf(name, directions[id])} {
  char *start = (char *)work + (-(__UINTPTR_TYPE__)work & ${ALIGNMENT - 1});
  steps${id}((char *)input, (char *)output, (char *)tables${owner}, start, start + ${slotStart}, 0, ${steps});
}
`;
  });
  const source = [header, PREAMBLE, prelude(splits[0].lanes).text, ...parts].join('\n');
  return { source, header, directions, conditionBound: plan.conditionBound };
}
