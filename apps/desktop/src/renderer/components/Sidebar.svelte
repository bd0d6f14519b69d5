<script lang="ts">
  import type { Norm, Order } from '@fractal-fft/core';
  import { defaultDepth, depthWithin, describeDigits, MOST_POINTS, presetOf } from '../model/document.ts';
  import { formatCount } from '../model/messages.ts';
  import Choice from './Choice.svelte';
  import { useServices } from './services.ts';
  import SourceControls from './SourceControls.svelte';
  import Thumbnail from './Thumbnail.svelte';
  import ViewControls from './ViewControls.svelte';

  const { workbench, run } = useServices();
  const { document, summary } = $derived($workbench);
  const system = $derived(document.system);
  const preset = $derived(presetOf(system));
  const depth = $derived(
    document.depth ?? (document.source.kind === 'file' ? summary?.depth : undefined) ?? defaultDepth(system),
  );
  const same = <Name extends string>(...names: Name[]): [Name, string][] => names.map((name) => [name, name]);
</script>

<aside aria-label="Settings">
  <section aria-label="System">
    <div class="row system">
      <Thumbnail {system} width={60} height={60} />
      <div class="grow">
        <h2>{preset?.title ?? 'Custom system'}</h2>
        <p class="faint">{describeDigits(system)} digits in {system.matrix.length}-D</p>
      </div>
    </div>
    <div class="row">
      <button class="grow" onclick={() => run('gallery')}>Gallery…</button>
      <button class="grow" onclick={() => run('editSystem')}>Edit…</button>
    </div>
    <label class="field">
      <span>Depth {depth}: {formatCount(Math.round(system.digits.length ** depth))} points</span>
      <input
        type="range"
        aria-label="Depth"
        min="1"
        max={depthWithin(system, MOST_POINTS)}
        value={depth}
        oninput={(event) => workbench.edit({ depth: event.currentTarget.valueAsNumber }, 'depth')}
      />
    </label>
    <div class="row">
      <Choice
        label="Order"
        options={same<Order>('natural', 'obverse', 'reverse')}
        value={document.order}
        onchoose={(order) => workbench.edit({ order })}
      />
      <Choice
        label="Norm"
        options={same<Norm>('backward', 'ortho', 'forward')}
        value={document.norm}
        onchoose={(norm) => workbench.edit({ norm })}
      />
    </div>
  </section>
  <section aria-label="Data"><SourceControls /></section>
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
  .system {
    gap: 10px;
  }
</style>
