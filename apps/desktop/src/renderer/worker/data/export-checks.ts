import { formats, viewOf } from '@fractal-fft/job';
import { messageOf } from '../../model/messages.ts';
import type { ExportedPart, Results } from '../transform/session.ts';

export interface ExportChecks {
  /** Why a part of the results cannot be written in a format, if it cannot. Nothing is written to find out. */
  exportObstacle(part: ExportedPart, extension: string): string | undefined;
}

export function createExportChecks(currentResults: () => Results | undefined): ExportChecks {
  return {
    exportObstacle(part, extension) {
      const results = currentResults();
      if (!results) return undefined;
      if ((part === 'reconstruction' || part === 'error') && !results.reconstruction)
        return `This system has no level-by-level inverse, so there is no ${part} to export.`;
      const { job, loaded, plan } = results;
      try {
        formats.writerFor(part + extension, {
          domain: part.endsWith('spectrum') ? 'frequencies' : 'points',
          dimension: plan.system.ambientDimension,
          rate: loaded.rate,
          spacing: viewOf(job, loaded).spacing,
          unit: loaded.unit,
        });
        return undefined;
      } catch (error) {
        return messageOf(error);
      }
    },
  };
}
