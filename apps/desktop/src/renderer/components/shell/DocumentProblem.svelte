<!-- Why the document cannot be computed, if it cannot, and the ways out. -->
<script lang="ts">
  import { useServices } from '../services.ts';

  const { workbench, startImport } = useServices();
  const { error, document } = $derived($workbench);
</script>

{#if error}
  <div class="row problem" role="alert">
    <p class="grow">{error}</p>
    {#if document.source.kind === 'file'}
      {@const { file } = document.source}
      <button onclick={() => startImport(file)}>Import settings…</button>
    {/if}
    <button disabled={!$workbench.canUndo} onclick={workbench.undo}>Undo this change</button>
  </div>
{/if}
