<script lang="ts">
  import { axisName } from '@fractal-fft/plot/parts';
  import { AXES, QUANTITY, SPECTRUM_AXIS, STYLE } from '../../model/explanations.ts';
  import { dimensionOf } from '../../model/system/choice.ts';
  import { shownAxes } from '../../model/view/settings.ts';
  import { useServices } from '../services.ts';
  import ExplainedChoice from './ExplainedChoice.svelte';

  const { workbench } = useServices();
  const { view, document, summary } = $derived($workbench);
  const dimension = $derived(document.ownGrid ? (summary?.dimension ?? 1) : dimensionOf(document.system));
  const axes = $derived(shownAxes(view, dimension));
  const coordinates = $derived(
    Array.from({ length: dimension }, (_, axis): [number | undefined, string] => [
      axis,
      axisName('x', axis, dimension),
    ]),
  );

  function setAxis(place: number, axis: number | undefined): void {
    workbench.setView({ axes: axis === undefined ? axes.slice(0, 2) : axes.toSpliced(place, 1, axis) });
  }
</script>

<div class="row">
  <ExplainedChoice
    label="Signal shows"
    {...QUANTITY}
    value={view.signalQuantity}
    onchoose={(signalQuantity) => workbench.setView({ signalQuantity })}
  />
  <ExplainedChoice
    label="Spectrum shows"
    {...QUANTITY}
    value={view.spectrumQuantity}
    onchoose={(spectrumQuantity) => workbench.setView({ spectrumQuantity })}
  />
</div>
<div class="row">
  {#if dimension === 1 || view.spectrumAxis === 'index'}
    <ExplainedChoice
      label="Graphs as"
      {...STYLE}
      value={view.style}
      onchoose={(style) => workbench.setView({ style })}
    />
  {/if}
  <ExplainedChoice
    label="Spectrum by"
    {...SPECTRUM_AXIS}
    value={view.spectrumAxis}
    onchoose={(spectrumAxis) => workbench.setView({ spectrumAxis })}
  />
</div>
{#if dimension > 2}
  <div class="row">
    {#each ['Axis 1', 'Axis 2', 'Axis 3'] as label, place (label)}
      <ExplainedChoice
        {label}
        about={AXES}
        options={place === 2 ? [...coordinates, [undefined, 'None']] : coordinates}
        value={axes.at(place)}
        onchoose={(axis) => setAxis(place, axis)}
      />
    {/each}
  </div>
{/if}
