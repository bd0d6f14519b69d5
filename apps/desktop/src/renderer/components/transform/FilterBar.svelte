<script lang="ts">
  import { NO_FILTER, type Filter } from '../../model/document.ts';
  import { AMOUNTS, DRAWING, FILTER } from '../../model/explanations.ts';
  import { SLIDER_STEPS, sliderFor, type AmountKind } from '../../model/view/filter-slider.ts';
  import { formatCount, formatNumber } from '../../model/messages.ts';
  import { frequencyUnit } from '../../model/view/units.ts';
  import { useServices } from '../services.ts';
  import Explained from '../sidebar/Explained.svelte';
  import ExplainedChoice from '../sidebar/ExplainedChoice.svelte';

  let { tool = $bindable() }: { tool: 'keep' | 'remove' | undefined } = $props();
  const { workbench } = useServices();
  const { summary } = $derived($workbench);
  const filter = $derived($workbench.document.filter);

  const kinds = $derived(FILTER.options.filter(([kind]) => kind !== 'selection' || filter.kind === 'selection'));

  function choose(kind: Filter['kind']): void {
    if (kind === 'none') workbench.edit({ filter: NO_FILTER });
    else if (kind !== 'selection' && summary)
      workbench.edit({ filter: { kind, amount: sliderFor(kind, summary).amountAt(SLIDER_STEPS / 2) } });
  }

  function setAmount(kind: AmountKind, amount: number): void {
    if (amount >= 0 && (kind === 'radius' || Number.isSafeInteger(amount)))
      workbench.edit({ filter: { kind, amount } }, 'filter');
  }
</script>

<section class="card bar" aria-label="Filter">
  <ExplainedChoice label="Filter" bare about={FILTER.about} options={kinds} value={filter.kind} onchoose={choose} />
  {#if 'amount' in filter && summary}
    {@const slider = sliderFor(filter.kind, summary)}
    <Explained about={AMOUNTS[filter.kind]}>
      <input
        type="range"
        aria-label="Amount to keep"
        aria-valuetext={String(filter.amount)}
        max={SLIDER_STEPS}
        value={slider.positionOf(filter.amount)}
        oninput={(event) =>
          setAmount(filter.kind, slider.amountAfter(filter.amount, event.currentTarget.valueAsNumber))}
      />
      <input
        type="number"
        aria-label="Exact amount to keep"
        min="0"
        step="any"
        value={filter.amount}
        oninput={(event) => setAmount(filter.kind, event.currentTarget.valueAsNumber)}
      />
    </Explained>
    {#if filter.kind === 'radius' && summary.unit}<span>{frequencyUnit(summary.unit)}</span>{/if}
  {/if}
  <p class="grow faint clipped" aria-live="polite">
    {#if summary && !$workbench.error}{formatCount(summary.kept)} of {formatCount(summary.frequencyCount)} kept ({formatNumber(
        (100 * summary.kept) / summary.frequencyCount,
        3,
      )}%){/if}
  </p>
  <div class="row tools">
    {#each ['keep', 'remove'] as const as mode (mode)}
      <Explained about={DRAWING[mode]}>
        <button aria-pressed={tool === mode} onclick={() => (tool = tool === mode ? undefined : mode)}>
          Draw to {mode}
        </button>
      </Explained>
    {/each}
  </div>
</section>

<style>
  .bar {
    flex: none;
    flex-direction: row;
    align-items: center;
    gap: 8px;
    padding: 5px 8px;
  }
  .tools {
    flex: none;
    margin-left: auto;
  }
  [type='range'] {
    flex: 1;
    max-width: 420px;
  }
  [type='number'] {
    width: 92px;
  }
</style>
