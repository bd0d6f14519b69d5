import { cubeDigits, definePreset, scaling, type Preset } from './preset.ts';

/** A digit of a carpet or sponge is kept unless it is central along two axes. */
const sponge = (axes: number): number[][] =>
  cubeDigits(3, axes).filter((digit) => digit.filter((entry) => entry === 1).length < 2);

/** The origin and the unit vectors. */
const simplex = (axes: number): number[][] => [new Array<number>(axes).fill(0), ...scaling(1, axes)];

const oneDimensional = (...digits: number[]): number[][] => digits.map((digit) => [digit]);

/** Unit steps at 60° to one another: the edges of an equilateral triangle, and of a regular tetrahedron. */
const triangle = [
  [1, 0.5],
  [0, Math.sqrt(3) / 2],
];
const tetrahedron = [
  [1, 0.5, 0.5],
  [0, Math.sqrt(3) / 2, Math.sqrt(3) / 6],
  [0, 0, Math.sqrt(2 / 3)],
];

// prettier-ignore
const entries = {
  dyadic: {
    title: 'Dyadic interval',
    description: 'Equally spaced points in [0, 1). This is the classical radix-2 FFT, and it agrees with numpy.fft.fft.',
    defaultDepth: 10,
    matrix: [[2]], digits: oneDimensional(0, 1), frequencyDigits: oneDimensional(0, 1),
  },
  triadic: {
    title: 'Triadic interval',
    description: 'Equally spaced points in base 3: the classical radix-3 FFT, for lengths that are powers of 3.',
    defaultDepth: 6,
    matrix: [[3]], digits: oneDimensional(0, 1, 2), frequencyDigits: oneDimensional(0, 1, 2),
  },
  'cantor-4': {
    title: 'Quarter Cantor set',
    description: 'Jorgensen and Pedersen showed that this singular measure has an orthonormal basis of exponentials. It is the standard example of a spectral fractal.',
    defaultDepth: 10,
    matrix: [[4]], digits: oneDimensional(0, 2), frequencyDigits: oneDimensional(0, 1),
  },
  'cantor-3': {
    title: 'Middle-third Cantor set',
    description: 'The classical Cantor set has no orthogonal basis of exponentials. Its transform is invertible, but the condition number grows geometrically with depth.',
    defaultDepth: 8,
    matrix: [[3]], digits: oneDimensional(0, 2), frequencyDigits: oneDimensional(0, 1),
  },
  'cantor-6': {
    title: 'Cantor set in base 6',
    description: 'A spectral Cantor set with three pieces. Its M₁ is the 3×3 Fourier matrix.',
    defaultDepth: 6,
    matrix: [[6]], digits: oneDimensional(0, 2, 4), frequencyDigits: oneDimensional(0, 1, 2),
  },
  square: {
    title: 'Square',
    description: 'The full grid in the unit square, numbered along a Z-order curve. Its values are those of numpy.fft.fft2.',
    defaultDepth: 7,
    matrix: scaling(2, 2), digits: cubeDigits(2, 2), frequencyDigits: cubeDigits(2, 2),
  },
  'cantor-dust': {
    title: 'Cantor dust',
    description: 'The product of two quarter Cantor sets: a spectral measure of dimension 1 in the plane.',
    defaultDepth: 5,
    matrix: scaling(4, 2), digits: [[0, 0], [2, 0], [0, 2], [2, 2]], frequencyDigits: cubeDigits(2, 2),
  },
  'sierpinski-gasket': {
    title: 'Sierpiński gasket',
    description: 'The classical gasket. No choice of frequencies is orthogonal on it, so it is the usual test of a merely invertible transform.',
    defaultDepth: 8,
    matrix: scaling(2, 2), digits: simplex(2), frequencyDigits: simplex(2),
    basis: triangle,
  },
  'sierpinski-3': {
    title: 'Sierpiński gasket, scale 3',
    description: 'Shrinking the gasket’s three pieces by 3 instead of 2 makes orthogonal frequencies possible.',
    defaultDepth: 6,
    matrix: scaling(3, 2), digits: simplex(2), frequencyDigits: [[0, 0], [1, 2], [2, 1]],
    basis: triangle,
  },
  'sierpinski-carpet': {
    title: 'Sierpiński carpet',
    description: 'Eight of the nine cells of a square. With the same digits as frequencies, it is the 2-D DFT restricted to the carpet on both sides.',
    defaultDepth: 4,
    matrix: scaling(3, 2), digits: sponge(2), frequencyDigits: sponge(2),
  },
  'twin-dragon': {
    title: 'Twin dragon',
    description: 'The fractions in base 1 + i. It tiles the plane with a fractal boundary, and gives an FFT on the quincunx lattice.',
    defaultDepth: 14,
    matrix: [[1, -1], [1, 1]], digits: [[0, 0], [1, 0]], frequencyDigits: [[0, 0], [1, 0]],
  },
  'gosper-island': {
    title: 'Gosper island',
    description: 'Seven hexagons make a larger one, again and again. It gives a radix-7 FFT for hexagonal data.',
    defaultDepth: 5,
    matrix: [[2, -1], [1, 3]],
    digits: [[0, 0], [1, 0], [0, 1], [-1, 1], [-1, 0], [0, -1], [1, -1]],
    frequencyDigits: [[0, 0], [1, 0], [1, 1], [0, 1], [-1, 0], [-1, -1], [0, -1]],
    basis: triangle,
  },
  'eiffel-tower': {
    title: 'Eiffel tower',
    description: 'The Sierpiński tetrahedron. Unlike the plane gasket it has orthogonal frequencies, with a real Hadamard matrix as M₁.',
    defaultDepth: 7,
    matrix: scaling(2, 3), digits: simplex(3), frequencyDigits: [[0, 0, 0], [1, 1, 0], [1, 0, 1], [0, 1, 1]],
    basis: tetrahedron,
  },
  'menger-sponge': {
    title: 'Menger sponge',
    description: 'Twenty of the 27 cells of a cube: a model of a porous solid, with a large and merely invertible M₁.',
    defaultDepth: 3,
    matrix: scaling(3, 3), digits: sponge(3), frequencyDigits: sponge(3),
  },
  'tao-5d': {
    title: 'Tao’s five-dimensional set',
    description: 'Six digits that are spectral in (ℤ/3)⁵ yet cannot tile it, since 6 does not divide 243. Tao used them to refute Fuglede’s conjecture.',
    defaultDepth: 5,
    matrix: scaling(3, 5), digits: simplex(5),
    frequencyDigits: [[0, 0, 0, 0, 0], [0, 1, 1, 2, 2], [1, 0, 2, 2, 1], [1, 2, 0, 1, 2], [2, 2, 1, 0, 1], [2, 1, 2, 1, 0]],
  },
  moran: {
    title: 'Moran set',
    description: 'Its levels alternate between two pieces of a quarter and three of a sixth, so no one system of maps makes it. Each level has orthogonal frequencies.',
    defaultDepth: 8,
    levels: [
      { matrix: [[4]], digits: oneDimensional(0, 2), frequencyDigits: oneDimensional(0, 1) },
      { matrix: [[6]], digits: oneDimensional(0, 2, 4), frequencyDigits: oneDimensional(0, 1, 2) },
    ],
  },
  vicsek: {
    title: 'Vicsek fractal',
    description: 'A cross of five of the nine cells of a square. No five frequency digits are orthogonal on it, and none are better conditioned than these.',
    defaultDepth: 5,
    matrix: scaling(3, 2),
    digits: [[0, 0], [1, 0], [0, 1], [-1, 0], [0, -1]],
    frequencyDigits: [[0, 0], [1, 0], [0, 1], [-1, 1], [0, -1]],
  },
  'bedford-mcmullen': {
    title: 'Bedford–McMullen carpet',
    description: 'Three cells of a grid of two columns and three rows. It is self-affine, with a Hausdorff dimension below its box dimension. Each row has one cell, so frequencies along the second axis are orthogonal.',
    // McMullen's formula, log₂ Σ tᵢ^(log 2 / log 3), for columns of t = 2 and 1 cells.
    dimension: Math.log2(2 ** (Math.log(2) / Math.log(3)) + 1),
    defaultDepth: 8,
    matrix: [[2, 0], [0, 3]], digits: [[0, 0], [1, 1], [0, 2]], frequencyDigits: [[0, 0], [0, 1], [0, -1]],
  },
  'cantor-3-frame': {
    title: 'Middle-third Cantor set, tight frame',
    description: 'Three frequency digits for two digits make the transform perfectly conditioned. Its values are those of numpy.fft.fft with zeros in the gaps.',
    defaultDepth: 8,
    matrix: [[3]], digits: oneDimensional(0, 2), frequencyDigits: oneDimensional(0, 1, 2),
  },
  'sierpinski-carpet-frame': {
    title: 'Sierpiński carpet, tight frame',
    description: 'Nine frequency digits for eight digits make the transform perfectly conditioned. Its values are those of numpy.fft.fft2 with zeros in the holes.',
    defaultDepth: 4,
    matrix: scaling(3, 2), digits: sponge(2), frequencyDigits: cubeDigits(3, 2),
  },
};

/** The name of a preset. */
export type PresetName =
  | 'dyadic'
  | 'triadic'
  | 'cantor-4'
  | 'cantor-3'
  | 'cantor-6'
  | 'square'
  | 'cantor-dust'
  | 'sierpinski-gasket'
  | 'sierpinski-3'
  | 'sierpinski-carpet'
  | 'twin-dragon'
  | 'gosper-island'
  | 'eiffel-tower'
  | 'menger-sponge'
  | 'tao-5d'
  | 'moran'
  | 'vicsek'
  | 'bedford-mcmullen'
  | 'cantor-3-frame'
  | 'sierpinski-carpet-frame';

/**
 * Every preset, by name.
 *
 * @example
 * createPlan(presets['cantor-4'], { depth: 10 });
 */
export const presets: Readonly<Record<PresetName, Preset>> = Object.freeze(
  Object.fromEntries(
    Object.entries(entries).map(([name, entry]) => [name, definePreset({ name, ...entry })]),
  ) as Record<keyof typeof entries, Preset>,
);
