/** All that the page can ask of a worker. */
import { formats } from '@fractal-fft/job';
import type { Document } from '../model/document.ts';
import { createExportChecks, type ExportChecks } from './data/export-checks.ts';
import { previewImport } from './data/import-preview.ts';
import { createPatterns, type Patterns } from './pattern/patterns.ts';
import { createPictures, type Pictures } from './plots/pictures.ts';
import { throttled, type Report, type StopFlag } from './progress.ts';
import { openProject, writeProject } from './project/archive.ts';
import { createSession, type ExportedPart, type Summary } from './transform/session.ts';
import { runStudy, type Study, type StudyResult } from './studies.ts';
import { drawThumbnail, previewSystem, suggestDigits } from './system-preview.ts';

export interface WorkerApi extends Pictures, ExportChecks, Patterns {
  formats(): { readable: readonly string[]; writable: readonly string[] };
  compute(document: Document, report: Report, stop?: StopFlag): Promise<Summary>;
  exportData(part: ExportedPart, extension: string): Uint8Array;
  exportNotes(): readonly string[];
  readonly suggest: typeof suggestDigits;
  runStudy(study: Study, report: Report): StudyResult;
  readonly previewImport: typeof previewImport;
  readonly previewSystem: typeof previewSystem;
  readonly drawThumbnail: typeof drawThumbnail;
  readonly readProject: typeof openProject;
  readonly writeProject: typeof writeProject;
}

export function createApi(): WorkerApi {
  const session = createSession();
  return {
    ...createPictures(session.results),
    ...createExportChecks(session.results),
    ...createPatterns(session.results),
    formats: () => ({ readable: formats.readable, writable: formats.writable }),
    compute: session.compute,
    exportData: session.exportData,
    exportNotes: session.exportNotes,
    suggest: suggestDigits,
    runStudy: (study, report) => runStudy(study, throttled(report)),
    previewImport,
    previewSystem,
    drawThumbnail,
    readProject: openProject,
    writeProject,
  };
}
