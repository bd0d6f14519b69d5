<script lang="ts">
  import { axisName } from '@fractal-fft/plot/parts';
  import { textField } from '../../model/field.ts';
  import { planeOf } from '../../model/pattern/jobs.ts';
  import { cutField, radiiField, sizeField, windowField, type PatternSettings } from '../../model/pattern/settings.ts';
  import Choice from '../controls/Choice.svelte';
  import TypedField from '../controls/TypedField.svelte';

  interface Props {
    settings: PatternSettings;
    dimension: number;
    /** For each level of the system. */
    digitCounts: readonly number[];
    isDrawing: boolean;
    change: (change: Partial<PatternSettings>) => void;
  }
  let { settings, dimension, digitCounts, isDrawing = $bindable(), change }: Props = $props();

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

  const axes = $derived(Math.min(2, dimension));
  const planes = $derived(
    Array.from({ length: dimension ** 2 }, (_, at) => [Math.floor(at / dimension), at % dimension] as const)
      .filter(([first, second]) => first < second)
      .map((plane) => [plane, plane.map((axis) => axisName('q', axis, dimension)).join(', ')] as const),
  );
  const plane = $derived(planes.find(([known]) => known.join() === planeOf(settings, dimension).join())?.[0]);
  const equalWeights = $derived(digitCounts.map((count) => new Array<number>(count).fill(1).join(', ')).join('; '));
</script>

<section class="card" aria-label="Pattern settings">
  <div class="row choices">
    <Choice
      label="Pattern of"
      options={SUBJECTS}
      value={settings.subject}
      onchoose={(subject) => change({ subject })}
    />
    <Choice
      label="Shown as"
      options={QUANTITIES}
      value={settings.quantity}
      onchoose={(quantity) => change({ quantity })}
    />
    {#if dimension > 2 && plane}
      <Choice label="Plane" options={planes} value={plane} onchoose={(chosen) => change({ plane: chosen })} />
    {/if}
  </div>
  {#if settings.subject !== 'signal'}
    <TypedField
      label="Digit weights"
      hint="One for each digit, in the editor’s order. Semicolons part the levels of a list."
      placeholder={equalWeights}
      width={100}
      field={textField}
      value={settings.weights}
      onchange={(weights) => change({ weights: weights ?? '' })}
    />
  {/if}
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
</section>

<style>
  section {
    flex: none;
    flex-flow: row wrap;
    align-items: end;
    gap: 4px 8px;
    padding: 5px 8px 7px;
  }
  .choices > :global(label) {
    flex: none;
  }
</style>
