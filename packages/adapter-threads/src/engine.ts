import {
  FractalFftError,
  type Engine,
  type Executor,
  type Spreader,
  type SpreadingDirection,
  type SpreadingShape,
  type StagedRecipe,
} from '@fractal-fft/core';
import { largestSize, requireInteger, stagedEngine } from '@fractal-fft/core/internal';
import {
  compileProgram,
  createMachine,
  createWorkspace,
  memoryFor,
  pagesFor,
  runMachine,
  spreadingCode,
  type CopyRuns,
  type Machine,
  type Program,
  type Workspace,
} from '@fractal-fft/core/internal/wasm';
import { createJob, taskCount, type Job } from './board.ts';
import { coordinate, workerFailure } from './coordinate.ts';
import type { Assignment } from './serve.ts';

/** What `createThreadedEngine` takes. */
export interface ThreadOptions {
  /** How many threads compute, the calling one included. Default: the number of cores, up to 8. */
  readonly threads?: number;
}

/** An engine whose workers help the calling thread. Transforms stay synchronous. */
export interface ThreadedEngine extends Engine {
  readonly threads: number;
  /** Stops the workers and frees the shared memory. A Node process can also end without this. */
  close(): void;
}

/** A started worker, on either host. */
export interface Helper {
  post(assignment: Assignment): void;
  stop(): void;
}

export interface Host {
  readonly cores: number;
  /** A faster way than `set` to copy to and from shared memory. */
  readonly copy?: CopyRuns;
  /** Throws if so many workers would not fit. */
  readonly requireRoom?: (workers: number) => void;
  /** Resolves once the worker listens. `onDeath` is called if it stops later. */
  spawn(onDeath: (cause: unknown) => void): Promise<Helper>;
}

const MOST_THREADS = 64;
/** The copying is serial, so more threads than this seldom help. */
const MOST_DEFAULT_THREADS = 8;
const SLOTS_PER_WORKER = 6;
const MOST_SLOT_BYTES = 2 ** 28;
/** Below this many values, waking a worker costs more than it saves. */
const SMALLEST_SHARED_RUN = 2 ** 16;
/** Two plans in all three directions. */
const PROGRAMS_KEPT = 6;
const LEAST_PATIENCE_MS = 5000;
/** Products in a millisecond, on a machine a hundred times slower than usual. */
const SLOWEST_RATE = 1e4;

const NOTHING = new Float64Array(0);
const NO_TRANSFERS = {
  tables: new Uint8Array(0),
  inputSize: 0,
  outputSize: 0,
  signalsPerTask: 1,
  workAddress: 0,
  slotsAddress: 0,
  slotBytes: 0,
};

