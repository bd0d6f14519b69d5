import { readFile } from 'node:fs/promises';
import { writeSafely } from '@fractal-fft/safe-write';

// What is kept between launches is a convenience, so losing it must not fail an open or a save.

export function recall(path: string): Promise<unknown> {
  return readFile(path, 'utf8')
    .then(JSON.parse)
    .catch(() => undefined);
}

export function keep(path: string, value: unknown): Promise<void> {
  return writeSafely([{ path, chunks: [Buffer.from(JSON.stringify(value))] }]).catch(() => undefined);
}
