<script lang="ts">
  import { Wrench } from '../../ui/icons.js';
  import type { SheetBatch, SheetOven } from '../../../core/shop/release/sheet.js';
  import { instantOf, type Period } from '../../../core/shop/time/instant.js';
  import Badge from '../../ui/badge.svelte';
  import { Lagging } from '../../ui/lagging.svelte.js';
  import Later from '../../ui/later.svelte';
  import type { Drag } from '../drag.svelte.js';
  import type { PlanView } from '../plan-view.svelte.js';
  import BatchBlock from './batch-block.svelte';
  import IdleGap from './idle-gap.svelte';
  import type { Viewport } from './viewport.svelte.js';

  interface Props {
    view: PlanView;
    viewport: Viewport;
    oven: SheetOven;
    topPx: number;
    drag?: Drag;
    isChanged?: (batch: SheetBatch) => boolean;
  }

  const { view, viewport, oven, topPx, drag, isChanged }: Props = $props();

  const queue = new Lagging(
    () => view.queues.get(oven.id) ?? [],
    () => view.isLarge && view.changing,
  );
  const isDrawn = ({ from, to }: Period): boolean => to >= viewport.drawn.from && from <= viewport.drawn.to;

  /** A batch brings with it the idle time and the changeover before it. */
  const batches = $derived(
    queue.current.filter(({ loadAt, endAt }, at, all) =>
      isDrawn({ from: Math.min(loadAt, all[at - 1]?.endAt ?? -Infinity), to: endAt }),
    ),
  );
  const isDown = $derived(oven.downtime.some(({ from, to }) => from <= view.now && view.now < to));
  const verdict = $derived(drag?.onLane(oven.id));
</script>

<div class="lane" role="group" aria-label="Oven {oven.id}" style:top="{topPx}px">
  <button
    class="label"
    class:selected={view.selection?.kind === 'oven' && view.selection.id === oven.id}
    title={oven.id}
    onclick={() => (view.selection = { kind: 'oven', id: oven.id })}
  >
    <strong class="clip">{oven.id}</strong>
    {#if verdict?.legal}
      <Badge tone="good">{verdict.price}</Badge>
    {:else if isDown}
      <Badge tone="bad" icon={Wrench}>Down</Badge>
    {:else}
      <span class="muted">{oven.slots} slots</span>
    {/if}
  </button>
  <div class="track" class:legal={verdict?.legal} data-drop="lane" data-id={oven.id}>
    {#if !view.changing}<Later waits={view.isLarge}>
        {#each batches as batch (batch.key)}<IdleGap {view} {viewport} {batch} />{/each}
      </Later>{/if}
    {#each oven.downtime.filter(isDrawn) as { from, to, reason }, at (at)}
      <div
        class="down"
        style={viewport.place(from, to)}
        title="Down {view.format.dayTime(from)} to {view.format.dayTime(to)}. {reason ?? ''}"
      >
        <Wrench size={11} />
        {#if (to - from) * viewport.pxPerMs > 80}<span class="clip">{reason ?? 'Down'}</span>{/if}
      </div>
    {/each}
    {#each batches as batch (batch.key)}
      {#if batch.changeoverMinutes > 0}
        <div
          class="changeover"
          style={viewport.place(instantOf(batch.loadAt, -batch.changeoverMinutes), batch.loadAt)}
          title="Changeover to {batch.recipe}"
        ></div>
      {/if}
      <BatchBlock {view} {viewport} {batch} {drag} unchanged={isChanged ? !isChanged(batch) : false} />
    {/each}
    {#if verdict?.legal && verdict.placed && drag?.isOver('lane', oven.id)}
      <div class="ghost" style={viewport.place(verdict.placed.from, verdict.placed.to)}></div>
    {/if}
  </div>
</div>

<style>
  .lane {
    position: absolute;
    inset-inline: 0;
    display: flex;
    height: var(--lane);
    border-bottom: 1px solid var(--line);
  }
  .label {
    position: sticky;
    z-index: 3;
    left: 0;
    display: flex;
    flex: 0 0 var(--label);
    flex-direction: column;
    align-items: flex-start;
    justify-content: center;
    min-width: 0;
    padding: 0 var(--space-1) 0 var(--space-3);
    border-right: 1px solid var(--line);
    outline-offset: -2px;
    background: var(--surface);
    font-size: 11px;
    line-height: 1.25;
  }
  .label strong {
    max-width: 100%;
    font-size: var(--text-body);
  }
  .label:hover {
    background: var(--sunken);
  }
  .label.selected {
    background: var(--selected);
  }
  .track {
    position: relative;
    flex: 1;
    overflow: clip;
  }
  .track.legal {
    background: color-mix(in srgb, var(--good) 10%, transparent);
  }
  .track > div {
    position: absolute;
    inset-block: 4px;
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 3px;
    font-size: 11px;
    white-space: nowrap;
  }
  /* Taller than a batch, so that it shows behind one that it overlaps. */
  .track > .down {
    inset-block: 1px;
    overflow: clip;
    border-block: 2px solid var(--bad);
    background: var(--downtime);
    color: var(--bad);
  }
  .track > .changeover {
    inset-block: calc(50% - 4px);
    background: var(--changeover);
  }
  .ghost {
    z-index: 2;
    border: 2px dashed var(--good);
    border-radius: 4px;
    background: color-mix(in srgb, var(--good) 22%, transparent);
    pointer-events: none;
  }
</style>
