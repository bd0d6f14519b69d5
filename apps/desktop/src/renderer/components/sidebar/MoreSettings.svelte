<script lang="ts">
  import { DIRECTION, NORM, ORDER } from '../../model/explanations.ts';
  import Toggle from '../controls/Toggle.svelte';
  import { useServices } from '../services.ts';
  import ExplainedChoice from './ExplainedChoice.svelte';
  import Fold from './Fold.svelte';

  const { isTransform }: { isTransform: boolean } = $props();
  const { workbench } = useServices();
  const { direction, order, norm, ownGrid, fractal, physical, centre, project } = $derived($workbench.document);
  const canCentre = $derived(isTransform || direction !== 'forward');
  const canProject = $derived(isTransform && direction === 'forward');
  const changed = $derived([
    direction !== 'forward' && direction,
    !ownGrid && order !== 'natural' && `${order} order`,
    norm !== 'backward' && `${norm} norm`,
    !physical && 'no units',
    canCentre && !physical && !centre && 'not centred',
    canProject && !project && 'no projection',
  ]);
</script>

<Fold title="More settings" {changed}>
  {#if !fractal}
    <ExplainedChoice
      label="Direction"
      {...DIRECTION}
      value={direction}
      onchoose={(direction) => workbench.edit({ direction })}
    />
  {/if}
  <div class="row">
    {#if !ownGrid}
      <ExplainedChoice label="Order" {...ORDER} value={order} onchoose={(order) => workbench.edit({ order })} />
    {/if}
    <ExplainedChoice label="Norm" {...NORM} value={norm} onchoose={(norm) => workbench.edit({ norm })} />
  </div>
  <Toggle
    label="True shape and units"
    hint={physical ? 'Applies the basis and the spacing.' : 'Off: the lattice’s own x and t.'}
    checked={physical}
    onchange={(physical) => workbench.edit({ physical })}
  />
  {#if canCentre}
    <Toggle
      label="Centred frequencies"
      hint={physical
        ? 'Always, with true shape and units.'
        : centre
          ? 'Around 0, as after fftshift.'
          : 'Off: a radius is no low pass.'}
      checked={centre || physical}
      disabled={physical}
      onchange={(centre) => workbench.edit({ centre })}
    />
  {/if}
  {#if canProject}
    <Toggle
      label="Filter by projection"
      hint={project ? 'The nearest sum of the kept waves.' : 'Off: the other coefficients are zeroed.'}
      checked={project}
      onchange={(project) => workbench.edit({ project })}
    />
  {/if}
</Fold>
