<script lang="ts">
  import type { SystemChoice } from '../../model/system/choice.ts';
  import { useServices } from '../services.ts';

  const { system, width, height }: { system: SystemChoice; width: number; height: number } = $props();
  const { helper } = useServices();
  const id = $props.id();
  const OVERSAMPLING = 2;

  function draw(canvas: HTMLCanvasElement): void {
    const shown = system;
    helper
      .run(`thumbnail ${id}`, (api) => api.drawThumbnail(shown, canvas.width, canvas.height))
      .then(
        (picture) =>
          picture && canvas.getContext('2d')?.putImageData(new ImageData(picture.pixels, picture.width), 0, 0),
      )
      // The editor says what is wrong with a system; its picture only goes blank.
      .catch(() => canvas.getContext('2d')?.reset());
  }
</script>

<canvas
  width={OVERSAMPLING * width}
  height={OVERSAMPLING * height}
  style:width="{width}px"
  style:height="{height}px"
  aria-hidden="true"
  {@attach draw}
></canvas>

<style>
  canvas {
    display: block;
    flex: none;
  }
</style>
