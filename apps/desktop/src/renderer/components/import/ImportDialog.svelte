<script lang="ts">
  import type { FitMode } from '@fractal-fft/io';
  import { untrack } from 'svelte';
  import { NO_FILTER, OWN_GRID, type DataFile, type ImportSettings } from '../../model/document.ts';
  import { importChange, improveGuess, initialChoices, type ImportChoices } from '../../model/import-choices.ts';
  import { formatCount, formatNumber } from '../../model/messages.ts';
  import { allPresets, presetOf, systemOf } from '../../model/system.ts';
  import type { ImportPreview } from '../../worker/import-preview.ts';
  import Busy from '../controls/Busy.svelte';
  import Choice from '../controls/Choice.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { useServices } from '../services.ts';
  import { useTask } from '../task.svelte.ts';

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
    ['grid', OWN_GRID],
    ...(presetOf(document.system) ? [] : [[undefined, 'Your custom system'] as [undefined, string]]),
    ...allPresets.map(({ name }): [string, string] => [name, name]),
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
    void (choices = { ...choices, isGuess: false, depth: null, ...change });
  /** How a file is read says nothing of where its values go, so the guessing goes on. */
  const set = (change: ImportSettings): void =>
    choose({ settings: { ...settings, ...change }, isGuess: choices.isGuess && !('fit' in change) });
  const setColumns = (first?: string, second?: string): void =>
    set({ columns: first === undefined ? undefined : second === undefined ? [first] : [first, second] });

  function chooseSystem(name: string | undefined): void {
    const system = systemOf(allPresets.find((preset) => preset.name === name) ?? document.system);
    // A fit that was guessed for the grid would be a wrong one elsewhere.
    const fit = choices.isGuess ? undefined : settings.fit;
    choose({ system, ownGrid: name === 'grid', settings: { ...settings, fit } });
  }

  function paintPicture(canvas: HTMLCanvasElement): void {
    if (!contents?.picture) return;
    const { pixels, width, height } = contents.picture;
    Object.assign(canvas, { width, height }).getContext('2d')?.putImageData(new ImageData(pixels, width), 0, 0);
  }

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
  {#if contents?.picture}
    <div class="row contents">
      <canvas aria-hidden="true" {@attach paintPicture}></canvas>
      <p class="faint">{contents.description}</p>
    </div>
  {:else if contents}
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
      value={choices.ownGrid ? 'grid' : presetOf(choices.system)?.name}
      onchoose={chooseSystem}
    />
    {#if !choices.ownGrid}
      <label class="field">
        <span>Depth</span><input
          type="number"
          min="1"
          placeholder="From the data"
          value={choices.depth}
          oninput={({ currentTarget: { valueAsNumber: depth } }) =>
            choose({ depth: depth >= 1 ? Math.floor(depth) : null })}
        />
      </label>
    {/if}
    {#if contents?.medium !== 'image'}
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
    {/if}
    <Choice label="Fit" options={FITS} value={settings.fit} onchoose={(fit) => set({ fit })} />
    {#if !contents || contents.isTable}
      <Choice
        label="Separator"
        options={SEPARATORS}
        value={settings.separator}
        onchoose={(separator) => set({ separator })}
      />
      <Choice
        label="Decimal mark"
        options={DECIMALS}
        value={settings.decimal}
        onchoose={(decimal) => set({ decimal })}
      />
      <Choice label="Header row" options={HEADERS} value={settings.header} onchoose={(header) => set({ header })} />
    {/if}
    {#if !contents?.medium || settings.member}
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
    {/if}
    {#if !choices.ownGrid && (contents?.medium === 'image' || settings.fit === 'sample')}
      <label class="row" title="Crops the middle instead of squeezing">
        <input
          type="checkbox"
          checked={settings.keepAspect}
          onchange={(event) => set({ keepAspect: event.currentTarget.checked })}
        />Keep proportions
      </label>
    {/if}
    <label class="row">
      <input
        type="checkbox"
        checked={choices.physical}
        onchange={(event) => (choices = { ...choices, physical: event.currentTarget.checked })}
      />True shape and units
    </label>
    <label class="row">
      <input
        type="checkbox"
        checked={settings.batchIndex !== undefined}
        onchange={(event) =>
          set({
            batchIndex: event.currentTarget.checked ? 0 : undefined,
            ...(contents?.medium === 'sound' && { columns: undefined }),
          })}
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
      <p>
        <strong>
          {formatCount(fitted.size)} values {choices.ownGrid ? 'on their own grid' : `at depth ${fitted.depth}`}.
        </strong>
        {#if fitted.spacing}Spacing: {[fitted.spacing.map((step) => formatNumber(step, 6)).join(' × '), fitted.unit]
            .join(' ')
            .trim()}.{:else}No spacing is known.{/if}
        {fitted.notes.join(' ')}
      </p>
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
