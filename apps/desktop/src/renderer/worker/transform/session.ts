/** Runs a document's job stage by stage, redoing only the stages whose inputs changed. */
import { filterSpectrum, relativeError } from '@fractal-fft/analysis';
import type { Message, Plan, RunControls } from '@fractal-fft/core';
import { withControls } from '../../model/import/controls.ts';
import { checkpoint } from '@fractal-fft/core/internal';
import {
  filterJob,
  leastSquaresWarnings,
  planJob,
  presentJob,
  sidesOf,
  viewOf,
  type TransformJob,
} from '@fractal-fft/job';
import type { Document } from '../../model/document.ts';
import { jobOf, withFilter } from '../../model/jobs.ts';
import { largestRadius, type Frame } from '../plots/coordinates.ts';
import { createStages } from '../memo.ts';
import { READING, stepsOf, type Report, type StopFlag } from '../progress.ts';
import { loadSource, type OneSignal } from '../data/source.ts';
import { smallestGap } from './gap.ts';
import { countWithMirrors, strongestOf, type Coefficient } from './strongest.ts';
import { difference, largestParts } from './values.ts';
import { writeDataset } from '../data/written.ts';

interface Transformed {
  readonly signal: Float64Array;
  readonly spectrum: Float64Array;
  /** The signal is real, but for rounding. */
  readonly isReal: boolean;
  readonly milliseconds: number;
  /** Null if there is no level-by-level inverse. */
  readonly roundTripError: number | null;
  readonly warnings: readonly Message[];
}

export interface Results extends Transformed {
  readonly job: TransformJob;
  readonly loaded: OneSignal;
  readonly plan: Plan;
  readonly frame: Frame;
  readonly strongest: readonly Coefficient[];
  readonly mask: Uint8Array;
  /** The mask is a drawn selection. */
  readonly isDrawn: boolean;
  /** Absent if there is no level-by-level inverse. */
  readonly reconstruction?: Float64Array;
}

/** The results without their arrays. */
export interface Summary
  extends
    Omit<Transformed, 'signal' | 'spectrum' | 'isReal' | 'warnings'>,
    Pick<OneSignal, 'oneOfBatch' | 'byIndex' | 'terms' | 'grid' | 'medium'>,
    Pick<Frame, 'unit'> {
  readonly strongest: readonly Coefficient[];
  /** Changes when an index stops meaning the same point or frequency. */
  readonly numbering: string;
  readonly depth: number;
  readonly size: number;
  readonly frequencyCount: number;
  readonly dimension: number;
  readonly engine: string;
  readonly notes: readonly string[];
  readonly conditionBound: number;
  readonly largestRadius: number;
  /** Between a fractal's points, if it has a spacing. */
  readonly smallestGap?: number;
  readonly kept: number;
  readonly relativeError: number | null;
  /** The largest imaginary part of a real signal's reconstruction. Absent if that is real too. */
  readonly largestImaginary?: number;
  /** Why the reconstruction is not the nearest signal that the kept exponentials span, if it is not. */
  readonly shortfall?: 'zeroed' | 'unconverged';
}

export type ExportedPart = 'spectrum' | 'signal' | 'reconstruction' | 'filtered-spectrum' | 'error';

export interface Session {
  /** If it fails or is stopped, the results stay as they were. */
  compute(document: Document, report: Report, stop?: StopFlag): Promise<Summary>;
  results(): Results | undefined;
  exportData(part: ExportedPart, extension: string): Uint8Array;
  /** What the format of the last export could not hold. */
  exportNotes(): readonly string[];
}

/** Below these shares of the real part, an imaginary part is rounding. An inverse can magnify it. */
const ROUNDING = { signal: 1e-9, reconstruction: 1e-6 };

function transform(plan: Plan, { direction }: Document, given: Float64Array, controls: RunControls): Transformed {
  const start = performance.now();
  const computed = plan[direction](given, controls);
  const milliseconds = performance.now() - start;
  const [signal, spectrum] = direction === 'forward' ? [given, computed] : [computed, given];
  const options = { signal: controls.signal };
  // With more frequencies than points most spectra belong to no signal, so only a signal can make the round trip.
  const roundTrip = (): number =>
    direction === 'inverse' && plan.size === plan.frequencyCount
      ? relativeError(plan.forward(signal, options), spectrum)
      : relativeError(
          plan.inverse(direction === 'forward' ? spectrum : plan.forward(signal, options), options),
          signal,
        );
  const { re, im } = largestParts(signal);
  return {
    signal,
    spectrum,
    isReal: im <= ROUNDING.signal * re,
    milliseconds,
    roundTripError: plan.system.kind === 'singular' ? null : roundTrip(),
    warnings: direction === 'inverse' ? leastSquaresWarnings(plan, spectrum, signal) : [],
  };
}

function largestImaginaryOf({ isReal, reconstruction }: Results): number | undefined {
  if (!isReal || !reconstruction) return undefined;
  const { re, im } = largestParts(reconstruction);
  return im > ROUNDING.reconstruction * re ? im : undefined;
}

