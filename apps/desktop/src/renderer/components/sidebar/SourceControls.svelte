<script lang="ts">
  import type { Direction } from '@fractal-fft/core';
  import { defaultSource, type Source } from '../../model/document.ts';
  import Choice from '../controls/Choice.svelte';
  import { useServices } from '../services.ts';

  const { workbench, run, startImport } = useServices();
  const { document, summary } = $derived($workbench);
  const { source, direction } = $derived(document);

  const DIRECTIONS: [Direction, string][] = [
    ['forward', 'Forward'],
    ['inverse', 'Inverse'],
    ['adjoint', 'Adjoint'],
  ];
  const KINDS: [Source['kind'], string][] = [
    ['formula', 'Formula'],
    ['tone', 'Tone'],
    ['impulse', 'Impulse'],
    ['noise', 'Noise'],
    ['file', 'File'],
  ];
  const kinds = $derived(
    KINDS.filter(([kind]) => (kind === 'file' ? source.kind === 'file' : kind !== 'tone' || direction === 'forward')),
  );

  function setText(kind: 'formula' | 'tone', text: string): void {
    if ('text' in source && text !== source.text) workbench.edit({ source: { kind, text } });
  }
</script>

<div class="row">
  <Choice
    label="Direction"
    options={DIRECTIONS}
    value={direction}
    onchoose={(direction) => workbench.edit({ direction })}
  />
  <Choice
    label={direction === 'forward' ? 'Signal from' : 'Spectrum from'}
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
  <label class="field">
    <span>
      {source.kind === 'tone'
        ? 'Frequency t'
        : `Formula over ${direction === 'forward' ? 'x, y, z or x1…xd' : 't or t1…td'}`}
    </span>
    <textarea
      rows={source.kind === 'tone' ? 1 : 3}
      spellcheck="false"
      value={source.text}
      onchange={(event) => setText(source.kind, event.currentTarget.value)}
      onkeydown={(event) => {
        if (event.key !== 'Enter') return;
        event.preventDefault();
        setText(source.kind, event.currentTarget.value);
      }}></textarea>
  </label>
{:else}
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
{/if}
<button onclick={() => run('open')}>Open a file, or drop one…</button>

<style>
  strong {
    font-weight: 500;
  }
</style>