export async function startEngine(host: Host, options: ThreadOptions | null): Promise<ThreadedEngine> {
  if (typeof options !== 'object')
    throw new FractalFftError('INVALID_OPTION', 'The options are not an object. Write them as { threads: 2 }.');
  const threads = requireInteger(
    'threads',
    options?.threads ?? Math.min(host.cores, MOST_DEFAULT_THREADS),
    1,
    MOST_THREADS,
  );
  host.requireRoom?.(threads - 1);
  let failure: FractalFftError | undefined;
  let helpers: Helper[] = [];
  let shared: { readonly workspace: Workspace; readonly pages: number } | undefined;
  /** The programs bound to the shared memory, the most recently used last. */
  const bound = new Map<Program, { readonly id: number; readonly machine: Machine; sent: boolean }>();
  let nextId = 0;
  let running = false;

  function shutDown(reason: FractalFftError): void {
    failure ??= reason;
    for (const helper of helpers.splice(0)) helper.stop();
    bound.clear();
    shared = undefined;
  }

  const started = await Promise.allSettled(
    Array.from({ length: threads - 1 }, () => host.spawn((cause) => shutDown(workerFailure(cause)))),
  );
  helpers = started.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
  const refused = started.find((result) => result.status === 'rejected');
  if (refused)
    shutDown(
      new FractalFftError('ENGINE_UNAVAILABLE', 'A worker thread could not be started. Use one thread.', {
        cause: refused.reason,
      }),
    );
  if (failure) throw failure;

  function reserve(pages: number): Workspace {
    if (failure) throw failure;
    if (!shared || shared.pages < pages) {
      shared = { workspace: createWorkspace(pages, true), pages };
      bound.clear();
    }
    return shared.workspace;
  }

  /** Binds a program to a memory, and sends the workers a job of it if there is one. */
  function enlist(program: Program, memory: Workspace['memory'], job: Job | undefined): Machine {
    const binding = bound.get(program) ?? {
      id: nextId++,
      machine: createMachine(program, memory, host.copy),
      sent: false,
    };
    bound.delete(program);
    bound.set(program, binding);
    if (bound.size > PROGRAMS_KEPT) bound.delete([...bound.keys()][0]);
    if (!job) return binding.machine;
    // The tables are in the shared memory already.
    const setup = binding.sent ? undefined : { program: { ...program, tables: new Uint8Array(0) }, memory };
    const keep = [...bound.values()].map(({ id }) => id);
    for (const helper of helpers) helper.post({ job, programId: binding.id, setup, keep });
    binding.sent = true;
    return binding.machine;
  }

  function prepare(recipe: StagedRecipe): Executor {
    const program = compileProgram(recipe, { shared: true });
    const slots = Math.max(
      1,
      Math.min(SLOTS_PER_WORKER * (threads - 1), Math.floor(MOST_SLOT_BYTES / program.slotBytes)),
    );
    const pages = pagesFor(program, slots + 1);
    const size = largestSize(recipe);
    const products = recipe.stages.reduce((total, { inputCount }) => total + size * inputCount, 0);
    const patienceMs = LEAST_PATIENCE_MS + products / taskCount(program, 1) / SLOWEST_RATE;
    reserve(pages);

    const execute: Executor = (input, output, controls) => {
      const workspace = reserve(pages);
      const batch = input.length / (2 * recipe.inputSize);
      const job = batch * size < SMALLEST_SHARED_RUN || threads === 1 ? undefined : createJob(slots, batch);
      workspace.occupy(program, () => {
        const machine = enlist(program, workspace.memory, job);
        if (job) coordinate({ machine, job, patienceMs }, input, output, controls);
        else runMachine(machine, input, output, controls);
      });
    };
    return guarded(execute);
  }

  /** A part of a block is a task with nothing to copy, since the caller writes straight to the shared memory. */
  function createSpreader(length: number): Spreader {
    const memory = memoryFor(length, true);
    const programs = new Map<string, Program>();
    function run(shape: SpreadingShape, direction: SpreadingDirection, parts: number): void {
      if (failure) throw failure;
      const job = parts > 1 ? createJob(parts, 1) : undefined;
      const key = [shape.dimension, shape.width, direction, parts].join();
      const sweeps = [{ exportName: direction, tasksPerSignal: parts }];
      const program = programs.get(key) ?? { ...NO_TRANSFERS, code: spreadingCode(shape, direction, true), sweeps };
      programs.set(key, program);
      const machine = enlist(program, memory, job);
      if (job) coordinate({ machine, job, patienceMs: LEAST_PATIENCE_MS }, NOTHING, NOTHING, {});
      else machine.compute(0, 0, 0, 1);
    }
    return { memory: new Float64Array(memory.buffer), threads, run: guarded(run) };
  }

  function guarded<Given extends unknown[]>(work: (...given: Given) => void): (...given: Given) => void {
    return (...given) => {
      if (running)
        throw new FractalFftError(
          'ENGINE_BUSY',
          'The threaded engine is in the middle of a run. Use another engine inside onProgress.',
        );
      running = true;
      try {
        work(...given);
      } catch (error) {
        if ((error as FractalFftError).code === 'WORKER_FAILED') shutDown(error as FractalFftError);
        throw error;
      } finally {
        running = false;
      }
    };
  }

  const close = (): void =>
    shutDown(new FractalFftError('ENGINE_CLOSED', 'The threaded engine was closed. Make a new one.'));
  return { ...stagedEngine('threads', prepare), createSpreader, threads, close };
}
