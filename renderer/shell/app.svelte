<script lang="ts">
  import ExportHost from '../export/export-host.svelte';
  import HistoryScreen from '../history/history-screen.svelte';
  import ImportHost from '../import/import-host.svelte';
  import LotsScreen from '../lots/lots-screen.svelte';
  import PlanScreen from '../plan/plan-screen.svelte';
  import PlantScreen from '../plant/plant-screen.svelte';
  import { app } from '../state/app.svelte.js';
  import { messageOf, onPush } from '../state/bridge.js';
  import { dialogs } from '../state/dialogs.svelte.js';
  import Button from '../ui/button.svelte';
  import Empty from '../ui/empty.svelte';
  import DataFolderBanner from './data-folder-banner.svelte';
  import { runMenuCommand } from './menu-commands.js';
  import Toast from './toast.svelte';
  import TopBar from './top-bar.svelte';

  const Screen = $derived(
    { plan: PlanScreen, lots: LotsScreen, plant: PlantScreen, history: HistoryScreen }[app.screen],
  );

  $effect(() => onPush('menu:command', runMenuCommand));
  $effect(() => {
    const { theme = 'system' } = app.preferences;
    document.documentElement.style.colorScheme = theme === 'system' ? '' : theme;
  });
</script>

<TopBar />
<main class="stack">
  <DataFolderBanner />
  {#key Screen}
    <svelte:boundary onerror={(error) => console.error(error)}>
      <Screen />
      {#snippet failed(error, reset)}
        <Empty title="This screen could not be shown" hint="Your data is safe. {messageOf(error)}">
          <Button onclick={reset}>Try again</Button>
        </Empty>
      {/snippet}
    </svelte:boundary>
  {/key}
</main>
{#each dialogs.current ? [dialogs.current] : [] as open (open)}
  <open.component {...open.props} />
{/each}
<ImportHost />
<ExportHost />
<Toast />

<style>
  main {
    flex: 1;
    gap: 10px;
    padding: var(--space-3);
  }
</style>
