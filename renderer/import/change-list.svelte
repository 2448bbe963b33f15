<script lang="ts">
  import type { ChangeGroup, ChangeKind } from '../../core/exchange/preview/preview.js';
  import { counted, figure } from '../../core/shop/common/format.js';
  import Badge from '../ui/badge.svelte';
  import type { Tone } from '../ui/command.js';

  const { changes, noun }: { changes: Partial<Record<ChangeKind, ChangeGroup>>; noun: string } = $props();

  const KINDS: { kind: ChangeKind; title: string; tone: Tone }[] = [
    { kind: 'reopened', title: 'New hours change whether they are done', tone: 'bad' },
    { kind: 'changed', title: 'Changed', tone: 'info' },
    { kind: 'gone', title: 'Gone from the list', tone: 'warn' },
    { kind: 'scrapped', title: 'Scrapped', tone: 'warn' },
    { kind: 'kept', title: 'Your edits and holds stay', tone: 'info' },
    { kind: 'new', title: 'New', tone: 'good' },
    { kind: 'passed', title: 'The list is behind, and these are not planned again', tone: 'neutral' },
  ];
  /** A longer group starts closed when there are others, so that it does not hide them. */
  const OPEN_UP_TO = 8;

  const groups = $derived(
    KINDS.map((kind) => ({ ...kind, count: 0, lots: [], ...changes[kind.kind] })).filter(({ count }) => count > 0),
  );
</script>

{#each groups as { kind, title, tone, count, lots }, at (kind)}
  <details open={count <= OPEN_UP_TO || at === groups.length - 1}>
    <summary><strong>{title}</strong> <Badge {tone}>{figure(count)}</Badge></summary>
    <dl>
      {#each lots as { id, detail } (id)}
        <dt class="clip">{id}</dt>
        <dd class="muted">{detail}</dd>
      {/each}
    </dl>
    {#if count > lots.length}<p class="muted">And {counted(count - lots.length, `more ${noun}`)}.</p>{/if}
  </details>
{:else}
  <p class="muted">The list changes no {noun}.</p>
{/each}

<style>
  details {
    border-bottom: 1px solid var(--line);
  }
  summary,
  p {
    padding: var(--space-2);
  }
  summary {
    cursor: pointer;
  }
  dl {
    display: grid;
    grid-template-columns: 200px 1fr;
    gap: 3px var(--space-4);
    padding: 0 var(--space-2) var(--space-3) 22px;
    overflow-wrap: anywhere;
  }
</style>
