<script lang="ts">
  import { untrack } from 'svelte';
  import {
    commandForKey,
    exampleNames,
    type CommandId,
    type ExampleId,
    type PageId,
  } from '../../../shared/commands.ts';
  import type { Host } from '../../../shared/host.ts';
  import { readFile } from '../../host/browser-host.ts';
  import type { WorkerRunner } from '../../model/connect.ts';
  import type { DataFile } from '../../model/document.ts';
  import { examples, isStill, type Example } from '../../model/examples.ts';
  import type { FigureSource } from '../../model/figure/settings.ts';
  import type { CommandText } from '../../model/command-line.ts';
  import { createFileActions, type Notice } from '../../model/file-actions.ts';
  import { shownCommand } from '../../model/pattern/shown.ts';
  import { studyCommands, type ShownStudies } from '../../model/view/shown-studies.ts';
  import { NO_TRANSFORM } from '../../model/system/fractal.ts';
  import type { Workbench } from '../../model/workbench.ts';
  import { provideServices } from '../services.ts';
  import Dialog from '../controls/Dialog.svelte';
  import ExportDialog from '../transform/ExportDialog.svelte';
  import ExampleHint from './ExampleHint.svelte';
  import FigureDialog from '../figure/FigureDialog.svelte';
  import Gallery from '../system/Gallery.svelte';
  import Help from './Help.svelte';
  import ImportDialog from '../import/ImportDialog.svelte';
  import MenuBar from './MenuBar.svelte';
  import NameDialog from './NameDialog.svelte';
  import PatternExportDialog from '../pattern/PatternExportDialog.svelte';
  import PatternPage from '../pattern/PatternPage.svelte';
  import Sidebar from '../sidebar/Sidebar.svelte';
  import StatusBar from './StatusBar.svelte';
  import StudiesPage from '../operator/StudiesPage.svelte';
  import StudyExportDialog from '../operator/StudyExportDialog.svelte';
  import SystemEditor from '../system/SystemEditor.svelte';
  import NoTransform from '../system/NoTransform.svelte';
  import Toast from './Toast.svelte';
  import TransformPage from '../transform/TransformPage.svelte';
  import { theme } from '../theme.svelte.ts';

  const props: { host: Host; workbench: Workbench; helper: WorkerRunner } = $props();
  const { host, workbench, helper } = untrack(() => props);

  let page = $state<PageId>('transformPage');
  let patternPage = $state.raw<PatternPage>();
  let dialog = $state<'gallery' | 'editSystem' | 'export' | 'help'>();
  let importing = $state.raw<DataFile>();
  let figure = $state.raw<FigureSource>();
  let answerDiscard = $state<(discard: boolean) => void>();
  let naming = $state.raw<{ suggested: string; answer: (name?: string) => void }>();
  let studies = $state.raw<ShownStudies>({});
  let example = $state.raw<Example>();
  let showsHint = $state(false);
  let notice = $state.raw<Notice>();
  let givenName = $state<string>();
  let dragging = $state(false);
  /** An example that has become other work loses its name and its hint. */
  const hasLeftExample = $derived(example !== undefined && !isStill(example, $workbench.document));
  const hasHint = $derived(example?.page === page && showsHint && !hasLeftExample);
  const projectName = $derived((hasLeftExample ? undefined : givenName) ?? 'Untitled');

  /** Points with no exact transform have only a pattern to show, export or copy. */
  const fractal = $derived($workbench.document.fractal);
  $effect(() => {
    if (fractal) page = 'patternPage';
  });
  const withResults = (action: () => unknown) => (): unknown =>
    fractal && page !== 'patternPage' ? (notice = { text: NO_TRANSFORM, isError: true }) : action();

  const files = createFileActions(workbench, host, helper, {
    notify: (next) => (notice = next),
    startImport: (file) => (importing = file),
    showProjectName: (name) => ([givenName, example] = [name, undefined]),
    askName: (suggested) =>
      new Promise<string | undefined>((answer) => (naming = { suggested, answer })).finally(() => (naming = undefined)),
    confirmDiscard: () =>
      new Promise<boolean>((resolve) => (answerDiscard = resolve)).finally(() => (answerDiscard = undefined)),
  });

  const commandOfPage: Partial<Record<PageId, () => CommandText>> = {
    patternPage: () => shownCommand(patternPage?.shown()),
    studiesPage: () => studyCommands(studies),
  };

  async function openExample(id: ExampleId): Promise<void> {
    if (!(await files.start(examples[id], exampleNames[id]))) return;
    example = examples[id];
    page = example.page;
    showsHint = true;
  }

  const commands: Record<Exclude<CommandId, ExampleId>, () => unknown> = {
    open: files.open,
    save: () => files.save(),
    saveAs: () => files.save({ askWhere: true }),
    copyCommand: withResults(() => files.copyCommand(commandOfPage[page])),
    undo: workbench.undo,
    redo: workbench.redo,
    export: withResults(() => (dialog = 'export')),
    gallery: () => (dialog = 'gallery'),
    editSystem: () => (dialog = 'editSystem'),
    help: () => (dialog = 'help'),
    transformPage: () => (page = 'transformPage'),
    patternPage: () => (page = 'patternPage'),
    studiesPage: () => (page = 'studiesPage'),
    theme: theme.toggle,
  };
  const isModal = $derived(Boolean(dialog || figure || importing || answerDiscard || naming));
  const isExample = (command: CommandId): command is ExampleId => command in examples;
  const run = (command: CommandId): void =>
    void (isModal || (isExample(command) ? openExample(command) : commands[command]()));
  provideServices({
    workbench,
    helper,
    files,
    host,
    run,
    startImport: (file) => (importing = file),
    exportFigure: (source) => (figure = source),
  });

  /** A number field has typing to undo only once it was typed in. Its arrows change the project. */
  let typedIn: EventTarget | null = null;
  const isTyping = (field: Element | null): field is Element =>
    field !== null && (field === typedIn || field.matches('textarea, input[type=text]'));
  const undoesTyping = (command: CommandId): boolean =>
    (command === 'undo' || command === 'redo') && isTyping(document.activeElement);

  function runWithTyping(command: CommandId): void {
    const field = document.activeElement;
    // What is being typed is applied on leaving the field, and a save or an export should include it.
    if (isTyping(field)) field.dispatchEvent(new Event('change', { bubbles: true }));
    run(command);
  }

  // On a Mac, a field has no undo but that of the native menu. Only execCommand reaches a field's own history.
  host.onCommand((command) => void (undoesTyping(command) ? document.execCommand(command) : runWithTyping(command)));

  function onkeydown(event: KeyboardEvent): void {
    if (isModal) return;
    if (event.key === 'Escape' && !document.querySelector(':popover-open')) workbench.cancel();
    const command = commandForKey(event);
    if (!command || undoesTyping(command)) return;
    event.preventDefault();
    runWithTyping(command);
  }

  function ondragover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    dragging = true;
  }

  function ondrop(event: DragEvent): void {
    dragging = false;
    const [file] = event.dataTransfer?.files ?? [];
    if (!file) return;
    event.preventDefault();
    dialog = figure = importing = undefined;
    naming?.answer();
    void files.accept(readFile(file));
  }

  const close = (): void => void (dialog = undefined);
