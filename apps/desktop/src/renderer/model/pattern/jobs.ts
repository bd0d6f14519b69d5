/** The Pattern page's panels as jobs. The worker runs these and "Copy command" prints them, so the two cannot disagree. */
import {
  parseWeights,
  printCommand,
  type MeasureJob,
  type PatternJob,
  type TransformJob,
} from '@fractal-fft/job/command';
import type { Span } from '@fractal-fft/plot/parts';
import type { Geometry } from '../../worker/pattern/geometry.ts';
import type { Summary } from '../../worker/transform/session.ts';
import { shownJob, writing, type CommandText } from '../command-line.ts';
import { MOST_POINTS, type Document } from '../document.ts';
import { formatCount } from '../messages.ts';
import {
  coarsenessOf,
  cutBetween,
  firstWindow,
  gridOver,
  lengthOf,
  stepCounts,
  viewOf,
  type AxisScale,
} from './sampling.ts';
import type { PatternSettings } from './settings.ts';
import type { Pair, PlotSize } from '../view/settings.ts';

export type PatternPart = 'pattern' | 'cut' | 'radial';

export const PART_NAMES: Readonly<Record<PatternPart, string>> = {
  pattern: 'Pattern',
  cut: 'Cut',
  radial: 'Radial curve',
};

/** What one panel computes. */
export interface PatternTask {
  readonly part: PatternPart;
  readonly job: PatternJob | MeasureJob;
  /** The axes of the plane that is shown. */
  readonly axes: readonly number[];
  /** What the panel shows, on each axis along which the frequency changes. */
  readonly view: readonly Span[];
  /** The most fringes in one step. */
  readonly coarseness: number;
}

/** What the panels have in common. */
export interface PatternSetup {
  readonly settings: PatternSettings;
  readonly geometry: Geometry;
  /** How far the signal's strongest frequency lies from 0. */
  readonly peak: number;
  /** With no frequencies yet. */
  readonly signalJob: PatternJob;
  readonly measureJob: MeasureJob;
  /** Makes the signal, where the document gives its spectrum. */
  readonly firstJob?: TransformJob;
  readonly differences: readonly string[];
}

/** By the dimension: the last radius of a first radial curve, in fringes, and the most radii. Their cost grows with both. */
const RADIAL = [
  { fringes: 100, most: 2 ** 15 },
  { fringes: 60, most: 1200 },
  { fringes: 20, most: 200 },
  { fringes: 5, most: 120 },
  { fringes: 2, most: 60 },
];
const FIRST_RADIUS = 0.2;
const LEAST_RADII = 200;

/** Names the coordinates of the frequencies. A limit has no finest lattice, and so no spacing. */
export function frameOf({ subject }: PatternSettings, { scales, spacing, unit }: Geometry): string {
  return [`${scales.length}-D`, ...(subject !== 'limit' && spacing ? [spacing.join(), unit ?? ''] : [])].join(' ');
}

export function setupOf(
  document: Document,
  summary: Summary,
  geometry: Geometry,
  settings: PatternSettings,
): PatternSetup {
  const { job, differences } = shownJob(document, summary.depth, summary);
  const { spacing, unit, gridSystem, hasBasis } = geometry;
  const firstJob = job.kind === 'forward' ? undefined : writing('signal', job, '.npy');
  const batch = job.source.kind === 'file' && job.source.batch;
  const signalJob: PatternJob = {
    ...job,
    kind: 'pattern',
    centre: undefined,
    ...(firstJob && { source: { kind: 'file', name: String(firstJob.output), batch }, spacing, unit }),
  };
  const measureJob: MeasureJob = {
    kind: 'measure',
    system: gridSystem ?? job.system,
    ...(settings.subject === 'limit'
      ? { physical: job.physical && hasBasis }
      : { depth: summary.depth, physical: job.physical, spacing, unit }),
  };
  return { settings, geometry, peak: 1 / summary.strongest[0].period, signalJob, measureJob, firstJob, differences };
}

function weighted({ measureJob, settings: { subject, weights } }: PatternSetup): MeasureJob {
  try {
    return subject === 'signal' || weights.trim() === '' ? measureJob : { ...measureJob, ...parseWeights(weights) };
  } catch (cause) {
    throw new Error(`Weights: ${(cause as Error).message}`, { cause });
  }
}

const jobOf = (setup: PatternSetup): PatternJob | MeasureJob =>
  setup.settings.subject === 'signal' ? setup.signalJob : weighted(setup);

const scalesOf = ({ settings, geometry }: PatternSetup): readonly AxisScale[] =>
  settings.subject === 'limit' ? geometry.limitScales : geometry.scales;

/** A plane that this dimension lacks gives way to the first. */
export function planeOf({ plane }: PatternSettings, dimension: number): readonly number[] {
  const isValid = dimension > 2 && plane[0] < plane[1] && plane[1] < dimension;
  return isValid ? plane : [0, 1].slice(0, dimension);
}

