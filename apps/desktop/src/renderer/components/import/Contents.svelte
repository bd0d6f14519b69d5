<!-- What a file holds: its first rows, and its picture or curve. -->
<script lang="ts">
  import { formatNumber } from '../../model/messages.ts';
  import type { Contents, Curve } from '../../worker/data/import-contents.ts';

  const { contents, curve }: { contents: Contents; curve?: Curve } = $props();
  const { description, header, rows, picture, medium } = $derived(contents);

  function paintPicture(canvas: HTMLCanvasElement): void {
    if (!picture) return;
    const { pixels, width, height } = picture;
    Object.assign(canvas, { width, height }).getContext('2d')?.putImageData(new ImageData(pixels, width), 0, 0);
  }
</script>

<div class="contents">
  <p class="faint">{description}</p>
  <div class="parts">
    {#if !medium || !(picture || curve)}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      <section tabindex="0" aria-label="The first rows">
        <table>
          <thead>
            <tr>
              {#each header as name, column (column)}<th>{name}</th>{/each}
            </tr>
          </thead>
          <tbody>
            {#each rows as cells, row (row)}<tr>
                {#each cells as cell, column (column)}<td>{cell}</td>{/each}
              </tr>{/each}
          </tbody>
        </table>
      </section>
    {/if}
    {#if curve}
      <div class="curve" role="img" aria-label="The values as a curve">
        <div class="range faint">
          <span>{formatNumber(curve.high, 3)}</span><span>{formatNumber(curve.low, 3)}</span>
        </div>
        <svg viewBox="0 0 1 1" preserveAspectRatio="none">
          <polyline points={curve.heights.map((y, at, all) => `${at / (all.length - 1)},${1 - y}`).join(' ')} />
        </svg>
        {#if curve.isComplex}<span class="faint">Real part</span>{/if}
      </div>
    {:else if picture}
      <div role="img" aria-label="The values as a picture"><canvas {@attach paintPicture}></canvas></div>
    {/if}
  </div>
</div>

<style>
  .contents {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
    padding: 6px 10px 8px;
    border: 1px solid var(--line);
    border-radius: 6px;
    background: var(--field);
  }
  .parts {
    display: flex;
    gap: 20px;
  }
  section {
    overflow: auto;
  }
  .curve {
    display: flex;
    flex: 1 0 260px;
    gap: 6px;
    height: 150px;
  }
  .range {
    display: grid;
    align-content: space-between;
    text-align: right;
  }
  svg {
    flex: 1;
    min-width: 0;
    margin-block: 8px;
    overflow: visible;
  }
  polyline {
    fill: none;
    stroke: var(--accent);
    stroke-linejoin: round;
    vector-effect: non-scaling-stroke;
  }
  canvas {
    display: block;
  }
</style>
