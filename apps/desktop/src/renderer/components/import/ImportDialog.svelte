<script lang="ts">
  import type { FitMode } from '@fractal-fft/io';
  import { untrack } from 'svelte';
  import { revise, type DataFile, type ImportSettings } from '../../model/document.ts';
  import {
    controlsFor,
    describeSpacing,
    importChange,
    improveGuess,
    initialChoices,
    membersListed,
    withinLimit,
    type ImportChoices,
  } from '../../model/import/choices.ts';
  import { FITS, HOLDINGS, LABELS, OWN_GRID } from '../../model/import/controls.ts';
  import { formatCount } from '../../model/messages.ts';
  import { allPresets, describeSystem, presetOf, systemOf } from '../../model/system/choice.ts';
  import { fractalTitle, POINT_LIST } from '../../model/system/fractal.ts';
  import type { ImportPreview } from '../../worker/data/import-preview.ts';
  import Busy from '../controls/Busy.svelte';
  import Choice from '../controls/Choice.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { useServices } from '../services.ts';
  import { useTask } from '../task.svelte.ts';
  import Contents from './Contents.svelte';

  const props: { file: DataFile; close: () => void } = $props();
  const { file, close } = untrack(() => props);
  const { workbench } = useServices();
  const { document } = workbench.state();

  const ownFractal = document.fractal === POINT_LIST.name ? undefined : document.fractal;

  const FITTINGS = [[undefined, 'As it is'], ...Object.entries(FITS)] as [FitMode | undefined, string][];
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
    [POINT_LIST.name, POINT_LIST.title],
    ...(ownFractal ? [['fractal', fractalTitle(ownFractal)] as [string, string]] : []),
    ...(presetOf(document.system) ? [] : [[undefined, 'Your custom system'] as [undefined, string]]),
    ...allPresets.map(({ name }): [string, string] => [name, name]),
  ];

  let choices = $state.raw(initialChoices(document, file));
  const preview = useTask<ImportPreview>();
  const { settings } = $derived(choices);
  const { contents, curve, fitted, problem, system: fileSystem, fractal: fileFractal } = $derived(preview.result ?? {});
  const defined = $derived(fileSystem ? { system: fileSystem } : fileFractal && { fractal: fileFractal });
  const controls = $derived(controlsFor(choices, preview.result));
  const remedy = $derived(preview.busy ? undefined : withinLimit(choices, preview.result ?? {}));
  let members = $state.raw<readonly string[]>([]);
  const columns = $derived(
    (contents?.choices ?? []).map(({ value, label }): [string | undefined, string] => [value, label]),
  );
  const [real, imaginary] = $derived(settings.columns ?? []);

  $effect(() => {
    const asked = choices;
    preview.start(async (api) => {
      const change = importChange(asked, file);
      const result = await api.previewImport({ ...revise(document, change), source: change.source });
      if (members.length === 0) members = membersListed(result);
      if (choices === asked) choices = improveGuess(asked, result);
      return result;
    });
  });

  const choose = (change: Partial<ImportChoices>): void => void (choices = { ...choices, isGuess: false, ...change });
  /** How a file is read says nothing of where its values go, so the guessing goes on. */
  const set = (change: ImportSettings): void =>
    choose({ settings: { ...settings, ...change }, isGuess: choices.isGuess && !('fit' in change) });
  const setColumns = (first?: string, second?: string): void =>
    set({ columns: first === undefined ? undefined : second === undefined ? [first] : [first, second] });

  function chooseSystem(name: string | undefined): void {
    const system = systemOf(allPresets.find((preset) => preset.name === name) ?? document.system);
    // A fit that was guessed for the grid would be a wrong one elsewhere.
    const fit = choices.isGuess ? undefined : settings.fit;
    const fractal = name === POINT_LIST.name ? name : name === 'fractal' ? ownFractal : undefined;
    choose({ system, fractal, ownGrid: name === 'grid', depth: null, settings: { ...settings, fit } });
  }

  function confirm(): void {
    workbench.edit(defined || importChange(choices, file));
    close();
  }
</script>

