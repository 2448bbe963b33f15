<script lang="ts">
  import { whyLate } from '../../../core/shop/planning/advice/reasons.js';
  import { counted, duration, figure } from '../../../core/shop/common/format.js';
  import { stepWords, whyHeld } from '../../../core/shop/floor/lot.js';
  import Badge from '../../ui/badge.svelte';
  import Banner from '../../ui/banner.svelte';
  import LotBadges from '../lot-badges.svelte';
  import { lotCommands } from '../lot-commands.js';
  import type { PlanView } from '../plan-view.svelte.js';
  import RecipeChip from '../recipe-chip.svelte';
  import CommandButtons from './command-buttons.svelte';
  import Facts from './facts.svelte';

  const { view, id }: { view: PlanView; id: string } = $props();
  const { format, sheet } = $derived(view);

  const batch = $derived(view.batchOfLot(id));
  const batched = $derived(batch?.lots.find((lot) => lot.id === id));
  const lot = $derived(batched ?? [...sheet.deferred, ...sheet.unplaced].find((other) => other.id === id));
  const record = $derived(view.jobs.get(id));
  const others = $derived(
    view.lots.get(lot?.lot ?? '')?.jobs?.filter((job) => job.id !== id && view.places.has(job.id)) ?? [],
  );
  const lateReason = $derived(batched?.lateMinutes && view.canPrice ? whyLate(view.floor, id) : undefined);
</script>

{#if lot}
  <div class="row">
    <h3>{lot.lot}</h3>
    {#if stepWords(lot)}<Badge>{stepWords(lot)}</Badge>{/if}
    <RecipeChip {view} recipe={lot.recipe} />
    <LotBadges {view} lot={id} />
  </div>
  {#if batch}
    <p>
      In <button class="link" onclick={() => view.selectBatch(batch)}>{batch.name} in {batch.oven}</button>, until {format.dayTime(
        batch.endAt,
      )}.
    </p>
    {#if batched?.lateMinutes}
      <Banner tone="warn">
        <strong>Late by {duration(batched.lateMinutes)}.</strong>
        {lateReason && view.words.late(lateReason)}
      </Banner>
    {/if}
  {:else}
    <Banner tone={lot.deferCost === undefined ? 'warn' : 'info'}>
      <strong>{lot.deferCost === undefined ? 'Unplaced.' : 'Deferred.'}</strong>
      {view.words.leftOut(view.whyLeftOut(id))}
    </Banner>
  {/if}
  <Facts
    facts={[
      ['Device', lot.device],
      ['Quantity', lot.quantity !== undefined && figure(lot.quantity)],
      ['Takes', counted(lot.boards, 'board') + (lot.boardType ? ` of ${lot.boardType}` : '')],
      ['Burn-in', duration(lot.minutes)],
      ['Gap before', !!record?.step?.gapMinutes && `at least ${duration(record.step.gapMinutes)}`],
      ['Part of', lot.parent],
      ['Served', record?.servedMinutes !== undefined && `${duration(record.servedMinutes)} so far`],
      ['Ready', record?.readyAt !== undefined && format.dayTime(record.readyAt)],
      ['Due', lot.dueAt !== undefined && format.dayTime(lot.dueAt)],
      ['Test by', batched && format.dayTime(batched.testByAt)],
      ['If deferred', !batch?.run && (lot.deferCost === undefined ? 'Must run' : format.money(lot.deferCost))],
      ['Held', record?.held && whyHeld(record)],
      ['Note', record?.note],
    ]}
  />
  {#if others.length > 0}
    <p class="row wrap muted">
      Its other steps:
      {#each others as other (other.id)}
        <button class="link" onclick={() => view.selectLot(other.id)}>step {other.step!.number}</button>
      {/each}
    </p>
  {/if}
  <CommandButtons commands={lotCommands(view, id)} />
{/if}

<style>
  .link {
    text-decoration: underline;
  }
</style>
