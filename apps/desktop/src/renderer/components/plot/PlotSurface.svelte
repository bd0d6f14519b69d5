<!-- Lies over a plot, and turns the pointer and the keys into zooms, selections and a read-out. -->
<script lang="ts">
  import { placeIn, type Box } from '@fractal-fft/plot/parts';
  import {
    afterDrag,
    afterKey,
    afterWheel,
    type PlotActions,
    type PlotKind,
    type Viewpoint,
  } from '../../model/view/gestures.ts';
  import { positionIn, type Inspected, type Pair, type Window } from '../../model/view/settings.ts';
  import { useServices } from '../services.ts';

  interface Props {
    title: string;
    kind: PlotKind;
    area: Box;
    window: Window;
    actions: PlotActions;
  }
  const { title, kind, area, window, actions }: Props = $props();
  const { workbench } = useServices();

  const CLICK_PIXELS = 4;
  const WHEEL_LINE_PIXELS = 30;

  const { tool } = $derived(actions);
  const viewpoint: Viewpoint = $derived({ window, orbit: $workbench.view.orbit });
  let drag = $state.raw<{ from: Pair; to: Pair; start: Viewpoint }>();
  let inspected = $state.raw<Inspected | null>();
  let isInspecting = false;
  const marker = $derived(inspected && !drag ? placeIn(area, window)(inspected.position) : undefined);

  const sharesOf = ({ offsetX, offsetY }: MouseEvent): Pair => [
    (offsetX - area.left) / area.width,
    1 - (offsetY - area.top) / area.height,
  ];

  function move({ window, orbit }: Partial<Viewpoint>): void {
    if (window) actions.zoom(window);
    if (orbit) workbench.setView({ orbit });
  }

  async function inspect(target: Pair | number): Promise<Inspected | null | undefined> {
    isInspecting = true;
    const found = await actions.inspect(target, window);
    if (found !== undefined && isInspecting) inspected = found;
    return found;
  }

  const stopInspecting = (): void => void ([isInspecting, inspected] = [false, undefined]);

  const positionOf = (shares: Pair): Pair => positionIn(window, shares);

  const line = $derived(drag && tool?.shape === 'line' ? [drag.from, drag.to].map(positionOf) : actions.line);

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
    if (tool && !isClick) return tool.draw(positionOf(from), positionOf(to));
    const found = isClick && actions.choose && (await inspect(positionOf(to)));
    if (found) actions.choose?.(found.index);
  }

  function onwheel(event: WheelEvent): void {
    event.preventDefault();
    move(afterWheel(kind, viewpoint, sharesOf(event), event.deltaY * (event.deltaMode === 0 ? 1 : WHEEL_LINE_PIXELS)));
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const moved = afterKey(kind, viewpoint, event.key, event.shiftKey);
    if (moved) move(moved);
    else if (event.key === '0') actions.zoom(undefined);
    else if (event.key === '.' || event.key === ',')
      void inspect(inspected ? inspected.index + (event.key === '.' ? 1 : -1) : 0);
    else if (event.key === 'Enter' && tool?.shape === 'box') tool.draw(positionOf([0, 0]), positionOf([1, 1]));
    else if (event.key === 'Enter' && tool) tool.draw(positionOf([0, 0.5]), positionOf([1, 0.5]));
    else if (event.key === 'Enter' && inspected && actions.choose) actions.choose(inspected.index);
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
  ondblclick={() => actions.zoom(undefined)}
></div>

{#if line}
  {@const [[x1, y1], [x2, y2]] = line.map(placeIn({ ...area, left: 0, top: 0 }, window))}
  <svg style:left="{area.left}px" style:top="{area.top}px" width={area.width} height={area.height} aria-hidden="true">
    <line class="halo" {x1} {y1} {x2} {y2} />
    <line {x1} {y1} {x2} {y2} />
    <circle cx={x1} cy={y1} r="3.5" />
  </svg>
{/if}
{#if drag && tool?.shape === 'box'}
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
  <div class="readout" class:low={marker[1] < area.top + area.height / 2} role="status">
    <span class="faint">{inspected.caption ?? `Index ${inspected.index}`}</span>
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
  svg,
  .band,
  .marker,
  .readout {
    position: absolute;
    pointer-events: none;
  }
  line {
    stroke: #fff;
    stroke-width: 1.5;
  }
  .halo,
  circle {
    fill: #fff;
    stroke: #000a;
    stroke-width: 3.5;
    paint-order: stroke;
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
