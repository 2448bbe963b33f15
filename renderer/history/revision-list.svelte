<script lang="ts">
  import { counted, figure } from '../../core/shop/common/format.js';
  import type { RevisionSummary } from '../../core/shop/release/release.js';
  import { app } from '../state/app.svelte.js';
  import Button from '../ui/button.svelte';
  import Grid from '../ui/grid.svelte';
  import Panel from '../ui/panel.svelte';

  const {
    revisions,
    onopen,
  }: { revisions: readonly RevisionSummary[]; onopen: (number: number, against?: number) => void } = $props();
  const { format } = $derived(app);
</script>

{#snippet open({ number }: RevisionSummary)}
  <Button small kind="quiet" onclick={() => onopen(number)}><strong>Revision {number}</strong></Button>
{/snippet}
{#snippet compare({ number }: RevisionSummary)}
  {#if number > 1}<Button
      small
      aria-label="What changed in revision {number}"
      onclick={() => onopen(number, number - 1)}
    >
      What changed
    </Button>{/if}
{/snippet}

<Panel
  title={counted(revisions.length, 'revision')}
  aria-label="Released plans"
  detail="Open one to see it as it was, or to compare it with any other."
  style="flex: 1"
>
  <Grid
    label="Revisions"
    rows={revisions}
    keyOf={({ number }) => number}
    nameOf={({ number }) => `revision ${number}`}
    columns={[
      { label: 'Revision', widthPx: 124, cell: open },
      { label: 'Released', widthPx: 180, text: ({ at }) => format.full(at) },
      { label: 'By', widthPx: 70, text: ({ initials }) => initials },
      { label: 'Note', widthPx: 200, grows: true, text: ({ note }) => note },
      { label: 'Finishes', widthPx: 144, text: ({ finishAt }) => format.dayTime(finishAt) },
      { label: 'Batches', widthPx: 76, numeric: true, text: ({ batches }) => figure(batches) },
      { label: 'Lots', widthPx: 70, numeric: true, text: ({ plannedLots }) => figure(plannedLots) },
      { label: 'Deferred', widthPx: 80, numeric: true, text: ({ deferredLots }) => figure(deferredLots) },
      { label: 'Cost', widthPx: 110, numeric: true, text: ({ cost }) => format.money(cost) },
      { label: 'Compare', hideLabel: true, widthPx: 112, cell: compare },
    ]}
  />
</Panel>
