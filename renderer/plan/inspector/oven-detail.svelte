<script lang="ts">
  import { LogIn, Power, Wrench } from '../../ui/icons.js';
  import { isKeptFree, whyIdleBefore } from '../../../core/shop/planning/advice/reasons.js';
  import { counted, duration } from '../../../core/shop/common/format.js';
  import type { SheetOven } from '../../../core/shop/release/sheet.js';
  import { instantOf } from '../../../core/shop/time/instant.js';
  import OvenDownDialog from '../../plant/oven-down-dialog.svelte';
  import { recordLoad } from '../../record/run-commands.js';
  import { app } from '../../state/app.svelte.js';
  import { dialogs } from '../../state/dialogs.svelte.js';
  import Banner from '../../ui/banner.svelte';
  import type { PlanView } from '../plan-view.svelte.js';
  import CommandButtons from './command-buttons.svelte';
  import Facts from './facts.svelte';

  const { view, oven }: { view: PlanView; oven: SheetOven } = $props();
  const { format, floor } = $derived(view);

  const MOST_IDLE_TIMES = 20;
  const queue = $derived(floor.queue(oven.id));
  const down = $derived(oven.downtime.find(({ from, to }) => from <= view.now && view.now < to));
  const idleTimes = $derived(queue.flatMap((booking) => whyIdleBefore(floor, booking) ?? []).slice(0, MOST_IDLE_TIMES));
  const keptFree = $derived(isKeptFree(floor, oven.id));
  const command = $derived(
    down
      ? { label: 'Back in service', icon: Power, run: () => app.actAndTell({ type: 'oven-up', oven: oven.id }) }
      : { label: 'Mark down…', icon: Wrench, run: () => dialogs.open(OvenDownDialog, { oven: oven.id }) },
  );
  const load = { label: 'Record a load…', icon: LogIn, run: () => recordLoad({ oven: oven.id }) };
  const at = (tick: number): string => format.dayTime(instantOf(view.sheet.startAt, tick));
</script>

<h3>{oven.id}</h3>
{#if down}<Banner tone="warn">Down until {format.dayTime(down.to)}. {down.reason}</Banner>{/if}
<Facts
  facts={[
    ['Slots', String(oven.slots)],
    ['Set up for', view.shop.plant.ovens.find(({ id }) => id === oven.id)?.recipe],
    ['In this plan', counted(queue.length, 'batch', 'batches')],
    ['Free from', queue.length > 0 && at(queue.at(-1)!.end)],
  ]}
/>
<CommandButtons commands={view.live ? [load, command] : []} />
<strong>Idle time</strong>
{#each idleTimes as idle (idle.from)}
  <p>
    {duration(idle.to - idle.from)} from {at(idle.from)}<br /><span class="muted small">{view.words.idle(idle)}</span>
  </p>
{/each}
{#if keptFree}
  <p class="muted">It is kept free for likely arrivals, going by recent weeks.</p>
{:else if idleTimes.length === 0}
  <p class="muted">
    {queue.length > 0
      ? 'None until its last batch ends.'
      : 'The plan has no work for it: the waiting lots cannot use it, or cost no more elsewhere.'}
  </p>
{/if}
