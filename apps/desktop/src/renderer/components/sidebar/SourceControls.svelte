<script lang="ts">
  import { defaultSource } from '../../model/document.ts';
  import { SOURCE, SOURCE_FIELDS } from '../../model/explanations.ts';
  import { useServices } from '../services.ts';
  import Toggle from '../controls/Toggle.svelte';
  import Explained from './Explained.svelte';
  import ExplainedChoice from './ExplainedChoice.svelte';

  const { workbench, run, startImport } = useServices();
  const { document } = $derived($workbench);
  const summary = $derived($workbench.summary ?? $workbench.points);
  const { source, direction } = $derived(document);

  const kinds = $derived(
    SOURCE.options.filter(([kind]) =>
      kind === 'file' ? source.kind === 'file' : kind !== 'tone' || direction === 'forward',
    ),
  );

  function setText(kind: 'formula' | 'tone', text: string): void {
    if ('text' in source && text !== source.text) workbench.edit({ source: { kind, text } });
  }

  /** A row holds some 25 characters, and loses a few where it breaks. */
  const rowsFor = (formula: string): number => Math.max(2, Math.min(8, Math.ceil(formula.length / 21)));
</script>

<div class="row">
  <ExplainedChoice
    label={direction === 'forward' ? 'Signal from' : 'Spectrum from'}
    about={SOURCE.about}
    options={kinds}
    value={source.kind}
    onchoose={(kind) => kind !== 'file' && workbench.edit({ source: defaultSource(kind, document) })}
  />
</div>

{#if source.kind === 'file'}
  <div class="row">
    <strong class="grow clipped" title={source.file.name}>{source.file.name}</strong>
    <button onclick={() => startImport(source.file)}>Settings…</button>
  </div>
  {#each summary?.notes ?? [] as note, place (place)}<p class="faint">{note}</p>{/each}
{:else if 'text' in source}
  <Explained about={SOURCE_FIELDS[source.kind]}>
    <label class="field">
      <span>
        {source.kind === 'tone'
          ? 'Frequency t'
          : `Formula over ${direction === 'forward' ? 'x, y, z or x1…xd' : 't or t1…td'}`}
      </span>
      <textarea
        rows={source.kind === 'tone' ? 1 : rowsFor(source.text)}
        spellcheck="false"
        value={source.text}
        onchange={(event) => setText(source.kind, event.currentTarget.value)}
        onkeydown={(event) => {
          if (event.key !== 'Enter') return;
          event.preventDefault();
          setText(source.kind, event.currentTarget.value);
        }}></textarea>
    </label>
  </Explained>
{:else}
  <Explained about={SOURCE_FIELDS[source.kind]}>
    <label class="field">
      <span>{source.kind === 'noise' ? 'Seed' : 'Index of the impulse'}</span>
      <input
        type="number"
        min="0"
        value={source.number}
        oninput={({ currentTarget: { valueAsNumber: number } }) =>
          Number.isSafeInteger(number) &&
          number >= 0 &&
          workbench.edit({ source: { kind: source.kind, number } }, 'number')}
      />
    </label>
  </Explained>
{/if}
<button onclick={() => run('open')}>Open a file, or drop one…</button>
{#if direction === 'forward' && (source.kind === 'file' || source.kind === 'formula' || document.removeMean)}
  <Toggle
    label="Remove the mean"
    hint="Takes away the peak at frequency 0."
    checked={document.removeMean ?? false}
    onchange={(removeMean) => workbench.edit({ removeMean })}
  />
{/if}

<style>
  strong {
    font-weight: 500;
  }
</style>
