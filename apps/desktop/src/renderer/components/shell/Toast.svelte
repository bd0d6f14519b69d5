<script lang="ts">
  import type { Notice } from '../../model/file-actions.ts';
  import IconButton from '../controls/IconButton.svelte';

  const SHOWN_MS = 5000;
  let { notice = $bindable() }: { notice: Notice | undefined } = $props();

  $effect(() => {
    const timer = notice && !notice.isError ? setTimeout(() => (notice = undefined), SHOWN_MS) : undefined;
    return () => clearTimeout(timer);
  });
</script>

<div class="holder" role="status">
  {#if notice}
    <div class="row toast" class:problem={notice.isError}>
      <span>{notice.text}</span>
      <IconButton icon="close" label="Dismiss" onclick={() => (notice = undefined)} />
    </div>
  {/if}
</div>

<style>
  /* It lies over the status bar's empty end, clear of the buttons at the foot of a panel. */
  .holder {
    position: fixed;
    right: 8px;
    bottom: 2px;
    max-width: 480px;
  }
  .toast {
    padding: 3px 4px 3px 14px;
    border: 1px solid var(--line);
    border-radius: 8px;
    box-shadow: 0 6px 24px #0003;
  }
  .toast:not(.problem) {
    background: var(--paper);
  }
</style>
