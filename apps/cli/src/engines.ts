/** `--engine` and `--threads`, and the engine that they choose for some work. */
import { availableParallelism } from 'node:os';
import { isSelfDual } from '@fractal-fft/analysis';
import type { Direction, Engine, Executor, PlanOptions, System } from '@fractal-fft/core';
import { simdEngine, stagedEngine } from '@fractal-fft/core/internal';
import { usageError, type Work } from '@fractal-fft/job';
import { Option, type Command } from 'commander';
import { compileAhead, type Kernels } from './compile-ahead.ts';
import { wholeNumber } from './flags.ts';
import { nativePays, sizeOf } from './payoff.ts';

export interface EngineFlags {
  readonly engine: 'auto' | 'native' | 'simd' | 'scalar';
  readonly threads?: number;
}

type IterationFlags = EngineFlags & { readonly depth: number; readonly maxIterations?: number };

type EngineChoice = NonNullable<PlanOptions['engine']>;

/** Below this many values, starting a worker takes longer than it saves. */
const SMALLEST_THREADED_INPUT = 2 ** 23;
/** Native threads start far sooner. */
const SMALLEST_THREADED_NATIVE_INPUT = 2 ** 20;
/** From here on, a pattern saves more than its kernels take to compile. */
const LONG_PATTERN_SECONDS = 3;
const MOST_DEFAULT_THREADS = 8;
/** About the steps that Lanczos takes when the largest singular value stands well apart. */
const EXPECTED_ITERATIONS = 22;
/** On the way to a greater depth, a smaller transform is not worth compiling even under `--engine native`. */
const SMALLEST_COMPILED_STEP = 2 ** 18;

export function addEngineFlags(command: Command): Command {
  return command
    .addOption(
      new Option('--engine <engine>', 'native needs a C compiler; auto takes it where it pays, and simd elsewhere')
        .choices(['auto', 'native', 'simd', 'scalar'])
        .default('auto'),
    )
    .option('--threads <count>', 'threads for native or simd (default: several for large inputs)', wholeNumber(1, 64));
}

export function checkEngineFlags({ engine, threads = 1 }: EngineFlags): void {
  if (engine === 'scalar' && threads > 1)
    throw usageError('The scalar engine runs on one thread. Leave out --threads, or use --engine simd.');
}

const isUnavailable = (error: unknown): boolean => (error as { code?: string }).code === 'ENGINE_UNAVAILABLE';
const onThreads = (name: string, threads: number): string => `${name} on ${threads} thread${threads === 1 ? '' : 's'}`;

async function startWorkers(threads: number | undefined): Promise<Engine> {
  const { createThreadedEngine } = await import('@fractal-fft/adapter-threads');
  const engine = await createThreadedEngine({ threads });
  const { prepare, prepareStages, createSpreader } = engine;
  return { name: onThreads('simd', engine.threads), prepare, prepareStages, createSpreader };
}

/** Every depth of an analysis shares them. */
let workers: Promise<Engine> | undefined;

async function nativeEngine(directions: Work['directions'], threads: number, mayFallBack: boolean): Promise<Engine> {
  const { createNativeEngine } = await import('@fractal-fft/adapter-native');
  const native = await createNativeEngine({ threads });
  let name = threads > 1 ? onThreads('native', threads) : 'native';
  const prepareNow: typeof native.prepareStages = (recipe) => {
    try {
      return native.prepareStages(recipe);
    } catch (error) {
      if (!mayFallBack || !isUnavailable(error)) throw error;
      name = simdEngine.name;
      return (simdEngine as Required<Engine>).prepareStages(recipe);
    }
  };
  // A plan prepares `forward` at once, which would compile it for a command that never runs it.
  const prepareLater: typeof prepareNow = (recipe) => {
    let execute: Executor | undefined;
    return (...values) => (execute ??= prepareNow(recipe))(...values);
  };
  return {
    ...stagedEngine(name, directions.includes('forward') ? prepareNow : prepareLater),
    allocate: native.allocate,
    multiply: native.multiply,
    createSpreader: native.createSpreader,
    get name() {
      return name;
    },
  };
}

async function isCached({ system, depth, order, norm, directions }: Omit<Work, 'batch' | 'calls'>): Promise<boolean> {
  const { isCompiled } = await import('@fractal-fft/adapter-native');
  return isCompiled(system, { depth, order, norm }, directions);
}

async function isNativeWorthTrying(work: Work, threads: number): Promise<boolean> {
  const verdict = nativePays(work, threads);
  return verdict === 'if compiled' ? isCached(work) : verdict === 'always';
}

