<script lang="ts">
  import { untrack } from 'svelte';
  import Dialog from '../controls/Dialog.svelte';

  const { suggested, answer }: { suggested: string; answer: (name?: string) => void } = $props();
  let typed = $state(untrack(() => suggested));
  const name = $derived(typed.trim());
  // A browser would change such a name without a word.
  const isRefused = $derived(/^\.|[\\/:*?"<>|]/.test(name));
</script>

<Dialog
  title="Save the project as"
  close={() => answer()}
  confirm={{ label: 'Save', disabled: name === '' || isRefused, action: () => answer(name) }}
>
  <label class="field">
    <span>Name</span>
    <!-- svelte-ignore a11y_autofocus -->
    <input type="text" autofocus bind:value={typed} onfocus={(event) => event.currentTarget.select()} />
  </label>
  {#if isRefused}
    <p class="problem" role="alert">A file’s name cannot start with a dot, or hold any of \ / : * ? " &lt; &gt; |</p>
  {:else}
    <p class="faint">The browser puts it with your downloads.</p>
  {/if}
</Dialog>
