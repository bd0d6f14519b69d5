<script lang="ts">
  import Toggle from '../controls/Toggle.svelte';
  import { useServices } from '../services.ts';

  const { workbench } = useServices();
  const { view, summary } = $derived($workbench);
</script>

{#if summary?.dimension === 2 && summary.medium === 'image'}
  <Toggle
    label="Show as a picture"
    hint={view.picture
      ? 'In grey, with the first row at the top.'
      : 'Off: in colour, with the first row at the bottom.'}
    checked={view.picture}
    onchange={(picture) => workbench.setView({ picture })}
  />
{/if}
