<script lang="ts">
  import { ClockAlert } from '../ui/icons.js';
  import { duration } from '../../core/shop/common/format.js';
  import type { ShopLot } from '../../core/shop/floor/lot.js';
  import { testWindowsOf, untestedLots } from '../../core/shop/floor/test-window.js';
  import { tickOf } from '../../core/shop/time/instant.js';
  import { app } from '../state/app.svelte.js';
  import Badge from '../ui/badge.svelte';

  /** Where a finished lot stands with its electrical test. */
  const { lot }: { lot: ShopLot } = $props();
  const { format, now } = $derived(app);

  const untested = $derived(untestedLots(app.shop).find((it) => it.lot.id === lot.id));
  const isNear = $derived(untested !== undefined && untested.nearAt <= now);
  const isPast = $derived(untested !== undefined && untested.testByAt < now);
  const hasBadge = $derived(isNear && untested?.witness !== undefined);
  const testByAt = $derived(lot.finishedAt === undefined ? undefined : lot.finishedAt + testWindowsOf(app.plant)(lot));
  const lateMinutes = $derived(tickOf(testByAt ?? Infinity, lot.testedAt ?? -Infinity));
  const words = $derived.by(() => {
    if (lot.testedAt === undefined)
      return testByAt === undefined ? '' : `${hasBadge ? '' : 'Test by '}${format.dayTime(testByAt)}`;
    return `Tested ${lateMinutes >= 1 ? `${duration(lateMinutes)} late, ` : ''}${format.dayTime(lot.testedAt)}`;
  });
</script>

{#if hasBadge}
  <Badge tone={isPast ? 'bad' : 'warn'} icon={ClockAlert}>{isPast ? 'Test overdue' : 'Test soon'}</Badge>
{/if}
<span class={['small clip', isNear || lateMinutes >= 1 ? 'warn' : 'muted']} title={words}>{words}</span>
