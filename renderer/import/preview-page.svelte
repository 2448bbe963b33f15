<script lang="ts" module>
  import type { Tone } from '../ui/command.js';

  export interface PreviewTab {
    readonly value: string;
    readonly label: string;
    readonly count?: number;
    readonly tone?: Tone;
  }
</script>

<script lang="ts">
  import { Tabs } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import { figure } from '../../core/shop/common/format.js';
  import Badge from '../ui/badge.svelte';
  import Banner from '../ui/banner.svelte';
  import ProblemList from './problem-list.svelte';
  import Questions from './questions.svelte';
  import ReadingSettings from './reading-settings.svelte';
  import RowsTable from './rows-table.svelte';
  import type { TableSession } from './table-session.svelte.js';

  /** The body of an import dialog: how the table is read, its rows and problems, and the tabs that its owner adds. */
  interface Props {
    session: TableSession;
    tab: string;
    moreTabs: readonly PreviewTab[];
    /** The content of the one of `moreTabs` that is open. */
    children: Snippet;
    outcome?: { tone: Tone; message: string };
    onafresh?: () => void;
  }

  let { session, tab = $bindable(), moreTabs, children, outcome, onafresh }: Props = $props();
  const preview = $derived(session.preview);
  const tabs: PreviewTab[] = $derived([
    { value: 'rows', label: 'Rows', count: preview?.rowCount },
    { value: 'problems', label: 'Problems', count: preview?.issueCount, tone: preview?.issueCount ? 'bad' : 'neutral' },
    ...moreTabs,
  ]);
</script>

{#if preview}
  <div class="page stack" aria-busy={session.isReading}>
    <ReadingSettings {session} {preview} {onafresh} />
    {#if session.failure}<Banner tone="bad">{session.failure}</Banner>{/if}
    {#if outcome}<Banner tone={outcome.tone}>{outcome.message}</Banner>{/if}
    <Questions {session} {preview} />
    <Tabs.Root bind:value={tab} class="import-tabs stack grow">
      <Tabs.List class="row" aria-label="Preview">
        {#each tabs as { value, label, count, tone } (value)}
          <Tabs.Trigger {value}>
            {label}
            {#if count !== undefined}<Badge {tone}>{figure(count)}</Badge>{/if}
          </Tabs.Trigger>
        {/each}
      </Tabs.List>
      {#each tabs as { value } (value)}
        <Tabs.Content {value}>
          {#if tab === value}
            {#if value === 'rows'}
              <RowsTable {session} {preview} />
            {:else if value === 'problems'}
              <ProblemList {session} {preview} />
            {:else}
              {@render children()}
            {/if}
          {/if}
        </Tabs.Content>
      {/each}
    </Tabs.Root>
  </div>
{:else if session.isReading}
  <p class="page waiting muted" role="status">Reading the list…</p>
{:else}
  <Banner tone="bad">{session.failure}</Banner>
{/if}

<style>
  .page {
    gap: var(--space-2);
    flex: none;
    height: clamp(400px, 100vh - 180px, 720px);
  }
  .waiting {
    display: grid;
    place-content: center;
  }
  .page :global {
    .import-tabs {
      gap: 0;
    }
    [role='tablist'] {
      gap: var(--space-4);
      border-bottom: 1px solid var(--line);
    }
    [role='tab'] {
      display: flex;
      align-items: center;
      gap: 6px;
      height: 34px;
      color: var(--muted);
      font-weight: 550;
    }
    [role='tab'][aria-selected='true'] {
      box-shadow: inset 0 -2px var(--accent);
      color: var(--text);
    }
    [role='tabpanel'] {
      flex: 1;
      min-height: 0;
      overflow: auto;
    }
    thead th {
      position: sticky;
      z-index: 1;
      top: 0;
      background: var(--surface);
      box-shadow: 0 1px var(--line);
    }
  }
</style>
