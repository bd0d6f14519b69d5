import { titleOf } from './document.ts';
import type { FigureSource } from './figure.ts';
import type { DrawRequest } from './view.ts';
import type { Workbench } from './workbench.ts';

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
      const extent = summary?.grid?.toReversed().join(' × ') ?? `depth ${summary?.depth}`;
      const title = `${heading}: ${titleOf(document)}, ${extent}`;
      return (await workbench.runner.run('figure', (api) => api.figure({ ...shown, ...pixels }, title))) ?? [];
    },
  };
}
