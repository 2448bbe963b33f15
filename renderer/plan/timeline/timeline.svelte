<script lang="ts">
  import { ContextMenu } from 'bits-ui';
  import { untrack } from 'svelte';
  import { on } from 'svelte/events';
  import type { SheetBatch } from '../../../core/shop/release/sheet.js';
  import Later from '../../ui/later.svelte';
  import MenuItems from '../../ui/menu-items.svelte';
  import { batchCommands } from '../batch-commands.js';
  import type { Drag } from '../drag.svelte.js';
  import type { PlanView } from '../plan-view.svelte.js';
  import Axis from './axis.svelte';
  import { scrollAtEdges } from './edge-scroll.js';
  import { handleKey } from './keys.js';
  import Lane from './lane.svelte';
  import { AXIS_PX, LABEL_PX, type Viewport } from './viewport.svelte.js';

  interface Props {
    label: string;
    view: PlanView;
    viewport: Viewport;
    drag?: Drag;
    isChanged?: (batch: SheetBatch) => boolean;
  }

  const { label, view, viewport, drag, isChanged }: Props = $props();

  let scroller: HTMLElement;
  let heightPx = $state(300);
  let windowPx = $state(768);
  let menuOpen = $state(false);

  const ovens = $derived(view.sheet.ovens);
  const lanePx = $derived(
    Math.max(windowPx > 620 ? 42 : 38, Math.min(76, Math.floor((0.34 * windowPx) / ovens.length))),
  );
  const firstLane = $derived(Math.max(0, Math.floor(viewport.topPx / lanePx) - 1));
  const shownOvens = $derived(ovens.slice(firstLane, firstLane + Math.ceil(heightPx / lanePx) + 2));
  const selectedKey = $derived(view.selectedBatch?.key);
  const commands = $derived(view.selectedBatch ? batchCommands(view, view.selectedBatch) : []);

  $effect(() => {
    viewport.element = scroller;
    return on(scroller, 'wheel', zoomByWheel, { passive: false });
  });
  $effect(() => {
    const left = viewport.x(viewport.from);
    if (Math.abs(scroller.scrollLeft - left) >= 1) scroller.scrollLeft = left;
    if (scroller.scrollTop !== viewport.topPx) scroller.scrollTop = viewport.topPx;
  });
  $effect(() => {
    if (selectedKey) untrack(() => reveal(view.selectedBatch!));
  });
  $effect(() => {
    if (drag?.subject) return scrollAtEdges(scroller, drag);
  });

  function reveal({ oven, loadAt, endAt }: SheetBatch): void {
    viewport.reveal({ from: loadAt, to: endAt });
    const top = ovens.findIndex(({ id }) => id === oven) * lanePx;
    viewport.topPx = Math.max(0, Math.min(top, Math.max(viewport.topPx, top + lanePx + AXIS_PX - heightPx)));
  }

  function zoomByWheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    viewport.element = scroller;
    viewport.zoom(Math.exp(-event.deltaY / 400), viewport.instantAt(event.clientX));
  }

  function onscroll(): void {
    viewport.scrolledTo(scroller.scrollLeft);
    viewport.topPx = scroller.scrollTop;
    drag?.track();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!handleKey(event, view, viewport)) return;
    event.preventDefault();
    // A block may leave the page as it moves or scrolls away, and would take the focus with it.
    scroller.focus();
  }
</script>

<svelte:window bind:innerHeight={windowPx} />

<ContextMenu.Root bind:open={() => menuOpen, (open) => (menuOpen = open && commands.length > 0)}>
  <ContextMenu.Trigger>
    {#snippet child({ props })}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (the timeline is one stop, with its own keys) -->
      <div
        {...props}
        bind:this={scroller}
        bind:clientHeight={heightPx}
        bind:clientWidth={null, (width) => (viewport.widthPx = Math.max(100, (width ?? 0) - LABEL_PX))}
        class="scroller"
        role="application"
        aria-roledescription="timeline"
        aria-label={label}
        tabindex="0"
        style:--label="{LABEL_PX}px"
        style:--axis="{AXIS_PX}px"
        style:--lane="{lanePx}px"
        {onscroll}
        {onkeydown}
      >
        <div
          class="content"
          style:width="{LABEL_PX + viewport.contentPx}px"
          style:height="{AXIS_PX + ovens.length * lanePx}px"
        >
          <Axis {view} {viewport} />
          {#each shownOvens as oven, at (oven.id)}
            <Later waits={view.isLarge && viewport.topPx === 0}>
              <Lane {view} {viewport} {oven} {drag} {isChanged} topPx={AXIS_PX + (firstLane + at) * lanePx} />
            </Later>
          {/each}
        </div>
      </div>
    {/snippet}
  </ContextMenu.Trigger>
  <ContextMenu.Portal>
    <ContextMenu.Content class="floating" preventScroll={false}><MenuItems {commands} /></ContextMenu.Content>
  </ContextMenu.Portal>
</ContextMenu.Root>

<style>
  .scroller {
    min-height: 0;
    overflow: scroll auto;
    overflow-anchor: none;
    isolation: isolate;
    outline-offset: -2px;
    user-select: none;
  }
  .content {
    position: relative;
  }
</style>
