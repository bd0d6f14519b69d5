<!-- One of the transform's results, drawn by the workbench's worker. -->
<script lang="ts">
  import { equalAspect, plotOf, type Plot } from '@fractal-fft/plot/parts';
  import type { FigureSource } from '../../model/figure/settings.ts';
  import { resultFigure } from '../../model/figure/of-result.ts';
  import type { PlotActions, PlotKind } from '../../model/view/gestures.ts';
  import {
    shownAxes,
    windowBetween,
    type DrawRequest,
    type PanelId,
    type PlotSize,
    type Window,
    type Zoom,
  } from '../../model/view/settings.ts';
  import { useServices } from '../services.ts';
  import PlotPanel from './PlotPanel.svelte';

  interface Props {
    panel: PanelId;
    title: string;
    detail: string;
    tool?: 'keep' | 'remove';
    zoom: Zoom | undefined;
    onzoom: (zoom: Zoom | undefined) => void;
    enlarged: boolean;
    ontoggle: () => void;
  }
  const { panel, title, detail, tool, zoom, onzoom, enlarged, ontoggle }: Props = $props();
  const { workbench } = useServices();

  const summary = $derived($workbench.summary);
  /** The other pages' settings change with each move of their plots, and are no reason to draw again. */
  const viewText = $derived(JSON.stringify({ ...$workbench.view, studies: 0, figure: 0, pattern: 0 }));
  const view = $derived.by(() => (void viewText, workbench.state().view));
  const dimension = $derived(summary?.dimension ?? 1);
  const spectrumAxis = $derived(panel === 'spectrum' ? view.spectrumAxis : null);
  const kind: PlotKind = $derived(
    dimension === 1 || spectrumAxis === 'index' ? 'graph' : shownAxes(view, dimension).length > 2 ? 'space' : 'plane',
  );
  const plane = $derived(
    JSON.stringify([summary?.numbering, summary?.terms, summary?.largestRadius, spectrumAxis, view.axes, view.picture]),
  );

  let size = $state.raw<PlotSize>();
  let drawn = $state.raw<{ plane: string; request: DrawRequest; summary: unknown; plot?: Plot }>();
  const zoomed = $derived(zoom?.plane === plane ? zoom.window : undefined);
  const plot = $derived(drawn?.plot);
  const request: DrawRequest | undefined = $derived(size && { panel, view, window: zoomed, ...size });
  const window = $derived.by((): Window | undefined => {
    if (!plot || !zoomed || !size || drawn?.plane !== plane || drawn.request.window === zoomed) return plot?.view;
    if (kind === 'graph') return { x: zoomed.x, y: plot.view.y };
    // The zoom may come from a linked panel of another shape.
    const [x, y] = equalAspect(zoomed.x, zoomed.y, size.width, size.height);
    return { x, y };
  });

  $effect(() => {
    if (!summary || !request) return;
    const asked = { plane, request, summary };
    // A failure here is the computation's too, which reports it.
    void workbench.runner
      .run(`draw ${panel}`, async (api) => api.draw(asked.request))
      .then(
        (answer) => answer !== undefined && (drawn = { ...asked, plot: answer ? plotOf(answer) : undefined }),
        () => undefined,
      );
  });

  async function select(mode: 'keep' | 'remove', region: Window): Promise<void> {
    const { document, busy, error } = workbench.state();
    if (busy || error) return;
    const bits = await workbench.runner.run('select', (api) =>
      api.select(view, kind === 'graph' ? { x: region.x, y: [-Infinity, Infinity] } : region, mode),
    );
    if (bits && workbench.state().document === document) workbench.edit({ filter: { kind: 'selection', bits } });
  }

  const actions: PlotActions = $derived({
    zoom: (next) => onzoom(next && { plane, window: next }),
    inspect: async (target, shown) =>
      request && workbench.runner.run('inspect', (api) => api.inspect({ ...request, window: shown }, target)),
    choose: panel === 'spectrum' ? (chosen) => workbench.setView({ chosen }) : undefined,
    tool: tool && { shape: 'box', draw: (from, to) => void select(tool, windowBetween(from, to)) },
  });

  const figure: FigureSource | undefined = $derived(
    plot && !$workbench.error && !$workbench.busy
      ? resultFigure(workbench, { panel, view, window: zoomed && window }, title)
      : undefined,
  );
</script>

<PlotPanel
  {title}
  {detail}
  {kind}
  {plot}
  {window}
  {actions}
  {figure}
  {enlarged}
  {ontoggle}
  busy={!drawn || drawn.request !== request || drawn.summary !== summary}
  outdated={Boolean($workbench.error)}
  isZoomed={Boolean(zoomed)}
  onresize={(next) => (size = next)}
>
  {#if drawn && !plot && summary?.relativeError === null}
    <p class="faint">
      A level of this system is singular, so it has no level-by-level inverse. The adjoint still works.
    </p>
  {/if}
</PlotPanel>
