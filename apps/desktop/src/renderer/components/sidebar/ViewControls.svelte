<script lang="ts">
  import type { Quantity } from '@fractal-fft/plot/parts';
  import { dimensionOf } from '../../model/system.ts';
  import { shownAxes, type SpectrumAxis, type ViewSettings } from '../../model/view.ts';
  import Choice from '../controls/Choice.svelte';
  import { useServices } from '../services.ts';
  import Toggle from '../controls/Toggle.svelte';

  const { workbench } = useServices();
  const { view, document, summary } = $derived($workbench);
  const dimension = $derived(document.ownGrid ? (summary?.dimension ?? 1) : dimensionOf(document.system));
  const axes = $derived(shownAxes(view, dimension));
  const coordinates = $derived(
    Array.from({ length: dimension }, (_, axis): [number | undefined, string] => [axis, `x${axis + 1}`]),
  );

  const QUANTITIES: [Quantity | null, string][] = [
    [null, 'Automatic'],
    ['magnitude', 'Magnitude'],
    ['decibels', 'Decibels'],
    ['phase', 'Phase'],
    ['real', 'Real part'],
    ['imaginary', 'Imaginary'],
  ];
  const SPECTRUM_AXES: [SpectrumAxis | null, string][] = [
    [null, 'Automatic'],
    ['frequency', 'Frequency'],
    ['index', 'Index'],
    ['log', 'Log axis'],
    ['rescaled', 'B⁻ᴺt'],
  ];
  const STYLES: [ViewSettings['style'], string][] = [
    ['stems', 'Stems'],
    ['line', 'Line'],
  ];

  function setAxis(place: number, axis: number | undefined): void {
    workbench.setView({ axes: axis === undefined ? axes.slice(0, 2) : axes.toSpliced(place, 1, axis) });
  }
</script>

<div class="row">
  <Choice
    label="Signal shows"
    options={QUANTITIES}
    value={view.signalQuantity}
    onchoose={(signalQuantity) => workbench.setView({ signalQuantity })}
  />
  <Choice
    label="Spectrum shows"
    options={QUANTITIES}
    value={view.spectrumQuantity}
    onchoose={(spectrumQuantity) => workbench.setView({ spectrumQuantity })}
  />
</div>
<div class="row">
  {#if dimension === 1 || view.spectrumAxis === 'index'}
    <Choice label="Graphs as" options={STYLES} value={view.style} onchoose={(style) => workbench.setView({ style })} />
  {/if}
  <Choice
    label="Spectrum by"
    options={SPECTRUM_AXES}
    value={view.spectrumAxis}
    onchoose={(spectrumAxis) => workbench.setView({ spectrumAxis })}
  />
</div>
{#if dimension === 2 && summary?.medium === 'image'}
  <Toggle
    label="Show as a picture"
    hint={view.picture
      ? 'In grey, with the first row at the top.'
      : 'Off: in colour, with the first row at the bottom.'}
    checked={view.picture}
    onchange={(picture) => workbench.setView({ picture })}
  />
{/if}
{#if dimension > 2}
  <div class="row">
    {#each ['Axis 1', 'Axis 2', 'Axis 3'] as label, place (label)}
      <Choice
        {label}
        options={place === 2 ? [...coordinates, [undefined, 'None']] : coordinates}
        value={axes.at(place)}
        onchoose={(axis) => setAxis(place, axis)}
      />
    {/each}
  </div>
{/if}