function shownPlane(setup: PatternSetup): {
  axes: readonly number[];
  scales: AxisScale[];
  /** An entry for every axis of the system. */
  inSpace: <Entry>(entries: readonly Entry[], other: Entry) => Entry[];
} {
  const all = scalesOf(setup);
  const axes = planeOf(setup.settings, all.length);
  return {
    axes,
    scales: axes.map((axis) => all[axis]),
    inSpace: (entries, other) => all.map((_, axis) => entries[axes.indexOf(axis)] ?? other),
  };
}

function requireRising(name: string, span: Span): void {
  if (span[0] < span[1] && Number.isFinite(4 * lengthOf(span))) return;
  const remedy =
    span[0] < span[1]
      ? 'is too wide for doubles. Give a narrower one'
      : 'does not rise. Give the low end first, and a higher one after it';
  throw new Error(`${name} ${span.join(':')} ${remedy}.`);
}

export function patternTask(setup: PatternSetup, pixels: PlotSize): PatternTask {
  const { settings, signalJob } = setup;
  const { axes, scales, inSpace } = shownPlane(setup);
  const onEach = <Entry>(entries: readonly Entry[]): Entry[] => axes.map((_, place) => entries[place % entries.length]);
  const isFile =
    settings.subject === 'signal' &&
    signalJob.source.kind === 'file' &&
    !(setup.firstJob && setup.firstJob.source.kind !== 'file');
  const window = onEach(settings.window ?? firstWindow(scales, isFile, settings.subject === 'signal' ? setup.peak : 0));
  for (const span of window) requireRising('The window', span);
  const view = viewOf(window, pixels);
  const grid = settings.size ? { window, size: onEach(settings.size) } : gridOver(view, scales, pixels);
  if (grid.size.some((count) => count < 2))
    throw new Error('An axis needs 2 samples or more. For a single row of the plane, make a cut.');
  if (grid.size.reduce((total, count) => total * count) > MOST_POINTS) {
    throw new Error(
      `${grid.size.map(formatCount).join(' × ')} samples pass the workbench’s limit of ${formatCount(MOST_POINTS)}. Ask for fewer, or use the ffft command.`,
    );
  }
  const job = { ...jobOf(setup), window: inSpace<Span>(grid.window, [0, 0]), size: inSpace(grid.size, 1) };
  return { part: 'pattern', job, axes, view, coarseness: coarsenessOf(grid, scales) };
}

/** A position along a cut is the frequency's component in the cut's direction, which a zoom leaves as it is. */
export function cutTask(
  setup: PatternSetup,
  [from, to]: readonly [Pair, Pair],
  zoom: Span | undefined,
  pixels: PlotSize,
): PatternTask {
  const { axes, scales, inSpace } = shownPlane(setup);
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (length === 0) throw new Error('The cut starts and ends at the same frequency. Move one end.');
  if (!Number.isFinite(4 * length)) throw new Error('The cut is too long for doubles. Give a shorter one.');
  const direction = from.map((start, axis) => (to[axis] - start) / length);
  const offset = from[0] * direction[0] + from[1] * direction[1];
  const view = zoom ?? [offset, offset + length];
  const ends = zoom?.map((position) => from.map((start, axis) => start + (position - offset) * direction[axis])) ?? [
    from,
    to,
  ];
  const width = Math.abs(direction[0]) * scales[0].width + Math.abs(direction[1]) * scales[1].width;
  const [steps] = stepCounts([lengthOf(view) * width], pixels);
  const sampling = cutBetween([inSpace(ends[0], 0), inSpace(ends[1], 0)], steps, scales[0].width + scales[1].width);
  const coarseness = (lengthOf(view) / (sampling.size[0] - 1)) * width;
  return { part: 'cut', job: { ...jobOf(setup), ...sampling }, axes, view: [view], coarseness };
}

export function radialTask(setup: PatternSetup): PatternTask {
  const scales = scalesOf(setup);
  const width = Math.max(...scales.map((scale) => scale.width)) || 1;
  const { fringes, most } = RADIAL[Math.min(scales.length, RADIAL.length) - 1];
  const short = (radius: number): number => Number((radius / width).toPrecision(2));
  const radial = setup.settings.radii ?? [short(FIRST_RADIUS), short(fringes)];
  requireRising('The range of radii', radial);
  if (radial[0] <= 0)
    throw new Error(`The radii start at ${radial[0]}. Start above 0, since they are spaced by equal ratios.`);
  // The steps are longest at the far end.
  const needed = radial[1] * width * (Math.log(radial[1]) - Math.log(radial[0]));
  const steps = Math.min(most, Math.max(LEAST_RADII, Math.ceil(4 * needed)));
  const job = { ...weighted(setup), radial, size: [steps + 1] };
  return { part: 'radial', job, axes: [], view: [radial], coarseness: needed / steps };
}

/** The commands for bash or zsh that write the panels' numbers. */
export function patternCommand({ firstJob, differences }: PatternSetup, tasks: readonly PatternTask[]): CommandText {
  const usesSignal = tasks.some(({ job }) => job.kind === 'pattern');
  const lines = tasks.map(({ part, job }) => printCommand(writing(part, job)));
  return {
    text: [...(usesSignal && firstJob ? [printCommand(firstJob)] : []), ...lines].join('\n'),
    differences: usesSignal ? [...differences] : [],
  };
}
