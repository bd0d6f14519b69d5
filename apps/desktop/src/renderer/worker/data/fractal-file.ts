/** A JSON file with a mask, with maps, or with a matrix and digits that are not whole, as a change to the document. */
import { limits } from '@fractal-fft/core';
import { maskSystem } from '@fractal-fft/core/internal';
import type { AffineMap, FractalDefinition, MapDefinition } from '@fractal-fft/diffraction';
import { fractalOf } from '@fractal-fft/job';
import type { Document } from '../../model/document.ts';
import { draftOfFile, parseDraft, type Draft } from '../../model/system/draft.ts';
import type { MapChoice } from '../../model/system/fractal.ts';

const listOf = (given: number | readonly number[]): number[] => [given].flat();

const mapOf = ({ linear, shift, ...rest }: MapDefinition, dimension: number): MapChoice => ({
  ...rest,
  ...(linear !== undefined && { linear: (Array.isArray(linear) ? linear : [linear]).map(listOf) }),
  shift: listOf(shift ?? new Array<number>(dimension).fill(0)),
});

/** A multiple of the identity reads better as a scale. */
function withScale({ linear, shift }: AffineMap): MapDefinition {
  const [[scale]] = linear;
  const isScale = linear.every((row, at) => row.every((entry, column) => entry === (at === column ? scale : 0)));
  return isScale ? { scale, shift } : { linear, shift };
}

/** Throws if the file is wrong, or has a part that the document would lose. */
export function readFractalFile(file: Record<string, unknown>): Pick<Partial<Document>, 'system' | 'fractal'> {
  const { ambientDimension, start, basis, levels } = fractalOf({ system: file as unknown as FractalDefinition }, {});
  const { mask, maps = levels[0].maps().map(withScale), ...rest } = file;
  if (mask === undefined) {
    const fractal = { maps: (maps as MapDefinition[]).map((map) => mapOf(map, ambientDimension)) };
    return { fractal: { ...fractal, ...(start.some(Boolean) && { start }), ...(basis && { basis }) } };
  }
  const level = maskSystem(mask);
  if (level.frequencyDigits.length <= limits.digits)
    return { system: parseDraft(draftOfFile(JSON.stringify({ ...level, ...rest })) as Draft) };
  const lost = ['basis', 'frequencyDigits'].find((key) => key in file);
  if (lost) throw new Error(`The workbench cannot keep this fractal’s “${lost}”. Remove it, or use the ffft command.`);
  const rows = (mask as ArrayLike<unknown>[]).map((row) =>
    Array.from(row, (cell) => (cell === '#' || Number(cell) === 1 ? '#' : '.')).join(''),
  );
  return { fractal: { mask: rows } };
}
