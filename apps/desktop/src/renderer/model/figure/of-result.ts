import { titleOf } from '../document.ts';
import type { FigureSource } from './settings.ts';
import type { DrawRequest } from '../view/settings.ts';
import type { Workbench } from '../workbench.ts';

/** One of the transform's panels, as it is zoomed and turned. `heading` is its name on the screen. */
export function resultFigure(
  workbench: Workbench,
  shown: Pick<DrawRequest, 'panel' | 'view' | 'window'>,
  heading: string,
): FigureSource {
  return {
    name: shown.panel,
    async describe(pixels) {
      const { document, summary } = workbench.state();
      const { source, ownGrid } = document;
      const subject =
        ownGrid && source.kind === 'file' ? source.file.name : `${titleOf(document)}, depth ${summary?.depth}`;
      const title = `${heading}: ${subject}`;
      return (await workbench.runner.run('figure', (api) => api.figure({ ...shown, ...pixels }, title))) ?? [];
    },
  };
}
