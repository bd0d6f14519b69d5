<script lang="ts">
  import type { FitMode } from '@fractal-fft/io';
  import { untrack } from 'svelte';
  import {
    NO_FILTER,
    offeredPresets,
    presetOf,
    systemOf,
    type DataFile,
    type ImportSettings,
  } from '../model/document.ts';
  import { importChange, improveGuess, initialChoices, type ImportChoices } from '../model/import-choices.ts';
  import { formatCount } from '../model/messages.ts';
  import type { ImportPreview } from '../worker/import-preview.ts';
  import Busy from './Busy.svelte';
  import Choice from './Choice.svelte';
  import Dialog from './Dialog.svelte';
  import { useServices } from './services.ts';
  import { useTask } from './task.svelte.ts';

  const props: { file: DataFile; close: () => void } = $props();
  const { file, close } = untrack(() => props);
  const { workbench } = useServices();
  const { document } = workbench.state();

  const FITS: [FitMode | undefined, string][] = [
    [undefined, 'As it is'],
    ['pad', 'Pad with zeros'],
    ['crop', 'Crop'],
    ['sample', 'Sample as a grid'],
  ];
  const SEPARATORS: [string | undefined, string][] = [
    [undefined, 'Detect'],
    [',', 'Comma'],
    [';', 'Semicolon'],
    ['\t', 'Tab'],
    [' ', 'Spaces'],
    ['|', 'Bar'],
  ];
  const DECIMALS: [ImportSettings['decimal'], string][] = [
    [undefined, 'Detect'],
    ['point', 'Point'],
    ['comma', 'Comma'],
  ];
  const HEADERS: [ImportSettings['header'], string][] = [
    [undefined, 'Detect'],
    ['yes', 'Yes'],
    ['no', 'No'],
  ];
  const SYSTEMS: [string | undefined, string][] = [
    ...(presetOf(document.system) ? [] : [[undefined, 'Your custom system'] as [undefined, string]]),
    ...offeredPresets.map(({ name }): [string, string] => [name, name]),
  ];

  let choices = $state.raw(initialChoices(document, file));
  const preview = useTask<ImportPreview>();
  const { settings } = $derived(choices);
  const { contents, fitted, problem } = $derived(preview.result ?? {});
  const columns = $derived(
    (contents?.choices ?? []).map(({ value, label }): [string | undefined, string] => [value, label]),
  );
  const [real, imaginary] = $derived(settings.columns ?? []);

  $effect(() => {
    const asked = choices;
    preview.start(async (api) => {
      const result = await api.previewImport({ ...document, ...importChange(asked, file), filter: NO_FILTER });
      if (choices === asked) choices = improveGuess(asked, result);
      return result;
    });
  });

  const choose = (change: Partial<ImportChoices>): void =>
    void (choices = { ...choices, ...change, isGuess: false, depth: null });
  const set = (change: ImportSettings): void => choose({ settings: { ...settings, ...change } });
  const setColumns = (first?: string, second?: string): void =>
    set({ columns: first === undefined ? undefined : second === undefined ? [first] : [first, second] });

  function confirm(): void {
    workbench.edit(importChange(choices, file));
    close();
  }
</script>

<Dialog
  title="Import {file.name}"
  wide
  {close}
  confirm={{ label: 'Import', disabled: !fitted || preview.busy !== undefined, action: confirm }}
>
  {#if contents}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <section class="contents" tabindex="0" aria-label="The first rows">
      <table>
        <caption class="faint">{contents.description}</caption>
        <thead>
          <tr>
            {#each contents.header as name, column (column)}<th>{name}</th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each contents.rows as cells, row (row)}<tr>
              {#each cells as cell, column (column)}<td>{cell}</td>{/each}
            </tr>{/each}
        </tbody>
      </table>
    </section>
  {/if}
  <div class="settings">
    <Choice
      label="It holds"
      options={[
        [false, 'A signal'],
        [true, 'A spectrum'],
      ]}
      value={choices.direction !== 'forward'}
      onchoose={(isSpectrum) => choose({ direction: isSpectrum ? 'inverse' : 'forward' })}
    />
    <Choice
      label="System"
      options={SYSTEMS}
      value={presetOf(choices.system)?.name}
      onchoose={(name) =>
        choose({ system: systemOf(offeredPresets.find((preset) => preset.name === name) ?? document.system) })}
    />
    <Choice
      label="Values"
      options={[[undefined, 'Detect'], ...columns]}
      value={real}
      onchoose={(first) => setColumns(first, imaginary)}
    />
    <Choice
      label="Imaginary part"
      options={real === undefined ? [[undefined, 'Detect']] : [[undefined, 'None'], ...columns]}
      value={imaginary}
      onchoose={(second) => setColumns(real, second)}
    />
    <Choice label="Fit" options={FITS} value={settings.fit} onchoose={(fit) => set({ fit })} />
    <Choice
      label="Separator"
      options={SEPARATORS}
      value={settings.separator}
      onchoose={(separator) => set({ separator })}
    />
    <Choice label="Decimal mark" options={DECIMALS} value={settings.decimal} onchoose={(decimal) => set({ decimal })} />
    <Choice label="Header row" options={HEADERS} value={settings.header} onchoose={(header) => set({ header })} />
    <label class="field">
      <span>Sheet or array</span><input
        type="text"
        placeholder="The only one"
        value={settings.member ?? ''}
        oninput={(event) => set({ member: event.currentTarget.value || undefined })}
      />
    </label>
    <label class="row">
      <input
        type="checkbox"
        checked={settings.ignoreCoordinates}
        onchange={(event) => set({ ignoreCoordinates: event.currentTarget.checked })}
      />Ignore coordinates
    </label>
    <label class="row">
      <input
        type="checkbox"
        checked={settings.batchIndex !== undefined}
        onchange={(event) => set({ batchIndex: event.currentTarget.checked ? 0 : undefined })}
      />Several signals
    </label>
    {#if settings.batchIndex !== undefined}
      <label class="row">
        Take number<input
          type="number"
          min="0"
          value={settings.batchIndex}
          oninput={(event) => set({ batchIndex: Math.max(0, Math.floor(event.currentTarget.valueAsNumber) || 0) })}
        />
      </label>
    {/if}
  </div>
  <div class="outcome" aria-live="polite">
    {#if preview.busy}<Busy progress={{ title: 'Reading' }} cancel={close} />{/if}
    {#if problem || preview.error}
      <p class="problem">{problem?.message ?? preview.error}</p>
    {:else if fitted}
      <p><strong>{formatCount(fitted.size)} values at depth {fitted.depth}.</strong> {fitted.notes.join(' ')}</p>
    {/if}
  </div>
</Dialog>

<style>
  .contents {
    overflow: auto;
    padding: 6px 4px;
    border: 1px solid var(--line);
    border-radius: 6px;
    background: var(--field);
  }
  table {
    width: auto;
    min-width: 240px;
  }
  caption {
    padding-inline: 8px;
    text-align: left;
    white-space: nowrap;
  }
  .settings {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr));
    gap: 10px 12px;
  }
  .outcome {
    min-height: 88px;
  }
  strong {
    font-weight: 600;
  }
</style>
