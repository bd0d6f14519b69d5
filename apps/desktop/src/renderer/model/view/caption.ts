import type { Summary } from '../../worker/transform/session.ts';
import type { Document } from '../document.ts';
import { formatCount } from '../messages.ts';

const SOURCES = { formula: 'A formula', tone: 'A tone', impulse: 'An impulse', noise: 'Noise' } as const;

/** What the Transform page shows, in one sentence. */
export function captionOf({ source, direction, ownGrid, filter }: Document, { size, kept }: Summary): string {
  const given = source.kind === 'file' ? source.file.name : SOURCES[source.kind];
  const points = `${formatCount(size)} points of ${ownGrid ? 'a grid' : 'a fractal'}`;
  const [first, second] =
    direction === 'forward'
      ? [`${given} on ${points}`, 'the waves that it is made of (its spectrum)']
      : [`${given} as a spectrum`, `the signal that it gives on ${points}`];
  return filter.kind === 'none'
    ? `${first}, and ${second}.`
    : `${first}, ${second}, and the signal rebuilt from ${formatCount(kept)} of the waves.`;
}
