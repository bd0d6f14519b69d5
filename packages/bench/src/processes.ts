import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const FFFT = fileURLToPath(new URL('../../../apps/cli/bin/ffft.js', import.meta.url));

export interface Finished {
  readonly milliseconds: number;
  readonly output: string;
}

/** Runs a program to its end. Linux hands a parent's peak memory on to its child, so a shell in between resets it. */
export function runProcess(program: string, parameters: readonly string[], { ownPeak = false } = {}): Finished {
  const viaShell = ownPeak && process.platform === 'linux';
  const start = performance.now();
  const { status, stdout, stderr } = viaShell
    ? spawnSync('sh', ['-c', '"$@"; exit $?', 'sh', program, ...parameters], { encoding: 'utf8' })
    : spawnSync(program, parameters, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${program} ${parameters.join(' ')} failed:\n${stderr}`);
  return { milliseconds: performance.now() - start, output: stdout };
}
