/** Runs the Pattern page's jobs on the session's signal, and keeps the last outcome of each panel. */
import type { Message } from '@fractal-fft/core';
import { normDivisor } from '@fractal-fft/core/internal';
import { runSampledJob, type Host, type Outcome } from '@fractal-fft/job';
import { patternPanels, type Panel, type PatternValues } from '@fractal-fft/plot';
import { extentOf, quantityOf } from '@fractal-fft/plot/parts';
import type { PatternPart, PatternTask } from '../../model/pattern/jobs.ts';
import type { Inspected, Pair, PlotSize, Window } from '../../model/view/settings.ts';
import { resultsByOwner } from '../memo.ts';
import { inspectPattern, originOf, type Described } from './readout.ts';
import { geometryOf, type Geometry } from './geometry.ts';
import { stepsOf, type Report, type StopFlag } from '../progress.ts';
import type { Results } from '../transform/session.ts';
import { writeDataset, type Written } from '../data/written.ts';

/** How a task's values are to look. */
export interface PatternLook extends Pick<PatternValues, 'quantity' | 'picture'>, Pick<PlotSize, 'width' | 'height'> {
  readonly title: string;
}

export interface DrawnPattern {
  readonly panel: Panel;
  /** The frequency at 0 on the panel's axes. */
  readonly origin: Pair;
  /** Every value is within the method's error of 0. */
  readonly isLost: boolean;
}

export interface Patterns {
  patternGeometry(): Geometry | undefined;
  drawPattern(task: PatternTask, look: PatternLook, report: Report, stop?: StopFlag): Promise<DrawnPattern>;
  /** Of the panel as it was last drawn. */
  inspectPattern(part: PatternPart, target: Pair | number, shown: Window): Inspected | null;
  patternFigure(task: PatternTask, look: PatternLook): Promise<Panel[]>;
  exportPattern(task: PatternTask, name: string): Promise<Written>;
}

/** The error of a window, as a share of the sum of the signal's magnitudes. */
const METHOD_ERROR = 1e-10;
/** A canvas shrinks an image by this much without skipping a pixel. */
const MOST_SHRINKING = 2;

/** Rounding turns a short piece of a cut a little, which far from 0 would move its positions out of the panel's view. */
function inView(frequencies: PatternValues['frequencies'], { view }: PatternTask): PatternValues['frequencies'] {
  if (!('along' in frequencies)) return frequencies;
  const shift = view[0][0] - frequencies.along[0];
  return { ...frequencies, along: frequencies.along.map((position) => position + shift) };
}

const sums = resultsByOwner<number>();

function errorOf({ signal, plan }: Results): number {
  const sum = sums(signal, '', () => quantityOf(signal, 'magnitude').reduce((total, size) => total + size, 0));
  return (METHOD_ERROR * sum) / normDivisor(plan.norm, plan.size);
}

export function createPatterns(currentResults: () => Results | undefined): Patterns {
  const outcomes = new Map<PatternPart, { key: string; signal?: Float64Array; outcome: Outcome }>();
  const drawn = new Map<PatternPart, Described>();

  /** Only a pattern needs the session, so a measure may run on any worker. */
  const resultsFor = ({ job }: PatternTask): Results | undefined =>
    job.kind === 'pattern' ? currentResults() : undefined;

  function run(task: PatternTask, host: Host, output?: string): Promise<Outcome> {
    const { job } = task;
    const results = resultsFor(task);
    if (job.kind === 'pattern' && !results)
      throw new Error('There is no signal yet. Mend the problem with the data first.');
    const loaded = results && { ...results.loaded, values: results.signal, shape: [results.plan.size] };
    return runSampledJob({ ...job, output, plot: 'figure.svg' }, host, loaded);
  }

  async function outcomeOf(task: PatternTask, host: Host = {}): Promise<Outcome> {
    const [key, signal] = [JSON.stringify(task.job), resultsFor(task)?.signal];
    const last = outcomes.get(task.part);
    if (last?.key === key && last.signal === signal) return last.outcome;
    const outcome = await run(task, host);
    outcomes.set(task.part, { key, signal, outcome });
    return outcome;
  }

  async function valuesOf(task: PatternTask, look: PatternLook, host?: Host): Promise<PatternValues> {
    const { title, quantity, picture, width, height } = look;
    const [values] = (await outcomeOf(task, host)).panels as PatternValues[];
    const frequencies = inView(values.frequencies, task);
    return { ...values, title, frequencies, quantity, picture, mostPixels: Math.max(width, height) };
  }

  return {
    patternGeometry() {
      const results = currentResults();
      return results && geometryOf(results);
    },
    async drawPattern(task, look, report, stop) {
      const results = resultsFor(task);
      const pattern = await valuesOf(task, look, { step: stepsOf(report, stop) });
      const [panel] = patternPanels({ ...pattern, mostPixels: MOST_SHRINKING * Math.min(look.width, look.height) });
      const peak = extentOf(task.part === 'radial' ? pattern.values : quantityOf(pattern.values, 'magnitude'))[1];
      const described = { task, pattern, panel, peak };
      drawn.set(task.part, described);
      return { panel, origin: originOf(described), isLost: results !== undefined && peak < errorOf(results) };
    },
    inspectPattern(part, target, shown) {
      const described = drawn.get(part);
      return described ? inspectPattern(described, target, shown) : null;
    },
    patternFigure: async (task, look) => patternPanels(await valuesOf(task, look)),
    async exportPattern(task, name) {
      const notes: Message[] = [];
      // A picture holds decibels, which the job makes only when it is to write one.
      const { dataset } = await (name.endsWith('.png')
        ? run(task, { note: (note) => notes.push(note), warn: (warning) => notes.push(['warning: ', warning]) }, name)
        : outcomeOf(task));
      return writeDataset(dataset, name, notes);
    },
  };
}
