<script lang="ts">
  import { ZoomIn, ZoomOut } from '../../ui/icons.js';
  import { HOUR_MS } from '../../../core/shop/time/instant.js';
  import Button from '../../ui/button.svelte';
  import type { Viewport } from './viewport.svelte.js';

  const { viewport }: { viewport: Viewport } = $props();

  const SPANS = [
    ['Shift', 10 * HOUR_MS],
    ['Day', 28 * HOUR_MS],
    ['Week', 176 * HOUR_MS],
    ['All', 'all'],
  ] as const;
</script>

<div class="row" role="group" aria-label="Zoom">
  {#each SPANS as [label, span] (label)}
    <Button small kind="quiet" aria-pressed={viewport.chosenSpanMs === span} onclick={() => viewport.show(span)}>
      {label}
    </Button>
  {/each}
  <Button small kind="quiet" icon={ZoomOut} label="Zoom out" onclick={() => viewport.zoom(1 / 1.5, viewport.from)} />
  <Button small kind="quiet" icon={ZoomIn} label="Zoom in" onclick={() => viewport.zoom(1.5, viewport.from)} />
</div>

<style>
  div {
    flex: none;
    gap: 0;
  }
</style>
