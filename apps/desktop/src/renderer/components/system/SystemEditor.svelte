<script lang="ts">
  import type { Document } from '../../model/document.ts';
  import { messageOf } from '../../model/messages.ts';
  import { presetOf, type SystemChoice } from '../../model/system/choice.ts';
  import { draftOf, draftOfFile, fractalFileIn } from '../../model/system/draft.ts';
  import { asMaps, maskIn, type FractalChoice } from '../../model/system/fractal.ts';
  import { CARPET, changeTo, maskOf } from '../../model/system/generator.ts';
  import { parseMaps, textOfMaps } from '../../model/system/map-text.ts';
  import type { Thumbnail } from '../../worker/system-preview.ts';
  import Dialog from '../controls/Dialog.svelte';
  import { useServices } from '../services.ts';
  import { useTask } from '../task.svelte.ts';
  import DigitsEditor from './DigitsEditor.svelte';
  import FractalPreview from './FractalPreview.svelte';
  import GeneratorGrid from './GeneratorGrid.svelte';
  import MapTable from './MapTable.svelte';

  const { close }: { close: () => void } = $props();
  const { workbench, helper } = useServices();
  const { document } = workbench.state();
  const { system, fractal } = document;
  const WAYS = [
    ['generator', 'Draw a generator'],
    ['maps', 'Maps'],
    ['digits', 'Matrix and digits'],
  ] as const;
  const SIDE = 256;

  const ownMask = fractal ? maskIn(fractal) : maskOf(system);
  const firstMask = ownMask ?? CARPET;
  const ownMaps = asMaps(fractal);
  const firstMaps = textOfMaps(ownMaps ?? asMaps('koch-curve') ?? { maps: [] });
  let way = $state<(typeof WAYS)[number][0]>(
    ownMaps ? 'maps' : (ownMask ?? fractal ?? presetOf(system)) ? 'generator' : 'digits',
  );
  let mask = $state.raw(firstMask);
  let maps = $state(structuredClone(firstMaps));
  let draft = $state(draftOf(system));
  let shown = $state(0);
  let typed = $state.raw<SystemChoice>();

  const preview = useTask<{ change: Partial<Document>; pictures: Thumbnail[] }>();
  $effect(() => {
    if (way === 'digits') return;
    const [cells, texts] = [way === 'generator' ? mask : undefined, $state.snapshot(maps)];
    preview.start(async (api) => {
      const drawn: FractalChoice = cells ? { mask: cells } : parseMaps(texts);
      const change = cells ? changeTo(cells) : { fractal: drawn };
      if (!change) throw new Error('A fractal needs two cells or more. Click some.');
      // What is left as it was keeps its name and its frequency digits.
      const isOwn = cells ? cells === ownMask : ownMaps && JSON.stringify(texts) === JSON.stringify(firstMaps);
      const pictures = [await api.drawAttractor(drawn, SIDE, SIDE), await api.drawPatternOf(drawn, SIDE / 2 + 1)];
      return { change: isOwn ? (fractal ? { fractal } : { system }) : change, pictures };
    });
  });
  const change = $derived(
    way === 'digits' ? typed && { system: typed } : preview.busy ? undefined : preview.result?.change,
  );

  function choose(next: typeof way): void {
    const drawn = way === 'generator' && mask !== firstMask ? changeTo(mask)?.system : undefined;
    if (drawn) [draft, shown] = [draftOf(drawn), 0];
    way = next;
  }

  let pasteProblem = $state<string>();

  async function pasteFractal(file: Record<string, unknown>): Promise<void> {
    const read = await helper.run('paste', (api) => api.readFractalFile(file));
    const [cells, given] = [maskIn(read?.fractal), asMaps(read?.fractal)];
    if (read?.system) [draft, shown, way] = [draftOf(read.system), 0, 'digits'];
    else if (cells) [mask, way] = [cells, 'generator'];
    else if (given) [maps, way] = [textOfMaps(given), 'maps'];
  }

  function onpaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text') ?? '';
    const [file, pasted] = [fractalFileIn(text), draftOfFile(text)];
    pasteProblem = undefined;
    if (file ?? pasted) event.preventDefault();
    if (file) pasteFractal(file).catch((error: unknown) => (pasteProblem = messageOf(error)));
    else if (pasted) [draft, shown, way] = [pasted, 0, 'digits'];
  }

  function apply(): void {
    if (change) workbench.edit(change);
    close();
  }
</script>

<svelte:window {onpaste} />

<Dialog
  title={document.ownGrid ? 'Make a system' : 'Edit the system'}
  wide
  {close}
  confirm={{ label: 'Apply', disabled: !change, action: apply }}
>
  <div class="row" role="group" aria-label="Way to edit">
    {#each WAYS as [name, label] (name)}
      <button type="button" aria-pressed={way === name} onclick={() => choose(name)}>{label}</button>
    {/each}
  </div>
  {#if pasteProblem}<p class="problem" role="alert">Nothing was pasted. {pasteProblem}</p>{/if}
  {#if document.ownGrid}
    <p>The file lies on its own grid, so this system is not in use. “Apply” moves the file onto it.</p>
  {/if}
  {#if way === 'digits'}
    <DigitsEditor bind:draft bind:shown onsystem={(next) => (typed = next)} />
  {:else}
    <div class="halves">
      <div class="inputs">
        {#if way === 'generator'}<GeneratorGrid bind:mask />{:else}<MapTable bind:text={maps} />{/if}
      </div>
      <FractalPreview pictures={preview.result?.pictures} problem={preview.error} />
    </div>
  {/if}
</Dialog>

<style>
  .halves {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 16px;
    min-height: min(400px, 58vh);
  }
  .inputs {
    display: grid;
    align-content: start;
    gap: 10px;
  }
</style>
