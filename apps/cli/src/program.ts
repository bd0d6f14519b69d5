import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { addBeamCommand } from './commands/beam.ts';
import { addCatalogCommand } from './commands/catalog.ts';
import { addCheckCommand } from './commands/check.ts';
import { addCompileCommand } from './commands/compile.ts';
import { addCoordinateCommands } from './commands/coordinates.ts';
import { addFilterCommand } from './commands/filter.ts';
import { addNormCommand } from './commands/norm.ts';
import { addPatternCommands } from './commands/patterns.ts';
import { addSuggestCommand } from './commands/suggest.ts';
import { addTransformCommands } from './commands/transform.ts';
import { addUncertaintyCommand } from './commands/uncertainty.ts';
import { addWorkbenchCommand } from './commands/workbench.ts';
import { examples } from './flags.ts';
import type { Perform } from './job-flags.ts';
import { performJob } from './perform.ts';

export function createProgram(perform: Perform = performJob): Command {
  const program = new Command('ffft')
    .description('Exact fast Fourier transforms on fractal point sets.')
    .version(manifest.version)
    .exitOverride()
    .showHelpAfterError('Add --help to see the flags and examples.')
    .addHelpText(
      'after',
      examples('catalog', 'transform signal.csv -s cantor-4 -o spectrum.npy --plot spectrum.svg', 'transform --help'),
    );
  addTransformCommands(program, perform);
  addFilterCommand(program, perform);
  addPatternCommands(program, perform);
  addBeamCommand(program, perform);
  addCoordinateCommands(program, perform);
  addCatalogCommand(program);
  addCheckCommand(program);
  addSuggestCommand(program);
  addNormCommand(program);
  addUncertaintyCommand(program);
  addCompileCommand(program);
  addWorkbenchCommand(program);
  return program;
}
