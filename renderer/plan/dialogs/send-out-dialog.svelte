<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import { SHOP_LIMITS } from '../../../core/shop/common/fields.js';
  import { counted, duration, figure } from '../../../core/shop/common/format.js';
  import { idsOf, keyedById } from '../../../core/shop/common/rows.js';
  import { jobsLeftOf } from '../../../core/shop/floor/jobs.js';
  import { statusOf } from '../../../core/shop/floor/lot.js';
  import { lotResolver } from '../../../core/shop/orders/resolve-lot.js';
  import RecordDialog from '../../record/record-dialog.svelte';
  import { app } from '../../state/app.svelte.js';
  import type { DialogProps } from '../../state/dialogs.svelte.js';
  import Labelled from '../../ui/labelled.svelte';
  import VirtualList from '../../ui/virtual-list.svelte';

  interface Props extends DialogProps {
    ids: readonly string[];
    onsent: (ids: readonly string[]) => unknown;
  }

  const { ids, onsent, onclose }: Props = $props();

  const ROW_PX = 30;
  const kept = new SvelteSet<string>();
  let to = $state('');

  const offered = $derived.by(() => {
    const lots = keyedById(app.shop.lots);
    const resolve = lotResolver(app.plant);
    return ids.flatMap((id) => {
      const lot = lots.get(id);
      if (!lot || statusOf(lot) !== 'waiting') return [];
      const jobs = jobsLeftOf(lot)
        .map(resolve)
        .flatMap((resolution) => (resolution.ok ? resolution.lot : []));
      const total = (field: 'minutes' | 'deferCost'): number => jobs.reduce((sum, job) => sum + (job[field] ?? 0), 0);
      return jobs.length > 0
        ? { id, quantity: lot.quantity, minutes: total('minutes'), deferCost: total('deferCost') }
        : [];
    });
  });
  const sent = $derived(offered.filter(({ id }) => !kept.has(id)));
  const price = $derived(sent.reduce((sum, { deferCost }) => sum + deferCost, 0));

  async function send(initials: string): Promise<void> {
    const lots = idsOf(sent);
    const cost = price > 0 && `${app.format.money(price)} for ${counted(lots.length, 'lot')}`;
    const reason = [to.trim() && `To ${to.trim()}`, cost].filter(Boolean).join(', ') || undefined;
    await app.act({ type: 'send-out', ids: lots, initials, reason });
    void onsent(lots);
  }
</script>

<RecordDialog
  title="Send lots out"
  description="They go on record as sent, and no plan takes them again. You then save a list for the subcontractor."
  widthPx={520}
  submitLabel="Send out {counted(sent.length, 'lot')}"
  disabled={sent.length === 0}
  onsubmit={send}
  {onclose}
>
  <div class="stack" style:height="{Math.min(7, offered.length) * ROW_PX}px">
    <VirtualList label="Lots to send out" items={offered} heightPx={ROW_PX}>
      {#snippet children({ id, quantity, minutes, deferCost })}
        <label class="row grow">
          <input
            type="checkbox"
            bind:checked={() => !kept.has(id), (goes) => (goes ? kept.delete(id) : kept.add(id))}
          />
          <strong class="clip grow">{id}</strong>
        </label>
        <span class="muted">{quantity === undefined ? '' : `${figure(quantity)} units, `}{duration(minutes)}</span>
        {#if deferCost > 0}<span class="number">{app.format.money(deferCost)}</span>{/if}
      {/snippet}
    </VirtualList>
  </div>
  {#if price > 0}<p>That costs <strong>{app.format.money(price)}</strong>, once.</p>{/if}
  <Labelled label="Subcontractor" hint="Optional. It is kept in each lot's history.">
    <input bind:value={to} maxlength={SHOP_LIMITS.noteLength / 2} />
  </Labelled>
</RecordDialog>

<style>
  div {
    flex: none;
  }
  .number {
    min-width: 64px;
  }
</style>
