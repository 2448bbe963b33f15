<script lang="ts">
  import { currentJobId } from '../../core/shop/floor/jobs.js';
  import { TriangleAlert } from '../ui/icons.js';
  import { counted, duration } from '../../core/shop/common/format.js';
  import { whyHeld } from '../../core/shop/floor/lot.js';
  import { describeGap } from '../../core/shop/orders/resolve-lot.js';
  import { Words } from '../../core/shop/planning/advice/words.js';
  import type { Place } from '../../core/shop/release/compare.js';
  import { planFocus } from '../plan/plan-focus.svelte.js';
  import { app } from '../state/app.svelte.js';
  import { dialogs } from '../state/dialogs.svelte.js';
  import Badge from '../ui/badge.svelte';
  import Button from '../ui/button.svelte';
  import type { LotRow } from './lot-row.js';
  import SplitDialog from './split-dialog.svelte';
  import { STATUS_BADGES } from './status-badges.js';
  import TestStanding from './test-standing.svelte';

  const { row, place, deferrals }: { row: LotRow; place: Place | undefined; deferrals: number | undefined } = $props();
  const { lot, status, gap, obstacle } = $derived(row);
  const { format } = $derived(app);

  const batch = $derived(place?.kind === 'batch' ? place.batch : undefined);
  const isOnPlan = $derived(
    batch && app.shop.plan && (status === 'running' || batch.state === 'planned') && status !== 'held',
  );
  const fault = $derived(gap ? describeGap(gap) : obstacle && new Words(format, 0).leftOut(obstacle));
  const detail = $derived.by(() => {
    if (status === 'running') return batch ? `${batch.name} in ${batch.oven} until ${format.dayTime(batch.endAt)}` : '';
    if (status === 'held') return whyHeld(lot);
    if (status !== 'waiting') return lot.finishedAt === undefined ? '' : format.dayTime(lot.finishedAt);
    if (batch?.state === 'planned') return `${batch.name} in ${batch.oven}, ${format.dayTime(batch.loadAt)}`;
    if (deferrals && !fault) return `Deferred in ${counted(deferrals, 'release')}`;
    return fault ?? (lot.servedMinutes ? `Has had ${duration(lot.servedMinutes)}` : '');
  });
</script>

<div class="row">
  {#if status !== 'waiting'}
    {@const { tone, icon, label } = STATUS_BADGES[status]}
    <Badge {tone} {icon}>{label}</Badge>
    {#if status === 'running' && (lot.isScrapped || lot.held)}<Badge tone="warn">
        {lot.isScrapped ? 'Scrapped' : 'Held'}
      </Badge>{/if}
  {:else if fault}
    <Badge tone="bad" icon={TriangleAlert} title={fault}>{gap ? 'No hours' : 'Cannot run'}</Badge>
  {:else if place?.kind === 'deferred' || place?.kind === 'unplaced'}
    <Badge tone="warn">{place.kind === 'deferred' ? 'Deferred' : 'Unplaced'}</Badge>
  {:else}
    <Badge>{batch?.state === 'planned' ? 'Planned' : 'Waiting'}</Badge>
  {/if}
  {#if status === 'done'}
    <TestStanding {lot} />
  {:else if isOnPlan}
    <button class="link muted small clip" title="Go to {detail}" onclick={() => planFocus.show(currentJobId(lot))}>
      {detail}
    </button>
  {:else}
    <span class="muted small clip" title={detail}>{detail}</span>
  {/if}
  {#if obstacle && 'most' in obstacle && obstacle.most > 0}
    <Button small aria-label="Split {lot.id}" onclick={() => dialogs.open(SplitDialog, { lot })}>Split…</Button>
  {/if}
</div>

<style>
  div {
    gap: 6px;
    padding-left: 9px;
  }
  .link {
    font-weight: inherit;
  }
</style>