function valuesOf(results: Results, part: ExportedPart): Float64Array | undefined {
  const { plan, signal, spectrum, mask, reconstruction } = results;
  if (part === 'filtered-spectrum') return filterSpectrum(plan, spectrum, { mask }).spectrum;
  return part === 'error' ? reconstruction && difference(reconstruction, signal) : results[part];
}

export function createSession(): Session {
  const stages = createStages();
  let current: Results | undefined;
  let exportNotes: readonly string[] = [];

  return {
    results: () => current,
    exportNotes: () => exportNotes,

    async compute(document, report, stop) {
      const { norm, direction, source, project } = document;
      const asked = jobOf(document);
      const step = stepsOf(report, stop);
      const sourceKey = JSON.stringify({ ...asked, kind: sidesOf(asked).from, norm: undefined, source });
      const loaded = await stages.run('source', [sourceKey], () =>
        loadSource(document, step(source.kind === 'file' ? READING : 'Making the signal')),
      );
      const { values, depth, notes, oneOfBatch, terms, grid, medium } = loaded;
      const job = { ...asked, ...terms };
      const numbering = JSON.stringify([job.system, grid, depth, job.order]);
      const plan = await stages.run('plan', [numbering, norm], () => planJob(job, loaded));
      const view = viewOf(job, loaded);
      const unit = view.physical ? loaded.unit : undefined;
      const { frame, ...extent } = await stages.run('frame', [plan, JSON.stringify(view), unit], () => {
        step('Placing the frequencies');
        const made = { plan, view, unit };
        const gap = view.spacing && !grid && plan.size > 1 ? smallestGap(made) : undefined;
        return { frame: made, largestRadius: largestRadius(made), smallestGap: gap };
      });
      const transformed = await stages.run('transform', [plan, values, direction], () =>
        transform(plan, document, values, step('Transforming')),
      );
      const { signal, spectrum, isReal, warnings, ...figures } = transformed;
      const strongest = await stages.run('strongest', [frame, transformed], () =>
        strongestOf(frame, spectrum, isReal, grid),
      );

      const controls = step('Filtering');
      let filtering = withFilter(job, document, plan.frequencyCount);
      let outcome = filterSpectrum(plan, spectrum, filtering.rule, { view });
      if (document.wholePairs && document.filter.kind === 'largest' && isReal) {
        const keepLargest = countWithMirrors(plan, spectrum, outcome.mask);
        filtering = { ...filtering, rule: { keepLargest } };
        if (keepLargest > outcome.kept) outcome = filterSpectrum(plan, spectrum, filtering.rule);
      }
      const { mask, kept, spectrum: filtered } = outcome;
      const zeroingDiffers = direction === 'forward' && plan.kind !== 'hadamard' && kept < plan.frequencyCount;
      const projected =
        project && zeroingDiffers ? filterJob(filtering, loaded, plan, signal, step('Projecting')) : undefined;
      const back = direction === 'adjoint' ? plan.adjoint : plan.system.kind === 'singular' ? undefined : plan.inverse;
      // Fresh memory is slow to touch, so the filtered copy is transformed in place.
      const out = plan.size === plan.frequencyCount ? filtered : undefined;
      const reconstruction = projected?.signal ?? back?.(filtered, { ...controls, out });
      const isZeroed = zeroingDiffers && !project;
      const filterError = reconstruction ? relativeError(reconstruction, signal) : null;
      const isDrawn = document.filter.kind === 'selection';
      const results = { ...transformed, job, loaded, plan, frame, strongest, mask, isDrawn, reconstruction };
      const largestImaginary = largestImaginaryOf(results);

      // The last chance to stop. The page must not be left showing results that are gone.
      checkpoint({ signal: controls.signal }, 0);
      stages.keep();
      current = results;
      const { size, frequencyCount, engine, conditionBound } = plan;
      const dimension = plan.system.ambientDimension;
      return {
        ...figures,
        ...extent,
        numbering,
        depth,
        size,
        frequencyCount,
        dimension,
        engine,
        notes: [...notes, ...warnings.map((warning) => `warning: ${withControls(warning)}`)],
        oneOfBatch,
        byIndex: loaded.byIndex,
        terms,
        grid,
        medium,
        unit,
        strongest,
        shortfall: isZeroed ? 'zeroed' : projected?.converged === false ? 'unconverged' : undefined,
        conditionBound,
        kept,
        relativeError: filterError,
        largestImaginary,
      };
    },

    exportData(part, extension) {
      const values = current && valuesOf(current, part);
      if (!current || !values)
        throw new Error('This system has no level-by-level inverse, so there is no reconstruction to export.');
      const { job, loaded, plan } = current;
      const dataset = presentJob(job, loaded, plan, part.endsWith('spectrum') ? 'frequencies' : 'points', values);
      const [bytes, notes] = writeDataset(dataset, part + extension);
      exportNotes = notes;
      return bytes;
    },
  };
}
