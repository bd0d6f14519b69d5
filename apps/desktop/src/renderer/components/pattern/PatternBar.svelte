<script lang="ts">
  import { axisName } from '@fractal-fft/plot/parts';
  import { textField } from '../../model/field.ts';
  import { inMillimetres } from '../../model/pattern/far-field.ts';
  import { planeOf } from '../../model/pattern/jobs.ts';
  import {
    cutField,
    radiiField,
    rangeField,
    sizeField,
    windowField,
    type PatternSettings,
  } from '../../model/pattern/settings.ts';
  import Choice from '../controls/Choice.svelte';
  import TypedField from '../controls/TypedField.svelte';
  import { useServices } from '../services.ts';
  import FarFieldFields from './FarFieldFields.svelte';

  interface Props {
    settings: PatternSettings;
    dimension: number;
    /** Those that apply if none are given, for each level. */
    ownWeights: readonly (readonly (number | string)[])[];
    /** A list of positions has none. */
    hasMeasure: boolean;
    isDrawing: boolean;
    change: (change: Partial<PatternSettings>) => void;
  }
  let { settings, dimension, ownWeights, hasMeasure, isDrawing = $bindable(), change }: Props = $props();

  const SUBJECTS: [PatternSettings['subject'], string][] = [
    ['signal', 'The signal'],
    ['measure', 'The measure'],
    ['limit', 'The limit measure'],
  ];
  const QUANTITIES: [PatternSettings['quantity'], string][] = [
    [null, 'Automatic'],
    ['decibels', 'Decibels'],
    ['intensity', 'Intensity'],
    ['magnitude', 'Magnitude'],
    ['phase', 'Phase'],
    ['real', 'Real part'],
    ['imaginary', 'Imaginary'],
  ];

  const { workbench } = useServices();
  const { source } = $derived($workbench.document);
  const isFarField = $derived(settings.wavelength !== null || settings.elementSize !== null);
  const isUneven = $derived(source.kind !== 'file' && !(source.kind === 'formula' && source.text.trim() === '1'));
  const lightEvenly = (): void => workbench.edit({ source: { kind: 'formula', text: '1' } });
  const millimetres = $derived(inMillimetres($workbench.document, settings));

  let isOpen = $state(false);
  const axes = $derived(Math.min(2, dimension));
  const planes = $derived(
    Array.from({ length: dimension ** 2 }, (_, at) => [Math.floor(at / dimension), at % dimension] as const)
      .filter(([first, second]) => first < second)
      .map((plane) => [plane, plane.map((axis) => axisName('q', axis, dimension)).join(', ')] as const),
  );
  const plane = $derived(planes.find(([known]) => known.join() === planeOf(settings, dimension).join())?.[0]);
</script>

<section class="card" aria-label="Pattern settings">
  <div class="row line">
    <div class="row choices">
      {#if hasMeasure}
        <Choice
          label="Pattern of"
          options={SUBJECTS}
          value={settings.subject}
          onchoose={(subject) => change({ subject })}
        />
      {/if}
      <Choice
        label="Shown as"
        options={QUANTITIES}
        value={settings.quantity}
        onchoose={(quantity) => change({ quantity, range: null })}
      />
      {#if dimension > 2 && plane}
        <Choice label="Plane" options={planes} value={plane} onchoose={(chosen) => change({ plane: chosen })} />
      {/if}
    </div>
    {#if settings.subject !== 'signal'}
      <TypedField
        label="Digit weights"
        hint="One for each digit, in the editor’s order. Semicolons part the levels of a list."
        placeholder={ownWeights.map((level) => level.join(', ')).join('; ')}
        width={100}
        field={textField}
        value={settings.weights}
        onchange={(weights) => change({ weights: weights ?? '' })}
      />
    {:else}
      <FarFieldFields {settings} {change} />
    {/if}
    <button class="more" aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>Ranges and cuts</button>
  </div>
  {#if isFarField && settings.subject !== 'signal'}
    <p class="faint">The wavelength and the elements are set aside. For a mask or an array, choose “The signal”.</p>
  {:else if isFarField && isUneven}
    <p class="faint">
      The sidebar’s signal is the light or the feed at each point. <button onclick={lightEvenly}>Make it even</button>
    </p>
  {:else if millimetres}
    <p class="faint">
      The screen is measured in {$workbench.document.unit}, as the mask is.
      <button onclick={() => workbench.edit(millimetres)}>Use millimetres</button>
    </p>
  {/if}
  {#if isOpen}
    <div class="row line">
      <TypedField
        label={dimension > 1 ? 'Colour range' : 'Height range'}
        hint="LO:HI in what is shown. It serves the cut too."
        placeholder="Automatic"
        width={86}
        field={rangeField}
        value={settings.range}
        onchange={(range) => change({ range })}
      />
      <TypedField
        label="Window"
        hint="LO:HI for each axis, or once for both. It grows to fill the panel, unless you give the samples."
        placeholder="Such as -50:50"
        width={120}
        field={windowField(axes)}
        value={settings.window}
        onchange={(window) => change({ window })}
      />
      <TypedField
        label="Samples"
        hint="With M samples, an axis is exactly numpy.linspace(LO, HI, M)."
        placeholder="Automatic"
        width={86}
        field={sizeField(axes)}
        value={settings.size}
        onchange={(size) => change({ size })}
      />
      {#if dimension > 1}
        <TypedField
          label="Cut"
          hint="The two ends of a line in the plane. Empty it to remove the cut."
          placeholder="Such as 0, 0 to 9, 4"
          width={120}
          field={cutField}
          value={settings.cut}
          onchange={(cut) => change({ cut })}
        />
        <button aria-pressed={isDrawing} title="Then drag over the pattern" onclick={() => (isDrawing = !isDrawing)}>
          Draw a cut
        </button>
      {/if}
      <button aria-pressed={settings.showsRadial} onclick={() => change({ showsRadial: !settings.showsRadial })}>
        Radial curve
      </button>
      {#if settings.showsRadial}
        <TypedField
          label="Radii"
          hint="LO:HI, spaced by equal ratios."
          placeholder="Automatic"
          width={86}
          field={radiiField}
          value={settings.radii}
          onchange={(radii) => change({ radii })}
        />
      {/if}
    </div>
  {/if}
</section>

<style>
  section {
    flex: none;
    gap: 4px;
    padding: 5px 8px 7px;
  }
  .line {
    flex-wrap: wrap;
    align-items: end;
    gap: 4px 8px;
  }
  .choices > :global(label) {
    flex: none;
  }
  .more {
    margin-left: auto;
  }
  .more::after {
    content: ' ▾' / '';
  }
  .more[aria-expanded='true']::after {
    content: ' ▴' / '';
  }
</style>
