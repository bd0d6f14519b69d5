<!-- The words and the colour range of one panel of a figure. -->
<script lang="ts">
  import { colourBarOf, type Panel } from '@fractal-fft/plot';
  import { labelsOf, MOST_LABEL_CHARACTERS, type LabelName, type PanelEdits } from '../../model/figure/settings.ts';
  import { formatNumber } from '../../model/messages.ts';

  const { panel, edits, onedit }: { panel: Panel; edits: PanelEdits; onedit: (edits: PanelEdits) => void } = $props();

  const bar = $derived(colourBarOf(panel));
  const labels = $derived({ ...labelsOf(panel), ...edits.labels });
</script>

{#snippet words(label: string, name: LabelName)}
  {#if labels[name] !== undefined}
    <label class="field grow">
      <span>{label}</span>
      <input
        type="text"
        maxlength={MOST_LABEL_CHARACTERS}
        value={labels[name]}
        oninput={(event) => onedit({ ...edits, labels: { ...edits.labels, [name]: event.currentTarget.value } })}
      />
    </label>
  {/if}
{/snippet}

{#snippet rangeEnd(label: string, end: 'low' | 'high', automatic: number)}
  <label class="field grow">
    <span>{label}</span>
    <input
      type="text"
      placeholder={formatNumber(automatic)}
      value={edits[end] ?? ''}
      oninput={(event) => onedit({ ...edits, [end]: event.currentTarget.value })}
    />
  </label>
{/snippet}

{#if bar}
  <div class="row">
    {@render rangeEnd('Colours from', 'low', bar.low)}
    {@render rangeEnd('Colours to', 'high', bar.high)}
  </div>
{/if}
{@render words('Title', 'title')}
<div class="row">
  {@render words('First axis', 'xLabel')}
  {@render words('Second axis', 'yLabel')}
  {@render words('Third axis', 'zLabel')}
</div>
<div class="row">
  {@render words('Colour bar', 'colourLabel')}
  {@render words('Note', 'note')}
</div>
<p class="faint">Write {'x_{1}'} for a subscript and {'x^{2}'} for a superscript.</p>
