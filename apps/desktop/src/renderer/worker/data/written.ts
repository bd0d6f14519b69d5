import type { Message } from '@fractal-fft/core';
import type { Dataset } from '@fractal-fft/io';
import { formats } from '@fractal-fft/job';
import { withControls } from '../../model/import/controls.ts';

/** A file's bytes, and what its format could not hold. */
export type Written = readonly [bytes: Uint8Array, notes: readonly string[]];

export function writeDataset(dataset: Dataset, name: string, earlierNotes: readonly Message[] = []): Written {
  const notes = [...earlierNotes];
  const chunks = [...formats.writerFor(name)(dataset, (note, parts = note) => notes.push(parts))];
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return [bytes, notes.map(withControls)];
}
