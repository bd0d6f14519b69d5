<script lang="ts">
  import type { Suggestions } from '@fractal-fft/analysis';
  import { untrack } from 'svelte';
  import { systemOf, type LevelChoice } from '../../model/system.ts';
  import { messageOf } from '../../model/messages.ts';
  import { formatRows, parseRows } from '../../model/system-text.ts';
  import type { SystemPreview } from '../../worker/system-preview.ts';
  import Busy from '../controls/Busy.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { useServices } from '../services.ts';
  import { useTask } from '../task.svelte.ts';
  import Thumbnail from './Thumbnail.svelte';

  const { close }: { close: () => void } = $props();
  const { workbench } = useServices();
  const { document, summary } = workbench.state();
  const FIELDS = [
    ['matrix', 'Matrix R'],
    ['digits', 'Digits b'],
    ['frequencyDigits', 'Frequency digits c'],
  ] as const;

  const texts = $state({
    matrix: formatRows(document.system.levels[0].matrix),
    digits: formatRows(document.system.levels[0].digits),
    frequencyDigits: formatRows(document.system.levels[0].frequencyDigits),
  });
  const preview = useTask<SystemPreview & { system: LevelChoice }>();
  const suggestion = useTask<Suggestions>();
  let suggestedFor = $state('');
  const fractalText = $derived(`${texts.matrix}|${texts.digits}`);

  const fractal = $derived.by((): Omit<LevelChoice, 'frequencyDigits'> | string => {
    try {
      const matrix = parseRows('Matrix', texts.matrix);
      return { matrix, digits: parseRows('Digits', texts.digits, matrix.length) };
    } catch (error) {
      return messageOf(error);
    }
  });

  $effect(() => {
    const [parts, frequencyText] = [fractal, texts.frequencyDigits];
    preview.start(async (api) => {
      if (typeof parts === 'string') throw new Error(parts);
      const system = { ...parts, frequencyDigits: parseRows('Frequency digits', frequencyText, parts.matrix.length) };
      return { ...(await api.previewSystem(system, summary?.depth || undefined)), system };
    });
  });

  $effect(() => {
    const best = suggestion.result?.candidates[0];
    if (best && untrack(() => suggestedFor === fractalText)) texts.frequencyDigits = formatRows(best.frequencyDigits);
  });

  function suggest(): void {
    const parts = fractal;
    suggestedFor = fractalText;
    if (typeof parts !== 'string') suggestion.start((api) => api.suggest(parts));
  }

  function paintPhases(canvas: HTMLCanvasElement): void {
    const colours = preview.result?.phaseColours ?? [];
    const width = preview.result?.system.digits.length ?? 1;
    [canvas.width, canvas.height] = [width, colours.length / width];
    const context = canvas.getContext('2d');
    colours.forEach(
      (fillStyle, entry) =>
        context && Object.assign(context, { fillStyle }).fillRect(entry % width, Math.floor(entry / width), 1, 1),
    );
  }

  function apply(): void {
    if (preview.result) workbench.edit({ system: systemOf(preview.result.system) });
    close();
  }

  const formatPoint = (point: string | readonly string[]): string =>
    typeof point === 'string' ? point : `(${point.join(', ')})`;
</script>

<Dialog
  title="Edit the system"
  wide
  {close}
  confirm={{ label: 'Apply', disabled: !preview.result || preview.busy !== undefined, action: apply }}
>
  <div class="columns">
    {#each FIELDS as [name, label] (name)}
      <label class="field">
        <span>{label}</span><textarea rows="10" spellcheck="false" bind:value={texts[name]}></textarea>
      </label>
    {/each}
    <div class="field">
      <span>Points</span>
      <div class="frame">
        {#if typeof fractal !== 'string'}<Thumbnail
            system={systemOf({ ...fractal, frequencyDigits: fractal.digits })}
            width={176}
            height={176}
          />{/if}
      </div>
    </div>
    <div class="field">
      <span>Phases of M₁ (cyan is 0)</span>
      <div class="frame"><canvas class="phases" aria-hidden="true" {@attach paintPhases}></canvas></div>
    </div>
  </div>
  <div class="row">
    <p class="faint grow">
      One row or digit on each line. Points come from x ↦ R⁻¹(x + b), and frequencies from t ↦ Rᵀt + c.
    </p>
    {#if suggestion.busy}<Busy progress={suggestion.busy} cancel={suggestion.cancel} />{/if}
    {#if suggestedFor === fractalText && !suggestion.busy && suggestion.result?.tightFrame}
      {@const { frequencyDigits } = suggestion.result.tightFrame}
      <button type="button" onclick={() => (texts.frequencyDigits = formatRows(frequencyDigits))}>
        Use the tight frame
      </button>
    {/if}
    <button type="button" disabled={typeof fractal === 'string'} onclick={suggest}>Suggest frequency digits</button>
  </div>
  <div class="verdict" aria-live="polite">
    {#if suggestedFor === fractalText && !suggestion.busy}
      <p class:problem={suggestion.error}><strong>{suggestion.error ?? suggestion.result?.summary}</strong></p>
    {/if}
    {#if preview.error}
      <p class="problem">{preview.error}</p>
    {:else if preview.result}
      {@const { summary: words, cycles } = preview.result.verdict}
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
  </div>
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(3, 1fr) auto auto;
    gap: 12px;
  }
  textarea,
  .frame {
    height: 178px;
  }
  .frame {
    width: 178px;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 6px;
  }
  .phases {
    width: 100%;
    height: 100%;
    image-rendering: pixelated;
  }
  .verdict {
    display: grid;
    align-content: start;
    gap: 6px;
    min-height: 124px;
  }
  strong {
    font-weight: 600;
  }
</style>
