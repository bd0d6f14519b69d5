<script lang="ts">
  import { defaultDepth, MOST_POINTS, titleOf } from '../../model/document.ts';
  import { DEPTH, NORM, ORDER, orderNotice } from '../../model/explanations.ts';
  import { formatCount } from '../../model/messages.ts';
  import { depthWithin, describeSystem, sizeAt } from '../../model/system/choice.ts';
  import { useServices } from '../services.ts';
  import Explained from './Explained.svelte';
  import ExplainedChoice from './ExplainedChoice.svelte';
  import SourceControls from './SourceControls.svelte';
  import SpacingFields from './SpacingFields.svelte';
  import Thumbnail from '../system/Thumbnail.svelte';
  import Toggle from '../controls/Toggle.svelte';
  import ViewControls from './ViewControls.svelte';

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
    <div class="row system">
      {#if !document.ownGrid}<Thumbnail {system} width={60} height={60} />{/if}
      <div class="grow">
        <h2>{titleOf(document)}</h2>
        {#if document.ownGrid}<p class="faint">
            The ordinary FFT of {summary?.grid?.toReversed().join(' × ') ?? 'its'} values
          </p>{:else}<p class="faint">{describeSystem(system)}</p>{/if}
      </div>
    </div>
    <div class="row">
      <button class="grow" onclick={() => run('gallery')}>Gallery…</button>
      <button class="grow" onclick={() => run('editSystem')}>Edit…</button>
    </div>
    {#if !document.ownGrid}<Explained about={DEPTH}>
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
    <div class="row">
      {#if !document.ownGrid}<ExplainedChoice
          label="Order"
          {...ORDER}
          value={document.order}
          onchoose={(order) => workbench.edit({ order })}
        />{/if}
      <ExplainedChoice label="Norm" {...NORM} value={document.norm} onchoose={(norm) => workbench.edit({ norm })} />
    </div>
    {#if notice}<p class="notice" role="note">{notice}</p>{/if}
  </section>
  <section aria-label="Data"><SourceControls /></section>
  <section aria-label="Coordinates">
    <Toggle
      label="True shape and units"
      hint={document.physical ? 'Applies the basis and the spacing.' : 'Off: the lattice’s own x and t.'}
      checked={document.physical}
      onchange={(physical) => workbench.edit({ physical })}
    />
    {#if document.physical}<SpacingFields />{/if}
    <Toggle
      label="Centred frequencies"
      hint={document.physical
        ? 'Always, with true shape and units.'
        : document.centre
          ? 'Around 0, as after fftshift.'
          : 'Off: a radius is no low pass.'}
      checked={document.centre || document.physical}
      disabled={document.physical}
      onchange={(centre) => workbench.edit({ centre })}
    />
    {#if document.direction === 'forward'}
      <Toggle
        label="Filter by projection"
        hint={document.project ? 'The nearest sum of the kept waves.' : 'Off: the other coefficients are zeroed.'}
        checked={document.project}
        onchange={(project) => workbench.edit({ project })}
      />
    {/if}
  </section>
  <section aria-label="View"><ViewControls /></section>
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
