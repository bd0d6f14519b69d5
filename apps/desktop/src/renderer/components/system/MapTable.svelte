<script lang="ts">
  import type { MapsText } from '../../model/system/map-text.ts';

  let { text = $bindable() }: { text: MapsText } = $props();
  const { maps } = $derived(text);
  const COLUMNS = [
    ['scale', 'Scale', ''],
    ['angle', 'Angle (°)', '0'],
    ['shift', 'Shift', ''],
    ['weight', 'Weight', 'equal'],
  ] as const;
</script>

<div class="maps">
  <span></span>
  {#each COLUMNS as [name, label] (name)}<span class="faint">{label}</span>{/each}
  <span></span>
  {#each maps as map, place (place)}
    <span class="faint">{place}</span>
    {#each COLUMNS as [name, label, placeholder] (name)}
      <input type="text" spellcheck="false" aria-label="{label} of map {place}" {placeholder} bind:value={map[name]} />
    {/each}
    <button
      type="button"
      aria-label="Remove map {place}"
      disabled={maps.length <= 2}
      onclick={() => (text.maps = maps.toSpliced(place, 1))}
    >
      ×
    </button>
  {/each}
</div>
<div class="row">
  <button type="button" onclick={() => (text.maps = [...maps, { ...maps[maps.length - 1] }])}>Add a map</button>
  <label class="row" title="The point to which the maps are applied">
    Start <input type="text" spellcheck="false" placeholder="Origin" bind:value={text.start} />
  </label>
  {#if text.basis !== undefined}
    <label class="row">Basis <input type="text" spellcheck="false" bind:value={text.basis} /></label>
  {/if}
</div>
<p class="faint">
  Each map scales, turns and then shifts a copy of the whole. A number may be a formula, such as sqrt(3)/6. A scale may
  have a factor for each axis, or be a matrix with a semicolon between its rows. Weights shape the measure.
</p>

<style>
  .maps {
    display: grid;
    grid-template-columns: auto 3fr 2fr 4fr 2fr auto;
    align-items: center;
    gap: 4px 6px;
  }
  input {
    width: 100%;
    min-width: 0;
  }
  label {
    flex: 0 1 180px;
  }
</style>
