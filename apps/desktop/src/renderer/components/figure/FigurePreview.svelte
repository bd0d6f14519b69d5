<script lang="ts">
  import type { Sheet } from '@fractal-fft/plot';
  import { loadFigureFont } from '../../canvas/figure-font.ts';
  import { paintSheet } from '../../canvas/sheet.ts';

  /** Without a sheet, the last one stays, dimmed. */
  const { sheet }: { sheet: Sheet | undefined } = $props();

  const PADDING = 12;

  let [width, height] = $state([0, 0]);
  let hasFont = $state(false);
  // Without its font a preview is still of use, and the export reports the failure.
  void loadFigureFont()
    .catch(() => undefined)
    .then(() => (hasFont = true));

  function paint(canvas: HTMLCanvasElement): void {
    const context = canvas.getContext('2d');
    if (!sheet || !hasFont || !context || width === 0) return;
    const scale = Math.min((width - 2 * PADDING) / sheet.width, (height - 2 * PADDING) / sheet.height);
    canvas.style.width = `${sheet.width * scale}px`;
    canvas.width = Math.max(1, Math.round(sheet.width * scale * devicePixelRatio));
    canvas.height = Math.max(1, Math.round(sheet.height * scale * devicePixelRatio));
    paintSheet(context, sheet);
  }
</script>

<div role="img" aria-label="Preview of the figure" bind:clientWidth={width} bind:clientHeight={height}>
  <canvas width="0" height="0" class:outdated={!sheet} {@attach paint}></canvas>
</div>

<style>
  div {
    position: relative;
    display: grid;
    flex: 1;
    place-items: center;
    min-height: 180px;
    overflow: hidden;
    border-radius: 8px;
    background: var(--page);
  }
  canvas {
    position: absolute;
    box-shadow: 0 1px 6px #0004;
  }
  .outdated {
    opacity: 0.35;
  }
</style>
