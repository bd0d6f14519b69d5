/** A signal as the pixels of a picture or the frames of a sound. */
import type { Plan, View } from '@fractal-fft/core';
import { invertFloats } from '@fractal-fft/core/internal';
import type { NumericArray } from './dataset.ts';
import {
  fromLattice,
  isDiagonal,
  latticeBox,
  mapped,
  requireRoom,
  spansOf,
  spread,
  VACANT,
  type LatticeBox,
  type Rows,
} from './lattice.ts';

/** Pixels across one cell of a lattice that is turned or skew, so that every point shows. */
const PIXELS_PER_CELL = 2;

type Pixels = Pick<LatticeBox, 'shape' | 'owners'>;

/** The corners of the rectangle that holds the cell of every point. */
function frameOf(
  { shape: [, width], owners }: LatticeBox,
  matrix: Rows,
): [left: number, top: number, right: number, bottom: number] {
  const cells: number[] = [];
  owners.forEach((owner, cell) => {
    if (owner !== VACANT) cells.push(cell % width, Math.floor(cell / width));
  });
  const [across, down] = spansOf(mapped(matrix, Float64Array.from(cells)), 2);
  const [halfWidth, halfHeight] = matrix.map((row) => Math.max(...row.map(Math.abs)) / 2);
  return [across[0] - halfWidth, down[0] - halfHeight, across[1] + halfWidth, down[1] + halfHeight];
}

/** Gives each pixel to the nearest lattice site. `matrix` takes the lattice to the picture's plane. */
function rasterise(box: LatticeBox, count: number, matrix: Rows, squarePixels: boolean): Pixels {
  const [[a, b], [c, d]] = matrix;
  const isAligned = isDiagonal(matrix) || (a === 0 && d === 0);
  const shortest = Math.min(Math.hypot(a, c), Math.hypot(b, d), Math.sqrt(Math.abs(a * d - b * c)));
  const side = isAligned ? shortest : shortest / PIXELS_PER_CELL;
  const [across, down] = isAligned && !squarePixels ? [Math.abs(a + b), Math.abs(c + d)] : [side, side];
  const [left, top, right, bottom] = frameOf(box, matrix);
  const shape = [Math.round((bottom - top) / down), Math.round((right - left) / across)];
  requireRoom(shape, count);
  const [first, second] = invertFloats(matrix);
  const [rows, columns] = box.shape;
  const owners = new Int32Array(shape[0] * shape[1]).map((_, pixel) => {
    const x = left + ((pixel % shape[1]) + 0.5) * across;
    const y = top + (Math.floor(pixel / shape[1]) + 0.5) * down;
    const u = first[0] * x + first[1] * y;
    const v = second[0] * x + second[1] * y;
    let owner = VACANT;
    let least = Infinity;
    for (let corner = 0; corner < 4; corner++) {
      const column = Math.floor(u) + (corner & 1);
      const row = Math.floor(v) + (corner >> 1);
      const distance = (a * column + b * row - x) ** 2 + (c * column + d * row - y) ** 2;
      if (distance >= least) continue;
      least = distance;
      owner = column >= 0 && column < columns && row >= 0 && row < rows ? box.owners[row * columns + column] : VACANT;
    }
    return owner;
  });
  return { shape, owners };
}

/** The first coordinate runs across and the second down, as sampling reads a picture. */
export function renderPicture(plan: Plan, values: Float64Array, view: View): NumericArray {
  const hasGeometry = Boolean(view.physical && (view.spacing ?? plan.system.basis));
  const box = latticeBox(plan, 'points', view);
  const { shape, owners } = rasterise(box, plan.size, fromLattice(plan, 'points', view), hasGeometry);
  return { kind: 'array', shape, complex: true, values: spread({ values, complex: true }, plan.size, owners) };
}

/** One frame for each step of the finest lattice, from the first point to the last. */
export function renderSound(plan: Plan, values: Float64Array, view: View): NumericArray {
  const batch = values.length / (2 * plan.size);
  const { owners } = latticeBox(plan, 'points', view, batch);
  if (fromLattice(plan, 'points', view)[0][0] < 0) owners.reverse();
  const frames = spread({ values, complex: true }, plan.size, owners);
  return { kind: 'array', shape: [batch, owners.length], complex: true, values: frames };
}