{#snippet check(label: string, checked: boolean | undefined, change: (checked: boolean) => void)}
  <label class="row">
    <input type="checkbox" {checked} onchange={(event) => change(event.currentTarget.checked)} />{label}
  </label>
{/snippet}

<Dialog
  title="Import {file.name}"
  wide={!defined}
  {close}
  confirm={{
    label: fileSystem ? 'Use this system' : fileFractal ? 'Use this fractal' : 'Import',
    disabled: !(fitted ?? defined) || preview.busy !== undefined,
    action: confirm,
  }}
>
  {#if fileSystem}
    <p>This file holds a system: {describeSystem(fileSystem)}.</p>
  {:else if fileFractal}
    <p>This file holds a fractal that has a pattern, but no exact transform.</p>
  {:else}
    {#if contents}<Contents {contents} {curve} />{/if}
    <div class="settings">
      <Choice
        label={LABELS.direction}
        options={[
          [false, HOLDINGS.signal],
          [true, HOLDINGS.spectrum],
        ]}
        value={choices.direction !== 'forward'}
        onchoose={(isSpectrum) => choose({ direction: isSpectrum ? 'inverse' : 'forward' })}
      />
      <Choice
        label={LABELS.system}
        options={SYSTEMS}
        value={choices.fractal
          ? choices.fractal === POINT_LIST.name
            ? POINT_LIST.name
            : 'fractal'
          : choices.ownGrid
            ? 'grid'
            : presetOf(choices.system)?.name}
        onchoose={chooseSystem}
      />
      {#if controls.has('depth')}
        <label class="field">
          <span>{LABELS.depth}</span><input
            type="number"
            min="1"
            placeholder="From the data"
            value={choices.depth}
            oninput={({ currentTarget: { valueAsNumber: depth } }) =>
              choose({ depth: depth >= 1 ? Math.floor(depth) : null })}
          />
        </label>
      {/if}
      {#if controls.has('columns')}
        <Choice
          label={LABELS.columns}
          options={[[undefined, 'Detect'], ...columns]}
          value={real}
          onchoose={(first) => setColumns(first, imaginary)}
        />
        <Choice
          label={LABELS.imaginary}
          options={real === undefined ? [[undefined, 'Detect']] : [[undefined, 'None'], ...columns]}
          value={imaginary}
          onchoose={(second) => setColumns(real, second)}
        />
      {/if}
      <Choice label={LABELS.fit} options={FITTINGS} value={settings.fit} onchoose={(fit) => set({ fit })} />
      {#if controls.has('separator')}
        <Choice
          label={LABELS.separator}
          options={SEPARATORS}
          value={settings.separator}
          onchoose={(separator) => set({ separator })}
        />
      {/if}
      {#if controls.has('decimal')}
        <Choice
          label={LABELS.decimal}
          options={DECIMALS}
          value={settings.decimal}
          onchoose={(decimal) => set({ decimal })}
        />
      {/if}
      {#if controls.has('header')}
        <Choice
          label={LABELS.header}
          options={HEADERS}
          value={settings.header}
          onchoose={(header) => set({ header })}
        />
      {/if}
      {#if members.length > 0}
        <Choice
          label={LABELS.member}
          options={[undefined, ...members].map((name) => [name, name ?? 'Choose one'] as const)}
          value={settings.member}
          onchoose={(member) => set({ member, columns: undefined })}
        />
      {:else if controls.has('member')}
        <label class="field">
          <span>{LABELS.member}</span><input
            type="text"
            placeholder="Its name"
            value={settings.member ?? ''}
            oninput={(event) => set({ member: event.currentTarget.value || undefined })}
          />
        </label>
      {/if}
    </div>
    <div class="row checks">
      {@render check(LABELS.physical, choices.physical, (physical) => (choices = { ...choices, physical }))}
      {#if controls.has('ignoreCoordinates')}
        {@render check(LABELS.ignoreCoordinates, settings.ignoreCoordinates, (ignoreCoordinates) =>
          set({ ignoreCoordinates }),
        )}
      {/if}
      {#if controls.has('keepAspect')}
        {@render check(LABELS.keepAspect, settings.keepAspect, (keepAspect) => set({ keepAspect }))}
      {/if}
      {#if controls.has('batchIndex')}
        {@render check(LABELS.batchIndex, settings.batchIndex !== undefined, (isBatch) =>
          set({ batchIndex: isBatch ? 0 : undefined, ...(contents?.medium === 'sound' && { columns: undefined }) }),
        )}
      {/if}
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
    <div class="outcome" aria-live="polite" aria-busy={Boolean(preview.busy)}>
      {#if preview.busy}<Busy progress={{ title: 'Reading' }} cancel={close} />{/if}
      {#if problem || preview.error}
        <p class="problem">{problem?.message ?? preview.error}</p>
        {#if remedy}<button type="button" onclick={() => (choices = remedy.choices)}>{remedy.label}</button>{/if}
      {:else if fitted}
        <p>
          <strong>
            {formatCount(fitted.size)} values {fitted.grid ? 'on their own grid' : `at depth ${fitted.depth}`}.
          </strong>
          {describeSpacing(fitted)}
          {fitted.notes.join(' ')}
        </p>
      {/if}
    </div>
  {/if}
</Dialog>

<style>
  .settings {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr));
    gap: 10px 12px;
  }
  .checks {
    flex-wrap: wrap;
    gap: 6px 20px;
  }
  .checks [type='number'] {
    width: 72px;
  }
  .outcome {
    display: grid;
    place-content: start stretch;
    justify-items: start;
    gap: 6px;
    min-height: 72px;
  }
  strong {
    font-weight: 600;
  }
</style>
