<!-- A fractal and its pattern as they are edited, or what is wrong with it. -->
<script lang="ts">
  import type { Thumbnail } from '../../worker/system-preview.ts';

  const { pictures, problem }: { pictures?: readonly Thumbnail[]; problem?: string } = $props();

  const painting = (picture?: Thumbnail) => (canvas: HTMLCanvasElement) => {
    [canvas.width, canvas.height] = [picture?.width ?? 1, picture?.height ?? 1];
    if (picture) canvas.getContext('2d')?.putImageData(new ImageData(picture.pixels, picture.width), 0, 0);
  };
</script>

<section aria-label="Preview">
  {#each ['The fractal', 'Its pattern'] as caption, place (caption)}
    <div class="field">
      <span>{caption}</span><canvas aria-hidden="true" {@attach painting(pictures?.[place])}></canvas>
    </div>
  {/each}
  {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-content: start;
    gap: 8px;
  }
  canvas {
    width: 100%;
    aspect-ratio: 1;
    border: 1px solid var(--line);
    border-radius: 6px;
  }
  p {
    grid-column: 1 / -1;
  }
</style>
