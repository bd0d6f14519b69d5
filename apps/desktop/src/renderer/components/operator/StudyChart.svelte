<!-- A chart that is laid out for the room that it has, so that its text keeps one size. -->
<script lang="ts">
  import { figureSvg, type Panel } from '@fractal-fft/plot';
  import IconButton from '../controls/IconButton.svelte';
  import { useServices } from '../services.ts';

  const { panel, name, disabled }: { panel: Panel; name: string; disabled: boolean } = $props();
  const { exportFigure } = useServices();

  /** A figure's text is 12 pixels high, and that of the other plots on the screen 11. */
  const SCALE = 11 / 12;

  let [width, height] = $state([0, 0]);

  function show(holder: HTMLElement): void {
    if (width === 0 || height === 0) return;
    const svg = figureSvg([panel], { size: { width: width / SCALE, height: height / SCALE }, inheritColours: true });
    holder.replaceChildren(new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement);
  }
</script>

<div class="chart">
  <div class="picture" bind:clientWidth={width} bind:clientHeight={height} {@attach show}></div>
  <IconButton
    icon="picture"
    label="Export figure…"
    {disabled}
    onclick={() => {
      const panels = [panel];
      exportFigure({ name, describe: () => Promise.resolve(panels) });
    }}
  />
</div>

<style>
  .chart {
    position: relative;
    display: flex;
    flex: 1;
    align-items: start;
    justify-content: end;
    padding-top: 2px;
  }
  .chart > :global(button) {
    position: relative;
  }
  .picture {
    position: absolute;
    inset: 0 14px 0 0;
  }
  .picture :global(svg) {
    position: absolute;
    width: 100%;
    height: 100%;
    font-family: inherit;
  }
  @media (width < 1000px) {
    .chart {
      flex-basis: 340px;
      height: 320px;
    }
  }
</style>
