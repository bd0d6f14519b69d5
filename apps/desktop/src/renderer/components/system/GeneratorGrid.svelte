<script lang="ts">
  import { messageOf } from '../../model/messages.ts';
  import type { Mask } from '../../model/system/fractal.ts';
  import { inverted, maskOfPixels, MOST_CELLS_ACROSS, resized, withCell } from '../../model/system/generator.ts';

  let { mask = $bindable() }: { mask: Mask } = $props();
  const [columns, rows] = $derived([mask[0].length, mask.length]);
  let problem = $state('');
  let picker: HTMLInputElement;
  let grid: HTMLElement;
  /** The one cell that Tab stops at. */
  let focused = $state(0);
  /** What a drag makes of the cells that it crosses. */
  let paints = false;

  function resize(across: number, down: number): void {
    const fits = (count: number, least: number): boolean =>
      Number.isInteger(count) && count >= least && count <= MOST_CELLS_ACROSS;
    const isValid = fits(across, 2) && fits(down, 1);
    problem = isValid ? '' : `Give 2 to ${MOST_CELLS_ACROSS} columns, and 1 to ${MOST_CELLS_ACROSS} rows.`;
    if (isValid) [mask, focused] = [resized(mask, across, down), 0];
  }

  async function open(file: File): Promise<void> {
    const picture = await createImageBitmap(file).catch(() => {
      throw new Error(`${file.name} cannot be read as a picture. Save it as a PNG file.`);
    });
    const { width, height } = picture;
    if (width < 2 || Math.max(width, height) > MOST_CELLS_ACROSS)
      throw new Error(
        `${file.name} has ${width} × ${height} pixels, and each would be a cell. Use a picture of 2 to ${MOST_CELLS_ACROSS} pixels a side.`,
      );
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context?.drawImage(picture, 0, 0);
    if (context) [mask, focused, problem] = [maskOfPixels(context.getImageData(0, 0, width, height)), 0, ''];
  }

  function onchange(): void {
    const [file] = picker.files ?? [];
    if (file) open(file).catch((error: unknown) => (problem = messageOf(error)));
    picker.value = '';
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    (grid.children[focused + step] as HTMLElement | undefined)?.focus();
  }
</script>

<div class="row tools">
  <label class="field">
    <span>Columns</span>
    <input
      type="number"
      min="2"
      max={MOST_CELLS_ACROSS}
      value={columns}
      onchange={(event) => resize(event.currentTarget.valueAsNumber, rows)}
    />
  </label>
  <label class="field">
    <span>Rows</span>
    <input
      type="number"
      min="1"
      max={MOST_CELLS_ACROSS}
      value={rows}
      onchange={(event) => resize(columns, event.currentTarget.valueAsNumber)}
    />
  </label>
  <button type="button" onclick={() => (mask = inverted(mask))}>Invert</button>
  <button type="button" title="Each pixel is a cell, and the white ones are kept." onclick={() => picker.click()}>
    Open a picture…
  </button>
  <input type="file" accept="image/*" hidden bind:this={picker} {onchange} />
</div>
{#if problem}<p class="problem" role="alert">{problem}</p>{/if}
<div
  class="cells"
  role="group"
  aria-label="Generator"
  style:--columns={columns}
  style:--most={Math.max(columns, rows)}
  bind:this={grid}
>
  {#each mask as cells, row (row)}
    {#each cells as cell, column (column)}
      <button
        type="button"
        aria-label="Row {row + 1}, column {column + 1}"
        aria-pressed={cell === '#'}
        tabindex={focused === row * columns + column ? 0 : -1}
        onfocus={() => (focused = row * columns + column)}
        {onkeydown}
        onpointerdown={() => (mask = withCell(mask, column, row, (paints = cell !== '#')))}
        onpointerenter={({ buttons }) => buttons === 1 && (mask = withCell(mask, column, row, paints))}
        onclick={({ detail }) => detail === 0 && (mask = withCell(mask, column, row, cell !== '#'))}
      ></button>
    {/each}
  {/each}
</div>
<p class="faint">Click the cells to keep. Each is then divided in the same way.</p>

<style>
  .tools {
    align-items: end;
  }
  .tools label {
    width: 64px;
  }
  .cells {
    display: grid;
    grid-template-columns: repeat(var(--columns), calc(280px / var(--most)));
    grid-auto-rows: calc(280px / var(--most));
    padding: 2px;
  }
  .cells button {
    min-width: 0;
    height: auto;
    min-height: 0;
    padding: 0;
    border: 1px solid var(--line);
    border-radius: 0;
  }
  .cells [aria-pressed='true'],
  .cells [aria-pressed='true']:hover {
    border-color: var(--paper);
    background: var(--accent);
  }
</style>
