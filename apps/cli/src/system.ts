import { existsSync, readFileSync, statSync } from 'node:fs';
import { FractalFftError, type System } from '@fractal-fft/core';
import { attractors, presets } from '@fractal-fft/ifs-catalog';
import { decodeText, invalidJson } from '@fractal-fft/io/internal';
import { GRID, POINTS, systemOf } from '@fractal-fft/job';
import { Option } from 'commander';
import { closest, distance } from 'fastest-levenshtein';
import { readFile } from './read-file.ts';
import { say } from './terminal.ts';

const LARGEST_SYSTEM_FILE = 2 ** 22;
const OPTIONAL_KEYS = ['basis', 'start', 'frequencyDigits'];

function unknownSystem(name: string): FractalFftError {
  const names = [...Object.keys({ ...presets, ...attractors }), GRID, POINTS];
  const typed = name.toLowerCase().slice(0, 60);
  const nearest = closest(typed, names);
  const guesses =
    distance(typed, nearest) <= 2 ? [nearest] : names.filter((known) => typed.length > 2 && known.includes(typed));
  if (guesses.length === 0 && distance(typed, nearest) <= typed.length / 2) guesses.push(nearest);
  const hint = guesses.length > 0 ? ` Did you mean ${guesses.join(' or ')}?` : '';
  return new FractalFftError(
    'UNKNOWN_SYSTEM',
    `There is no preset or file named ${JSON.stringify(name)}.${hint}\nList the presets with \`ffft catalog\`.`,
  );
}

/** A definition may hold keys of the user's own, so a misspelt optional key would otherwise pass in silence. */
export function misspellingsIn(definition: unknown): string[] {
  if (typeof definition !== 'object' || definition === null) return [];
  const absent = OPTIONAL_KEYS.filter((key) => !(key in definition));
  return Object.entries(definition).flatMap(([key, value]) => {
    if (typeof value !== 'object' && typeof value !== 'number') return [];
    const meant = absent.find((known) => distance(key.toLowerCase().slice(0, 60), known.toLowerCase()) <= 2);
    return meant ? [`The fractal's key ${JSON.stringify(key)} has no effect. Did you mean "${meant}"?`] : [];
  });
}

/** The parsed contents of a system file. */
export function readDefinition(name: string): unknown {
  if (!existsSync(name) && !/\.json$|[/\\]/i.test(name)) throw unknownSystem(name);
  const bytes = readFile(name, LARGEST_SYSTEM_FILE);
  let text = '';
  try {
    return JSON.parse((text = decodeText(bytes)));
  } catch (cause) {
    const error =
      cause instanceof FractalFftError
        ? cause
        : invalidJson(text, 'Write it like {"matrix": [[4]], "digits": [[0], [2]], "frequencyDigits": [[0], [1]]}.');
    throw new FractalFftError(error.code, [`${name}: `, error.parts]);
  }
}

/** Several stages of a job ask for the definition, so a command reads each file once. */
const definitions = new Map<string, unknown>();

export function loadDefinition(name: string): unknown {
  if (definitions.has(name)) return definitions.get(name);
  const definition = readDefinition(name);
  for (const slip of misspellingsIn(definition)) say(`warning: ${name}: ${slip}`);
  definitions.set(name, definition);
  return definition;
}

export const loadSystem = (system: string): System => systemOf({ system }, { loadDefinition });

/** These names were free in an earlier release, so a user's system file may have one. */
const ONCE_FREE_NAMES = [
  'grid',
  'moran',
  'vicsek',
  'bedford-mcmullen',
  'cantor-3-frame',
  'sierpinski-carpet-frame',
  POINTS,
  ...Object.keys(attractors),
];

function preferringFile(name: string): string {
  const file = ONCE_FREE_NAMES.includes(name) ? statSync(name, { throwIfNoEntry: false }) : undefined;
  const isSystem =
    file?.isFile() &&
    file.size <= LARGEST_SYSTEM_FILE &&
    readFileSync(name, 'latin1').replaceAll('\0', '').includes('"digits"');
  return isSystem ? `./${name}` : name;
}

export const systemFlag = (alternative = ''): Option =>
  new Option(
    '-s, --system <system>',
    `a preset from \`ffft catalog\`, ${alternative}or a JSON file with a matrix and digits, levels, a mask or maps`,
  )
    .argParser(preferringFile)
    .makeOptionMandatory();
