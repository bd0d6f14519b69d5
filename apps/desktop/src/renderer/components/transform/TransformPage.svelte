<script lang="ts">
  import { HALF_THE_DIGITS } from '@fractal-fft/core/internal';
  import { formatNumber } from '../../model/messages.ts';
  import type { PanelId, Zoom } from '../../model/view/settings.ts';
  import FilterBar from './FilterBar.svelte';
  import ResultPanel from '../plot/ResultPanel.svelte';
  import { useServices } from '../services.ts';
  import DocumentProblem from '../shell/DocumentProblem.svelte';
  import Strongest from './Strongest.svelte';

  const { workbench } = useServices();
  const { summary, error, view } = $derived($workbench);
  let tool = $state<'keep' | 'remove'>();
  let enlarged = $state<PanelId>();
  let zooms = $state.raw<Partial<Record<PanelId, Zoom>>>({});
  /** The panels that are compared by eye move together. */
  const leaderOf = (panel: PanelId): PanelId => (panel === 'reconstruction' || panel === 'error' ? 'signal' : panel);

  const chosen = $derived(view.chosen ?? summary?.strongest[0].index);
  let chosenFrequency = $state('');
  $effect(() => {
    const index = summary && chosen;
    if (index === undefined) return;
    void workbench.runner
      .run('frequency', (api) => api.frequencyAt(index))
      .then(
        (text) => text !== undefined && (chosenFrequency = text),
        () => undefined,
      );
  });
  const panels: readonly (readonly [PanelId, string, string])[] = $derived([
    ['signal', 'Signal', ''],
    [
      'spectrum',
      'Spectrum',
      tool ? `drag to ${tool}` : summary && summary.kept < summary.frequencyCount ? 'faded: filtered out' : '',
    ],
    [
      'reconstruction',
      'Reconstruction',
      !error && summary?.largestImaginary ? `imaginary part up to ${formatNumber(summary.largestImaginary, 2)}` : '',
    ],
    ['basis', 'Basis function', chosenFrequency.replaceAll('-', '−')],
    [
      'error',
      'Error',
      !error && typeof summary?.relativeError === 'number' ? `${formatNumber(summary.relativeError, 3)} relative` : '',
    ],
  ]);
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && (tool = undefined)} />

<FilterBar bind:tool />
{#if error}
  <DocumentProblem />
{:else if summary?.shortfall === 'unconverged'}
  <p class="problem">
    The projection has not converged, so a nearer signal exists. Keep fewer coefficients, or let the editor suggest
    other frequency digits.
  </p>
{:else if summary?.shortfall === 'zeroed'}
  <p class="problem">
    This system’s waves are not orthogonal, so zeroing some can be worse than keeping none. “Filter by projection” gives
    the nearest signal.
  </p>
{:else if summary && summary.conditionBound > HALF_THE_DIGITS && summary.relativeError !== null}
  <p class="problem">
    At this depth the inverse may lose more than half its digits. The status bar gives the measured round-trip error.
  </p>
{/if}
<div class="panels" class:single={enlarged}>
  {#each panels as [panel, title, detail] (panel)}
    {#if panel === 'error' && !enlarged}<Strongest {chosen} />{/if}
    {#if (enlarged ?? panel) === panel}
      <ResultPanel
        {panel}
        {title}
        {detail}
        tool={panel === 'spectrum' ? tool : undefined}
        zoom={zooms[leaderOf(panel)]}
        onzoom={(zoom) => (zooms = { ...zooms, [leaderOf(panel)]: zoom })}
        enlarged={enlarged === panel}
        ontoggle={() => (enlarged = enlarged ? undefined : panel)}
      />
    {/if}
  {/each}
</div>

<style>
  .panels {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 3fr) minmax(0, 2fr) / repeat(3, minmax(0, 1fr));
    gap: 8px;
    min-height: 0;
  }
  .single {
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
</style>
