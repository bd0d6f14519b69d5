<!-- A titled plot. Its owner supplies the plot and holds the zoom. -->
<script lang="ts">
  import type { Plot } from '@fractal-fft/plot/parts';
  import type { Snippet } from 'svelte';
  import { fittedArea, paintPlot, usualArea } from '../../canvas/screen.ts';
  import type { FigureSource } from '../../model/figure/settings.ts';
  import type { PlotActions, PlotKind } from '../../model/view/gestures.ts';
  import type { PlotSize, Window } from '../../model/view/settings.ts';
  import IconButton from '../controls/IconButton.svelte';
  import { useServices } from '../services.ts';
  import { theme } from '../theme.svelte.ts';
  import PlotSurface from './PlotSurface.svelte';

  interface Props {
    title: string;
    detail: string;
    kind: PlotKind;
    plot: Plot | undefined;
    /** Where the view is. The plot is stretched to it until the next one arrives. */
    window: Window | undefined;
    /** The window in the plot's own positions, if those differ. */
    view?: Window;
    actions: PlotActions;
    /** Absent while there is nothing to export. */
    figure: FigureSource | undefined;
    busy: boolean;
    outdated: boolean;
    isZoomed: boolean;
    enlarged: boolean;
    ontoggle: () => void;
    onresize: (size: PlotSize) => void;
    /** Shown in place of a plot. */
    children?: Snippet;
    footer?: Snippet;
  }
  const {
    title,
    detail,
    kind,
    plot,
    window,
    view = window,
    actions,
    figure,
    busy,
    outdated,
    isZoomed,
    enlarged,
    ...rest
  }: Props = $props();
  const { exportFigure } = useServices();

  let [width, height] = $state([0, 0]);
  const usual = $derived(usualArea(width, height, kind));
  const area = $derived(plot && view ? fittedArea(plot, view, usual, width) : usual);

  $effect(() => {
    const pixelRatio = devicePixelRatio;
    if (width > 0)
      rest.onresize({
        pixelRatio,
        width: Math.round(usual.width * pixelRatio),
        height: Math.round(usual.height * pixelRatio),
      });
  });

  function paint(canvas: HTMLCanvasElement): void {
    [canvas.width, canvas.height] = [width, height].map((side) => Math.round(side * devicePixelRatio));
    if (theme.name && plot && view) paintPlot(canvas, plot, view, area);
  }
</script>

<section class="card" aria-label={title} aria-busy={busy}>
  <div class="row head">
    <h2>{title}</h2>
    <span class="grow faint clipped" title={detail}>{detail}</span>
    {#if isZoomed}<IconButton icon="reset" label="Reset the view" onclick={() => actions.zoom(undefined)} />{/if}
    <IconButton
      icon="picture"
      label="Export figure…"
      disabled={!figure}
      onclick={() => figure && exportFigure(figure)}
    />
    <IconButton
      icon={enlarged ? 'shrink' : 'enlarge'}
      label={enlarged ? 'Show all panels' : 'Enlarge'}
      onclick={rest.ontoggle}
    />
  </div>
  <div class="plot" class:outdated bind:clientWidth={width} bind:clientHeight={height}>
    {#if plot && window}
      <canvas style:width="{width}px" style:height="{height}px" {@attach paint}></canvas>
      <PlotSurface {title} {kind} {area} {window} {actions} />
    {:else}
      {@render rest.children?.()}
    {/if}
  </div>
  {@render rest.footer?.()}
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
  .plot > :global(p) {
    padding: 20px;
    text-align: center;
  }
</style>
