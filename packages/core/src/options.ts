/** Checks of the options that a run takes. Unknown keys are ignored, since callers pass wider objects. */
import { describe, FractalFftError, isList } from './errors.ts';
import type { RunControls } from './executor.ts';

const NO_OPTIONS = Object.freeze({});

function remedyFor(given: unknown): string {
  if (typeof given === 'string')
    return `{ ${/^(natural|obverse|reverse)$/.test(given) ? 'order' : 'norm'}: '${given}' }`;
  if (typeof given === 'function') return '{ onProgress: theFunction }';
  return typeof given === 'object' ? '{ out: theArray }' : '{ depth: 10 } or { batch: 2 }';
}

function checkControls({ signal, onProgress }: RunControls): void {
  if (signal && !('aborted' in Object(signal)) && Object.getPrototypeOf(signal) !== Object.prototype) {
    throw new FractalFftError(
      'INVALID_OPTION',
      `signal is ${describe(signal)}, which has no aborted. To cancel with an AbortController, write { signal: controller.signal }.`,
    );
  }
  if (onProgress !== undefined && onProgress !== null && typeof onProgress !== 'function') {
    throw new FractalFftError(
      'INVALID_OPTION',
      `onProgress is ${describe(onProgress)}. Give a function that takes the share of the work that is done.`,
    );
  }
}

/** The options of a run, where null stands for none. Refuses a bare value that was meant as one of them. */
export function readOptions<Options extends RunControls>(given: Options | null | undefined): Partial<Options> {
  if (given === undefined || given === null) return NO_OPTIONS;
  if (typeof given !== 'object' || isList(given)) {
    throw new FractalFftError(
      'INVALID_OPTION',
      `The options are ${describe(given)}. Name each in an object, such as ${remedyFor(given)}.`,
    );
  }
  if ('aborted' in given) {
    throw new FractalFftError('INVALID_OPTION', 'The options are an AbortSignal. Write { signal: theSignal }.');
  }
  checkControls(given);
  return given;
}

/** A run cannot change what its plan has fixed. */
export function requireUnchanged(name: string, given: unknown, fixed: string): void {
  if (given === undefined || given === null || given === fixed) return;
  throw new FractalFftError(
    'INVALID_OPTION',
    `${name} is ${describe(given)}, but this plan's is '${fixed}'. Pass ${name} to createPlan, not to a run.`,
  );
}
