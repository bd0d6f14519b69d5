/** Runs a document's job stage by stage, redoing only the stages whose inputs changed. */
import { filterSpectrum, relativeError } from '@fractal-fft/analysis';
import type { Plan, RunControls } from '@fractal-fft/core';
import { filterJob, formats, planJob, presentJob, sidesOf, viewOf, type TransformJob } from '@fractal-fft/job';
import type { Document } from '../model/document.ts';
import { jobOf, withFilter } from '../model/jobs.ts';
import { largestRadius, type Frame } from './coordinates.ts';
import { lastResult } from './memo.ts';
import { stepsOf, type Report, type StopFlag } from './progress.ts';
import { loadSource, type OneSignal } from './source.ts';
import { strongestOf, type Coefficient } from './strongest.ts';

interface Transformed {
  readonly signal: Float64Array;
  readonly spectrum: Float64Array;
  readonly milliseconds: number;
  /** Null if there is no inverse. */
  readonly roundTripError: number | null;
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
  readonly filtered: Float64Array;
  /** Absent if there is no inverse. */
  readonly reconstruction?: Float64Array;
  readonly error?: Float64Array;
}

/** The results without their arrays. */
export interface Summary
  extends
    Omit<Transformed, 'signal' | 'spectrum'>,
    Pick<OneSignal, 'oneOfBatch' | 'terms' | 'grid' | 'medium'>,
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
  readonly kept: number;
  readonly relativeError: number | null;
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

function transform(plan: Plan, { direction }: Document, given: Float64Array, controls: RunControls): Transformed {
  const start = performance.now();
  const computed = plan[direction](given, controls);
  const milliseconds = performance.now() - start;
  const [signal, spectrum] = direction === 'forward' ? [given, computed] : [computed, given];
  // With more frequencies than points most spectra belong to no signal, so only a signal can make the round trip.
  const roundTrip = (): number =>
    direction === 'inverse' && plan.size === plan.frequencyCount
      ? relativeError(plan.forward(signal), spectrum)
      : relativeError(plan.inverse(direction === 'forward' ? spectrum : plan.forward(signal)), signal);
  return {
    signal,
    spectrum,
    milliseconds,
    roundTripError: plan.system.kind === 'singular' ? null : roundTrip(),
  };
}

function difference(first: Float64Array, second: Float64Array): Float64Array {
  const result = first.slice();
  for (let index = 0; index < result.length; index++) result[index] -= second[index];
  return result;
}

export function createSession(): Session {
  const lastSource = lastResult<Promise<OneSignal>>();
  const lastPlan = lastResult<Promise<Plan>>();
  const lastFrame = lastResult<{ frame: Frame; largestRadius: number }>();
  const lastStrongest = lastResult<Coefficient[]>();
  const lastTransform = lastResult<Transformed>();
  let current: Results | undefined;
  let exportNotes: string[] = [];

  return {
    results: () => current,
    exportNotes: () => exportNotes,

    async compute(document, report, stop) {
      const { norm, direction, source, project } = document;
      const asked = jobOf(document);
      const step = stepsOf(report, stop);
      const sourceKey = JSON.stringify({ ...asked, kind: sidesOf(asked).from, norm: undefined, source });
      const loaded = await lastSource([sourceKey], () =>
        loadSource(document, step(source.kind === 'file' ? 'Reading' : 'Making the signal')),
      );
      const { values, depth, notes, oneOfBatch, terms, grid, medium } = loaded;
      const job = { ...asked, ...terms };
      const numbering = JSON.stringify([job.system, grid, depth, job.order]);
      const plan = await lastPlan([numbering, norm], () => planJob(job, loaded));
      const view = viewOf(job, loaded);
      const unit = view.physical ? loaded.unit : undefined;
      const { frame, ...extent } = lastFrame([plan, JSON.stringify(view), unit], () => {
        const made = { plan, view, unit };
        return { frame: made, largestRadius: largestRadius(made) };
      });
      const transformed = lastTransform([plan, values, direction], () =>
        transform(plan, document, values, step('Transforming')),
      );
      const { signal, spectrum, ...figures } = transformed;
      const strongest = lastStrongest([frame, transformed], () => strongestOf(frame, signal, spectrum));

      const controls = step('Filtering');
      const filtering = withFilter(job, document, plan.frequencyCount);
      const { mask, kept, spectrum: filtered } = filterSpectrum(plan, spectrum, filtering.rule, { view });
      const zeroingDiffers = direction === 'forward' && plan.kind !== 'hadamard' && kept < plan.frequencyCount;
      const projected =
        project && zeroingDiffers ? filterJob(filtering, loaded, plan, signal, step('Projecting')) : undefined;
      const back = direction === 'adjoint' ? plan.adjoint : plan.system.kind === 'singular' ? undefined : plan.inverse;
      const reconstruction = projected?.signal ?? back?.(filtered, controls);
      const isZeroed = zeroingDiffers && !project;
      current = {
        ...transformed,
        job,
        loaded,
        plan,
        frame,
        strongest,
        mask,
        isDrawn: document.filter.kind === 'selection',
        filtered,
        reconstruction,
        error: reconstruction && difference(reconstruction, signal),
      };
      const { size, frequencyCount, engine, conditionBound } = plan;
      const dimension = plan.system.ambientDimension;
      const filterError = reconstruction ? relativeError(reconstruction, signal) : null;
      return {
        ...figures,
        ...extent,
        numbering,
        depth,
        size,
        frequencyCount,
        dimension,
        engine,
        notes,
        oneOfBatch,
        terms,
        grid,
        medium,
        unit,
        strongest,
        shortfall: isZeroed ? 'zeroed' : projected?.converged === false ? 'unconverged' : undefined,
        conditionBound,
        kept,
        relativeError: filterError,
      };
    },

    exportData(part, extension) {
      const values = current?.[part === 'filtered-spectrum' ? 'filtered' : part];
      if (!current || !values) throw new Error('This system has no inverse, so there is no reconstruction to export.');
      const { job, loaded, plan } = current;
      const dataset = presentJob(job, loaded, plan, part.endsWith('spectrum') ? 'frequencies' : 'points', values);
      exportNotes = [];
      const chunks = [...formats.writerFor(part + extension)(dataset, (note) => exportNotes.push(note))];
      const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
      chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
      return bytes;
    },
  };
}
