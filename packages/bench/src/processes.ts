import { spawn, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { Timer } from './timing.ts';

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
export function probe(kind: string, amount: number, env?: NodeJS.ProcessEnv, second: number = 0): number[] {
  const script = fileURLToPath(new URL('./probe.js', import.meta.url));
  const { output } = runProcess(process.execPath, [script, kind, String(amount), String(second)], {
    ownPeak: true,
    env,
  });
  return JSON.parse(output) as number[];
}

/** The Python that FFFT_PYTHON names, or else the usual one, if it has these modules. A version manager's shim would add to its time. */
export function pythonWith(modules: string): string | undefined {
  const script = `import sys, ${modules}; print(sys.executable)`;
  const { status, stdout } = spawnSync(process.env.FFFT_PYTHON ?? 'python3', ['-c', script], { encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

export const readDoubles = (path: string): Float64Array => new Float64Array(new Uint8Array(readFileSync(path)).buffer);

/** Starts a peer that prints its version, and then answers each count of runs with their milliseconds. */
export async function startTimer(
  program: string,
  parameters: readonly string[],
): Promise<{ version: string; timer: Timer; close(): void }> {
  const child = spawn(program, parameters, { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  async function answer(): Promise<string> {
    const line = await lines.next();
    if (line.done) throw new Error(`${program} ended early.`);
    return line.value;
  }
  async function timer(repeats: number): Promise<number> {
    child.stdin.write(`${repeats}\n`);
    return Number(await answer());
  }
  return { version: await answer(), timer, close: () => child.stdin.end() };
}
