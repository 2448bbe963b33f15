<script lang="ts">
  import { duration } from '../../core/shop/common/format.js';
  import { statusOf, type ShopLot } from '../../core/shop/floor/lot.js';
  import { openHistory } from '../record/open-history.js';
  import { app } from '../state/app.svelte.js';
  import { request } from '../state/bridge.js';
  import Badge from '../ui/badge.svelte';
  import Panel from '../ui/panel.svelte';
  import VirtualList from '../ui/virtual-list.svelte';
  import { STATUS_BADGES } from './status-badges.js';

  const { search }: { search: string } = $props();

  const ROW_PX = 30;
  /** The archive is asked once the typing pauses. */
  const PAUSE_MS = 200;
  let lots = $state.raw<readonly ShopLot[]>([]);

  $effect(() => {
    void app.version;
    const asked = search.slice(0, 500);
    if (asked.trim() === '') return void (lots = []);
    const timer = setTimeout(async () => {
      const found = await request('lots:search', asked);
      if (search.startsWith(asked)) lots = found;
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  });

  function details({ device, servedMinutes, finishedAt, goneAt }: ShopLot): string {
    const when =
      finishedAt === undefined
        ? goneAt && `off the list since ${app.format.full(goneAt)}`
        : app.format.full(finishedAt);
    return [device, servedMinutes && `has had ${duration(servedMinutes)}`, when].filter(Boolean).join(' · ');
  }
</script>

{#if lots.length > 0}
  <Panel
    title="Earlier lots"
    detail="Finished long ago, removed, or gone from the list."
    style="flex: none; height: {40 + ROW_PX * Math.min(6, lots.length)}px"
  >
    <VirtualList label="Earlier lots that match" items={lots} heightPx={ROW_PX}>
      {#snippet children(lot)}
        {@const { tone, icon, label } = STATUS_BADGES[statusOf(lot)]}
        <button class="link" onclick={() => openHistory(lot.id)}>{lot.id}</button>
        <Badge {tone} {icon}>{label}</Badge>
        <span class="muted small clip">{details(lot)}</span>
      {/snippet}
    </VirtualList>
  </Panel>
{/if}
