<script lang="ts">
  import { layOut } from '../../canvas/layout.ts';
  import { inkOf, paintPlot, toPng } from '../../canvas/paint.ts';
  import { titleOf } from '../../model/document.ts';
  import type { PlotKind } from '../../model/gestures.ts';
  import { shownAxes, type Drawing, type DrawRequest, type PanelId, type Window } from '../../model/view.ts';
  import IconButton from '../controls/IconButton.svelte';
  import PlotSurface from './PlotSurface.svelte';
  import { useServices } from '../services.ts';
  import { theme } from '../theme.svelte.ts';

  interface Props {
    panel: PanelId;
    title: string;
    detail: string;
    tool?: 'keep' | 'remove';
    enlarged: boolean;
    ontoggle: () => void;
  }
  const { panel, title, detail, tool, enlarged, ontoggle }: Props = $props();
  const { workbench, files } = useServices();

  const PICTURE = { width: 720, height: 520, pixelRatio: 3 };

  const summary = $derived($workbench.summary);
  const view = $derived($workbench.view);
  const dimension = $derived(summary?.dimension ?? 1);
  const spectrumAxis = $derived(panel === 'spectrum' ? view.spectrumAxis : null);
  const kind: PlotKind = $derived(
    dimension === 1 || spectrumAxis === 'index' ? 'graph' : shownAxes(view, dimension).length > 2 ? 'space' : 'plane',
  );
  const plane = $derived(
    JSON.stringify([summary?.numbering, summary?.terms, summary?.largestRadius, spectrumAxis, view.axes, view.picture]),
  );

  let [width, height] = $state([0, 0]);
  const layout = $derived(layOut(width, height, kind));
  /** A zoom or a drawing belongs to one set of coordinates, and lapses with it. */
  let zoomed = $state.raw<{ plane: string; window: Window }>();
  let drawn = $state.raw<{ plane: string; request: DrawRequest; summary: unknown; drawing: Drawing | null }>();
  const zoom = $derived(zoomed?.plane === plane ? zoomed.window : undefined);
  const drawing = $derived(drawn?.drawing);
  const request: DrawRequest = $derived(requestFor(layout.area, devicePixelRatio));
  const window = $derived(
    drawing && zoom && drawn?.plane === plane && drawn.request.window !== zoom
      ? { x: zoom.x, y: kind === 'graph' ? drawing.window.y : zoom.y }
      : drawing?.window,
  );

  function requestFor(area: { width: number; height: number }, pixelRatio: number): DrawRequest {
    return {
      panel,
      view,
      window: zoom,
      pixelRatio,
      width: Math.round(area.width * pixelRatio),
      height: Math.round(area.height * pixelRatio),
    };
  }

  $effect(() => {
    const asked = { plane, request, summary };
    if (!summary || width === 0) return;
    // A failure here is the computation's too, which reports it.
    void workbench.runner
      .run(`draw ${panel}`, async (api) => api.draw(asked.request))
      .then(
        (answer) => answer !== undefined && (drawn = { ...asked, drawing: answer }),
        () => undefined,
      );
  });

  function paint(canvas: HTMLCanvasElement): void {
    if (theme.name && drawing && window)
      paintPlot(canvas, layout, drawing, window, { ink: inkOf(canvas), pixelRatio: devicePixelRatio });
  }

  async function picture(): Promise<Blob> {
    const sheet = layOut(PICTURE.width, PICTURE.height, kind);
    const large = await workbench.runner.run('picture', async (api) =>
      api.draw(requestFor(sheet.area, PICTURE.pixelRatio)),
    );
    if (!large) throw new Error('There is nothing to export in this panel yet.');
    const canvas = document.createElement('canvas');
    const extent = summary?.grid?.toReversed().join(' × ') ?? `depth ${summary?.depth}`;
    const heading = `${title}${detail && !tool ? ` (${detail})` : ''}: ${titleOf($workbench.document)}, ${extent}`;
    paintPlot(canvas, sheet, large, large.window, {
      ink: inkOf(document.body),
      pixelRatio: PICTURE.pixelRatio,
      title: heading,
    });
    return toPng(canvas);
  }
</script>

<section class="card" aria-label={title} aria-busy={drawn?.request !== request || drawn.summary !== summary}>
  <div class="row head">
    <h2>{title}</h2>
    <span class="grow faint clipped" title={detail}>{detail}</span>
    {#if zoom}<IconButton icon="reset" label="Reset the view" onclick={() => (zoomed = undefined)} />{/if}
    <IconButton
      icon="picture"
      label="Export as PNG"
      disabled={!drawing || Boolean($workbench.error ?? $workbench.busy)}
      onclick={() => files.exportPicture(panel, picture)}
    />
    <IconButton
      icon={enlarged ? 'shrink' : 'enlarge'}
      label={enlarged ? 'Show all panels' : 'Enlarge'}
      onclick={ontoggle}
    />
  </div>
  <div class="plot" class:outdated={$workbench.error} bind:clientWidth={width} bind:clientHeight={height}>
    {#if drawing && window}
      <canvas style:width="{width}px" style:height="{height}px" {@attach paint}></canvas>
      <PlotSurface
        {title}
        {kind}
        {layout}
        {tool}
        request={{ ...request, window }}
        onzoom={(next) => (zoomed = next && { plane, window: next })}
      />
    {:else if drawing === null && summary?.relativeError === null}
      <p class="faint">This system is singular, so it has no inverse. The adjoint still works.</p>
    {/if}
  </div>
</section>

<style>
  .head {
    gap: 2px;
    padding: 4px 4px 0 10px;
  }
  h2 {
    margin-right: 6px;
    white-space: nowrap;
  }
  .plot {
    position: relative;
    display: grid;
    flex: 1;
    place-items: center;
    min-height: 0;
  }
  .outdated {
    opacity: 0.35;
  }
  canvas {
    position: absolute;
    inset: 0;
  }
  p {
    padding: 20px;
    text-align: center;
  }
</style>
