/** Values at real frequencies, as a dataset to write and a panel to draw. */
import {
  frequencyList,
  type CheckedFrequencies,
  type FrequencyCut,
  type RadialIntensity,
} from '@fractal-fft/diffraction';
import type { Column, Dataset } from '@fractal-fft/io';
import { strided } from '@fractal-fft/io/internal';
import type { PatternValues } from '@fractal-fft/plot';
import type { Host } from '../host.ts';
import type { Outcome } from '../outcome.ts';
import { writesPicture } from '../output.ts';
import { shapeOf, unitInUse, type SampledJob } from './sampling.ts';

interface Computed extends Pick<PatternValues, 'title' | 'values' | 'unit' | 'picture'> {
  readonly frequencies: CheckedFrequencies;
  readonly dimension: number;
  /** The axes of a batch. */
  readonly leading?: readonly number[];
  /** In the unit of the positions. */
  readonly wavelength?: number;
}

/** A value of exactly 0 is written as this, which any program can read. */
const LEAST_DECIBELS = -400;

const isAnnotated = (job: SampledJob): boolean => job.kind === 'pattern' && job.annotate === true;

/** What follows the name of a coordinate's column, such as " (mm)". `unit` is that of the positions. */
function unitSuffix(job: SampledJob, unit: string | undefined, coordinate?: PatternValues['coordinate']): string {
  if (!isAnnotated(job)) return '';
  if (coordinate === 'θ') return ' (deg)';
  if (!unitInUse(job, unit)) return '';
  return coordinate === 'X' ? ` (${unit})` : ` (1/${unit})`;
}

function frequencyColumns(job: SampledJob, computed: Computed, coordinate: PatternValues['coordinate']): Column[] {
  const { frequencies, dimension, unit } = computed;
  const list = { values: frequencyList(frequencies, dimension), complex: false };
  return Array.from({ length: dimension }, (_, axis) => ({
    name: (coordinate === 'θ' ? 'theta' : `${coordinate ?? 'q'}${axis + 1}`) + unitSuffix(job, unit, coordinate),
    ...strided(list, axis, dimension, frequencies.count),
  }));
}

/** Relative to the strongest value of each signal. */
function decibelColumn({ values, frequencies: { count } }: Computed): Column {
  const levels = new Float64Array(values.length / 2).map((_, at) => Math.hypot(values[2 * at], values[2 * at + 1]));
  for (let first = 0; first < levels.length; first += count) {
    const own = levels.subarray(first, first + count);
    const peak = own.reduce((most, level) => Math.max(most, level), Number.MIN_VALUE);
    own.forEach((level, at) => (own[at] = Math.max(LEAST_DECIBELS, 20 * Math.log10(level / peak))));
  }
  return { name: 'db', values: levels, complex: false };
}

/** Its rows are those of the array, so the second coordinate runs down, as in every picture that we read or write. */
async function decibelImage(job: SampledJob, values: Float64Array, shape: number[], host: Host): Promise<Dataset> {
  const { decibels, floor } = (await import('@fractal-fft/plot')).patternDecibels(values);
  host.note?.(`${job.output}: White is the strongest value, and black is ${-floor} dB or more below it.`);
  return { kind: 'array', shape, complex: false, values: decibels.map((level) => 1 - level / floor) };
}

/** A position along a cut is the frequency's component in the cut's direction. A cut of no length is drawn at 0. */
function positionsAlong({ cut: [from, to], size }: FrequencyCut, letter: string): PatternValues['frequencies'] {
  const spans = from.map((start, axis) => to[axis] - start);
  const length = Math.hypot(...spans);
  const offset = from.reduce((sum, start, axis) => sum + start * (spans[axis] / (length || 1)), 0);
  const step = length / (size - 1 || 1);
  return { name: `${letter} along the cut`, along: new Float64Array(size).map((_, index) => offset + index * step) };
}

/** What a plot is drawn over. With a wavelength, frequencies become direction cosines. */
function drawnOver(
  { frequencies, wavelength }: Computed,
  given: PatternValues['coordinate'],
): Pick<PatternValues, 'frequencies' | 'coordinate'> {
  const coordinate = given ?? (wavelength ? 'u' : undefined);
  const scaled = (entry: number): number => (coordinate === 'u' ? entry * (wavelength ?? 1) : entry);
  if ('at' in frequencies)
    return {
      coordinate,
      frequencies:
        coordinate === 'θ' ? { name: coordinate, along: frequencies.at } : { at: frequencies.at.map(scaled) },
    };
  if ('window' in frequencies)
    return {
      coordinate,
      frequencies: { ...frequencies, window: frequencies.window.map(([low, high]) => [scaled(low), scaled(high)]) },
    };
  const {
    cut: [from, to],
    size,
  } = frequencies;
  return {
    coordinate,
    frequencies: positionsAlong({ cut: [from.map(scaled), to.map(scaled)], size }, coordinate ?? 'q'),
  };
}

/** `dimensionOf` gives the slope that theory expects, or NaN. */
export function presentRadial(
  job: SampledJob,
  curve: RadialIntensity & Pick<Computed, 'title' | 'unit' | 'leading'> & { readonly isWeighted?: boolean },
  dimensionOf: () => number,
): Outcome {
  const { title, q, intensity, unit, isWeighted, leading = [] } = curve;
  const { physical, plot } = job;
  const name = `q${unitSuffix(job, unit)}`;
  const dataset: Dataset = {
    kind: 'array',
    shape: [...leading, q.length],
    values: intensity,
    complex: false,
    valueName: 'intensity',
    coordinates: { domain: 'frequencies', physical, columns: () => [{ name, values: q, complex: false }] },
  };
  if (!plot) return { dataset, panels: [] };
  return {
    dataset,
    panels: [
      {
        title,
        frequencies: { radii: q, dimension: dimensionOf(), isWeighted },
        values: intensity.subarray(0, q.length),
        physical,
        unit,
      },
    ],
  };
}

export async function presentPattern(job: SampledJob, computed: Computed, host: Host): Promise<Outcome> {
  const { title, values, frequencies, unit, picture, leading = [] } = computed;
  const { physical } = job;
  const shape = shapeOf(frequencies);
  const coordinate = job.kind === 'measure' ? undefined : job.angles ? 'θ' : job.screen === undefined ? undefined : 'X';
  const name = coordinate && { θ: 'theta', X: 'screen' }[coordinate];
  const dataset: Dataset = writesPicture(job)
    ? await decibelImage(job, values, shape.length > 2 ? shape.filter((length) => length > 1) : shape, host)
    : {
        kind: 'array',
        shape: [...leading, ...shape],
        values,
        complex: true,
        coordinates: {
          domain: 'frequencies',
          name,
          shape,
          physical,
          columns: () => frequencyColumns(job, computed, coordinate),
        },
        derivedColumns: coordinate || isAnnotated(job) ? () => [decibelColumn(computed)] : undefined,
      };
  if (!job.plot) return { dataset, panels: [] };
  const panel = {
    title,
    ...drawnOver(computed, coordinate),
    values: values.subarray(0, 2 * frequencies.count),
    physical,
    unit,
    picture: picture || writesPicture(job),
  };
  return { dataset, panels: [panel] };
}
