<script lang="ts">
  import Later from '../ui/later.svelte';
  import Panel from '../ui/panel.svelte';
  import AttentionPanel from './attention/attention-panel.svelte';
  import { Drag } from './drag.svelte.js';
  import DragTip from './drag-tip.svelte';
  import Inspector from './inspector/inspector.svelte';
  import type { PlanView } from './plan-view.svelte.js';
  import ShiftList from './shift-list.svelte';
  import { extentOf } from './timeline/extent.js';
  import Legend from './timeline/legend.svelte';
  import Timeline from './timeline/timeline.svelte';
  import { Viewport } from './timeline/viewport.svelte.js';
  import ZoomControls from './timeline/zoom-controls.svelte';

  const { view }: { view: PlanView } = $props();
  const viewport = new Viewport(() => extentOf(view));
  const drag = $derived(new Drag(view, viewport));
</script>

<div class="board">
  <Panel title="Ovens" style="grid-area: timeline">
    {#snippet actions()}<Legend /><ZoomControls {viewport} />{/snippet}
    <Later waits={view.isLarge}><Timeline label="Oven timeline" {view} {viewport} {drag} /></Later>
  </Panel>
  <Later waits={view.isLarge}><Inspector {view} {drag} /></Later>
  <Later waits={view.isLarge}><ShiftList {view} /></Later>
  {#key view.isLarge && view.changing}<Later waits={view.isLarge}><AttentionPanel {view} {drag} /></Later>{/key}
</div>
<DragTip {drag} />

<style>
  .board {
    display: grid;
    flex: 1;
    grid-template:
      'timeline timeline inspector' minmax(0, max-content)
      'shift attention inspector' minmax(176px, 1fr)
      / minmax(0, 9fr) minmax(0, 11fr) clamp(280px, 23vw, 380px);
    gap: 10px;
    min-height: 0;
  }
  /* A small screen, or a scaled one: the ovens come first, and the page scrolls to the lists. */
  @media (max-width: 1200px), (max-height: 620px) {
    .board {
      flex: 1 0 auto;
      grid-template:
        'timeline timeline inspector' minmax(220px, max-content)
        'shift attention attention' minmax(230px, 1fr)
        / minmax(0, 1fr) minmax(0, calc(50% - 260px)) 250px;
    }
    .board > :global(:first-child) {
      max-height: calc(100vh - 124px);
    }
    .board > :global(:not(:first-child)) {
      contain: size;
    }
  }
</style>
