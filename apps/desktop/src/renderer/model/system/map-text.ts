/** Maps as they stand in the editor's table. */
import type { Entry, MapChoice } from './fractal.ts';

export type MapText = Record<'scale' | 'angle' | 'shift' | 'weight', string>;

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

export const textOfMap = ({ scale, linear, angle, shift, weight }: MapChoice): MapText => ({
  scale: linear?.map(printList).join('; ') ?? printList(scale),
  angle: printList(angle),
  shift: printList(shift),
  weight: printList(weight),
});

function entryOf(text: string): Entry {
  const plain = text.trim().replaceAll('−', '-');
  return plain !== '' && Number.isFinite(Number(plain)) ? Number(plain) : plain;
}

/** A comma inside brackets belongs to a formula. */
const listOf = (text: string): Entry[] => text.split(/,(?![^(]*\))/).map(entryOf);

export function parseMaps(texts: readonly MapText[]): MapChoice[] {
  return texts.map(({ scale, angle, shift, weight }, place) => {
    if (scale.trim() === '' || shift.trim() === '')
      throw new Error(`Map ${place} needs a scale, such as 1/3, and a shift, such as 2/3, 0.`);
    const factors = listOf(scale);
    return {
      ...(scale.includes(';')
        ? { linear: scale.split(';').map(listOf) }
        : { scale: factors.length > 1 ? factors : factors[0] }),
      ...(angle.trim() !== '' && { angle: entryOf(angle) }),
      shift: listOf(shift),
      ...(weight.trim() !== '' && { weight: entryOf(weight) }),
    };
  });
}
