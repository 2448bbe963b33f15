<script lang="ts">
  import { lotsIn } from '../../core/shop/release/compare.js';
  import { CircleCheck } from '../ui/icons.js';
  import { counted } from '../../core/shop/common/format.js';
  import Badge from '../ui/badge.svelte';
  import Empty from '../ui/empty.svelte';
  import Panel from '../ui/panel.svelte';
  import VirtualList from '../ui/virtual-list.svelte';
  import type { Drag } from './drag.svelte.js';
  import LeftOutRow from './left-out-row.svelte';
  import type { PlanView } from './plan-view.svelte.js';

  const { view, drag }: { view: PlanView; drag: Drag } = $props();
  const { sheet } = $derived(view);

  const lots = $derived([
    ...sheet.unplaced,
    ...sheet.deferred.toSorted((a, b) => (a.dueAt ?? Infinity) - (b.dueAt ?? Infinity) || 0),
  ]);
  const verdict = $derived(drag.onDeferred());
</script>

<Panel
  title={sheet.unplaced.length > 0 ? 'Unplaced and deferred' : 'Deferred'}
  detail={lots.length > 0 ? counted(lotsIn(lots), 'lot') : undefined}
  data-drop="deferred"
  style={verdict?.legal ? 'outline: 2px solid var(--good); outline-offset: -1px' : undefined}
>
  {#snippet actions()}
    {#if verdict?.legal}<Badge tone="good">Drop here to defer: {verdict.price}</Badge>{/if}
  {/snippet}
  {#if lots.length === 0}
    <Empty
      icon={CircleCheck}
      title="Every lot is planned"
      hint="A lot that costs less to defer than to run would be listed here, with the reason."
    />
  {:else}
    <VirtualList label="Lots left out" items={lots} heightPx={48}>
      {#snippet children(lot)}<LeftOutRow {view} {drag} {lot} />{/snippet}
    </VirtualList>
  {/if}
</Panel>
