<script lang="ts">
  import { stepWords } from '../../../core/shop/floor/lot.js';
  import { GripVertical, Lock, Pin } from '../../ui/icons.js';
  import { whyIdleBefore } from '../../../core/shop/planning/advice/reasons.js';
  import { counted, duration } from '../../../core/shop/common/format.js';
  import type { SheetBatch } from '../../../core/shop/release/sheet.js';
  import Badge from '../../ui/badge.svelte';
  import Banner from '../../ui/banner.svelte';
  import Button from '../../ui/button.svelte';
  import { batchCommands } from '../batch-commands.js';
  import { batchStatus } from '../batch-status.js';
  import type { Drag } from '../drag.svelte.js';
  import LotBadges from '../lot-badges.svelte';
  import type { PlanView } from '../plan-view.svelte.js';
  import RecipeChip from '../recipe-chip.svelte';
  import CommandButtons from './command-buttons.svelte';
  import Facts from './facts.svelte';

  const { view, drag, batch }: { view: PlanView; drag: Drag; batch: SheetBatch } = $props();
  const { run, latestUnloadAt } = $derived(batch);

  const LOTS_AT_ONCE = 200;
  let listed = $state(LOTS_AT_ONCE);

  const at = (instant: number, by?: string): string => view.format.dayTime(instant) + (by ? `, ${by}` : '');
  const status = $derived(batchStatus(batch, view.now));
  const booking = $derived(view.changing ? undefined : view.bookingOf(batch));
  const idle = $derived(booking && whyIdleBefore(view.floor, booking));
  const ended = $derived(run?.endedAt !== undefined);
  const testByAt = $derived(batch.lots.reduce((first, lot) => Math.min(first, lot.testByAt), Infinity));
</script>

<div class="row">
  <h3>{batch.name} in {batch.oven}</h3>
  <RecipeChip {view} recipe={batch.recipe} />
  <Badge tone={status.tone}>{status.label}</Badge>
  {#if batch.fixed === 'pinned'}<Badge tone="info" icon={Pin}>Pinned</Badge>{/if}
  {#if batch.fixed === 'frozen'}<Badge
      icon={Lock}
      title="Released and due to load soon, so planning again leaves it alone."
    >
      Frozen
    </Badge>{/if}
</div>
<Facts
  facts={[
    ['Changeover', batch.changeoverMinutes > 0 && `${duration(batch.changeoverMinutes)} before`],
    [run ? 'Loaded' : 'Load', at(batch.loadAt, run?.loadedBy)],
    ['Planned as', run?.from],
    ['Burn-in', duration(batch.burnInMinutes)],
    [
      batch.state === 'aborted' ? 'Aborted' : ended ? 'Unloaded' : 'Ends',
      at(batch.endAt, run?.endedBy ?? (run?.extendedBy && `extended by ${run.extendedBy}`)),
    ],
    [
      'Can unload',
      batch.crewAt > batch.endAt &&
        `${at(batch.crewAt)}, when a crew is in${batch.staysHot ? '. It stays hot until then' : ''}`,
    ],
    ['Unload by', !ended && latestUnloadAt !== undefined && at(latestUnloadAt)],
    ['Test by', batch.state !== 'aborted' && at(testByAt)],
    ['Slots', `${batch.slots} of ${batch.capacity}`],
  ]}
/>
<CommandButtons commands={batchCommands(view, batch)} />
{#if !ended && latestUnloadAt !== undefined && batch.crewAt > latestUnloadAt}
  <Banner tone="warn">
    A lot reaches its most hours before a crew can unload it. {batch.staysHot
      ? 'This oven stays hot, so someone has to come in.'
      : 'The oven must cool down by itself.'}
  </Banner>
{/if}
{#if idle}<p class="muted small">
    The oven stands idle for {duration(idle.to - idle.from)} before it. {view.words.idle(idle)}
  </p>{/if}
<ul aria-label="Lots of {batch.name}">
  {#each batch.lots.slice(0, listed) as lot (lot.id)}
    <li>
      <button
        class="row"
        onclick={() => view.selectLot(lot.id)}
        onpointerdown={(event) => !run && drag.press(event, { lot: lot.id })}
      >
        {#if view.live && !run}<GripVertical size={13} color="var(--muted)" />{/if}
        <strong class="clip">{lot.lot}</strong>
        {#if stepWords(lot)}<Badge title={stepWords(lot)}>{lot.step!.place}/{lot.step!.of}</Badge>{/if}
        {#if lot.isCutShort}<Badge tone="warn">Cut short</Badge>{:else}<LotBadges {view} lot={lot.id} />{/if}
        <span class="muted small number grow">{counted(lot.boards, 'board')}, {duration(lot.minutes)}</span>
      </button>
    </li>
  {/each}
</ul>
{#if batch.lots.length > listed}
  <Button small onclick={() => (listed += LOTS_AT_ONCE)}>Show more of its {counted(batch.lots.length, 'lot')}</Button>
{/if}

<style>
  li {
    border-top: 1px solid var(--line);
  }
  button {
    width: 100%;
    min-height: 28px;
    flex-wrap: wrap;
    gap: 0 var(--space-1);
    padding-block: 2px;
    white-space: nowrap;
    touch-action: none;
  }
  button:hover {
    background: var(--hover);
  }
  .number {
    min-width: max-content;
  }
</style>
