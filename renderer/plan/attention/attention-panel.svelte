<script lang="ts">
  import { CircleCheck, Truck } from '../../ui/icons.js';
  import { counted, figure } from '../../../core/shop/common/format.js';
  import { lotsToSendOut } from '../../../core/shop/release/compare.js';
  import Badge from '../../ui/badge.svelte';
  import Button from '../../ui/button.svelte';
  import Empty from '../../ui/empty.svelte';
  import Panel from '../../ui/panel.svelte';
  import VirtualList from '../../ui/virtual-list.svelte';
  import type { Drag } from '../drag.svelte.js';
  import type { PlanView } from '../plan-view.svelte.js';
  import { sendOut } from '../send-out.js';
  import AlertRow from './alert-row.svelte';
  import { attentionItems } from './items.js';
  import LotRow from './lot-row.svelte';

  const { view, drag }: { view: PlanView; drag: Drag } = $props();
  const { deferred } = $derived(view.figures);
  const toSend = $derived(lotsToSendOut(view.sheet));

  // Going through every lot is too much for each passing plan of a large floor.
  const waits = $derived(view.isLarge && view.changing);
  const items = $derived(waits ? [] : attentionItems(view));
  const verdict = $derived(drag.onDeferred());
  const leftOut = $derived(deferred > 0 && !view.sheet.sendsOut ? `, ${figure(deferred)} postponed` : '');
</script>

<Panel
  title="Attention"
  detail={items.length > 0 ? counted(items.length, 'item') + leftOut : undefined}
  data-drop="deferred"
  style="grid-area: attention; {verdict?.legal ? 'outline: 2px solid var(--good); outline-offset: -1px' : ''}"
>
  {#snippet actions()}
    {#if verdict?.legal}
      <Badge tone="good">Drop here to defer: {verdict.price}</Badge>
    {:else if view.live && toSend.length > 0}
      <Button small icon={Truck} onclick={() => sendOut(toSend)}>
        Send out {counted(toSend.length, 'lot')}…
      </Button>
    {/if}
  {/snippet}
  {#if waits}
    <Empty title="Planning…" hint="What needs attention is listed when the plan is ready." />
  {:else if items.length === 0}
    <Empty
      icon={CircleCheck}
      title="Nothing needs attention"
      hint="Late, at-risk, hot, held and deferred lots are listed here, and overdue unloads and tests."
    />
  {:else}
    <VirtualList label="What needs attention" {items} heightPx={46}>
      {#snippet children(item)}
        {#if 'lot' in item}<LotRow {view} {drag} id={item.lot} recipe={item.recipe} />{:else}<AlertRow {item} />{/if}
      {/snippet}
    </VirtualList>
  {/if}
</Panel>
