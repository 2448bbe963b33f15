<script lang="ts">
  import { Ban, Check } from '../ui/icons.js';
  import type { Drag } from './drag.svelte.js';

  const { drag }: { drag: Drag } = $props();
  const { subject, pointer, verdict } = $derived(drag);
  const WIDTH_PX = 300;
</script>

{#if subject}
  <!-- It takes the pointer, so that its cursor shows everywhere without restyling the page, and a drop is no click. -->
  <div
    {@attach (tip) => tip.setPointerCapture(drag.pointerId)}
    class="floating"
    role="status"
    aria-label="Drop"
    style:max-width="{WIDTH_PX}px"
    style:translate="{Math.min(pointer.x + 16, innerWidth - WIDTH_PX)}px {Math.min(pointer.y + 24, innerHeight - 80)}px"
  >
    <strong>{'lot' in subject ? subject.lot : subject.batch.name}</strong>
    {#if !verdict}
      <p class="muted">
        {'lot' in subject ? 'Drop it on a batch, an empty stretch or the deferred list.' : 'Drop it on an oven’s row.'}
      </p>
    {:else}
      <p class="row" class:bad={!verdict.legal}>
        {#if verdict.legal}<Check size={14} color="var(--good)" />{:else}<Ban size={14} />{/if}
        {verdict.text}
      </p>
    {/if}
  </div>
{/if}

<style>
  div {
    position: fixed;
    top: 0;
    left: 0;
    padding: 6px 10px;
    font-size: var(--text-small);
    cursor: grabbing;
    pointer-events: none;
    will-change: translate;
  }
</style>
