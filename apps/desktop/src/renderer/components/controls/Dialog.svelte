<script lang="ts">
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';

  interface Props {
    title: string;
    wide?: boolean;
    close: () => void;
    confirm?: { label: string; disabled?: boolean; action: () => void };
    children: Snippet;
  }
  const { title, wide = false, close, confirm, children }: Props = $props();

  function showModal(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement as HTMLElement | null;
    dialog.showModal();
    return () => opener?.focus();
  }
</script>

<dialog class:wide aria-label={title} onclose={close} {@attach showModal}>
  <form
    onsubmit={(event) => {
      event.preventDefault();
      if (!confirm?.disabled) confirm?.action();
    }}
  >
    <div class="row">
      <h2 class="grow clipped">{title}</h2>
      <IconButton icon="close" label="Close" onclick={close} />
    </div>
    <div class="body">{@render children()}</div>
    {#if confirm}
      <div class="row actions">
        <button type="button" onclick={close}>Cancel</button>
        <button class="primary" disabled={confirm.disabled}>{confirm.label}</button>
      </div>
    {/if}
  </form>
</dialog>

<style>
  dialog {
    width: 440px;
    max-width: calc(100vw - 32px);
    max-height: none;
    padding: 0;
    border: 1px solid var(--line);
    border-radius: 12px;
    color: inherit;
    background: var(--paper);
    box-shadow: 0 16px 48px #0005;
  }
  .wide {
    width: 880px;
  }
  dialog::backdrop {
    background: #0b0e1480;
  }
  form {
    display: flex;
    flex-direction: column;
    gap: 12px;
    max-height: calc(100vh - 32px);
    padding: 16px 18px;
  }
  h2 {
    font-size: 15px;
  }
  .body {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    grid-auto-rows: max-content;
    gap: 12px;
    overflow: auto;
  }
  .actions {
    justify-content: end;
  }
</style>
