import { checkFractal, checkSystem, knownDigits, type FractalVerdict, type Verdict } from '@fractal-fft/analysis';
import { limits } from '@fractal-fft/core';
import type { Fractal } from '@fractal-fft/diffraction';
import { catalogued, fractalOf, type Job } from '@fractal-fft/job';
import type { Command } from 'commander';
import { depthFlag, examples, jsonFlag } from '../flags.ts';
import { loadDefinition, systemFlag } from '../system.ts';
import { formatTable, print, printJson, progressBar } from '../terminal.ts';

const MOST_CYCLES_SHOWN = 20;

const formatPoint = (point: string | readonly string[]): string =>
  typeof point === 'string' ? point : `(${point.join(', ')})`;

function describeCounts([{ digitCount, frequencyDigitCount }, ...others]: Verdict['levels']): string {
  if (others.length > 0) return `${others.length + 1} levels`;
  const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
  return (
    counted(digitCount, 'digit') +
    (frequencyDigitCount === digitCount ? '' : ` and ${counted(frequencyDigitCount, 'frequency digit')}`)
  );
}

function levelTable(levels: Verdict['levels']): string {
  const rows = levels.map(({ digitCount, frequencyDigitCount, kind, conditionNumber }, index) => [
    `${index}`,
    `${digitCount}`,
    `${frequencyDigitCount}`,
    kind,
    conditionNumber?.toPrecision(knownDigits(conditionNumber, 4)) ?? 'none',
  ]);
  return formatTable([['level', 'digits', 'frequencyDigits', 'kind', 'condition'], ...rows]);
}

interface CheckFlags {
  readonly system: string;
  readonly depth?: number;
  readonly json?: boolean;
}

function headingOf(name: string): string {
  const known = catalogued(name);
  return known ? `${known.title}. ${known.description}\n` : `${name}\n`;
}

/** The catalogue may know a dimension that the maps alone do not give. */
export function verdictWithoutTransform(fractal: Fractal, name: Job['system']): FractalVerdict {
  const [verdict, known] = [checkFractal(fractal), catalogued(name)?.dimension];
  return known
    ? { ...verdict, dimension: known, summary: { dimension: `Its dimension is ${Number(known.toFixed(4))}.` } }
    : verdict;
}

function checkWithoutTransform(fractal: Fractal, { system: name, json }: CheckFlags): void {
  const verdict = verdictWithoutTransform(fractal, name);
  if (json) return printJson(verdict);
  const {
    mapCounts,
    ambientDimension,
    summary: { dimension },
  } = verdict;
  const lines = [
    headingOf(name),
    `It has ${mapCounts.length > 1 ? `${mapCounts.length} levels` : `${mapCounts[0]} maps`} in ℝ${ambientDimension > 1 ? `^${ambientDimension}` : ''}. ${dimension}`,
    fractal.lattice
      ? 'It has no exact transform until it has frequencyDigits, which `ffft suggest` can find.'
      : `It has no exact transform, which needs an integer matrix and at most ${limits.digits} distinct integer digits.`,
    '`ffft points`, `pattern`, `measure` and `beam` take it as it is.',
  ];
  print(lines.join('\n'));
}

function check(flags: CheckFlags): void {
  const fractal = fractalOf(flags, { loadDefinition });
  const { system } = fractal;
  if (!system) return checkWithoutTransform(fractal, flags);
  const verdict = checkSystem(system, { depth: flags.depth, onProgress: progressBar('Searching for cycles') });
  if (flags.json) return printJson(verdict);
  const { summary, cycles, dimension, levels } = verdict;
  const lines = [
    headingOf(flags.system),
    `It has ${describeCounts(levels)} in ℤ${system.ambientDimension > 1 ? `^${system.ambientDimension}` : ''}${Number.isNaN(dimension) ? `. ${summary.dimension}` : `, and the similarity dimension ${Number(dimension.toFixed(4))}.`}`,
    summary.kind,
    summary.inverse,
    summary.completeness,
    ...cycles.slice(0, MOST_CYCLES_SHOWN).map((cycle) => `  {${cycle.map(formatPoint).join(', ')}}`),
    ...(cycles.length > MOST_CYCLES_SHOWN ? ['  --json lists the rest.'] : []),
    ...(levels.length > 1 ? ['', levelTable(levels)] : []),
  ];
  print(lines.join('\n'));
}

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('a verdict on a system: its kind, conditioning, dimension and completeness')
    .addOption(systemFlag())
    .addOption(
      depthFlag(
        'the depth at which to judge the inverse (default: about a million points, or the length of a list)',
        1,
      ),
    )
    .addOption(jsonFlag())
    .addHelpText('after', examples('check -s cantor-3 -n 16', 'check -s my-system.json --json'))
    .action(check);
}
