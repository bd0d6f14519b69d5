import { basename } from 'node:path';
import type { Norm, Order } from '@fractal-fft/core';
import { HALF_THE_DIGITS } from '@fractal-fft/core/internal';
import { depthOf, POINTS, usageError } from '@fractal-fft/job';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { depthFlag, examples, normFlag, orderFlag } from '../flags.ts';
import { loadSystem, systemFlag } from '../system.ts';
import { say } from '../terminal.ts';
import { requireWritable, writeFiles } from '../write-files.ts';

interface CompileFlags {
  readonly system: string;
  readonly depth?: number;
  readonly order: Order;
  readonly norm: Norm;
  readonly lanes: string;
  readonly output: string;
}

function sourcePath(path: string): string {
  if (/.\.c$/.test(basename(path))) return path;
  throw new InvalidArgumentError('Give a name that ends in .c, such as cantor.c. The header is written beside it.');
}

async function compile(flags: CompileFlags): Promise<void> {
  const { output, order, norm } = flags;
  if (['grid', POINTS].includes(flags.system)) {
    throw usageError(
      `-s ${flags.system} depends on an input, and compile has none. Give a preset or a system file: for an ordinary FFT, dyadic or a list of levels.`,
    );
  }
  const headerPath = output.replace(/c$/, 'h');
  [output, headerPath].forEach(requireWritable);
  const stem = basename(output, '.c');
  const name = stem.replace(/\W/g, '_').replace(/^(?![a-z])/i, 'ffft_');
  const system = loadSystem(flags.system);
  const { compileToC } = await import('@fractal-fft/adapter-native');
  const lanes = Number(flags.lanes) as 2 | 4 | 8;
  const made = compileToC(system, { name, depth: depthOf(flags, system), order, norm, lanes });
  await writeFiles([
    { path: output, chunks: [Buffer.from(made.source)] },
    { path: headerPath, chunks: [Buffer.from(made.header)] },
  ]);
  if (name !== stem) say(`${output}: the functions are named ${name}_forward and so on, to suit C.`);
  if (!made.directions.includes('inverse'))
    say(`${output}: this system has no inverse, so there is no ${name}_inverse. \`ffft check\` says why.`);
  else if (made.conditionBound > HALF_THE_DIGITS)
    say(
      `warning: ${name}_inverse may magnify errors by up to ${made.conditionBound.toPrecision(2)}. \`ffft norm\` gives the true figure.`,
    );
}

export function addCompileCommand(program: Command): void {
  program
    .command('compile')
    .description('write a transform as a C file and a header, for C, C++, Fortran, Julia or MATLAB')
    .addOption(systemFlag())
    .addOption(depthFlag('the number of levels (default: the length of a list of levels)'))
    .requiredOption('-o, --output <name.c>', 'the C file, which gives its name to the header and functions', sourcePath)
    .addOption(orderFlag())
    .addOption(normFlag())
    .addOption(
      new Option('--lanes <count>', 'the doubles in a vector: 2 for ARM, 4 for AVX2, 8 for AVX-512')
        .choices(['2', '4', '8'])
        .default('4'),
    )
    .addHelpText(
      'after',
      examples('compile -s cantor-4 -n 10 -o cantor.c', 'compile -s dyadic -n 12 --norm ortho --lanes 8 -o fft4096.c'),
    )
    .action(compile);
}
