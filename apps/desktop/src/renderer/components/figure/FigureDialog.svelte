<script lang="ts">
  import type { FigureSource } from '../../model/figure.ts';
  import Dialog from '../controls/Dialog.svelte';

  const { source, close }: { source: FigureSource; close: () => void } = $props();
</script>

<Dialog title="Export a figure" {close}>{source.name}</Dialog>
