<script lang="ts">
  import type { Progress } from '../../worker/progress.ts';

  const { progress, cancel }: { progress: Progress; cancel: () => void } = $props();
</script>

<div class="row">
  <span class="faint">{progress.title}…</span>
  {#if progress.fraction === undefined}
    <progress aria-label={progress.title}></progress>
  {:else}
    <progress aria-label={progress.title} value={progress.fraction}></progress>
  {/if}
  <button type="button" onclick={cancel}>Cancel</button>
</div>

<style>
  /* Most work ends before this shows, so nothing flickers. */
  div {
    flex: none;
    animation: appear 0s 250ms backwards;
  }
  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
  progress {
    width: 110px;
  }
  button {
    padding-block: 0;
  }
</style>
