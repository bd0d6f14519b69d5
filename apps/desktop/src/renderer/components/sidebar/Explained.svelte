<!-- Explains the controls inside it: beside them on hover or on arriving by Tab, and to screen readers. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Option } from '../../model/explanations.ts';

  const {
    about,
    options = [],
    children,
  }: { about: string; options?: readonly Option<unknown>[]; children: Snippet } = $props();
  const [WIDTH, GAP] = [300, 8];
  const meanings = $derived(options.filter(([, , meaning]) => meaning));
  let anchor = $state.raw<Element>();

  function describe(wrapper: HTMLElement): void {
    const text = [about, ...meanings.map(([, name, meaning]) => `${name}: ${meaning}`)].join(' ');
    for (const control of wrapper.querySelectorAll('input, select, textarea, button'))
      control.setAttribute('aria-description', text);
  }

  /** Beside the sidebar or under the bar, where it hides none of their other controls. */
  function place(tip: HTMLElement): void {
    if (!anchor) return;
    const { left, top, bottom } = anchor.getBoundingClientRect();
    const edge = anchor.closest('aside')?.getBoundingClientRect().right;
    const under = anchor.closest('section')?.getBoundingClientRect().bottom ?? bottom;
    const [x, y] = edge === undefined ? [left, under + GAP] : [edge + GAP, top];
    tip.style.left = `${Math.min(x, innerWidth - WIDTH - GAP)}px`;
    tip.style.top = `${Math.min(y, innerHeight - tip.offsetHeight - GAP)}px`;
  }

  const show = ({ target }: Event): void => void (anchor = target as Element);
  const hide = (): void => void (anchor = undefined);
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && hide()} />

<div
  role="presentation"
  onpointermove={(event) => event.buttons === 0 && show(event)}
  onpointerout={hide}
  onpointerdown={hide}
  onkeyup={(event) => event.key === 'Tab' && show(event)}
  onfocusout={hide}
  oninput={hide}
  {@attach describe}
>
  {@render children()}
  {#if anchor}
    <div role="tooltip" style:width="{WIDTH}px" {@attach place}>
      <p>{about}</p>
      {#each meanings as [, name, meaning] (name)}<p><strong>{name}.</strong> {meaning}</p>{/each}
    </div>
  {/if}
</div>

<style>
  [role='presentation'] {
    display: contents;
  }
  [role='tooltip'] {
    position: fixed;
    z-index: 10;
    display: grid;
    gap: 4px;
    padding: 8px 10px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--paper);
    box-shadow: 0 4px 16px #0004;
    font-size: 12px;
    pointer-events: none;
    animation: appear 0s 400ms backwards;
  }
  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
  strong {
    font-weight: 600;
  }
</style>
