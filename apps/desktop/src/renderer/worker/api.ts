/** All that the page can ask of a worker. */
import { formats } from '@fractal-fft/job';
import type { Document } from '../model/document.ts';
import { createExportChecks, type ExportChecks } from './data/export-checks.ts';
import { readFractalFile } from './data/fractal-file.ts';
import { previewImport } from './data/import-preview.ts';
import { createPatterns, type Patterns } from './pattern/patterns.ts';
import { pointsOf, type Points, type PointsSummary } from './pattern/points.ts';
import { drawAttractor, drawPatternOf } from './fractal-preview.ts';
import type { FractalChoice } from '../model/system/fractal.ts';
import { createPictures, type Pictures } from './plots/pictures.ts';
import { READING, stepsOf, throttled, type Report, type StopFlag } from './progress.ts';
import { openProject, writeProject } from './project/archive.ts';
import { createSession, type ExportedPart, type Summary } from './transform/session.ts';
import { runStudy, type Study, type StudyResult } from './studies.ts';
import { drawThumbnail, previewSystem, suggestDigits } from './system-preview.ts';

export interface WorkerApi extends Pictures, ExportChecks, Patterns {
  formats(): { readable: readonly string[]; writable: readonly string[] };
  compute(document: Document, report: Report, stop?: StopFlag): Promise<Summary>;
  computePoints(document: Document, fractal: FractalChoice, report: Report, stop?: StopFlag): Promise<PointsSummary>;
  readonly drawAttractor: typeof drawAttractor;
  readonly drawPatternOf: typeof drawPatternOf;
  exportData(part: ExportedPart, extension: string): Uint8Array;
  exportNotes(): readonly string[];
  readonly suggest: typeof suggestDigits;
  runStudy(study: Study, report: Report): StudyResult;
  readonly readFractalFile: typeof readFractalFile;
  readonly previewImport: typeof previewImport;
  readonly previewSystem: typeof previewSystem;
  readonly drawThumbnail: typeof drawThumbnail;
  readonly readProject: typeof openProject;
  readonly writeProject: typeof writeProject;
}

export function createApi(): WorkerApi {
  const session = createSession();
  /** While there are any, they are the signal, and the session's results are out of date. */
  let points: Points | undefined;
  return {
    ...createPictures(session.results),
    ...createExportChecks(session.results),
    ...createPatterns(() => points ?? session.results()),
    formats: () => ({ readable: formats.readable, writable: formats.writable }),
    async compute(document, report, stop) {
      const summary = await session.compute(document, report, stop);
      points = undefined;
      return summary;
    },
    async computePoints(document, fractal, report, stop) {
      const title = document.source.kind === 'file' ? READING : 'Making the signal';
      points = await pointsOf(document, fractal, stepsOf(report, stop)(title));
      return points.summary;
    },
    drawAttractor,
    drawPatternOf,
    exportData: session.exportData,
    exportNotes: session.exportNotes,
    suggest: suggestDigits,
    runStudy: (study, report) => runStudy(study, throttled(report)),
    readFractalFile,
    previewImport,
    previewSystem,
    drawThumbnail,
    readProject: openProject,
    writeProject,
  };
}
