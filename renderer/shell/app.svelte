<script lang="ts">
  import ExportHost from '../export/export-host.svelte';
  import HistoryScreen from '../history/history-screen.svelte';
  import ImportHost from '../import/import-host.svelte';
  import LotsScreen from '../lots/lots-screen.svelte';
  import PlanScreen from '../plan/plan-screen.svelte';
  import PlantScreen from '../plant/plant-screen.svelte';
  import { scanning } from '../scan/scanning.js';
  import { listenForScans } from '../scan/wedge.js';
  import { app } from '../state/app.svelte.js';
  import { messageOf, onPush, request } from '../state/bridge.js';
  import { dialogs } from '../state/dialogs.svelte.js';
  import { notices } from '../state/notices.svelte.js';
  import DataFolderBanner from './data-folder-banner.svelte';
  import Failure from './failure.svelte';
  import { runMenuCommand } from './menu-commands.js';
  import Toast from './toast.svelte';
  import TopBar from './top-bar.svelte';

  const Screen = $derived(
    { plan: PlanScreen, lots: LotsScreen, plant: PlantScreen, history: HistoryScreen }[app.screen],
  );

  function closeFailed(close: () => void, error: unknown): void {
    console.error(error);
    queueMicrotask(() => {
      close();
      notices.fail(`That dialog could not be shown. ${messageOf(error)} Help > Show Log has the details.`);
    });
  }

  void request('window:warning', undefined).then((warning) => warning && notices.fail(warning));

  $effect(() => listenForScans(scanning));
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
    <svelte:boundary>
      <Screen />
      {#snippet failed(error, reset)}
        <Failure title="This screen could not be shown" {error} retry={reset} />
      {/snippet}
    </svelte:boundary>
  {/key}
</main>
{#each dialogs.current ? [dialogs.current] : [] as open (open)}
  <svelte:boundary onerror={(error) => closeFailed(open.props.onclose, error)}>
    <open.component {...open.props} />
  </svelte:boundary>
{/each}
<ImportHost />
<ExportHost />
<Toast />

<style>
  main {
    flex: 1;
    gap: 10px;
    padding: var(--space-3);
    overflow: hidden auto;
  }
</style>
