<script lang="ts">
  import { Check, Flame, Pause, TriangleAlert } from '../ui/icons.js';
  import { Words } from '../../core/shop/planning/advice/words.js';
  import type { Place } from '../../core/shop/release/compare.js';
  import { counted } from '../../core/shop/common/format.js';
  import { describeGap } from '../../core/shop/orders/resolve-lot.js';
  import { app } from '../state/app.svelte.js';
  import { dialogs } from '../state/dialogs.svelte.js';
  import Badge from '../ui/badge.svelte';
  import Button from '../ui/button.svelte';
  import type { LotRow } from './lot-row.js';
  import SplitDialog from './split-dialog.svelte';

  const { row, place, deferrals }: { row: LotRow; place: Place | undefined; deferrals: number | undefined } = $props();
  const { lot, status, gap, obstacle, testByAt } = $derived(row);
  const { format } = $derived(app);

  const batch = $derived(place?.kind === 'batch' ? place.batch : undefined);
  const fault = $derived(gap ? describeGap(gap) : obstacle && new Words(format, 0).leftOut(obstacle));
  const detail = $derived.by(() => {
    if (status === 'done') return testByAt === undefined ? '' : `Test by ${format.dayTime(testByAt)}`;
    if (status === 'running') return batch ? `${batch.oven} until ${format.dayTime(batch.endAt)}` : '';
    if (status === 'held') return lot.note ?? '';
    if (batch) return `${batch.oven}, ${format.dayTime(batch.loadAt)}`;
    return fault ?? (deferrals ? `Deferred in ${counted(deferrals, 'release')}` : '');
  });
</script>

<div class="row">
  {#if status === 'done'}
    <Badge tone="good" icon={Check}>Done</Badge>
  {:else if status === 'running'}
    <Badge tone="info" icon={Flame}>In the oven</Badge>
  {:else if status === 'held'}
    <Badge tone="warn" icon={Pause}>Held</Badge>
  {:else if fault}
    <Badge tone="bad" icon={TriangleAlert} title={fault}>{gap ? 'No hours' : 'Cannot run'}</Badge>
  {:else if place?.kind === 'deferred' || place?.kind === 'unplaced'}
    <Badge tone="warn">{place.kind === 'deferred' ? 'Deferred' : 'Unplaced'}</Badge>
  {:else}
    <Badge>{batch ? 'Planned' : 'Waiting'}</Badge>
  {/if}
  <span class="muted small clip" title={detail}>{detail}</span>
  {#if obstacle && 'most' in obstacle && obstacle.most > 0}
    <Button small aria-label="Split {lot.id}" onclick={() => dialogs.open(SplitDialog, { lot })}>Split…</Button>
  {/if}
</div>

<style>
  div {
    gap: 6px;
    padding-left: 9px;
  }
</style>
