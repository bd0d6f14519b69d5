<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, onopen, children }: { label: string; onopen?: () => void; children: Snippet } = $props();
  const id = $props.id();
  let [opener, list] = $state<(HTMLElement | undefined)[]>([]);

  const items = (): HTMLElement[] => [...(list?.querySelectorAll<HTMLElement>('button:enabled') ?? [])];

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === 'Tab') list?.hidePopover();
    if (!step) return;
    event.preventDefault();
    const all = items();
    all.at((all.indexOf(event.target as HTMLElement) + step) % all.length)?.focus();
  }
</script>

<button class="quiet" popovertarget={id} aria-haspopup="menu" bind:this={opener}>{label}</button>
<div
  {id}
  popover="auto"
  role="menu"
  tabindex="-1"
  aria-label={label}
  bind:this={list}
  {onkeydown}
  onclickcapture={() => list?.hidePopover()}
  onbeforetoggle={() => list?.style.setProperty('left', `${opener?.getBoundingClientRect().left}px`)}
  ontoggle={({ newState }) => {
    if (newState !== 'open') return;
    onopen?.();
    items()[0]?.focus();
  }}
>
  {@render children()}
</div>

<style>
  div {
    inset: 36px auto auto;
    min-width: 250px;
    max-width: 360px;
    margin: 0;
    padding: 5px;
    border: 1px solid var(--line);
    border-radius: 8px;
    color: inherit;
    background: var(--paper);
    box-shadow: 0 8px 24px #0003;
  }
  div :global(button) {
    display: flex;
    justify-content: space-between;
    gap: 24px;
    width: 100%;
  }
</style>
