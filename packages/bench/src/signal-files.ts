/** The inputs and outputs of timed commands. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { randomSignal } from './numbers.ts';
import { FFFT, runProcess } from './processes.ts';

export function writeCsv(path: string, rows: number): void {
  const signal = randomSignal(rows);
  writeFileSync(
    path,
    `re,im\n${Array.from({ length: rows }, (_, row) => `${signal[2 * row]},${signal[2 * row + 1]}\n`).join('')}`,
  );
}

export function valuesIn(path: string, size: number): ArrayLike<number> {
  const bytes = readFileSync(path);
  if (path.endsWith('.npy')) return new Float64Array(new Uint8Array(bytes.subarray(-16 * size)).buffer);
  return bytes
    .toString()
    .trim()
    .split('\n')
    .slice(1)
    .flatMap((line) => line.split(',').slice(1).map(Number));
}

/** Writes a random signal whose size is a power of 2, and gives its path. */
export function writeSignal(folder: string, format: 'npy' | 'csv', size: number): string {
  const [csv, path] = [join(folder, 'signal.csv'), join(folder, `signal.${format}`)];
  writeCsv(csv, size);
  if (format === 'npy') runProcess(process.execPath, [FFFT, 'transform', csv, '-s', 'dyadic', '-o', path]);
  return path;
}
