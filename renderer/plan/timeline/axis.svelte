<script lang="ts">
  import { offShiftPeriods, shiftsDuring } from '../../../core/shop/plant/calendar.js';
  import { HOUR_MS } from '../../../core/shop/time/instant.js';
  import type { PlanView } from '../plan-view.svelte.js';
  import { dayTicks, hourTicks } from './ticks.js';
  import type { Viewport } from './viewport.svelte.js';

  const { view, viewport }: { view: PlanView; viewport: Viewport } = $props();

  const plant = $derived(view.shop.plant);
  const pxPerHour = $derived(viewport.pxPerMs * HOUR_MS);
  const days = $derived(dayTicks(view.format, viewport.drawn, viewport.pxPerMs));
  const isUnderNow = (at: number): boolean => Math.abs(viewport.x(at) + 20 - viewport.x(view.now)) < 38;
  const hours = $derived(
    hourTicks(view.format, viewport.drawn, viewport.pxPerMs).filter(({ from }) => !isUnderNow(from)),
  );
  const offShift = $derived(pxPerHour > 0.4 ? offShiftPeriods(plant, viewport.drawn) : []);
  const shifts = $derived(pxPerHour > 8 && plant.shifts.length > 0 ? shiftsDuring(plant, viewport.drawn) : []);
</script>

<!-- Behind the lanes. -->
<div class="backdrop" aria-hidden="true">
  {#each offShift as { from, to } (from)}<div class="off-shift" style={viewport.place(from, to)}></div>{/each}
  {#each shifts as { from, to }, at (at)}<div class="shift-line" style={viewport.place(from, to)}></div>{/each}
  {#each days as { from } (from)}<div class="day-line" style:left="{viewport.x(from)}px"></div>{/each}
</div>
<div class="axis" aria-hidden="true">
  <div class="corner"></div>
  <div class="scale">
    {#each days as { from, to, label } (from)}<div class="day" style={viewport.place(from, to)}>
        <span>{label}</span>
      </div>{/each}
    {#each hours as { from, label } (from)}<div class="hour figure" style:left="{viewport.x(from)}px">
        {label}
      </div>{/each}
    {#each shifts as { from, to, name }, at (at)}<div
        class="shift"
        title={name}
        style={viewport.place(from, to)}
      ></div>{/each}
    <div class="now" style:left="{viewport.x(view.now)}px">
      {view.live || view.changing ? 'Now' : view.format.time(view.now)}
    </div>
  </div>
</div>
<div class="now-line" style:left="calc(var(--label) + {viewport.x(view.now)}px)"></div>

<style>
  .backdrop {
    position: absolute;
    inset: 0 0 0 var(--label);
    overflow: clip;
  }
  .backdrop div,
  .now-line {
    position: absolute;
    inset-block: 0;
  }
  .off-shift {
    background: var(--off-shift);
  }
  .day-line {
    border-left: 1px solid var(--line);
  }
  .shift-line {
    border-left: 1px dashed var(--line-strong);
  }
  .now-line {
    z-index: 2;
    border-left: 1.5px solid var(--accent);
    pointer-events: none;
  }
  .axis {
    position: sticky;
    z-index: 5;
    top: 0;
    display: flex;
    height: var(--axis);
    border-bottom: 1px solid var(--line);
    background: var(--surface);
    font-size: 11px;
  }
  .corner {
    position: sticky;
    z-index: 1;
    left: 0;
    flex: 0 0 var(--label);
    border-right: 1px solid var(--line);
    background: var(--surface);
  }
  .scale {
    position: relative;
    flex: 1;
    overflow: clip;
  }
  .scale div {
    position: absolute;
    white-space: nowrap;
  }
  .day {
    inset-block: 0;
    padding-top: 3px;
    border-left: 1px solid var(--line);
    font-weight: 560;
  }
  .day span {
    position: sticky;
    left: var(--label);
    padding-inline: 5px;
  }
  .hour {
    bottom: 2px;
    padding-left: 5px;
    border-left: 1px solid var(--line);
    color: var(--muted);
  }
  .shift {
    bottom: 0;
    height: 3px;
    border-inline: 1px solid var(--surface);
    background: var(--line-strong);
  }
  .now {
    bottom: 1px;
    padding: 0 5px;
    border-radius: 4px;
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 600;
    translate: -50%;
  }
</style>
