<script lang="ts">
  import IconButton from '../controls/IconButton.svelte';

  const { hint, close }: { hint: string; close: () => void } = $props();
</script>

<div class="row" role="note">
  <p class="grow">{hint}</p>
  <IconButton icon="close" label="Hide this hint" onclick={close} />
</div>

<style>
  div {
    padding: 3px 4px 3px 10px;
    border-radius: 6px;
    background: var(--wash);
  }
</style>
