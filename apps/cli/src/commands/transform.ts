import type { Direction } from '@fractal-fft/core';
import { resultDataset, type Domain } from '@fractal-fft/io';
import { firstNonFinite } from '@fractal-fft/io/internal';
import type { Command } from 'commander';
import { checkEngineFlags } from '../engines.ts';
import { examples, outputFlag, plotFlag } from '../flags.ts';
import { prepareOutput, type OutputFlags } from '../output.ts';
import { addPlanFlags, planFor, warnIfIllConditioned, type PlanFlags } from '../planning.ts';
import { addSourceFlags, loadSource, type SourceFlags } from '../source.ts';
import { progressBar, say } from '../terminal.ts';

type TransformFlags = SourceFlags & PlanFlags & OutputFlags;

async function transform(direction: Direction, input: string | undefined, flags: TransformFlags): Promise<void> {
  checkEngineFlags(flags);
  const write = prepareOutput(flags);
  const [from, to]: Domain[] = direction === 'forward' ? ['points', 'frequencies'] : ['frequencies', 'points'];
  const source = await loadSource(input, { from, to }, flags);
  const { batch, grid } = source;
  const plan = await planFor(source, [direction], flags);
  if (direction === 'inverse') warnIfIllConditioned(plan);

  const counts = { points: plan.size, frequencies: plan.frequencyCount };
  // With equal counts the transform works in place, so a plot needs its own copy of the input.
  const given = source.values.slice(0, flags.plot ? 2 * counts[from] : 0);
  const out = counts[from] === counts[to] ? source.values : undefined;
  const start = performance.now();
  const values = plan[direction](source.values, { out, batch, onProgress: progressBar('Transforming') });
  const milliseconds = performance.now() - start;

  if (firstNonFinite({ values, complex: true }) >= 0) {
    say('warning: the result overflows the range of a double. Scale the input down.');
  }
  const result = resultDataset(plan, to, values, source.shape.with(-1, counts[to]), grid);
  const extent = grid ? grid.join('×') : `depth ${plan.depth}`;
  await write(result, ({ valuesPanel }) =>
    (['points', 'frequencies'] as const).map((domain) =>
      valuesPanel({
        title: `${domain === 'points' ? 'Signal' : 'Spectrum'}${batch > 1 ? ` 0 of ${batch}` : ''}, ${flags.system}, ${extent}`,
        domain,
        coordinates: plan[domain](),
        values: domain === from ? given : values.subarray(0, 2 * counts[to]),
      }),
    ),
  );
  if (flags.output && flags.output !== '-') {
    say(
      `Wrote ${flags.output}: ${result.shape.join('×')} values, depth ${plan.depth}, engine ${plan.engine}, ${milliseconds.toFixed(1)} ms.`,
    );
  }
}

const commands: readonly { name: string; direction: Direction; description: string; usage: string[] }[] = [
  {
    name: 'transform',
    direction: 'forward',
    description: 'the spectrum of a signal',
    usage: [
      'transform signal.npy -s cantor-4 -o spectrum.npy',
      'transform sunspots.csv -s dyadic --column SUNACTIVITY --fit pad --plot sunspots.svg',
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

export function addTransformCommands(program: Command): void {
  for (const { name, direction, description, usage } of commands) {
    const command = program
      .command(name)
      .description(description)
      .addOption(outputFlag())
      .addOption(plotFlag('draw the signal and the spectrum'));
    addPlanFlags(addSourceFlags(command, direction === 'forward' ? 'points' : 'frequencies'))
      .addHelpText('after', examples(...usage))
      .action((input: string | undefined, flags: TransformFlags) => transform(direction, input, flags));
  }
}
