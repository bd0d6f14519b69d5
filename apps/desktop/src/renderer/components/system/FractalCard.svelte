<!-- The sidebar's account of points that have no exact transform. -->
<script lang="ts">
  import { defaultFractalDepth, MOST_POINTS } from '../../model/document.ts';
  import { formatCount } from '../../model/messages.ts';
  import { fractalDepthWithin, fractalTitle, shapeOf, type FractalChoice } from '../../model/system/fractal.ts';
  import { useServices } from '../services.ts';
  import Thumbnail from './Thumbnail.svelte';

  const { fractal }: { fractal: FractalChoice } = $props();
  const { workbench, run } = useServices();
  const { document, points } = $derived($workbench);
  const shape = $derived(shapeOf(fractal));
  const depth = $derived(
    document.depth ?? (document.source.kind === 'file' ? points?.depth : undefined) ?? defaultFractalDepth(fractal),
  );
</script>

<div class="row">
  {#if shape}<Thumbnail {fractal} width={60} height={60} />{/if}
  <div class="grow">
    <h2>{fractalTitle(fractal)}</h2>
    {#if shape}<p class="faint">{shape.dimension}-D, {shape.count} maps</p>{/if}
  </div>
</div>
<div class="row">
  <button class="grow" onclick={() => run('gallery')}>Gallery…</button>
  <button class="grow" onclick={() => run('editSystem')}>Edit…</button>
</div>
{#if shape}
  <label class="field">
    <span>Depth {depth}: {formatCount(shape.count ** depth)} points</span>
    <input
      type="range"
      aria-label="Depth"
      min="1"
      max={fractalDepthWithin(fractal, MOST_POINTS)}
      value={depth}
      oninput={(event) => workbench.edit({ depth: event.currentTarget.valueAsNumber }, 'depth')}
    />
  </label>
{/if}
