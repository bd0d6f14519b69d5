import { spawnSync } from 'node:child_process';

/** The cores that the main thread may use, as in `0-3,6`. Undefined where there is no `taskset`. */
function allowedCores(): string | undefined {
  const { status, stdout } = spawnSync('taskset', ['-pc', String(process.pid)], { encoding: 'utf8' });
  return status === 0 ? /[\d,-]+$/.exec(stdout.trim())?.[0] : undefined;
}

function allow(cores: string): boolean {
  return spawnSync('taskset', ['-pc', cores, String(process.pid)]).status === 0;
}

/**
 * Holds the main thread, and the programs that it starts, to one core where it can. Cores differ in load and in kind,
 * so a peer in another process would otherwise race on a faster or a slower one.
 */
export async function onOneCore<Result>(action: (pinned: boolean) => Promise<Result>): Promise<Result> {
  const cores = allowedCores();
  if (cores === undefined || !allow(String(parseInt(cores, 10)))) return action(false);
  try {
    return await action(true);
  } finally {
    allow(cores);
  }
}
