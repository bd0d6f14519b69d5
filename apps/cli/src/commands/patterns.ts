import type { MeasureJob, PatternJob } from '@fractal-fft/job';
import type { Command } from 'commander';
import { addEngineFlags, type EngineFlags } from '../engines.ts';
import { depthFlag, examples, outputFlag, plotFlag } from '../flags.ts';
import {
  addPhysicalFlags,
  addScalingFlags,
  addSourceFlags,
  settingOf,
  signalSettingOf,
  type Perform,
  type SignalFlags,
} from '../job-flags.ts';
import { addSamplingFlags, radialFlag, toleranceFlag, weightsFlag } from '../pattern-flags.ts';
import { systemFlag } from '../system.ts';

type PatternFlags = SignalFlags & Pick<PatternJob, 'window' | 'cut' | 'size' | 'at' | 'tolerance'>;
type MeasureFlags = EngineFlags &
  Omit<MeasureJob, 'kind' | 'weights'> & { weights?: Pick<MeasureJob, 'weights' | 'levelWeights'> };

const OWN_SYSTEMS = 'grid for the input’s own shape, points for its own coordinates, ';

const addUnitFlags = (command: Command): Command =>
  addPhysicalFlags(command.optionsGroup('In your own terms:'), 'frequencies are in cycles per unit of length or time');

function addPatternCommand(program: Command, perform: Perform): void {
  const command = program
    .command('pattern')
    .description('the transform of a signal at any real frequencies: its diffraction pattern')
    .addOption(outputFlag())
    .addOption(plotFlag('draw a curve, or a decibel image; -o FILE.png writes the image alone'));
  addSamplingFlags(addSourceFlags(command, 'points', OWN_SYSTEMS));
  addEngineFlags(addScalingFlags(addUnitFlags(command), 'points').addOption(toleranceFlag()))
    .addHelpText(
      'after',
      examples(
        'pattern --formula 1 -s sierpinski-carpet -n 4 --window -40:40 --size 400 -o carpet.png',
        'pattern recording.wav -s grid --physical --window 430:450 --size 2001 -o zoom.csv --plot zoom.svg',
        'pattern --formula 1 -s sierpinski-carpet -n 4 --cut 0,0:9,4 --size 801 -o cut.csv --plot cut.svg',
        'pattern times.csv -s points --window 0:2 --size 2001',
        'pattern signal.npy -s cantor-3 --at frequencies.csv',
      ),
    )
    .action((input: string | undefined, flags: PatternFlags) => {
      const { window, cut, size, at, tolerance } = flags;
      return perform(
        { kind: 'pattern', ...signalSettingOf(input, flags, 'points'), window, cut, size, at, tolerance },
        flags,
      );
    });
}

function addMeasureCommand(program: Command, perform: Perform): void {
  const command = program
    .command('measure')
    .description('the transform of the fractal itself, at a depth or in the limit')
    .argument('[input]', 'with -s points, a table of positions')
    .addOption(systemFlag())
    .addOption(depthFlag('the number of levels (default: the limit measure)'))
    .addOption(weightsFlag())
    .addOption(outputFlag())
    .addOption(plotFlag('draw a curve, or a decibel image; -o FILE.png writes the image alone'));
  addEngineFlags(addUnitFlags(addSamplingFlags(command).addOption(radialFlag())).optionsGroup('Computing:'))
    .addHelpText(
      'after',
      examples(
        'measure -s cantor-3 --window 0:100 --size 2001 -o cantor.csv --plot cantor.svg',
        'measure -s gosper-island -n 3 --weights 2,1,1,1,1,1,1 --physical --window -20:20 --size 400 -o array.png',
        'measure -s menger-sponge --radial 1:54 --size 200 -o sponge.csv --plot sponge.svg',
      ),
    )
    .action((input: string | undefined, flags: MeasureFlags) => {
      const { weights, window, cut, size, at, radial } = flags;
      return perform({ kind: 'measure', ...settingOf(flags, input), ...weights, window, cut, size, at, radial }, flags);
    });
}

export function addPatternCommands(program: Command, perform: Perform): void {
  addPatternCommand(program, perform);
  addMeasureCommand(program, perform);
}
