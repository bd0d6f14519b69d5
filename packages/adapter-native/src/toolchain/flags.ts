/** What the compiler is told, by platform and by the macros that it defines. */

/** The source is all vectors already, so looking for more would only take time. */
const OPTIMISATION_FLAGS = ['-O2', '-ffp-contract=fast', '-fno-tree-vectorize'];

/** Ways to ask for this very processor, best first. A compiler that knows none builds for its default. */
export const PROCESSOR_FLAGS: readonly (readonly string[])[] = ['x64', 'ia32'].includes(process.arch)
  ? [['-march=native']]
  : [['-mcpu=native'], ['-march=native']];

export const LIBRARY_EXTENSION = process.platform === 'win32' ? '.dll' : '.so';

/** What a compiler builds for on this machine. */
export interface Target {
  readonly lanes: number;
  readonly flags: readonly string[];
}

/** `macros` is what `-dM -E` printed, given `processorFlags`. */
export function targetOf(macros: string, processorFlags: readonly string[]): Target {
  const has = (name: string): boolean => macros.includes(`#define ${name} `);
  const lanes = has('__AVX512F__') ? 8 : has('__AVX__') ? 4 : 2;
  const flags = [...processorFlags];
  // Clang would split each vector in two on the processors where it prefers 256 bits.
  if (lanes === 8 && has('__clang__')) flags.push('-mprefer-vector-width=512');
  // GCC spills wide vectors with aligned moves, to a stack that it does not align on 64-bit Windows.
  if (lanes > 2 && has('_WIN64') && !has('__clang__')) flags.push('-Wa,-muse-unaligned-vector-move');
  return { lanes, flags };
}

/** Best first. An old assembler knows neither the newest vectors nor, before binutils 2.38, the flag for Windows. */
export function targetsOf(macros: string, processorFlags: readonly string[]): Target[] {
  const best = targetOf(macros, processorFlags);
  return best.lanes > 2 ? [best, { lanes: 2, flags: [...processorFlags, '-mno-avx'] }] : [best];
}

export const usesThreads = (source: string): boolean => source.includes('<pthread.h>');

export function libraryFlags(source: string): string[] {
  const common = [...OPTIMISATION_FLAGS, '-w', '-pipe', '-shared'];
  // MinGW's own libraries may not be on the path when ours is loaded.
  if (process.platform === 'win32') return [...common, '-static'];
  const unix = [...common, '-fPIC', '-fno-stack-protector'];
  if (usesThreads(source)) return [...unix, '-pthread'];
  // Reading the C library is most of the linker's work, and the process has it already.
  return process.platform === 'linux' ? [...unix, '-nostdlib'] : unix;
}
