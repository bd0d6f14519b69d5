/** What the Operator page shows, which is what it exports and what its copied commands give. */
import type { Study, StudyResult } from '../../worker/studies.ts';

export type StudyKind = Study['kind'];

/** A study that is running, was cancelled or has failed is absent. */
export type ShownStudies = Partial<Record<StudyKind, StudyResult>>;

export const STUDY_NAMES: Record<StudyKind, string> = {
  conditioning: 'Norm and condition number',
  operations: 'Operations',
  uncertainty: 'Uncertainty',
};

export function studyCommands(studies: ShownStudies): { text: string; differences: string[] } {
  const kinds = Object.keys(STUDY_NAMES) as StudyKind[];
  const lines = kinds.flatMap((kind) => studies[kind]?.command ?? []);
  if (lines.length === 0)
    throw new Error('Neither the norm nor the uncertainty has a result yet. Their cards say why.');
  const differences = kinds
    .filter((kind) => !studies[kind]?.command)
    .map((kind) => `It leaves out “${STUDY_NAMES[kind]}”, which has no ${studies[kind] ? 'command' : 'result yet'}.`);
  return { text: lines.join('\n'), differences };
}
