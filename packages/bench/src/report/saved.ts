/** The latest full result of each section, so that a report can be put together from several runs. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Section } from './section.ts';

// Charts mark a gap with NaN, which JSON would turn into null.
const NOT_FINITE = new Set(['NaN', 'Infinity', '-Infinity']);

export function saveSection(folder: string, id: string, machine: string, section: Section): void {
  mkdirSync(folder, { recursive: true });
  const text = JSON.stringify({ machine, section }, (_, value: unknown) =>
    typeof value === 'number' && !Number.isFinite(value) ? String(value) : value,
  );
  writeFileSync(join(folder, `${id}.json`), text);
}

/** Undefined unless it was measured on this machine. */
export function savedSection(folder: string, id: string, machine: string): Section | undefined {
  const path = join(folder, `${id}.json`);
  if (!existsSync(path)) return undefined;
  const saved = JSON.parse(readFileSync(path, 'utf8'), (_, value: unknown) =>
    typeof value === 'string' && NOT_FINITE.has(value) ? Number(value) : value,
  ) as { machine: string; section: Section };
  return saved.machine === machine ? saved.section : undefined;
}
