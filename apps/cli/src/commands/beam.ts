import type { BeamFigures } from '@fractal-fft/diffraction';
import type { BeamJob } from '@fractal-fft/job';
import type { Command } from 'commander';
import { addEngineFlags } from '../engines.ts';
import { steerFlag, wavelengthFlag } from '../far-field-flags.ts';
import { examples, jsonFlag, plotFlag } from '../flags.ts';
import {
  addPhysicalFlags,
  addSourceFlags,
  OWN_POINTS,
  signalSettingOf,
  type Perform,
  type SignalFlags,
} from '../job-flags.ts';
import { formatTable, print, printJson } from '../terminal.ts';

type BeamFlags = SignalFlags & Pick<BeamJob, 'wavelength' | 'steer'> & { readonly json?: boolean };

const fixed = (figure: number | null): string => (Number(figure?.toFixed(2)) + 0).toFixed(2);

function describe({
  theta,
  phi,
  directivityDb,
  beamwidth,
  sideLobeDb,
  sideLobeTheta,
  sideLobePhi,
}: BeamFigures): string {
  return formatTable([
    ['Beam', `θ = ${fixed(theta)}°, φ = ${fixed(phi)}°`],
    ['Directivity', `${fixed(directivityDb)} dBi`],
    [
      'Beamwidth',
      beamwidth === null
        ? `none: in the plane φ = ${fixed(phi)}° the power never falls to half`
        : `${beamwidth < 1 ? beamwidth.toPrecision(3) : fixed(beamwidth)}°`,
    ],
    [
      'Side lobe',
      sideLobeDb === null
        ? 'none'
        : `${fixed(sideLobeDb)} dB, at θ = ${fixed(sideLobeTheta)}°, φ = ${fixed(sideLobePhi)}°`,
    ],
  ]);
}

export function addBeamCommand(program: Command, perform: Perform): void {
  const command = program
    .command('beam')
    .description('the direction, directivity, beamwidth and side-lobe level of an antenna array')
    .addOption(wavelengthFlag().makeOptionMandatory())
    .addOption(steerFlag())
    .addOption(jsonFlag())
    .addOption(plotFlag('draw the beam and the highest side lobe on a polar plot'));
  addPhysicalFlags(
    addSourceFlags(command, 'points', OWN_POINTS).optionsGroup('In your own terms:'),
    'always so for a beam',
  );
  addEngineFlags(command.optionsGroup('Computing:'))
    .addHelpText(
      'after',
      examples(
        'beam --formula 1 -s gosper-island -n 3 --spacing 0.5 --wavelength 1 --steer 30 --plot beam.svg',
        'beam antennas.csv -s points --unit mm --wavelength 3cm --json',
      ),
    )
    .action((input: string | undefined, flags: BeamFlags) => {
      const { wavelength, steer, json } = flags;
      return perform(
        { kind: 'beam', ...signalSettingOf(input, flags, 'points'), wavelength, steer },
        flags,
        (figures) => (json ? printJson(figures) : print(describe(figures))),
      );
    });
}
