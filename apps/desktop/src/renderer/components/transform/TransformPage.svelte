<script lang="ts">
  import { HALF_THE_DIGITS } from '@fractal-fft/core/internal';
  import { formatNumber } from '../../model/messages.ts';
  import { captionOf } from '../../model/view/caption.ts';
  import type { PanelId, Zoom } from '../../model/view/settings.ts';
  import FilterBar from './FilterBar.svelte';
  import ResultPanel from '../plot/ResultPanel.svelte';
  import { useServices } from '../services.ts';
  import DocumentProblem from '../shell/DocumentProblem.svelte';
  import Strongest from './Strongest.svelte';

  /** An example's hint takes the place of the caption. */
  const { isExplained }: { isExplained: boolean } = $props();
  const { workbench } = useServices();
  const { document, summary, error, view } = $derived($workbench);
  let tool = $state<'keep' | 'remove'>();
  let enlarged = $state<PanelId>();
  let zooms = $state.raw<Partial<Record<PanelId, Zoom>>>({});
  /** The panels that are compared by eye move together. */
  const leaderOf = (panel: PanelId): PanelId => (panel === 'reconstruction' || panel === 'error' ? 'signal' : panel);

  const chosen = $derived(view.chosen ?? undefined);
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
  const described: readonly (readonly [PanelId, string, string])[] = $derived([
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
  /** Unfiltered, the reconstruction is a copy of the signal and the error is rounding. */
  const isFiltered = $derived(document.filter.kind !== 'none');
  const panels = $derived(
    described.filter(([panel]) => (panel === 'basis' ? chosen !== undefined : isFiltered || leaderOf(panel) === panel)),
  );
  const single = $derived(panels.some(([panel]) => panel === enlarged) ? enlarged : undefined);
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && (tool = undefined)} />

{#if summary && !error && !isExplained}<p class="caption">{captionOf(document, summary)}</p>{/if}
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
{#snippet plots(isBeside: boolean)}
  {#each panels as [panel, title, detail] (panel)}
    {#if (single ?? panel) === panel && isBeside === (panel === 'basis')}
      <ResultPanel
        {panel}
        {title}
        {detail}
        tool={panel === 'spectrum' ? tool : undefined}
        zoom={zooms[leaderOf(panel)]}
        onzoom={(zoom) => (zooms = { ...zooms, [leaderOf(panel)]: zoom })}
        enlarged={single === panel}
        ontoggle={() => (enlarged = single ? undefined : panel)}
      />
    {/if}
  {/each}
{/snippet}

<div class="panels">
  <div class="plots" class:paired={!single && (isFiltered || summary?.dimension !== 1)}>{@render plots(false)}</div>
  <div class="beside">
    {#if !single}<Strongest {chosen} />{/if}
    {@render plots(true)}
  </div>
</div>

<style>
  .caption {
    padding-inline: 4px;
  }
  .panels {
    display: flex;
    flex: 1;
    gap: 8px;
    min-height: 0;
  }
  .plots,
  .beside {
    display: grid;
    flex: 5 1 0;
    grid-auto-rows: minmax(0, 1fr);
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
  }
  .paired {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
  .beside {
    flex-grow: 2.3;
  }
  .panels > :not(:has(:global(section))) {
    display: none;
  }
</style>
