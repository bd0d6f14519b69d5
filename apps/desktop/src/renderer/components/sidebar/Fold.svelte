<!-- Rare settings. While they are folded away, the heading names those that were changed. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const {
    title,
    changed = [],
    children,
  }: { title: string; changed?: readonly (string | false)[]; children: Snippet } = $props();
  let open = $state(false);
  const names = $derived(changed.filter(Boolean).join(', '));
</script>

<details bind:open>
  <summary>
    {title}{#if names && !open}<span class="faint">: {names}</span>{/if}
  </summary>
  <div>{@render children()}</div>
</details>

<style>
  summary {
    cursor: pointer;
  }
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    padding-top: 8px;
  }
</style>
