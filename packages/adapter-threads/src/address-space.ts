import { readFileSync } from 'node:fs';
import { FractalFftError } from '@fractal-fft/core';

/** What a worker reserves for its code, heap and stack, rounded up. It touches little of it. */
const WORKER_BYTES = 2 ** 30;

/** The bytes left under `ulimit -v`. Only Linux tells; elsewhere, and with no limit, it is Infinity. */
function addressSpaceLeft(): number {
  try {
    const limit = /^Max address space\s+(\d+)/m.exec(readFileSync('/proc/self/limits', 'utf8'));
    const used = /^VmSize:\s+(\d+) kB/m.exec(readFileSync('/proc/self/status', 'utf8'));
    return limit && used ? Number(limit[1]) - 1024 * Number(used[1]) : Infinity;
  } catch {
    return Infinity;
  }
}

/** V8 ends the whole process when a worker cannot reserve its memory, so this has to be known beforehand. */
export function requireRoomForWorkers(count: number): void {
  if (count === 0 || count * WORKER_BYTES <= addressSpaceLeft()) return;
  throw new FractalFftError(
    'ENGINE_UNAVAILABLE',
    `The limit on virtual memory (ulimit -v) leaves no room for ${count + 1} threads. Raise it, or use one thread.`,
  );
}
