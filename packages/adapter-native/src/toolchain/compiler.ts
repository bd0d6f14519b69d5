/** Finds the user's C compiler without starting it, and runs it without a shell. */
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { basename, delimiter, isAbsolute, join, resolve } from 'node:path';
import { libraryFlags, PROCESSOR_FLAGS, targetOf, type Target } from './flags.ts';
import { unavailable } from './unavailable.ts';

export interface Compiler {
  readonly path: string;
  readonly leadingArguments: readonly string[];
  /** Changes when the compiler is replaced or upgraded. */
  readonly identity: string;
}

const USUAL_NAMES = ['cc', 'gcc', 'clang'];
const MOST_LINES_QUOTED = 8;
const INSTALLERS: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'xcode-select --install',
  win32: 'MinGW-w64, from MSYS2',
};
const REMEDY = `Install GCC or Clang (${INSTALLERS[process.platform] ?? 'on Debian, apt install gcc libc6-dev'}), name one in CC`;

function isProgram(path: string): boolean {
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** Relative entries of PATH are passed over: a folder of data must not supply the compiler. */
function locate(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => isAbsolute(folder));
  const paths = basename(name) === name ? folders.map((folder) => join(folder, name)) : [resolve(name)];
  return paths.flatMap((path) => (process.platform === 'win32' ? [`${path}.exe`, path] : [path])).find(isProgram);
}

/** Spaces part the words, except within quotes or where the whole is the path of a program. */
function wordsOf(command: string): string[] {
  if (locate(command)) return [command];
  return (command.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}

function stampOf(path: string): unknown[] {
  const { size, mtimeMs } = statSync(path);
  return [realpathSync.native(path), size, mtimeMs];
}

export function findCompiler(): Compiler {
  const given = process.env.CC?.trim();
  const words = given ? wordsOf(given) : [USUAL_NAMES.find(locate) ?? USUAL_NAMES[0]];
  // In `ccache gcc`, the compiler is the second word.
  const programs = words.map((word) => (word.startsWith('-') ? undefined : locate(word)));
  const [path] = programs;
  if (!path) {
    const sought = given
      ? `CC names ${JSON.stringify(words[0])}, which is no program here`
      : 'there is no cc, gcc or clang on the PATH';
    throw unavailable(`needs a C compiler, but ${sought}.`, REMEDY);
  }
  const identity = JSON.stringify([words, programs.map((program) => program && stampOf(program))]);
  return { path, leadingArguments: words.slice(1), identity };
}

function run({ path, leadingArguments }: Compiler, flags: readonly string[], input: string): SpawnSyncReturns<string> {
  return spawnSync(path, [...leadingArguments, ...flags, '-x', 'c', '-'], {
    input,
    encoding: 'utf8',
    windowsHide: true,
  });
}

function failure({ path }: Compiler, { stderr, error, signal, status }: SpawnSyncReturns<string>): Error {
  const said = stderr?.trim().split('\n').slice(0, MOST_LINES_QUOTED).join('\n');
  const ending = status === null ? (signal ?? error?.message) : `exit status ${status}`;
  return unavailable(`could not compile with ${path} (${ending})${said ? `:\n${said}` : '.'}`, REMEDY);
}

export function askForTarget(compiler: Compiler): Target {
  const namesProcessor = compiler.leadingArguments.some((flag) => /^-m(arch|cpu)=/.test(flag));
  const choices = namesProcessor ? [[]] : PROCESSOR_FLAGS;
  for (let attempt = 0; ; attempt++) {
    const result = run(compiler, [...choices[attempt], '-dM', '-E'], '');
    if (result.status === 0) return targetOf(result.stdout, choices[attempt]);
    if (attempt === choices.length - 1) throw failure(compiler, result);
  }
}

export function compile(compiler: Compiler, target: Target, source: string, output: string): void {
  const result = run(compiler, [...target.flags, ...libraryFlags(source), '-o', output], source);
  if (result.status !== 0) throw failure(compiler, result);
  if (!statSync(output, { throwIfNoEntry: false })) throw unavailable(`got no library from ${compiler.path}.`, REMEDY);
}
