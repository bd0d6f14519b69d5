import { countOperations, operatorNorm, uncertainty, type OperatorNorm } from '@fractal-fft/analysis';
import { createSystem } from '@fractal-fft/core';
import { levelsAt } from '@fractal-fft/core/internal';
import { conditioningPanels, uncertaintyPanels, type Panel } from '@fractal-fft/plot';
import { MOST_POINTS } from '../model/document.ts';
import { formatCount, formatNumber } from '../model/messages.ts';
import { definitionOf, depthWithin, presetOf, sizeAt, type SystemChoice } from '../model/system/choice.ts';
import type { Report } from './progress.ts';

export type Study =
  | { readonly kind: 'conditioning' | 'operations'; readonly system: SystemChoice; readonly depth: number }
  | {
      readonly kind: 'uncertainty';
      readonly base: number;
      readonly alphabet: readonly number[];
      readonly frequencyAlphabet?: readonly number[];
      readonly depth: number;
    };

export interface StudyResult {
  readonly panels: readonly Panel[];
  readonly finding: string;
  /** CSV with a row for each depth, whose columns are named as in the command's JSON. */
  readonly table: string;
  readonly command?: string;
}

function tableOf<Row>(rows: readonly Row[], columns: readonly (keyof Row & string)[]): string {
  const lines = rows.map((row, index) => [index + 1, ...columns.map((name) => row[name] ?? NaN)]);
  return [['depth', ...columns], ...lines].map((cells) => `${cells.join()}\n`).join('');
}

const NOT_CONVERGED = ' Lanczos has not converged at every depth, so some norms are only lower bounds.';

function describeCondition({ conditionNumber, conditionDigits }: OperatorNorm): string {
  if (conditionNumber === null) return 'the condition number is not measured, since there is no level-by-level inverse';
  if (conditionNumber === Infinity) return 'the condition number is too large to measure';
  return `the condition number is ${conditionDigits < 6 ? 'about ' : ''}${formatNumber(conditionNumber, Math.max(1, Math.min(6, conditionDigits)))}`;
}

/** The values that all the stages make together: N·Kᴺ with as many frequencies as points. */
function stageValues(system: SystemChoice, depth: number): number {
  let [size, total] = [sizeAt(system, depth), 0];
  for (const { digits, frequencyDigits } of levelsAt(system, depth))
    total += size = (size / digits.length) * frequencyDigits.length;
  return total;
}

function measure(study: Study, report: Report): StudyResult {
  const { depth } = study;
  if (study.kind === 'uncertainty') {
    const result = uncertainty({ ...study, onProgress: (fraction) => report({ title: 'Iterating', fraction }) });
    const settled = result.levels.filter(({ converged }) => converged);
    const best = Math.max(result.lowerBound, ...settled.map(({ beta }) => beta));
    const { base, alphabet, frequencyAlphabet } = study;
    const sets = `{${alphabet.join(', ')}}${frequencyAlphabet ? ` and {${frequencyAlphabet.join(', ')}}` : ''}`;
    const second = frequencyAlphabet ? `, δ′ = ${formatNumber(result.frequencyDelta)}` : '';
    return {
      panels: uncertaintyPanels(`Base ${base}, alphabet${frequencyAlphabet ? 's' : ''} ${sets}`, result),
      table: tableOf(result.levels, ['r', 'beta', 'converged']),
      finding: `δ = ${formatNumber(result.delta)}${second}, and β lies between ${formatNumber(best)} and ${formatNumber(result.upperBound)}.${settled.length < depth ? NOT_CONVERGED : ''}`,
    };
  }
  const system = definitionOf(study.system);
  const depths = Array.from({ length: depth }, (_, index) => index + 1);
  if (study.kind === 'conditioning') {
    const levels = depths.map((level) =>
      operatorNorm(system, { depth: level, onProgress: (fraction) => report({ title: `Depth ${level}`, fraction }) }),
    );
    const { norm } = levels[depth - 1];
    const condition = describeCondition(levels[depth - 1]);
    return {
      panels: conditioningPanels(createSystem(system), levels),
      table: tableOf(levels, ['norm', 'conditionNumber', 'conditionDigits', 'conditionBound', 'converged']),
      finding: `At depth ${depth} the norm is ${formatNumber(norm, 6)} and ${condition}.${levels.every(({ converged, conditionNumber }) => converged || conditionNumber === Infinity) ? '' : NOT_CONVERGED}`,
    };
  }
  const counts = depths.map((level) => {
    report({ title: `Depth ${level}` });
    const { complexOperations, paperBound } = countOperations(system, { depth: level });
    return { complexOperations, paperBound, valuesMade: stageValues(study.system, level) };
  });
  const { complexOperations, paperBound } = counts[depth - 1];
  const series = [
    { name: 'Counted as they run', x: depths, y: counts.map((count) => count.complexOperations / count.valuesMade) },
    {
      name: 'The paper’s bound P_{N}',
      x: depths,
      y: counts.map((count) => count.paperBound / count.valuesMade),
      style: 'dashed' as const,
    },
  ];
  return {
    panels: [
      { kind: 'chart', title: 'Operations', xLabel: 'Depth N', yLabel: 'Complex operations / values made', series },
    ],
    table: tableOf(counts, ['complexOperations', 'paperBound', 'valuesMade']),
    finding: `At depth ${depth} a transform takes ${formatCount(complexOperations)} complex operations. The paper’s bound is ${formatCount(paperBound)}.`,
  };
}

/** The line for bash or zsh that prints a study's numbers. It holds only numbers and presets' names. No command counts operations. */
function studyCommand(study: Study): string | undefined {
  if (study.kind === 'uncertainty') {
    const { base, alphabet, frequencyAlphabet, depth } = study;
    const second = frequencyAlphabet ? ` --frequency-alphabet ${frequencyAlphabet.join()}` : '';
    return `ffft uncertainty --base ${base} --alphabet ${alphabet.join()}${second} -n ${depth} --json`;
  }
  if (study.kind === 'operations') return undefined;
  const system = presetOf(study.system)?.name ?? `<(echo '${JSON.stringify(definitionOf(study.system))}')`;
  return `for n in {1..${study.depth}}; do ffft norm -s ${system} -n $n --json; done`;
}

export function runStudy(study: Study, report: Report): StudyResult {
  const sets =
    study.kind === 'uncertainty' ? { digits: study.alphabet, frequencyDigits: study.frequencyAlphabet } : study.system;
  const deepest = depthWithin(sets, MOST_POINTS);
  if (!Number.isInteger(study.depth) || study.depth < 1 || study.depth > deepest)
    throw new Error(`Give a depth from 1 to ${deepest}.`);
  return { ...measure(study, report), command: studyCommand(study) };
}
