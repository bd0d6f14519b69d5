<script lang="ts">
  import { menus, pages, type Command, type PageId } from '../../../shared/commands.ts';
  import type { FileReference } from '../../../shared/host.ts';
  import IconButton from '../controls/IconButton.svelte';
  import Menu from './Menu.svelte';
  import { useServices } from '../services.ts';

  const { page, projectName }: { page: PageId; projectName: string } = $props();
  const { workbench, host, files, run } = useServices();
  const modifier = /Mac/.test(navigator.userAgent) ? '⌘' : 'Ctrl+';
  let recent = $state.raw<FileReference[]>([]);

  const keysOf = ({ key, shift }: Command): string =>
    key ? `${modifier}${shift ? 'Shift+' : ''}${key.toUpperCase()}` : '';
  const isDisabled = ({ id }: Command): boolean =>
    (id === 'undo' && !$workbench.canUndo) || (id === 'redo' && !$workbench.canRedo);
</script>

<header class="row">
  <img src="/icon.svg" alt="" width="22" height="22" />
  <h1>Fractal FFT</h1>
  {#each menus as { label, commands } (label)}
    <Menu {label} onopen={async () => (recent = await host.recentFiles())}>
      {#each commands as command (command.id)}
        <button class="quiet" role="menuitem" disabled={isDisabled(command)} onclick={() => run(command.id)}>
          {command.label}<span class="faint" aria-hidden="true">{keysOf(command)}</span>
        </button>
      {/each}
      {#if label === 'File' && recent.length > 0}
        <div role="group" aria-label="Recent files">
          <p class="faint" aria-hidden="true">Recent files</p>
          {#each recent as { id, name } (id)}
            <button class="quiet" role="menuitem" onclick={() => files.accept(host.openRecent(id))}>
              <span class="clipped">{name}</span>
            </button>
          {/each}
        </div>
      {/if}
    </Menu>
  {/each}
  <nav class="row" aria-label="Pages">
    {#each pages as { id, label } (id)}<button aria-pressed={page === id} onclick={() => run(id)}>
        {label}
      </button>{/each}
  </nav>
  <span class="grow faint clipped name">{projectName}{$workbench.unsaved ? ' (unsaved)' : ''}</span>
  <IconButton icon="undo" label="Undo" disabled={!$workbench.canUndo} onclick={() => run('undo')} />
  <IconButton icon="redo" label="Redo" disabled={!$workbench.canRedo} onclick={() => run('redo')} />
  <IconButton icon="theme" label="Switch light and dark" onclick={() => run('theme')} />
  <button onclick={() => run('copyCommand')}>Copy command</button>
  <button class="primary" onclick={() => run('export')}>Export…</button>
</header>

<style>
  header {
    grid-column: 1 / -1;
    flex-wrap: wrap;
    min-height: 42px;
    padding: 4px 12px;
    border-bottom: 1px solid var(--line);
    background: var(--paper);
  }
  h1 {
    margin-right: 8px;
    white-space: nowrap;
  }
  nav {
    gap: 4px;
    margin-left: 20px;
  }
  .name {
    text-align: center;
  }
  p {
    margin-top: 4px;
    padding: 6px 9px 2px;
    border-top: 1px solid var(--line);
  }
  /* One row must do, so the names are left to the window's title and to screen readers. */
  @media (width < 1000px) {
    header {
      gap: 3px;
      padding-inline: 8px;
    }
    h1,
    .name {
      position: absolute;
      clip-path: inset(50%);
    }
    nav {
      margin-inline: 6px auto;
    }
  }
</style>
