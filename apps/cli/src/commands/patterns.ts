import type { MeasureJob, PatternJob } from '@fractal-fft/job';
import type { Command } from 'commander';
import { addEngineFlags, type EngineFlags } from '../engines.ts';
import { addFarFieldFlags, elementFlag } from '../far-field-flags.ts';
import { depthFlag, examples, outputFlag, plotFlag } from '../flags.ts';
import {
  addPhysicalFlags,
  addScalingFlags,
  addSourceFlags,
  OWN_POINTS,
  settingOf,
  type SettingFlags,
  signalSettingOf,
  type Perform,
  type SignalFlags,
} from '../job-flags.ts';
import { addSamplingFlags, samplingOf, toleranceFlag, weightsFlag, type SamplingFlags } from '../pattern-flags.ts';
import { systemFlag } from '../system.ts';

type PatternFlags = SignalFlags & SamplingFlags & Omit<PatternJob, keyof SignalFlags | keyof SamplingFlags>;
type MeasureFlags = EngineFlags &
  SettingFlags &
  SamplingFlags &
  Pick<MeasureJob, 'size' | 'at' | 'radial' | 'element'> & { weights?: Pick<MeasureJob, 'weights' | 'levelWeights'> };

const addUnitFlags = (command: Command): Command =>
  addPhysicalFlags(command.optionsGroup('In your own terms:'), 'frequencies are in cycles per unit of length or time');

function addPatternCommand(program: Command, perform: Perform): void {
  const command = program
    .command('pattern')
    .description('the transform of a signal at any real frequencies: its diffraction pattern')
    .addOption(outputFlag())
    .addOption(plotFlag('draw a curve, or a decibel image; -o FILE.png writes the image alone'));
  addFarFieldFlags(addSamplingFlags(addSourceFlags(command, 'points', OWN_POINTS)));
  addEngineFlags(addScalingFlags(addUnitFlags(command), 'points').addOption(toleranceFlag()))
    .addHelpText(
      'after',
      examples(
        'pattern --formula 1 -s sierpinski-carpet -n 4 --window -40:40 --size 400 -o carpet.png',
        'pattern recording.wav -s grid --physical --window 430:450 --size 2001 -o zoom.csv --plot zoom.svg',
        'pattern --formula 1 -s sierpinski-carpet -n 4 --cut 0,0:9,4 --size 801 -o cut.csv --plot cut.svg',
        'pattern --formula 1 -s sierpinski-carpet -n 3 --spacing 20um --unit mm --element square:20um --wavelength 632.8nm --screen 1m --window -40:40 --size 400 -o screen.png',
        'pattern times.csv -s points --window 0:2 --size 2001',
        'pattern signal.npy -s cantor-3 --at frequencies.csv',
      ),
    )
    .action((input: string | undefined, flags: PatternFlags) => {
      const { size, at, radial, tolerance, wavelength, steer, element, angles, azimuth, screen, annotate } = flags;
      const setting = signalSettingOf(input, flags, 'points');
      const farField = { wavelength, steer, element, angles, azimuth, screen, annotate };
      return perform(
        { kind: 'pattern', ...setting, ...samplingOf(flags, setting.unit), size, at, radial, tolerance, ...farField },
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
    .addOption(elementFlag())
    .addOption(outputFlag())
    .addOption(plotFlag('draw a curve, or a decibel image; -o FILE.png writes the image alone'));
  addEngineFlags(addUnitFlags(addSamplingFlags(command)).optionsGroup('Computing:'))
    .addHelpText(
      'after',
      examples(
        'measure -s cantor-3 --window 0:100 --size 2001 -o cantor.csv --plot cantor.svg',
        'measure -s gosper-island -n 3 --weights 2,1,1,1,1,1,1 --physical --window -20:20 --size 400 -o array.png',
        'measure -s menger-sponge --radial 1:54 --size 200 -o sponge.csv --plot sponge.svg',
      ),
    )
    .action((input: string | undefined, flags: MeasureFlags) => {
      const { weights, size, at, radial, element } = flags;
      return perform(
        {
          kind: 'measure',
          ...settingOf(flags, input),
          ...weights,
          ...samplingOf(flags, undefined),
          size,
          at,
          radial,
          element,
        },
        flags,
      );
    });
}

export function addPatternCommands(program: Command, perform: Perform): void {
  addPatternCommand(program, perform);
  addMeasureCommand(program, perform);
}