</script>

<svelte:head><title>{projectName}{$workbench.unsaved ? ' •' : ''} – Fractal FFT Workbench</title></svelte:head>
<svelte:window
  {onkeydown}
  oninput={(event) => (typedIn = event instanceof InputEvent && event.inputType ? event.target : null)}
  onfocusout={() => (typedIn = null)}
  {ondragover}
  {ondrop}
  ondragleave={(event) => (dragging &&= event.relatedTarget !== null)}
  onbeforeunload={(event) => $workbench.unsaved && event.preventDefault()}
/>

<div class="app">
  <MenuBar {page} {projectName} />
  <Sidebar {page} />
  <main>
    {#if example && hasHint}
      <ExampleHint hint={example.hint} close={() => (showsHint = false)} />
    {/if}
    {#if fractal && page !== 'patternPage'}
      <NoTransform />
    {:else if page === 'transformPage'}
      <TransformPage isExplained={hasHint} />
    {:else if page === 'patternPage'}
      <PatternPage bind:this={patternPage} />
    {:else}
      <StudiesPage onresult={(kind, result) => (studies = { ...studies, [kind]: result })} />
    {/if}
  </main>
  <StatusBar isTransform={page === 'transformPage'} />
</div>

<Toast bind:notice />
{#if dragging}<p class="drop">Drop a data file or a project</p>{/if}
{#if dialog === 'gallery'}<Gallery {close} />{/if}
{#if dialog === 'editSystem'}<SystemEditor {close} />{/if}
{#if dialog === 'export'}
  {#if page === 'studiesPage'}
    <StudyExportDialog {studies} {close} />
  {:else if patternPage}
    <PatternExportDialog shown={patternPage.shown()} {close} />
  {:else}
    <ExportDialog {close} />
  {/if}
{/if}
{#if figure}<FigureDialog source={figure} close={() => (figure = undefined)} />{/if}
{#if naming}<NameDialog {...naming} />{/if}
{#if dialog === 'help'}<Help {close} />{/if}
{#if importing}<ImportDialog file={importing} close={() => (importing = undefined)} />{/if}
{#if answerDiscard}
  <Dialog
    title="Discard unsaved changes?"
    close={() => answerDiscard?.(false)}
    confirm={{ label: 'Discard and open', action: () => answerDiscard?.(true) }}
  >
    <p>{projectName} has changes that are not saved. Opening another project loses them.</p>
  </Dialog>
{/if}

<style>
  .app {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / clamp(244px, 17vw, 310px) minmax(0, 1fr);
    height: 100vh;
    min-height: 480px;
  }
  main {
    display: flex;
    flex-direction: column;
    gap: 8px;
    padding: 8px;
    overflow: auto;
  }
  .drop {
    position: fixed;
    inset: 12px;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: 12px;
    background: color-mix(in srgb, var(--wash) 90%, transparent);
    font-size: 20px;
    pointer-events: none;
  }
</style>
