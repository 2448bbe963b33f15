<script lang="ts">
  import { FileDown, History } from '../ui/icons.js';
  import type { RevisionSummary } from '../../core/shop/release/release.js';
  import PageButtons from '../export/page-buttons.svelte';
  import { app } from '../state/app.svelte.js';
  import { request } from '../state/bridge.js';
  import { notices } from '../state/notices.svelte.js';
  import Button from '../ui/button.svelte';
  import Empty from '../ui/empty.svelte';
  import Menu from '../ui/menu.svelte';
  import Charts from './charts.svelte';
  import HandoverView from './handover-view.svelte';
  import { HISTORY_PARTS, historyView as view } from './history-view.svelte.js';
  import PeriodField from './period-field.svelte';
  import PeriodReport from './period-report.svelte';
  import RevisionList from './revision-list.svelte';
  import RevisionPage from './revision-page.svelte';
  import RunLog from './run-log.svelte';

  let revisions = $state.raw<readonly RevisionSummary[]>();
  let opened = $state<{ number: number; against?: number }>();
  const latest = $derived(app.workspace.release?.revision);

  $effect(() => {
    void latest;
    void request('revision:list', undefined).then((list) => (revisions = list));
  });

  async function saveRuns(format: 'csv' | 'xlsx'): Promise<void> {
    const path = await request('report:save-runs', { period: view.period, format });
    if (path !== undefined) notices.inform(`Saved ${path}`);
  }
</script>

{#if revisions && opened}
  <RevisionPage {revisions} number={opened.number} bind:against={opened.against} onback={() => (opened = undefined)} />
{:else}
  <header class="row">
    <h1>History</h1>
    <div class="row parts" role="group" aria-label="Show">
      {#each Object.entries(HISTORY_PARTS) as [part, label] (part)}
        <Button kind="quiet" aria-pressed={view.part === part} onclick={() => (view.part = part as typeof view.part)}>
          {label}
        </Button>
      {/each}
    </div>
    {#if view.part === 'handover'}
      <PageButtons page={{ kind: 'handover', note: view.note }} />
    {:else if view.part !== 'revisions'}
      <PeriodField />
    {/if}
    {#if view.part === 'runs'}
      <Menu
        icon={FileDown}
        commands={[
          { label: 'Excel workbook…', run: () => saveRuns('xlsx') },
          { label: 'CSV…', run: () => saveRuns('csv') },
        ]}
      >
        Export the log
      </Menu>
    {/if}
  </header>
  {#if view.part === 'handover'}
    <HandoverView />
  {:else if view.part === 'runs'}
    <PeriodReport load={(period) => request('report:runs', period)}>
      {#snippet children(log)}<RunLog {log} />{/snippet}
    </PeriodReport>
  {:else if view.part === 'charts'}
    <PeriodReport load={(period) => request('report:performance', period)}>
      {#snippet children(performance)}<Charts {performance} />{/snippet}
    </PeriodReport>
  {:else if revisions?.length === 0}
    <Empty
      icon={History}
      title="Nothing released yet"
      hint="Each plan that you release is kept here as a numbered revision, with its inputs, so that you can look back and compare."
    />
  {:else if revisions}
    <RevisionList {revisions} onopen={(number, against) => (opened = { number, against })} />
  {/if}
{/if}

<style>
  header {
    flex: none;
    flex-wrap: wrap;
  }
  h1 {
    margin-inline: var(--space-1) var(--space-3);
  }
  .parts {
    gap: 2px;
    margin-right: auto;
  }
</style>