/** What the choice of an engine turns on. */
interface Load extends Pick<Work, 'directions'> {
  /** Whether WebAssembly's threads pay, and whether native ones do. */
  readonly isLarge: boolean;
  readonly isLargeForNative: boolean;
  paysNatively(simdThreads: number): Promise<boolean>;
}

async function chooseEngine(
  { directions, isLarge, isLargeForNative, paysNatively }: Load,
  { engine, threads }: EngineFlags,
): Promise<EngineChoice> {
  if (engine === 'scalar') return engine;
  const threadsIf = (many: boolean): number =>
    threads ?? (many ? Math.min(availableParallelism(), MOST_DEFAULT_THREADS) : 1);
  const nativeThreads = threadsIf(isLargeForNative);
  if (engine === 'native') return nativeEngine(directions, nativeThreads, false);
  try {
    if (engine === 'auto' && (await paysNatively(threadsIf(isLarge))))
      return await nativeEngine(directions, nativeThreads, true);
  } catch (error) {
    if (!isUnavailable(error)) throw error;
  }
  try {
    if (threads === undefined ? isLarge : threads > 1) return await (workers ??= startWorkers(threads));
  } catch (error) {
    if (threads !== undefined || !isUnavailable(error)) throw error;
  }
  return engine;
}

export function engineFor(work: Work, flags: EngineFlags): Promise<EngineChoice> {
  const values = work.batch * sizeOf(work);
  const sizes = {
    isLarge: values >= SMALLEST_THREADED_INPUT,
    isLargeForNative: values >= SMALLEST_THREADED_NATIVE_INPUT,
  };
  return chooseEngine({ ...work, ...sizes, paysNatively: (threads) => isNativeWorthTrying(work, threads) }, flags);
}

/** Runs a pattern that would take about so many seconds on one thread of WebAssembly. */
export async function withEngine<Result>(
  seconds: number,
  flags: EngineFlags,
  work: (engine: EngineChoice) => Result,
): Promise<Result> {
  const isLarge = seconds >= LONG_PATTERN_SECONDS;
  const engine = await chooseEngine(
    { directions: ['forward'], isLarge, isLargeForNative: isLarge, paysNatively: async () => isLarge },
    flags,
  );
  try {
    return work(engine);
  } catch (error) {
    if (flags.engine !== 'auto' || engine === 'auto' || !isUnavailable(error)) throw error;
    return work('auto');
  }
}

/** The directions in which Lanczos finds the largest singular value. */
export const normDirections = (system: System, depth: number): Direction[] =>
  isSelfDual(system, depth) ? ['forward'] : ['forward', 'adjoint'];

/** The engine for Lanczos at `depth`, in a command that goes as deep as `flags.depth`. */
export function iterationEngine({ system, depth, directions }: Kernels, flags: IterationFlags): Promise<EngineChoice> {
  // A multiple of a unitary matrix has one singular value, which the first step finds.
  const steps = Math.min(system.kind === 'hadamard' ? 1 : EXPECTED_ITERATIONS, flags.maxIterations ?? Infinity);
  // Without an adjoint, `forward` runs twice in a step.
  const transforms = directions.length + (steps > 1 && !directions.includes('adjoint') ? 1 : 0);
  const calls = (steps * transforms) / directions.length;
  const work = { system, depth, directions, batch: 1, calls };
  const isSmallStep = depth < flags.depth && sizeOf(work) < SMALLEST_COMPILED_STEP;
  return engineFor(work, isSmallStep && flags.engine === 'native' ? { engine: 'auto' } : flags);
}

/** Runs an analysis that goes through every depth up to `flags.depth`, and gives it the engine for each. */
export async function throughDepths<Result>(
  system: System,
  flags: IterationFlags,
  analyse: (engineAt: (depth: number) => EngineChoice) => Result,
): Promise<Result> {
  const engines: EngineChoice[] = [];
  const uncompiled: Kernels[] = [];
  const hasSpareCore = flags.threads !== 1 && availableParallelism() > 1;
  for (let depth = 1; depth <= flags.depth; depth++) {
    const kernels = { system, depth, directions: normDirections(system, depth) };
    const engine = (engines[depth] = await iterationEngine(kernels, flags));
    const isNative = typeof engine === 'object' && engine.name.startsWith('native');
    if (hasSpareCore && isNative && sizeOf(kernels) >= SMALLEST_COMPILED_STEP && !(await isCached(kernels)))
      uncompiled.push(kernels);
  }
  const compiling = compileAhead(uncompiled);
  try {
    return analyse((depth) => engines[depth]);
  } finally {
    await compiling;
  }
}
