import { definitionOf, presetOf } from '../../model/system/choice.ts';
import type { Study } from './studies.ts';

/** The line for bash or zsh that prints a study's numbers. It holds only numbers and presets' names. No command counts operations. */
export function studyCommand(study: Study): string | undefined {
  if (study.kind === 'uncertainty') {
    const { base, alphabet, frequencyAlphabet, depth } = study;
    const second = frequencyAlphabet ? ` --frequency-alphabet ${frequencyAlphabet.join()}` : '';
    return `ffft uncertainty --base ${base} --alphabet ${alphabet.join()}${second} -n ${depth} --json`;
  }
  if (study.kind === 'operations') return undefined;
  const system = presetOf(study.system)?.name ?? `<(echo '${JSON.stringify(definitionOf(study.system))}')`;
  return `for n in {1..${study.depth}}; do ffft norm -s ${system} -n $n --json; done`;
}
