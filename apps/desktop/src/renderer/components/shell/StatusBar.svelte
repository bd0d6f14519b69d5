<script lang="ts">
  import { formatCount, formatNumber } from '../../model/messages.ts';
  import Busy from '../controls/Busy.svelte';
  import { useServices } from '../services.ts';

  const { isTransform }: { isTransform: boolean } = $props();
  const { workbench } = useServices();
  const { summary, points, busy, error } = $derived($workbench);
</script>

<footer class="row faint" aria-busy={busy !== undefined}>
  {#if error}
    <span>No result for these settings</span>
  {:else if points}
    <span>{formatCount(points.size)} points</span>
  {:else if summary}
    <span>{formatCount(summary.size)} points</span>
    {#if isTransform}
      {#if summary.frequencyCount !== summary.size}<span>{formatCount(summary.frequencyCount)} frequencies</span>{/if}
      <span>Engine: {summary.engine}</span>
      <span>Transform: {summary.milliseconds < 0.1 ? 'under 0.1' : formatNumber(summary.milliseconds, 2)} ms</span>
      <span>
        Round-trip error: {summary.roundTripError === null
          ? 'no level-by-level inverse'
          : formatNumber(summary.roundTripError, 2)}
      </span>
    {/if}
  {/if}
  <span class="grow"></span>
  {#if busy}<Busy progress={busy} cancel={workbench.cancel} />{/if}
</footer>

<style>
  footer {
    grid-column: 1 / -1;
    gap: 22px;
    height: 28px;
    padding-inline: 12px;
    border-top: 1px solid var(--line);
    background: var(--paper);
    white-space: nowrap;
  }
</style>
