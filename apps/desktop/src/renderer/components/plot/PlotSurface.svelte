<!-- Lies over a plot, and turns the pointer and the keys into zooms, selections and a read-out. -->
<script lang="ts">
  import { toCanvas, toShares, type Layout } from '../../canvas/layout.ts';
  import { afterDrag, afterKey, afterWheel, type PlotKind, type Viewpoint } from '../../model/gestures.ts';
  import { subWindow, type DrawRequest, type Inspected, type Window } from '../../model/view.ts';
  import { useServices } from '../services.ts';

  type Pair = readonly [number, number];
  interface Props {
    title: string;
    kind: PlotKind;
    layout: Layout;
    request: DrawRequest & { window: Window };
    tool?: 'keep' | 'remove';
    onzoom: (window: Window | undefined) => void;
  }
  const { title, kind, layout, request, tool, onzoom }: Props = $props();
  const { workbench } = useServices();

  const CLICK_PIXELS = 4;
  const WHEEL_LINE_PIXELS = 30;

  const { area } = $derived(layout);
  const viewpoint: Viewpoint = $derived({ window: request.window, orbit: request.view.orbit });
  let drag = $state.raw<{ from: Pair; to: Pair; start: Viewpoint }>();
  let inspected = $state.raw<Inspected | null>();
  let isInspecting = false;
  const marker = $derived(inspected && !drag ? toCanvas(area, request.window, inspected.position) : undefined);

  const sharesOf = (event: MouseEvent): Pair => toShares(area, event.offsetX, event.offsetY);

  function move({ window, orbit }: Partial<Viewpoint>): void {
    if (window) onzoom(window);
    if (orbit) workbench.setView({ orbit });
  }

  async function inspect(target: Pair | number): Promise<Inspected | null | undefined> {
    isInspecting = true;
    const found = await workbench.runner.run('inspect', (api) => api.inspect(request, target));
    if (found !== undefined && isInspecting) inspected = found;
    return found;
  }

  const stopInspecting = (): void => void ([isInspecting, inspected] = [false, undefined]);

  function positionOf(shares: Pair): Pair {
    const { x, y } = subWindow(request.window, shares, shares);
    return [x[0], y[0]];
  }

  async function select(mode: 'keep' | 'remove', region: Window): Promise<void> {
    const { document, busy, error } = workbench.state();
    if (busy || error) return;
    const bits = await workbench.runner.run('select', (api) =>
      api.select(request.view, kind === 'graph' ? { x: region.x, y: [-Infinity, Infinity] } : region, mode),
    );
    if (bits && workbench.state().document === document) workbench.edit({ filter: { kind: 'selection', bits } });
  }

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag = { from: sharesOf(event), to: sharesOf(event), start: viewpoint };
  }

  function onpointermove(event: PointerEvent): void {
    const at = sharesOf(event);
    if (!drag) return void inspect(positionOf(at));
    drag = { ...drag, to: at };
    if (!tool) move(afterDrag(kind, drag.start, [at[0] - drag.from[0], at[1] - drag.from[1]], event.shiftKey));
  }

  async function onpointerup(): Promise<void> {
    if (!drag) return;
    const { from, to } = drag;
    drag = undefined;
    const isClick = Math.hypot((to[0] - from[0]) * area.width, (to[1] - from[1]) * area.height) < CLICK_PIXELS;
    if (tool && !isClick) return select(tool, subWindow(request.window, from, to));
    const found = isClick && request.panel === 'spectrum' && (await inspect(positionOf(to)));
    if (found) workbench.setView({ chosen: found.index });
  }

  function onwheel(event: WheelEvent): void {
    event.preventDefault();
    move(afterWheel(kind, viewpoint, sharesOf(event), event.deltaY * (event.deltaMode === 0 ? 1 : WHEEL_LINE_PIXELS)));
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const moved = afterKey(kind, viewpoint, event.key, event.shiftKey);
    if (moved) move(moved);
    else if (event.key === '0') onzoom(undefined);
    else if (event.key === '.' || event.key === ',')
      void inspect(inspected ? inspected.index + (event.key === '.' ? 1 : -1) : 0);
    else if (event.key === 'Enter' && tool) void select(tool, request.window);
    else if (event.key === 'Enter' && inspected && request.panel === 'spectrum')
      workbench.setView({ chosen: inspected.index });
    else return;
    event.preventDefault();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  class="surface"
  class:selecting={tool}
  role="application"
  tabindex="0"
  aria-label="{title} plot. Arrows move it, plus and minus zoom, 0 resets, comma and full stop step through the values."
  {onpointerdown}
  {onpointermove}
  {onpointerup}
  {onwheel}
  {onkeydown}
  onpointercancel={() => (drag = undefined)}
  onpointerleave={stopInspecting}
  onblur={stopInspecting}
  ondblclick={() => onzoom(undefined)}
></div>

{#if drag && tool}
  {@const [low, high] =
    kind === 'graph' ? [0, 1] : [Math.min(drag.from[1], drag.to[1]), Math.max(drag.from[1], drag.to[1])]}
  <div
    class="band"
    style:left="{area.left + Math.min(drag.from[0], drag.to[0]) * area.width}px"
    style:width="{Math.abs(drag.to[0] - drag.from[0]) * area.width}px"
    style:top="{area.top + (1 - high) * area.height}px"
    style:height="{(high - low) * area.height}px"
  ></div>
{/if}
{#if inspected && marker}
  <div class="marker" style:left="{marker[0]}px" style:top="{marker[1]}px"></div>
  <div class="readout" class:low={marker[1] < layout.height / 2} role="status">
    <span class="faint">Index {inspected.index}</span>
    <span>{inspected.coordinates}</span>
    <span>{inspected.value}</span>
  </div>
{/if}

<style>
  .surface {
    position: absolute;
    inset: 0;
    border-radius: 0 0 7px 7px;
    cursor: grab;
    touch-action: none;
  }
  .selecting {
    cursor: crosshair;
  }
  .band,
  .marker,
  .readout {
    position: absolute;
    pointer-events: none;
  }
  .band {
    border: 1px solid var(--accent);
    background: color-mix(in srgb, var(--accent) 20%, transparent);
  }
  .marker {
    width: 12px;
    height: 12px;
    translate: -50% -50%;
    border: 2px solid var(--text);
    border-radius: 50%;
    box-shadow: 0 0 0 1px var(--paper);
  }
  .readout {
    top: 4px;
    right: 8px;
    display: grid;
    max-width: calc(100% - 16px);
    padding: 4px 8px;
    border: 1px solid var(--line);
    border-radius: 6px;
    background: var(--paper);
    box-shadow: 0 2px 10px #0002;
    font-size: 12px;
    overflow-wrap: anywhere;
  }
  .low {
    top: auto;
    bottom: 8px;
  }
</style>
