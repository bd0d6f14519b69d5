<script lang="ts">
  import type { Suggestions } from '@fractal-fft/analysis';
  import { defaultDepth, revise } from '../../model/document.ts';
  import {
    basisText,
    draftDimension,
    parseDraft,
    parseFractal,
    pointsOfDraft,
    usualBases,
    type Draft,
  } from '../../model/system/draft.ts';
  import { formatRows } from '../../model/system/text.ts';
  import { describeKind, type SystemChoice } from '../../model/system/choice.ts';
  import type { SystemPreview } from '../../worker/system-preview.ts';
  import Busy from '../controls/Busy.svelte';
  import { useServices } from '../services.ts';
  import { useTask } from '../task.svelte.ts';
  import LevelList from './LevelList.svelte';
  import Thumbnail from './Thumbnail.svelte';

  interface Props {
    draft: Draft;
    /** The level. */
    shown: number;
    /** Gets the system, or undefined while the draft is none. */
    onsystem: (system: SystemChoice | undefined) => void;
  }
  let { draft = $bindable(), shown = $bindable(), onsystem }: Props = $props();
  const { workbench } = useServices();
  const { document } = workbench.state();
  const FIELDS = [
    ['matrix', 'Matrix R'],
    ['digits', 'Digits b'],
    ['frequencyDigits', 'Frequency digits c'],
  ] as const;

  const level = $derived(draft.levels[shown]);
  const dimension = $derived(draftDimension(draft));
  const basis = $derived(basisText(draft, dimension));
  const points = $derived(pointsOfDraft(draft));

  const preview = useTask<SystemPreview & { system: SystemChoice }>();
  const suggestion = useTask<Suggestions>();
  let suggestedFor = $state('');
  const fractalText = $derived(`${level.matrix}|${level.digits}`);
  const isSuggested = $derived(suggestedFor === fractalText && !suggestion.busy);

  $effect(() => {
    const [asked, place] = [$state.snapshot(draft), shown];
    preview.start(async (api) => {
      const system = parseDraft(asked);
      const depth = revise(document, { system }).depth ?? defaultDepth(system);
      return { ...(await api.previewSystem(system, place, depth)), system };
    });
  });

  $effect(() => onsystem(preview.busy ? undefined : preview.result?.system));

  function suggest(): void {
    const [asked, { matrix, digits }] = [level, level];
    suggestedFor = fractalText;
    suggestion.start(async (api) => {
      const found = await api.suggest(parseFractal(asked));
      const best = found.candidates[0] ?? found.tightFrame;
      if (best && asked.matrix === matrix && asked.digits === digits)
        asked.frequencyDigits = formatRows(best.frequencyDigits);
      return found;
    });
  }

  function paintPhases(canvas: HTMLCanvasElement): void {
    const { phaseColours: colours = [], level: facts } = preview.result ?? {};
    const width = facts?.digitCount ?? 1;
    [canvas.width, canvas.height] = [width, colours.length / width];
    const context = canvas.getContext('2d');
    colours.forEach(
      (fillStyle, entry) =>
        context && Object.assign(context, { fillStyle }).fillRect(entry % width, Math.floor(entry / width), 1, 1),
    );
  }

  const formatPoint = (point: string | readonly string[]): string =>
    typeof point === 'string' ? point : `(${point.join(', ')})`;
</script>

<LevelList bind:levels={draft.levels} bind:shown {dimension} />
<div class="level">
  {#each FIELDS as [name, label] (name)}
    <label class="field">
      <span>{label}</span><textarea spellcheck="false" bind:value={level[name]}></textarea>
    </label>
  {/each}
  <div class="field">
    <span>Phases (cyan is 0)</span>
    <div class="frame"><canvas class="phases" aria-hidden="true" {@attach paintPhases}></canvas></div>
  </div>
</div>
<div class="row">
  <p class="faint grow">
    One row or digit on each line, or paste a system file. Points come from x ↦ R⁻¹(x + b), and frequencies from t ↦ Rᵀt
    + c. The levels take turns, coarsest first.
  </p>
  {#if suggestion.busy}<Busy progress={suggestion.busy} cancel={suggestion.cancel} />{/if}
  {#if isSuggested && suggestion.result?.tightFrame}
    {@const { frequencyDigits } = suggestion.result.tightFrame}
    <button type="button" onclick={() => (level.frequencyDigits = formatRows(frequencyDigits))}>
      Use the tight frame
    </button>
  {/if}
  <button type="button" onclick={suggest}>Suggest frequency digits</button>
</div>
<div class="whole">
  <div class="field">
    <span>Points, in true shape</span>
    <div class="frame">
      {#if points}<Thumbnail system={points} width={148} height={148} />{/if}
    </div>
  </div>
  <div class="field">
    <label class="field">
      <span>Basis: each column is a step</span>
      <textarea
        rows="3"
        wrap="off"
        spellcheck="false"
        placeholder="None"
        value={basis}
        oninput={(event) => (draft.basis = event.currentTarget.value)}></textarea>
    </label>
    <div class="row bases">
      {#each usualBases(dimension) as { name, text } (name)}
        <button type="button" aria-pressed={basis === text} onclick={() => (draft.basis = text)}>{name}</button>
      {/each}
    </div>
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <section class="verdict" tabindex="0" aria-label="Verdict" aria-live="polite">
    {#if isSuggested}
      <p class:problem={suggestion.error}><strong>{suggestion.error ?? suggestion.result?.summary}</strong></p>
    {/if}
    {#if preview.error}
      {#if !(isSuggested && suggestion.error)}<p class="problem">{preview.error}</p>{/if}
    {:else if preview.result}
      {@const { summary: words, cycles, levels } = preview.result.verdict}
      {#if levels.length > 1}
        {@const { digitCount, frequencyDigitCount, kind } = preview.result.level}
        <p>Level {shown} has {digitCount} → {frequencyDigitCount} digits: {describeKind(kind)}.</p>
      {/if}
      <p>{words.kind} {words.dimension}</p>
      <p>{words.inverse}</p>
      <p>
        {words.completeness}
        {cycles
          .slice(0, 3)
          .map((cycle) => `{${cycle.slice(0, 12).map(formatPoint).join(', ')}${cycle.length > 12 ? ', …' : ''}}`)
          .join(' ')}
      </p>
    {/if}
  </section>
</div>

<style>
  .level,
  .whole {
    display: grid;
    gap: 12px;
  }
  .level {
    --side: clamp(96px, 17vh, 170px);
    grid-template-columns: repeat(3, 1fr) auto;
  }
  .whole {
    --side: 150px;
    grid-template-columns: auto 176px minmax(0, 1fr);
    padding-top: 10px;
    border-top: 1px solid var(--line);
  }
  .level textarea,
  .frame {
    height: var(--side);
  }
  .frame {
    width: var(--side);
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 6px;
  }
  .phases {
    width: 100%;
    height: 100%;
    image-rendering: pixelated;
  }
  .bases {
    flex-wrap: wrap;
    margin-top: 3px;
  }
  .verdict {
    display: grid;
    align-content: start;
    gap: 6px;
    height: clamp(160px, 27vh, 240px);
    overflow: auto;
  }
  button {
    flex: none;
  }
  strong {
    font-weight: 600;
  }
</style>
