<script lang="ts">
  import { createSystem } from '@fractal-fft/core';
  import { presets, type Preset } from '@fractal-fft/ifs-catalog';
  import { describeDigits, allPresets, presetOf, systemOf } from '../../model/system.ts';
  import { formatNumber } from '../../model/messages.ts';
  import Dialog from '../controls/Dialog.svelte';
  import { useServices } from '../services.ts';
  import Thumbnail from './Thumbnail.svelte';

  const { close }: { close: () => void } = $props();
  const { workbench } = useServices();
  const { system, ownGrid } = workbench.state().document;
  const current = ownGrid ? undefined : presetOf(system);
  let described = $state.raw(current ?? presets.dyadic);

  function orthogonality(preset: Preset): string {
    const { kind } = createSystem(preset);
    return kind === 'hadamard' ? 'orthogonal' : kind === 'tight-frame' ? 'tight frame' : 'not orthogonal';
  }

  function choose(preset: Preset): void {
    if (preset !== current) workbench.edit({ system: systemOf(preset), depth: null });
    close();
  }
</script>

<Dialog title="Choose a system" wide {close}>
  <div class="presets">
    {#each allPresets as preset (preset.name)}
      <button
        type="button"
        aria-pressed={preset === current}
        onclick={() => choose(preset)}
        onfocus={() => (described = preset)}
        onpointerenter={() => (described = preset)}
      >
        <Thumbnail system={systemOf(preset)} width={144} height={100} />
        <strong>{preset.name}</strong>
        <span class="faint">
          {preset.matrix.length}-D · K = {describeDigits(systemOf(preset))} · dim {formatNumber(preset.dimension, 3)}
        </span>
        <span class="faint">{orthogonality(preset)}</span>
      </button>
    {/each}
  </div>
  <p><strong>{described.title}.</strong> {described.description}</p>
</Dialog>

<style>
  .presets {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(156px, 1fr));
    gap: 8px;
  }
  button {
    display: grid;
    justify-items: center;
    padding: 8px 4px 6px;
  }
  strong {
    margin-top: 4px;
    font-weight: 600;
  }
  p {
    min-height: 2.8em;
  }
</style>
