<script lang="ts">
  import Dialog from '../controls/Dialog.svelte';

  const { close }: { close: () => void } = $props();
  const ACTIONS = [
    ['Zoom', 'Wheel', '+ and −'],
    ['Pan, or orbit in 3-D', 'Drag', 'Arrows'],
    ['Pan in 3-D', 'Shift and drag', 'Shift and arrows'],
    ['Reset the view', 'Double-click', '0'],
    ['Read a value', 'Hover', ', and .'],
    ['Show a basis function', 'Click the spectrum', 'Enter'],
    ['Draw a selection', 'Drag', 'Zoom, then Enter'],
    ['Draw a cut on a pattern', 'Drag', 'Zoom, then Enter'],
    ['Cancel long work', '', 'Esc'],
  ];
</script>

<Dialog title="Mouse and keys" {close}>
  <table>
    <thead><tr><th>On a plot</th><th>Mouse</th><th>Keys</th></tr></thead>
    <tbody>
      {#each ACTIONS as cells (cells[0])}<tr>
          {#each cells as cell, column (column)}<td>{cell}</td>{/each}
        </tr>{/each}
    </tbody>
  </table>
  <p class="faint">
    The signal, the reconstruction and the error zoom together. A pattern is computed afresh for each view.
  </p>
  <p class="faint">Tab reaches every plot and control. The menus show their own shortcuts.</p>
</Dialog>

<style>
  th,
  td {
    padding-inline: 0 8px;
    text-align: left;
  }
</style>
