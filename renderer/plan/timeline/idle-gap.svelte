<script lang="ts">
  import { longestWait, whyIdleBefore } from '../../../core/shop/planning/advice/reasons.js';
  import type { SheetBatch } from '../../../core/shop/release/sheet.js';
  import { instantOf } from '../../../core/shop/time/instant.js';
  import type { PlanView } from '../plan-view.svelte.js';
  import type { Viewport } from './viewport.svelte.js';

  /** The idle time before a batch, if there is any. */
  const { view, viewport, batch }: { view: PlanView; viewport: Viewport; batch: SheetBatch } = $props();

  const LABELS = {
    lot: 'waits for a lot',
    crew: 'no crew',
    boards: 'no boards',
    step: 'waits for a step',
    loader: 'no loader',
    unload: 'no crew to unload',
    downtime: '',
    oven: '',
  };
  const LETTER_PX = 7;

  const gap = $derived.by(() => {
    const booking = view.bookingOf(batch);
    const idle = booking && whyIdleBefore(view.floor, booking);
    if (!idle) return undefined;
    const { startAt } = view.sheet;
    const label = idle.slack === 'arrivals' ? 'waits for arrivals' : LABELS[longestWait(idle)?.kind ?? 'oven'];
    return { from: instantOf(startAt, idle.from), to: instantOf(startAt, idle.to), label, text: view.words.idle(idle) };
  });
</script>

{#if gap}
  <!-- The oven's own button gives the same to the keyboard. -->
  <div
    role="presentation"
    style={viewport.place(gap.from, gap.to)}
    title="Idle. {gap.text}"
    onclick={() => (view.selection = { kind: 'oven', id: batch.oven })}
  >
    {(gap.to - gap.from) * viewport.pxPerMs > LETTER_PX * gap.label.length ? gap.label : ''}
  </div>
{/if}

<style>
  div {
    position: absolute;
    top: 4px;
    color: var(--muted);
    font-size: 11px;
    font-style: italic;
    line-height: calc(var(--lane) - 9px);
    text-align: center;
    height: calc(var(--lane) - 9px);
    cursor: help;
  }
</style>
