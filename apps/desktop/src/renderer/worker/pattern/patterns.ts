/** Runs the Pattern page's jobs on the session's signal, and keeps the last outcome of each panel. */
import type { Message } from '@fractal-fft/core';
import { normDivisor } from '@fractal-fft/core/internal';
import { createPointSet } from '@fractal-fft/diffraction';
import { runSampledJob, type Host, viewOf, type Outcome } from '@fractal-fft/job';
import { beamPanel, patternPanels, type BeamValues, type Panel, type PatternValues } from '@fractal-fft/plot';
import { extentOf, quantityOf, type Span } from '@fractal-fft/plot/parts';
import type { PatternPart, PatternTask } from '../../model/pattern/jobs.ts';
import type { Inspected, Pair, PlotSize, Window } from '../../model/view/settings.ts';
import { resultsByOwner } from '../memo.ts';
import { inspectPattern, originOf, type Described } from './readout.ts';
import { geometryOf, geometryOfPoints, type Geometry } from './geometry.ts';
import { elementsPanel, inspectElement, type ElementsRequest, type PlacedSignal } from './elements.ts';
import type { Points } from './points.ts';
import { stepsOf, type Report, type StopFlag } from '../progress.ts';
import type { Results } from '../transform/session.ts';
import { writeDataset, type Written } from '../data/written.ts';

/** How a task's values are to look. */
export interface PatternLook extends Pick<PatternValues, 'quantity' | 'picture'>, Pick<PlotSize, 'width' | 'height'> {
  readonly title: string;
  /** Of the colours, or of a curve's height. */
  readonly range?: Span | null;
}

export interface DrawnPattern {
  readonly panel: Panel;
  /** The frequency at 0 on the panel's axes. */
  readonly origin: Pair;
  /** Every value is within the method's error of 0. */
  readonly isLost: boolean;
  readonly figures?: Outcome['figures'];
}

export interface Patterns {
  patternGeometry(): Geometry | undefined;
  drawElements(request: ElementsRequest): Panel | undefined;
  inspectElement(target: Pair | number, picture: boolean): Inspected | null;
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

const placements = resultsByOwner<PlacedSignal>();

type Current = Results | Points;

const signalOf = (current: Current): Float64Array => ('plan' in current ? current.signal : current.loaded.values);

function placedOf(current: Current): PlacedSignal {
  return placements(current, '', () => {
    const { order, physical } = 'plan' in current ? current.job : current.document;
    const pointSet =
      'plan' in current
        ? createPointSet(current.loaded.system, {
            depth: current.loaded.depth,
            order,
            view: viewOf(current.job, current.loaded),
          })
        : current.loaded.pointSet;
    const unit = physical ? current.loaded.unit : undefined;
    return { points: pointSet.points(), bounds: pointSet.bounds, values: signalOf(current), unit };
  });
}

function withRange(panel: Panel, { range }: PatternLook): Panel {
  if (!range) return panel;
  return panel.kind === 'chart' ? { ...panel, y: range } : { ...panel, low: range[0], high: range[1] };
}

function errorOf(current: Current): number {
  const signal = signalOf(current);
  const sum = sums(signal, '', () => quantityOf(signal, 'magnitude').reduce((total, size) => total + size, 0));
  return (
    (METHOD_ERROR * sum) / normDivisor(('plan' in current ? current.plan : current.document).norm, signal.length / 2)
  );
}

export function createPatterns(currentResults: () => Current | undefined): Patterns {
  const outcomes = new Map<PatternPart, { key: string; signal?: Float64Array; outcome: Outcome }>();
  const drawn = new Map<PatternPart, Described>();

  /** Only a pattern needs the session, so a measure may run on any worker. */
  const resultsFor = ({ job }: PatternTask): Current | undefined =>
    job.kind === 'measure' ? undefined : currentResults();

  function run(task: PatternTask, host: Host, output?: string): Promise<Outcome> {
    const { job } = task;
    const results = resultsFor(task);
    if (job.kind !== 'measure' && !results)
      throw new Error('There is no signal yet. Mend the problem with the data first.');
    const loaded = results && { ...results.loaded, values: signalOf(results), shape: [signalOf(results).length / 2] };
    return runSampledJob({ ...job, output, plot: 'figure.svg' }, host, loaded);
  }

  async function outcomeOf(task: PatternTask, host: Host = {}): Promise<Outcome> {
    const [key, results] = [JSON.stringify(task.job), resultsFor(task)];
    const signal = results && signalOf(results);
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

  async function beamOf(task: PatternTask, { title }: PatternLook, host?: Host): Promise<DrawnPattern> {
    const { panels, figures } = await outcomeOf(task, host);
    return { panel: beamPanel({ ...(panels[0] as BeamValues), title }), origin: [0, 0], isLost: false, figures };
  }

  return {
    drawElements(request) {
      const results = currentResults();
      return results && elementsPanel(placedOf(results), request);
    },
    inspectElement(target, picture) {
      const results = currentResults();
      return results ? inspectElement(placedOf(results), target, picture) : null;
    },
    patternGeometry() {
      const results = currentResults();
      return results && ('plan' in results ? geometryOf(results) : geometryOfPoints(results));
    },
    async drawPattern(task, look, report, stop) {
      if (task.part === 'beam') return beamOf(task, look, { step: stepsOf(report, stop) });
      const results = resultsFor(task);
      const pattern = await valuesOf(task, look, { step: stepsOf(report, stop) });
      const mostPixels = MOST_SHRINKING * Math.min(look.width, look.height);
      const panel = withRange(patternPanels({ ...pattern, mostPixels })[0], look);
      const peak = extentOf(task.part === 'radial' ? pattern.values : quantityOf(pattern.values, 'magnitude'))[1];
      const described = { task, pattern, panel, peak };
      drawn.set(task.part, described);
      return { panel, origin: originOf(described), isLost: results !== undefined && peak < errorOf(results) };
    },
    inspectPattern(part, target, shown) {
      const described = drawn.get(part);
      return described ? inspectPattern(described, target, shown) : null;
    },
    patternFigure: async (task, look) =>
      task.part === 'beam'
        ? [(await beamOf(task, look)).panel]
        : patternPanels(await valuesOf(task, look)).map((panel) => withRange(panel, look)),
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
