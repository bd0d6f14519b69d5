import type { Direction } from '@fractal-fft/core';
import type { Command } from 'commander';
import { examples, outputFlag, plotFlag } from '../flags.ts';
import { addSignalFlags, signalSettingOf, type Perform, type SignalFlags } from '../job-flags.ts';

const commands: readonly { name: string; direction: Direction; description: string; usage: string[] }[] = [
  {
    name: 'transform',
    direction: 'forward',
    description: 'the spectrum of a signal',
    usage: [
      'transform signal.npy -s cantor-4 -o spectrum.npy',
      'transform recording.wav -s grid --physical -o hertz.csv --plot hertz.svg',
      'transform sunspots.csv -s dyadic --column SUNACTIVITY --fit pad --remove-mean --physical',
      "transform --formula 'cos(2*pi*5*x)' -s cantor-4 -n 10",
      'transform photo.png -s grid -o fft2.npy',
      'transform photo.png -s sierpinski-gasket -n 8 -o spectrum.csv',
    ],
  },
  {
    name: 'inverse',
    direction: 'inverse',
    description: 'the signal that has a given spectrum',
    usage: ['inverse spectrum.csv -s cantor-4 -o signal.csv'],
  },
  {
    name: 'adjoint',
    direction: 'adjoint',
    description: 'the conjugate transpose of the transform, applied to a spectrum',
    usage: ['adjoint spectrum.npy -s cantor-3 --norm ortho -o signal.npy'],
  },
];

export function addTransformCommands(program: Command, perform: Perform): void {
  for (const { name, direction, description, usage } of commands) {
    const command = program
      .command(name)
      .description(description)
      .addOption(outputFlag())
      .addOption(plotFlag('draw the signal and the spectrum'));
    const domain = direction === 'forward' ? 'points' : 'frequencies';
    addSignalFlags(command, domain)
      .addHelpText('after', examples(...usage))
      .action((input: string | undefined, flags: SignalFlags) =>
        perform({ kind: direction, ...signalSettingOf(input, flags, domain) }, flags),
      );
  }
}
