/** The Pattern page's panels as jobs. The worker runs these and "Copy command" prints them, so the two cannot disagree. */
import {
  parseWeights,
  printCommand,
  type BeamJob,
  type MeasureJob,
  type PatternJob,
  type TransformJob,
} from '@fractal-fft/job/command';
import type { Span } from '@fractal-fft/plot/parts';
import type { Geometry } from '../../worker/pattern/geometry.ts';
import type { Summary } from '../../worker/transform/session.ts';
import { shownJob, writing, type CommandText } from '../command-line.ts';
import { MOST_POINTS, type Document } from '../document.ts';
import type { PointsSummary } from '../../worker/pattern/points.ts';
import { pointsJobOf } from '../jobs.ts';
import { POINT_LIST } from '../system/fractal.ts';
import { coordinateOf, farFieldOf, type FarField } from './far-field.ts';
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

export type PatternPart = 'pattern' | 'cut' | 'radial' | 'beam' | 'polar';

export const PART_NAMES: Readonly<Record<PatternPart, string>> = {
  pattern: 'Pattern',
  cut: 'Cut',
  radial: 'Radial curve',
  beam: 'Beam',
  polar: 'Polar cut',
};

/** What one panel computes. */
export interface PatternTask {
  readonly part: PatternPart;
  readonly job: PatternJob | MeasureJob | BeamJob;
  /** What the panel's axes read for 1 in the job's window or cut. */
  readonly perFrequency?: number;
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
  /** True shape and units are on. */
  readonly isPhysical: boolean;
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
/** The most fringes in the visible region for which it is the first window, and for which a beam is sought. */
const MOST_VISIBLE_FRINGES = 160_000;
const POLAR_STEPS = 1800;
const VISIBLE = { u: 1.05, θ: 90 };

export const sizeOf = (job: PatternTask['job']): readonly number[] => (job.kind === 'beam' ? [] : (job.size ?? []));

/** Names the coordinates of the frequencies. A limit has no finest lattice, and so no spacing. */
export function frameOf(settings: PatternSettings, { scales, spacing, unit }: Geometry): string {
  const coordinate = coordinateOf(settings, scales.length);
  return [
    `${scales.length}-D`,
    ...(settings.subject !== 'limit' && spacing ? [spacing.join(), unit ?? ''] : []),
    ...(coordinate === 'q' ? [] : [coordinate]),
  ].join(' ');
}

export function setupOf(
  document: Document,
  summary: Summary | PointsSummary,
  geometry: Geometry,
  settings: PatternSettings,
): PatternSetup {
  const { fractal, physical: isPhysical } = document;
  const { job, differences } = fractal
    ? {
        job: { ...pointsJobOf(document, fractal), ...(fractal !== POINT_LIST.name && { depth: summary.depth }) },
        differences: [],
      }
    : shownJob(document, summary.depth, summary);
  const { spacing, unit, gridSystem, hasBasis } = geometry;
  const firstJob = job.kind === 'forward' || job.kind === 'pattern' ? undefined : writing('signal', job, '.npy');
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
  const peak = 'strongest' in summary ? 1 / summary.strongest[0].period : 0;
  return { settings, geometry, peak, isPhysical, signalJob, measureJob, firstJob, differences };
}

function weighted({ measureJob, settings: { subject, weights } }: PatternSetup): MeasureJob {
  try {
    return subject === 'signal' || weights.trim() === '' ? measureJob : { ...measureJob, ...parseWeights(weights) };
  } catch (cause) {
    throw new Error(`Weights: ${(cause as Error).message}`, { cause });
  }
}

export function farFieldIn({ settings, geometry, isPhysical }: PatternSetup): FarField {
  const farField = farFieldOf(settings, geometry.scales.length, geometry.unit);
  if (isPhysical || !(farField.wavelength ?? farField.element)) return farField;
  throw new Error('A wavelength or an element needs true lengths. Turn on “True shape and units”.');
}

const jobOf = (setup: PatternSetup): PatternJob | MeasureJob =>
  setup.settings.subject === 'signal' ? { ...setup.signalJob, ...farFieldIn(setup).flags } : weighted(setup);

/** Direction cosines are asked for as frequencies. */
function perFrequencyOf(setup: PatternSetup): number {
  const { coordinate, stretch } = farFieldIn(setup);
  return coordinate === 'u' ? stretch : 1;
}

const isVisibleResolved = ({ scales }: Geometry, wavelength: number): boolean =>
  scales.slice(0, 2).reduce((total, { width }) => (total * 2 * width) / wavelength, 1) <= MOST_VISIBLE_FRINGES;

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
  const { stretch } = farFieldIn(setup);
  const all = scalesOf(setup).map(({ width, period }) => ({ width: width / stretch, period: period * stretch }));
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
  const { coordinate, stretch, wavelength = 0, flags } = farFieldIn(setup);
  const isAngular = coordinate === 'u' || coordinate === 'θ';
  const first: Span[] =
    isAngular && (flags.steer || isVisibleResolved(setup.geometry, wavelength))
      ? [[-VISIBLE[coordinate], VISIBLE[coordinate]]]
      : firstWindow(scales, isFile, settings.subject === 'signal' ? setup.peak * stretch : 0);
  const visible = ([low, high]: Span): Span => [Math.max(-VISIBLE.θ, low), Math.min(VISIBLE.θ, high)];
  const window = onEach(settings.window ?? first).map((span) => (coordinate === 'θ' ? visible(span) : span));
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
  const perFrequency = perFrequencyOf(setup);
  const asked = grid.window.map(([low, high]): Span => [low / perFrequency, high / perFrequency]);
  const sampling = coordinate === 'θ' ? { angles: visible(asked[0]) } : { window: inSpace<Span>(asked, [0, 0]) };
  const job = { ...jobOf(setup), ...sampling, size: inSpace(grid.size, 1) };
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
  const perFrequency = perFrequencyOf(setup);
  const [first, last] = ends.map((end) => inSpace(end, 0).map((entry) => entry / perFrequency));
  const sampling = cutBetween([first, last], steps, (scales[0].width + scales[1].width) * perFrequency);
  const coarseness = (lengthOf(view) / (sampling.size[0] - 1)) * width;
  return { part: 'cut', job: { ...jobOf(setup), ...sampling }, axes, view: [view], coarseness, perFrequency };
}

