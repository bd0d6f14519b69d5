<script lang="ts">
  import { createSystem } from '@fractal-fft/core';
  import type { Attractor, Preset } from '@fractal-fft/ifs-catalog';
  import { OWN_GRID } from '../../model/import/controls.ts';
  import { allPresets, describeDigits, describeKind, presetOf, systemOf } from '../../model/system/choice.ts';
  import { allAttractors, attractorOf, shapeOf } from '../../model/system/fractal.ts';
  import { formatNumber } from '../../model/messages.ts';
  import Dialog from '../controls/Dialog.svelte';
  import { useServices } from '../services.ts';
  import Thumbnail from './Thumbnail.svelte';

  const { close }: { close: () => void } = $props();
  const { workbench } = useServices();
  const { system, ownGrid, source, fractal } = workbench.state().document;
  const current = fractal ? attractorOf(fractal) : ownGrid ? undefined : presetOf(system);
  const GRID = {
    title: OWN_GRID,
    description: 'The file lies on the full grid of its own shape, with no fractal, which gives the ordinary FFT.',
  };
  const CUSTOM = { title: 'Custom system', description: 'The system in use is your own. A card replaces it.' };
  let described = $state.raw<typeof GRID>(ownGrid ? GRID : (current ?? CUSTOM));

  function chooseGrid(): void {
    if (!ownGrid) workbench.edit({ ownGrid: true });
    close();
  }

  function choose(preset: Preset): void {
    if (preset !== current) workbench.edit({ system: systemOf(preset), depth: null });
    close();
  }

  function chooseAttractor(attractor: Attractor): void {
    if (attractor !== current) workbench.edit({ fractal: attractor.name, depth: null });
    close();
  }
</script>

<Dialog title="Choose a system" wide {close}>
  <div class="presets">
    {#if source.kind === 'file'}
      <button
        type="button"
        aria-pressed={ownGrid}
        onclick={chooseGrid}
        onfocus={() => (described = GRID)}
        onpointerenter={() => (described = GRID)}
      >
        <span class="grid"></span>
        <strong>{OWN_GRID}</strong>
        <span class="faint">The ordinary FFT</span>
        <span class="faint">{describeKind('hadamard')}</span>
      </button>
    {/if}
    {#each allPresets as preset (preset.name)}
      <button
        type="button"
        aria-pressed={preset === current}
        title={preset.name}
        onclick={() => choose(preset)}
        onfocus={() => (described = preset)}
        onpointerenter={() => (described = preset)}
      >
        <Thumbnail system={systemOf(preset)} width={144} height={100} />
        <strong>{preset.title}</strong>
        <span class="faint">
          {preset.matrix.length}-D · K = {describeDigits(systemOf(preset))} · dim {formatNumber(preset.dimension, 3)}
        </span>
        <span class="faint">{describeKind(createSystem(preset).kind)}</span>
      </button>
    {/each}
    {#each allAttractors as attractor (attractor.name)}
      {@const shape = shapeOf(attractor.name)}
      <button
        type="button"
        aria-pressed={attractor === current}
        title={attractor.name}
        onclick={() => chooseAttractor(attractor)}
        onfocus={() => (described = attractor)}
        onpointerenter={() => (described = attractor)}
      >
        <Thumbnail fractal={attractor.name} width={144} height={100} />
        <strong>{attractor.title}</strong>
        <span class="faint">
          {shape?.dimension}-D · {shape?.count} maps{attractor.dimension
            ? ` · dim ${formatNumber(attractor.dimension, 3)}`
            : ''}
        </span>
        <span class="faint">pattern only</span>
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
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    justify-items: center;
    height: auto;
    white-space: normal;
    padding: 8px 4px 6px;
    scroll-margin-bottom: 64px;
  }
  strong {
    margin-top: 4px;
    font-weight: 600;
  }
  .grid {
    width: 96px;
    height: 96px;
    margin: 2px;
    background: radial-gradient(var(--accent) 30%, transparent 36%) 0 0 / 12px 12px;
  }
  p {
    position: sticky;
    bottom: 0;
    min-height: calc(2.8em + 8px);
    padding-top: 8px;
    background: var(--paper);
  }
</style>
