<!-- The signal as the pattern sees it: points, or elements at their true size. -->
<script lang="ts">
  import type { Panel } from '@fractal-fft/plot';
  import { equalAspect, plotOf, type Plot } from '@fractal-fft/plot/parts';
  import type { FigureSource } from '../../model/figure/settings.ts';
  import type { ShownElement } from '../../model/pattern/far-field.ts';
  import type { Inspected, Pair, PlotSize, Window } from '../../model/view/settings.ts';
  import PlotPanel from '../plot/PlotPanel.svelte';
  import { useServices } from '../services.ts';

  interface Props {
    detail: string;
    dimension: number;
    /** It is drawn afresh when this changes. */
    source: unknown;
    element?: ShownElement;
    picture: boolean;
    enlarged: boolean;
    ontoggle: () => void;
  }
  const { detail, dimension, source, element, picture, enlarged, ontoggle }: Props = $props();
  const { workbench } = useServices();

  let size = $state.raw<PlotSize>();
  let zoom = $state.raw<{ source: unknown; window: Window }>();
  let drawn = $state.raw<{ request: unknown; plot: Plot }>();
  const zoomed = $derived(zoom?.source === source ? zoom?.window : undefined);
  const look = $derived(JSON.stringify({ element, picture, window: zoomed }));
  const request = $derived({ look, size, source });
  const window = $derived.by((): Window | undefined => {
    if (!drawn || !zoomed || !size) return drawn?.plot.view;
    if (dimension === 1) return { x: zoomed.x, y: drawn.plot.view.y };
    const [x, y] = equalAspect(zoomed.x, zoomed.y, size.width, size.height);
    return { x, y };
  });

  const panelOf = (key: string, pixels: PlotSize, shown: string): Promise<Panel | undefined> =>
    workbench.runner.run<Panel | undefined>(key, async (api) =>
      api.drawElements({ ...(JSON.parse(shown) as object), ...pixels }),
    );

  $effect(() => {
    const asked = request;
    if (!asked.size || !asked.source) return;
    // A failure here is the computation's too, which reports it.
    void panelOf('elements', asked.size, asked.look).then(
      (panel) => panel && (drawn = { request: asked, plot: plotOf(panel) }),
      () => undefined,
    );
  });

  const inspect = (target: Pair | number): Promise<Inspected | null | undefined> =>
    workbench.runner.run('inspect', async (api) => api.inspectElement(target, picture));

  const figure: FigureSource = {
    name: 'signal',
    describe: async (pixels) => [await panelOf('figure elements', pixels, look)].filter((panel) => panel !== undefined),
  };
</script>

<PlotPanel
  title="Signal"
  {detail}
  kind={dimension === 1 ? 'graph' : 'plane'}
  plot={drawn?.plot}
  {window}
  actions={{ zoom: (next) => (zoom = next && { source, window: next }), inspect }}
  figure={drawn && !$workbench.error ? figure : undefined}
  busy={!$workbench.error && drawn?.request !== request}
  outdated={Boolean($workbench.error)}
  isZoomed={Boolean(zoomed)}
  {enlarged}
  {ontoggle}
  onresize={(next) => (size = next)}
/>