/** Undefined unless the signal is an array, on a line or in a plane. Throws unless every lobe can be found quickly. */
export function beamTask(setup: PatternSetup): PatternTask | undefined {
  const { coordinate, wavelength = 0, flags } = farFieldIn(setup);
  const isArray = coordinate !== 'X' && setup.geometry.scales.length <= 2;
  if (flags.wavelength === undefined || !isArray) return undefined;
  if (!isVisibleResolved(setup.geometry, wavelength)) {
    throw new Error(
      'This array is too many wavelengths across to find its beam here, so lower the depth or the spacing, or use the ffft beam command.',
    );
  }
  const job: BeamJob = { ...setup.signalJob, kind: 'beam', wavelength: flags.wavelength, steer: flags.steer };
  return { part: 'beam', job, axes: [], view: [], coarseness: 0 };
}

/** The beam's curve for export, in the plane of the steering. It has a step of 0.1°, or a part of that to resolve the lobes. */
export function polarTask(setup: PatternSetup): PatternTask | undefined {
  const beam = beamTask(setup);
  if (!beam) return undefined;
  const { wavelength = 0, flags } = farFieldIn(setup);
  const widths = setup.geometry.scales.map(({ width }) => width);
  const steps = POLAR_STEPS * Math.max(1, Math.ceil((4 * Math.PI * Math.hypot(...widths)) / wavelength / POLAR_STEPS));
  const job: PatternJob = {
    ...setup.signalJob,
    wavelength: flags.wavelength,
    steer: flags.steer,
    angles: [-VISIBLE.θ, VISIBLE.θ],
    azimuth: flags.steer?.[1],
    size: [steps + 1],
    annotate: true,
  };
  return { ...beam, part: 'polar', job };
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
  // A list of points has no measure but its values.
  const subject = setup.signalJob.system === POINT_LIST.name ? setup.signalJob : weighted(setup);
  const job = { ...subject, radial, size: [steps + 1] };
  return { part: 'radial', job, axes: [], view: [radial], coarseness: needed / steps };
}

/** The commands for bash or zsh that write the panels' numbers. */
export function patternCommand({ firstJob, differences }: PatternSetup, tasks: readonly PatternTask[]): CommandText {
  const usesSignal = tasks.some(({ job }) => job.kind !== 'measure');
  const lines = tasks.map(({ part, job }) =>
    job.kind === 'beam'
      ? `${printCommand(job)} --json > ${writing(part, job, '.json').output}`
      : printCommand(writing(part, job)),
  );
  return {
    text: [...(usesSignal && firstJob ? [printCommand(firstJob)] : []), ...lines].join('\n'),
    differences: usesSignal ? [...differences] : [],
  };
}
