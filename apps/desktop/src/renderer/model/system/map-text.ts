/** Maps as they stand in the editor's table. */
import type { Entry, MapChoice, MapsChoice } from './fractal.ts';

type MapText = Record<'scale' | 'angle' | 'shift' | 'weight', string>;

export interface MapsText {
  maps: MapText[];
  start: string;
  /** Only a file brings one. */
  basis?: string;
}

/** A fraction or a root where that is the very same double. */
function printEntry(entry: Entry): string {
  if (typeof entry === 'string' || String(entry).length <= 8) return String(entry);
  for (let below = 2; below <= 12; below++) {
    const [above, square]: number[] = [Math.round(entry * below), Math.round((entry * below) ** 2)];
    if (above / below === entry) return `${above}/${below}`;
    if (Math.sqrt(square) / below === Math.abs(entry)) return `${entry < 0 ? '-' : ''}sqrt(${square})/${below}`;
  }
  return String(entry);
}

const printList = (entries: Entry | readonly Entry[] = []): string => [entries].flat().map(printEntry).join(', ');

const textOfMap = ({ scale, linear, angle, shift, weight }: MapChoice): MapText => ({
  scale: linear?.map(printList).join('; ') ?? printList(scale),
  angle: printList(angle),
  shift: printList(shift),
  weight: printList(weight),
});

export const textOfMaps = ({ maps, start, basis }: MapsChoice): MapsText => ({
  maps: maps.map(textOfMap),
  start: printList(start),
  basis: basis?.map(printList).join('; '),
});

function entryOf(text: string): Entry {
  const plain = text.trim().replaceAll('−', '-');
  return plain !== '' && Number.isFinite(Number(plain)) ? Number(plain) : plain;
}

/** A comma inside brackets belongs to a formula. */
const listOf = (text: string): Entry[] => text.split(/,(?![^(]*\))/).map(entryOf);

const rowsOf = (text: string): Entry[][] => text.split(';').map(listOf);

function parseMap({ scale, angle, shift, weight }: MapText, place: number): MapChoice {
  if (scale.trim() === '' || shift.trim() === '')
    throw new Error(`Map ${place} needs a scale, such as 1/3, and a shift, such as 2/3, 0.`);
  const factors = listOf(scale);
  return {
    ...(scale.includes(';') ? { linear: rowsOf(scale) } : { scale: factors.length > 1 ? factors : factors[0] }),
    ...(angle.trim() !== '' && { angle: entryOf(angle) }),
    shift: listOf(shift),
    ...(weight.trim() !== '' && { weight: entryOf(weight) }),
  };
}

export const parseMaps = ({ maps, start, basis = '' }: MapsText): MapsChoice => ({
  maps: maps.map(parseMap),
  ...(start.trim() !== '' && { start: listOf(start) }),
  ...(basis.trim() !== '' && { basis: rowsOf(basis) }),
});
