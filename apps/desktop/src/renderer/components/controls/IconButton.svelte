<script lang="ts">
  const PATHS = {
    undo: 'M6 3 3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7',
    redo: 'm10 3 3 3-3 3m3-3H6.5a3.5 3.5 0 0 0 0 7H9',
    theme: 'M13.5 9.5A6 6 0 0 1 6.5 2.5a6 6 0 1 0 7 7Z',
    reset: 'M2.5 8 8 3l5.5 5M4 7v6h8V7',
    picture: 'M8 2.5v8m-3-3 3 3 3-3M3 13.5h10',
    enlarge: 'M9.5 2.5h4v4m0-4L9 7M6.5 13.5h-4v-4m0 4L7 9',
    shrink: 'M13 7H9V3m0 4 4.5-4.5M3 9h4v4m0-4-4.5 4.5',
    close: 'm4 4 8 8m0-8-8 8',
  };
  const {
    icon,
    label,
    disabled,
    onclick,
  }: { icon: keyof typeof PATHS; label: string; disabled?: boolean; onclick: () => void } = $props();
</script>

<button type="button" class="quiet" aria-label={label} title={label} {disabled} {onclick}>
  <svg viewBox="0 0 16 16" aria-hidden="true"><path d={PATHS[icon]} /></svg>
</button>

<style>
  button {
    flex: none;
    padding: 3px;
    color: var(--faint);
  }
  svg {
    display: block;
    width: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.4;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
