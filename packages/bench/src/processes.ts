import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const FFFT = fileURLToPath(new URL('../../../apps/cli/bin/ffft.js', import.meta.url));

export interface Finished {
  readonly milliseconds: number;
  readonly output: string;
}

/** Runs a program to its end. Linux hands a parent's peak memory on to its child, so a shell in between resets it. */
export function runProcess(
  program: string,
  parameters: readonly string[],
  { ownPeak = false, env = {} }: { ownPeak?: boolean; env?: NodeJS.ProcessEnv } = {},
): Finished {
  const options = { encoding: 'utf8', env: { ...process.env, ...env } } as const;
  const viaShell = ownPeak && process.platform === 'linux';
  const start = performance.now();
  const { status, stdout, stderr } = viaShell
    ? spawnSync('sh', ['-c', '"$@"; exit $?', 'sh', program, ...parameters], options)
    : spawnSync(program, parameters, options);
  if (status !== 0) throw new Error(`${program} ${parameters.join(' ')} failed:\n${stderr}`);
  return { milliseconds: performance.now() - start, output: stdout };
}

/** Takes one of the measurements of probe.ts in a fresh process. */
export function probe(kind: string, amount: number, env?: NodeJS.ProcessEnv): number[] {
  const script = fileURLToPath(new URL('./probe.js', import.meta.url));
  const { output } = runProcess(process.execPath, [script, kind, String(amount)], { ownPeak: true, env });
  return JSON.parse(output) as number[];
}
