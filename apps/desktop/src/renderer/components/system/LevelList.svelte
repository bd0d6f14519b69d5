<script lang="ts">
  import { limits } from '@fractal-fft/core';
  import { tick } from 'svelte';
  import { newLevel, type LevelText } from '../../model/system/draft.ts';

  interface Props {
    levels: LevelText[];
    shown: number;
    dimension: number;
  }
  let { levels = $bindable(), shown = $bindable(), dimension }: Props = $props();
  const name = $props.id();
  let list: HTMLElement;

  async function rearrange(next: LevelText[], place: number): Promise<void> {
    const pressed = document.activeElement;
    [levels, shown] = [next, place];
    await tick();
    const chosen = list.querySelector<HTMLElement>(':checked');
    chosen?.scrollIntoView({ block: 'nearest' });
    // A button that has just been disabled would drop the keyboard's place.
    if (pressed?.matches(':disabled')) chosen?.focus();
  }

  const insert = (level: LevelText): Promise<void> => rearrange(levels.toSpliced(shown + 1, 0, level), shown + 1);
  const moveTo = (place: number): Promise<void> =>
    rearrange(levels.with(shown, levels[place]).with(place, levels[shown]), place);
  const isFull = $derived(levels.length >= limits.levels);
</script>

<div class="row">
  <div class="row grow levels" role="radiogroup" aria-label="Level" bind:this={list}>
    {#each levels.keys() as place (place)}
      <label class="row"><input type="radio" {name} value={place} bind:group={shown} />Level {place}</label>
    {/each}
  </div>
  <button type="button" disabled={isFull} onclick={() => insert(newLevel(dimension))}>Add level</button>
  <button type="button" disabled={isFull} onclick={() => insert({ ...levels[shown] })}>Duplicate</button>
  <button type="button" disabled={shown === 0} onclick={() => moveTo(shown - 1)}>Earlier</button>
  <button type="button" disabled={shown === levels.length - 1} onclick={() => moveTo(shown + 1)}>Later</button>
  <button
    type="button"
    disabled={levels.length === 1}
    onclick={() => rearrange(levels.toSpliced(shown, 1), Math.min(shown, levels.length - 2))}
  >
    Remove
  </button>
</div>

<style>
  .levels {
    flex-wrap: wrap;
    max-height: 66px;
    overflow: auto;
  }
  label {
    gap: 4px;
    padding: 4px 8px 4px 6px;
    border: 1px solid var(--line);
    border-radius: 6px;
    white-space: nowrap;
    cursor: pointer;
  }
  label:has(:checked) {
    border-color: var(--accent);
    background: var(--wash);
  }
  input {
    margin: 0;
  }
  input:focus-visible {
    outline-offset: 1px;
  }
  button {
    flex: none;
  }
</style>
