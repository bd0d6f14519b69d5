/** What each control of the sidebar and the filter bar does, in the user's terms. */
import type { Direction, Norm, Order } from '@fractal-fft/core';
import type { Quantity } from '@fractal-fft/plot/parts';
import type { Document, Filter, Source } from './document.ts';
import type { SpectrumAxis, ViewSettings } from './view/settings.ts';

export type Option<Value> = readonly [value: Value, text: string, meaning?: string];

export interface Explanation<Value> {
  readonly about: string;
  readonly options: readonly Option<Value>[];
}

export const ORDER: Explanation<Order> = {
  about: 'How points and frequencies are numbered in an export, and in data that have no coordinates.',
  options: [
    ['natural', 'natural', 'Points go piece by piece. On dyadic it is NumPy’s order.'],
    ['obverse', 'obverse', 'The digits of each point’s index are reversed.'],
    ['reverse', 'reverse', 'The digits of each frequency’s index are reversed.'],
  ],
};

export const NORM: Explanation<Norm> = {
  about: 'How the spectrum is scaled, as in numpy.fft, where n is the number of points.',
  options: [
    ['backward', 'backward', 'Plain sums, as fft gives.'],
    ['ortho', 'ortho', 'Divided by √n. An orthogonal system then keeps the energy.'],
    ['forward', 'forward', 'Divided by n, so that frequency 0 holds the mean.'],
  ],
};

export const DIRECTION: Explanation<Direction> = {
  about: 'Whether you give a signal or a spectrum, and what is made of it.',
  options: [
    ['forward', 'Forward', 'From a signal to its spectrum.'],
    ['inverse', 'Inverse', 'From a spectrum to the signal that has it, or comes nearest.'],
    ['adjoint', 'Adjoint', 'Adds up the waves, with the spectrum as weights. It always exists.'],
  ],
};

export const SOURCE: Explanation<Source['kind']> = {
  about: 'Where the values come from.',
  options: [
    ['formula', 'Formula', 'An expression in the coordinates.'],
    ['tone', 'Tone', 'One complex wave, exp(2πi t·x).'],
    ['impulse', 'Impulse', '1 at one index, and 0 elsewhere.'],
    ['noise', 'Noise', 'Random values that a seed repeats.'],
    ['file', 'File', 'The file that you opened.'],
  ],
};

export const SOURCE_FIELDS: Readonly<Record<Exclude<Source['kind'], 'file'>, string>> = {
  formula: 'Write * for every product, ^ for powers, and pi and i, as in exp(2*pi*i*3*x1). Enter applies it.',
  tone: 'A whole number for each axis, in the lattice’s own t whatever the units. Enter applies it.',
  impulse: 'Which value is 1, counting from 0 in the order that is chosen under “More settings”.',
  noise: 'The same seed gives the same noise, here and on the command line.',
};

export const DEPTH = 'How many levels of the fractal are taken. Each splits every piece by its number of digits.';

const IN_A_UNIT =
  'such as 0.5 or 1/8000, and its unit, such as mm or s. Positions, frequencies, formulas and radii are then in that unit.';

export const SPACING = {
  grid: `The step between neighbouring samples, ${IN_A_UNIT}`,
  lattice: `The lattice step, ${IN_A_UNIT} A fractal skips sites of its lattice, so its points may be several steps apart.`,
} as const;

export const QUANTITY: Explanation<Quantity | null> = {
  about: 'What is drawn of each complex value. Exported data keep all of it.',
  options: [
    [null, 'Automatic', 'What suits the values. The plot names it.'],
    ['magnitude', 'Magnitude', 'The absolute value.'],
    ['decibels', 'Decibels', 'Below the largest magnitude, down to −120. It shows faint detail.'],
    ['phase', 'Phase', 'The angle, in radians.'],
    ['real', 'Real part'],
    ['imaginary', 'Imaginary'],
  ],
};

export const SPECTRUM_AXIS: Explanation<SpectrumAxis | null> = {
  about: 'Where each coefficient is drawn. A fractal’s frequencies are mostly gaps.',
  options: [
    [null, 'Automatic', 'By frequency, or by index if a graph in t would be mostly gaps.'],
    ['frequency', 'Frequency', 'At its true place.'],
    ['index', 'Index', 'One after another, with no gaps.'],
    ['log', 'Log axis', 'Spreads the low frequencies, and keeps their signs.'],
    ['rescaled', 'B⁻ᴺt', 'Shrunk by every level’s matrix, which shows the frequencies’ own fractal.'],
  ],
};

export const STYLE: Explanation<ViewSettings['style']> = {
  about: 'How values along one axis are drawn.',
  options: [
    [null, 'Automatic', 'A line for many values with no gaps, and stems otherwise.'],
    ['stems', 'Stems', 'A bar for each value, so that gaps stay empty.'],
    ['line', 'Line', 'One curve through the values.'],
  ],
};

export const AXES = 'The coordinate that is drawn along this axis. With no third one, the picture is flat.';

export const FILTER: Explanation<Filter['kind']> = {
  about: 'Which coefficients make the reconstruction.',
  options: [
    ['none', 'Keep everything'],
    ['largest', 'Keep the largest', 'So many of the strongest. It compresses, or removes noise.'],
    ['levels', 'Keep the first levels', 'The frequencies of a smaller depth: a partial Fourier sum.'],
    ['radius', 'Keep within a radius', 'Those near frequency 0. It is a low pass once they are centred.'],
    ['selection', 'Drawn selection', 'What you have drawn on the spectrum.'],
  ],
};

export const AMOUNTS = {
  largest: 'How many coefficients are kept. A few more may be, to keep a mirror pair whole.',
  levels: 'How many levels’ frequencies are kept.',
  radius: 'The greatest distance from frequency 0 that is kept.',
} as const;

export const DRAWING = {
  keep: 'Press this, then drag a box over the spectrum to keep only what is inside. More boxes add to it.',
  remove: 'Press this, then drag a box over the spectrum to remove what is inside.',
} as const;

/** What the order has done to values that have an index but no coordinates. `fileByIndex` is known once a file is read. */
export function orderNotice({ source, order, direction, ownGrid }: Document, fileByIndex = false): string | undefined {
  const byIndex = source.kind === 'file' ? fileByIndex : source.kind === 'impulse' || source.kind === 'noise';
  if (!byIndex || ownGrid || order === 'natural') return undefined;
  const [given, other, moving] =
    direction === 'forward' ? ['points', 'frequencies', 'obverse'] : ['frequencies', 'points', 'reverse'];
  return order === moving
    ? `These values are placed by index, so this order moves them to other ${given}. “natural” puts them back.`
    : `These values are placed by index. This order leaves them in place, and renumbers only the ${other}.`;
}
