<script lang="ts">
  import { counted, duration } from '../../core/shop/common/format.js';
  import { grouped } from '../../core/shop/common/rows.js';
  import { currentJobId } from '../../core/shop/floor/jobs.js';
  import type { ShopLot } from '../../core/shop/floor/lot.js';
  import type { Place } from '../../core/shop/release/compare.js';
  import { tickOf } from '../../core/shop/time/instant.js';
  import { app } from '../state/app.svelte.js';
  import Badge from '../ui/badge.svelte';
  import { ClockAlert, Split } from '../ui/icons.js';
  import { needsAttention, type LotRow } from './lot-row.js';
  import { STATUS_BADGES } from './status-badges.js';

  /** How a split lot stands. It is finished, and so late, when its last part is. */
  const { whole, parts, places }: { whole: LotRow; parts: readonly LotRow[]; places: ReadonlyMap<string, Place> } =
    $props();

  function endOf({ id, jobs, finishedAt }: ShopLot): number {
    const place = places.get(jobs?.at(-1)!.id ?? id);
    return finishedAt ?? (place?.kind === 'batch' && place.batch.state !== 'unloaded' ? place.batch.endAt : Infinity);
  }

  function stateOf({ lot, status }: LotRow): string {
    const { kind } = places.get(currentJobId(lot)) ?? {};
    if (status !== 'waiting') return STATUS_BADGES[status].label.toLowerCase();
    return kind === 'deferred' || kind === 'unplaced' ? kind : endOf(lot) < Infinity ? 'planned' : 'waiting';
  }

  const ends = $derived(parts.map(({ lot }) => endOf(lot)));
  const endAt = $derived(Math.max(...ends));
  const lateMinutes = $derived(tickOf(whole.resolved?.dueAt ?? Infinity, Math.max(...ends.filter(Number.isFinite))));
  const states = $derived([...grouped(parts, stateOf)].map(([state, some]) => `${some.length} ${state}`).join(', '));
  const detail = $derived(endAt < Infinity ? `${states}; last out ${app.format.dayTime(endAt)}` : states);
</script>

<div class="row">
  <Badge tone={parts.some(needsAttention) ? 'bad' : 'neutral'} icon={Split}>{counted(parts.length, 'part')}</Badge>
  {#if lateMinutes > 0}<Badge tone="bad" icon={ClockAlert} title="Late by {duration(lateMinutes)}">Late</Badge>{/if}
  <span class="muted small clip" title={detail}>{detail}</span>
</div>

<style>
  div {
    gap: 6px;
    padding-left: 9px;
  }
</style>
