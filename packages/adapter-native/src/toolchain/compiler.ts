/** Finds the user's C compilers without starting them, and runs them without a shell. */
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { basename, delimiter, isAbsolute, join, resolve } from 'node:path';
import { libraryFlags, PROCESSOR_FLAGS, targetsOf, type Target } from './flags.ts';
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
function locateAll(name: string): string[] {
  const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => isAbsolute(folder));
  const paths = basename(name) === name ? folders.map((folder) => join(folder, name)) : [resolve(name)];
  return paths.flatMap((path) => (process.platform === 'win32' ? [`${path}.exe`, path] : [path])).filter(isProgram);
}

const locate = (name: string): string | undefined => locateAll(name)[0];

/** Spaces part the words, except within quotes or where the whole is the path of a program. */
function wordsOf(command: string): string[] {
  if (locate(command)) return [command];
  return (command.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}

function stampOf(path: string): unknown[] {
  const { size, mtimeMs } = statSync(path);
  return [realpathSync.native(path), size, mtimeMs];
}

function compilerOf(words: readonly string[]): Compiler {
  // In `ccache gcc`, the compiler is the second word.
  const programs = words.map((word) => (word.startsWith('-') ? undefined : locate(word)));
  const [path] = programs;
  if (!path)
    throw unavailable(
      `needs a C compiler, but CC names ${JSON.stringify(words[0])}, which is no program here.`,
      REMEDY,
    );
  const leadingArguments = words.slice(1);
  const stamps = programs.map((program) => program && stampOf(program));
  return { path, leadingArguments, identity: JSON.stringify([basename(path), leadingArguments, stamps]) };
}

/** The one that CC names, or else all on the PATH, best first. */
export function findCompilers(): Compiler[] {
  const given = process.env.CC?.trim();
  if (given) return [compilerOf(wordsOf(given))];
  const paths = USUAL_NAMES.flatMap(locateAll);
  if (paths.length === 0)
    throw unavailable('needs a C compiler, but there is no cc, gcc or clang on the PATH.', REMEDY);
  // `cc` is often a link to one of the others.
  const files = paths.map((path) => realpathSync.native(path));
  return paths.filter((_, index) => files.indexOf(files[index]) === index).map((path) => compilerOf([path]));
}

let hasAppleTools: boolean | undefined;

/**
 * Until Apple's tools are installed, the cc, gcc and clang in /usr/bin are stubs that open a dialog. So are `as` and
 * `ld`, and no path tells whether some other compiler or wrapper would start one of them.
 */
function requireAppleTools(): void {
  const program = locate('xcode-select') ?? '/usr/bin/xcode-select';
  hasAppleTools ??= spawnSync(program, ['-p'], { stdio: 'ignore' }).status === 0;
  if (!hasAppleTools)
    throw unavailable("needs Apple's command line tools, which are not installed.", 'Run xcode-select --install');
}

function run({ path, leadingArguments }: Compiler, flags: readonly string[], input: string): SpawnSyncReturns<string> {
  if (process.platform === 'darwin') requireAppleTools();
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

export function askForTargets(compiler: Compiler): Target[] {
  const listMacros = (flags: readonly string[]): SpawnSyncReturns<string> => run(compiler, [...flags, '-dM', '-E'], '');
  // Asked plainly first, a compiler that does not work at all is started only once.
  const plain = listMacros([]);
  if (plain.status !== 0) throw failure(compiler, plain);
  const namesProcessor = compiler.leadingArguments.some((flag) => /^-m(arch|cpu)=/.test(flag));
  for (const flags of namesProcessor ? [] : PROCESSOR_FLAGS) {
    const { status, stdout } = listMacros(flags);
    if (status === 0) return targetsOf(stdout, flags);
  }
  return targetsOf(plain.stdout, []);
}

export function compile(compiler: Compiler, target: Target, source: string, output: string): void {
  const result = run(compiler, [...target.flags, ...libraryFlags(source), '-o', output], source);
  if (result.status !== 0) throw failure(compiler, result);
  if (!statSync(output, { throwIfNoEntry: false })) throw unavailable(`got no library from ${compiler.path}.`, REMEDY);
}
