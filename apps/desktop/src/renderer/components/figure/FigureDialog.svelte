<script lang="ts">
  import type { Panel } from '@fractal-fft/plot';
  import { isGrey, type ColourMap } from '@fractal-fft/plot/parts';
  import { figureFile, formatProblem } from '../../canvas/figure-file.ts';
  import {
    bitmapSize,
    composeFigure,
    FIGURE_FORMATS,
    pngSize,
    settingsProblem,
    type FigureSettings,
    type FigureSource,
    type PanelEdits,
  } from '../../model/figure/settings.ts';
  import { messageOf } from '../../model/messages.ts';
  import Choice from '../controls/Choice.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { useServices } from '../services.ts';
  import FigurePreview from './FigurePreview.svelte';
  import PanelFields from './PanelFields.svelte';

  const { source, close }: { source: FigureSource; close: () => void } = $props();
  const { workbench, files } = useServices();

  const MAPS: [ColourMap | null, string][] = [
    [null, 'Automatic'],
    ['grey', 'Grey'],
    ['reversed-grey', 'Grey, reversed'],
    ['viridis', 'Viridis'],
    ['magma', 'Magma'],
    ['cividis', 'Cividis'],
    ['diverging', 'Blue to red'],
    ['cyclic', 'Cyclic'],
  ];

  let settings = $state.raw(workbench.state().view.figure);
  let edits = $state.raw<Readonly<Record<number, PanelEdits>>>({});
  let chosen = $state(0);
  let described = $state.raw<{ size: string; panels: readonly Panel[]; problem?: string }>();
  let refusal = $state<string>();
  let isWriting = $state(false);
  const set = (change: Partial<FigureSettings>): void => void (settings = { ...settings, ...change });

  const badSetting = $derived(settingsProblem(settings));
  /** As text, so that only a change of size asks for the panels again. */
  const size = $derived(badSetting ? undefined : JSON.stringify(bitmapSize(settings)));
  const panels = $derived(described?.panels ?? []);
  const hasColours = $derived(panels.some(({ kind }) => kind !== 'chart'));
  const isDescribing = $derived(size !== undefined && described?.size !== size);
  const composed = $derived(described && size === described.size ? composeFigure(panels, edits, settings) : {});
  const problem = $derived(badSetting ?? described?.problem ?? composed.problem ?? refusal);

  $effect(() => {
    const asked = size;
    if (asked === undefined) return;
    const settle = (answer: readonly Panel[], failure?: string): void =>
      void (asked === size && (described = { size: asked, panels: answer, problem: failure }));
    source
      .describe(JSON.parse(asked) as ReturnType<typeof bitmapSize>)
      .then(settle, (error: unknown) => settle([], messageOf(error)));
  });

  $effect(() => {
    const { sheet } = composed;
    refusal = undefined;
    if (sheet)
      void formatProblem(sheet, settings)
        .catch(messageOf)
        .then((found) => sheet === composed.sheet && (refusal = found));
  });

  async function confirm(): Promise<void> {
    const [{ sheet }, used, { name }] = [composed, settings, source];
    if (!sheet) return;
    isWriting = true;
    try {
      // A large figure holds the page up for a second, so the word of it is painted first.
      await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
      const bytes = await figureFile(sheet, used);
      // A PDF's settings may hold a resolution that was left empty.
      const { dotsPerInch } = used.format === 'png' ? used : workbench.state().view.figure;
      workbench.setView({ figure: { ...used, dotsPerInch } });
      void files.exportFile(`${name}.${used.format}`, bytes);
      close();
    } catch (error) {
      refusal = messageOf(error);
    } finally {
      isWriting = false;
    }
  }
</script>

{#snippet measure(label: string, name: 'widthMm' | 'heightMm' | 'textPoints' | 'dotsPerInch')}
  <label class="field grow">
    <span>{label}</span>
    <input
      type="number"
      step="any"
      bind:value={
        () => (Number.isNaN(settings[name]) ? null : settings[name]), (typed) => set({ [name]: typed ?? NaN })
      }
    />
  </label>
{/snippet}

<Dialog
  title="Export a figure"
  wide
  {close}
  confirm={{
    label: 'Export',
    disabled: !composed.sheet || problem !== undefined || isWriting,
    action: () => void confirm(),
  }}
>
  <div class="parts" aria-busy={isDescribing || isWriting}>
    <div class="column">
      <FigurePreview sheet={composed.sheet} />
      {#if isWriting || isDescribing}
        <p class="faint" role="status">{isWriting ? 'Writing the file…' : 'Drawing the figure…'}</p>
      {:else if problem}
        <p class="problem" role="alert">{problem}</p>
      {:else if settings.format === 'png'}
        <p class="faint">{pngSize(settings).join(' × ')} pixels.</p>
      {:else}
        <p class="faint">
          Axes and text are vectors{panels.some(({ kind }) => kind === 'raster')
            ? ', and the data are a bitmap'
            : ', as are the data'}.
        </p>
      {/if}
    </div>
    <div class="column">
      <div class="row">
        <Choice
          label="Format"
          options={FIGURE_FORMATS.map((format) => [format, format.toUpperCase()] as const)}
          value={settings.format}
          onchoose={(format) => set({ format })}
        />
        {#if settings.format === 'png'}{@render measure('Resolution (dpi)', 'dotsPerInch')}{/if}
      </div>
      <div class="row">
        {@render measure('Width (mm)', 'widthMm')}
        {@render measure('Height (mm)', 'heightMm')}
        {@render measure('Text (pt)', 'textPoints')}
      </div>
      <div class="row">
        <Choice
          label="Colour map"
          options={hasColours ? MAPS : MAPS.slice(0, 2)}
          value={hasColours ? settings.colourMap : isGrey(settings.colourMap ?? undefined) ? 'grey' : null}
          onchoose={(colourMap) => set({ colourMap })}
        />
        {#if panels.length > 1}
          <Choice
            label="Edit the panel"
            options={panels.map((_, place) => [place, `${place + 1} of ${panels.length}`] as const)}
            value={chosen}
            onchoose={(place) => (chosen = place)}
          />
        {/if}
      </div>
      {#if panels[chosen]}
        <PanelFields
          panel={panels[chosen]}
          edits={edits[chosen] ?? {}}
          onedit={(next) => (edits = { ...edits, [chosen]: next })}
        />
      {/if}
    </div>
  </div>
</Dialog>

<style>
  .parts {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 290px;
    gap: 16px;
    min-height: 440px;
  }
  .column {
    display: flex;
    flex-direction: column;
    gap: 8px;
  }
  .column > :global(.field) {
    flex: none;
  }
</style>
