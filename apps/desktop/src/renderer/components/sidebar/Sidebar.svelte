<script lang="ts">
  import type { PageId } from '../../../shared/commands.ts';
  import { defaultDepth, MOST_POINTS, titleOf } from '../../model/document.ts';
  import { DEPTH, orderNotice } from '../../model/explanations.ts';
  import { formatCount } from '../../model/messages.ts';
  import { depthWithin, describeSystem, sizeAt } from '../../model/system/choice.ts';
  import { useServices } from '../services.ts';
  import Explained from './Explained.svelte';
  import Fold from './Fold.svelte';
  import MoreSettings from './MoreSettings.svelte';
  import PictureToggle from './PictureToggle.svelte';
  import SourceControls from './SourceControls.svelte';
  import SpacingFields from './SpacingFields.svelte';
  import FractalCard from '../system/FractalCard.svelte';
  import Thumbnail from '../system/Thumbnail.svelte';
  import ViewControls from './ViewControls.svelte';

  const { page }: { page: PageId } = $props();
  /** The Operator page studies the system alone, at depths of its own. */
  const hasSignal = $derived(page !== 'studiesPage');
  const { workbench, run } = useServices();
  const { document, summary } = $derived($workbench);
  const system = $derived(document.system);
  const depth = $derived(
    document.depth ?? (document.source.kind === 'file' ? summary?.depth : undefined) ?? defaultDepth(system),
  );
  const [points, frequencies] = $derived([sizeAt(system, depth), sizeAt(system, depth, 'frequencies')]);
  const notice = $derived(orderNotice(document, summary?.byIndex));
</script>

<aside aria-label="Settings">
  <section aria-label="System">
    {#if document.fractal}<FractalCard fractal={document.fractal} />{:else}
      <div class="row system">
        {#if !document.ownGrid}<Thumbnail {system} width={60} height={60} />{/if}
        <div class="grow">
          <h2>{titleOf(document)}</h2>
          {#if document.ownGrid}<p class="faint">
              The ordinary FFT of {summary?.grid?.join('×') ?? 'its'} values
            </p>{:else}<p class="faint">{describeSystem(system)}</p>{/if}
        </div>
      </div>
      <div class="row">
        <button class="grow" onclick={() => run('gallery')}>Gallery…</button>
        <button class="grow" onclick={() => run('editSystem')}>Edit…</button>
      </div>
      {#if hasSignal && !document.ownGrid}<Explained about={DEPTH}>
          <label class="field">
            <span>
              Depth {depth}: {formatCount(points)} points{frequencies === points
                ? ''
                : `, ${formatCount(frequencies)} frequencies`}
            </span>
            <input
              type="range"
              aria-label="Depth"
              min="1"
              max={depthWithin(system, MOST_POINTS)}
              value={depth}
              oninput={(event) => workbench.edit({ depth: event.currentTarget.valueAsNumber }, 'depth')}
            />
          </label>
        </Explained>{/if}
    {/if}
  </section>
  {#if hasSignal}
    <section aria-label="Data">
      <SourceControls />
      {#if notice}<p class="notice" role="note">{notice}</p>{/if}
      {#if document.physical}<SpacingFields />{/if}
      {#if page === 'patternPage'}<PictureToggle />{/if}
    </section>
    <section aria-label="More settings">
      <MoreSettings isTransform={page === 'transformPage' && !document.fractal} />
    </section>
  {/if}
  {#if page === 'transformPage' && !document.fractal}
    <section aria-label="View"><Fold title="View"><ViewControls /><PictureToggle /></Fold></section>
  {/if}
</aside>

<style>
  aside {
    overflow: auto;
    border-right: 1px solid var(--line);
    background: var(--paper);
  }
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    padding: 10px 12px;
  }
  section + section {
    border-top: 1px solid var(--line);
  }
  .notice {
    padding: 5px 8px;
    border-radius: 6px;
    background: var(--wash);
    font-size: 12px;
  }
  .system {
    gap: 10px;
  }
</style>
