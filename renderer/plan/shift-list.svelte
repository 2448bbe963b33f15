<script lang="ts">
  import { Ban, Check, LogIn, LogOut, Plus, Zap } from '../ui/icons.js';
  import { counted } from '../../core/shop/common/format.js';
  import { currentShift } from '../../core/shop/plant/calendar.js';
  import { markLoaded, markUnloaded, recordLoad } from '../record/run-commands.js';
  import Badge from '../ui/badge.svelte';
  import Button from '../ui/button.svelte';
  import Empty from '../ui/empty.svelte';
  import Panel from '../ui/panel.svelte';
  import VirtualList from '../ui/virtual-list.svelte';
  import { batchStatus } from './batch-status.js';
  import type { PlanView } from './plan-view.svelte.js';
  import RecipeChip from './recipe-chip.svelte';
  import { shiftTasks } from './shift-tasks.js';

  const { view }: { view: PlanView } = $props();
  const { format } = $derived(view);

  const ICONS = { Load: LogIn, Unload: LogOut, Abort: Ban };
  const shift = $derived(currentShift(view.shop.plant, view.now));
  const { tasks, next } = $derived(shiftTasks(view.batches, shift));
</script>

<Panel title="This shift" detail="{shift.name} until {format.dayTime(shift.to)}">
  {#snippet actions()}
    {#if view.live}<Button small kind="quiet" icon={Plus} onclick={() => recordLoad()}>Record a load…</Button>{/if}
  {/snippet}
  {#if tasks.length === 0}
    <Empty
      title="Nothing to load or unload"
      hint={next && `Next: ${next.kind.toLowerCase()} ${next.batch.oven}, ${format.dayTime(next.at)}.`}
    />
  {:else}
    <VirtualList label="Loads and unloads" items={tasks} heightPx={34}>
      {#snippet children({ kind, at, batch, doneBy, isNext })}
        {@const Icon = ICONS[kind]}
        <button class="row grow" title={format.dayTime(at)} onclick={() => view.selectBatch(batch)}>
          <time>{format.day(at) === format.day(view.now) ? '' : format.day(at).slice(0, 4)}{format.time(at)}</time>
          <Icon size={13} color="var(--muted)" />
          <strong class="clip">{kind} {batch.oven}</strong>
          <RecipeChip {view} recipe={batch.recipe} />
          {#if batch.lots.some(({ isHot }) => isHot)}<Badge tone="accent" icon={Zap}>Hot</Badge>{/if}
          <span class="muted clip grow">{batch.name}, {counted(batch.lots.length, 'lot')}</span>
        </button>
        {#if doneBy !== undefined}
          <Badge tone="good" icon={Check}>Done{doneBy && `, ${doneBy}`}</Badge>
        {:else if isNext}
          {@const status = batchStatus(batch, view.now)}
          {#if status.overdue}<Badge tone="bad" title={status.label}>Overdue</Badge>{/if}
          {#if view.live}
            {@const mark = `Mark ${kind.toLowerCase()}ed`}
            <Button
              small
              aria-label="{mark}: {batch.name} in {batch.oven}"
              onclick={() => (batch.run ? markUnloaded(batch.run) : markLoaded(batch))}
            >
              {mark}
            </Button>
          {/if}
        {/if}
      {/snippet}
    </VirtualList>
  {/if}
</Panel>

<style>
  button {
    height: 100%;
    gap: 6px;
    overflow: hidden;
    white-space: nowrap;
  }
</style>
