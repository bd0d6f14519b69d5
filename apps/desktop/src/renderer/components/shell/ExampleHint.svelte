<script lang="ts">
  import type { Example } from '../../model/examples.ts';
  import IconButton from '../controls/IconButton.svelte';
  import { useServices } from '../services.ts';

  const { example, close }: { example: Example; close: () => void } = $props();
  const { workbench } = useServices();
  const { system, source } = $derived($workbench.document);
</script>

{#if system === example.document.system && source === example.document.source}
  <div class="row" role="note">
    <p class="grow">{example.hint}</p>
    <IconButton icon="close" label="Hide this hint" onclick={close} />
  </div>
{/if}

<style>
  div {
    padding: 3px 4px 3px 10px;
    border-radius: 6px;
    background: var(--wash);
  }
</style>
