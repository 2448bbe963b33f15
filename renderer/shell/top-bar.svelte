<script lang="ts">
  import { FileDown, FileUp, Monitor, Moon, Redo2, Sun, SunMoon, Undo2, UserRound } from '../ui/icons.js';
  import { EXAMPLE_NAME } from '../../core/shop/example/plant.js';
  import { exporting } from '../export/exporting.svelte.js';
  import { importing } from '../import/importing.svelte.js';
  import { app, type Screen } from '../state/app.svelte.js';
  import { dialogs } from '../state/dialogs.svelte.js';
  import Button from '../ui/button.svelte';
  import Menu from '../ui/menu.svelte';
  import ClearAllDialog from './clear-all-dialog.svelte';
  import InitialsDialog from './initials-dialog.svelte';
  import Logo from './logo.svelte';

  const SCREENS: readonly (readonly [Screen, string])[] = [
    ['plan', 'Plan'],
    ['lots', 'Lots'],
    ['plant', 'Plant'],
    ['history', 'History'],
  ];
  const THEMES = [
    { label: 'As the system', icon: Monitor, run: () => app.prefer({ theme: 'system' }) },
    { label: 'Light', icon: Sun, run: () => app.prefer({ theme: 'light' }) },
    { label: 'Dark', icon: Moon, run: () => app.prefer({ theme: 'dark' }) },
  ];

  const { undo, redo } = $derived(app.undoState);
</script>

<header class="row">
  <Logo sizePx={22} />
  <nav class="row" aria-label="Screens">
    {#each SCREENS as [screen, label] (screen)}
      <a
        href="#{screen}"
        aria-current={app.screen === screen && 'page'}
        onclick={(event) => {
          event.preventDefault();
          app.screen = screen;
        }}
      >
        {label}
      </a>
    {/each}
  </nav>
  <span class="muted clip">{app.plant.name}</span>
  {#if app.plant.name === EXAMPLE_NAME}
    <Button small onclick={() => dialogs.open(ClearAllDialog, {})}>Start with my own data…</Button>
  {/if}
  <span class="grow"></span>
  <time class="muted" class:crowded={app.plant.name === EXAMPLE_NAME} title="Time in {app.plant.timeZone}">
    {app.format.dayTime(app.now)}
  </time>
  <span class="row tools">
    <Button
      kind="quiet"
      icon={Undo2}
      label={undo ? `Undo: ${undo}` : 'Undo'}
      disabled={!undo}
      onclick={() => app.undo()}
    />
    <Button
      kind="quiet"
      icon={Redo2}
      label={redo ? `Redo: ${redo}` : 'Redo'}
      disabled={!redo}
      onclick={() => app.redo()}
    />
    <Menu kind="quiet" icon={SunMoon} label="Appearance" commands={THEMES} />
    <Button
      kind="quiet"
      icon={UserRound}
      title="Change who is at work"
      onclick={() => dialogs.open(InitialsDialog, {})}
    >
      {app.preferences.initials ?? 'Initials'}
    </Button>
  </span>
  <Button icon={FileUp} onclick={() => importing.choose()}>Import</Button>
  <Button icon={FileDown} disabled={!app.workspace.plan} onclick={() => exporting.open()}>Export</Button>
</header>

<style>
  header {
    flex: none;
    height: 44px;
    padding: 0 var(--space-3) 0 var(--space-4);
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  nav {
    flex: none;
    gap: 2px;
    margin-inline: var(--space-2);
  }
  a {
    padding: 5px var(--space-3);
    border-radius: var(--radius);
    color: var(--muted);
    font-weight: 550;
    text-decoration: none;
    -webkit-user-drag: none;
  }
  a:hover {
    color: var(--text);
  }
  a[aria-current='page'] {
    background: var(--sunken);
    color: var(--text);
  }
  time {
    white-space: nowrap;
  }
  @media (max-width: 1000px) {
    time.crowded {
      display: none;
    }
  }
  .tools {
    flex: none;
    gap: 0;
  }
</style>
