<script lang="ts">
  import { TriangleAlert } from '../ui/icons.js';

  /** Meant to be seen from the oven's door. */
  const { messages }: { messages: readonly string[] } = $props();
</script>

<div class="row" role="alert">
  <TriangleAlert size={32} />
  <ul>
    {#each messages as message (message)}<li>{message}</li>{/each}
  </ul>
</div>

<style>
  div {
    flex: none;
    gap: var(--space-3);
    padding: var(--space-3);
    border-radius: var(--radius);
    background: #b3261e;
    color: #fff;
    font-size: 17px;
    font-weight: 620;
    overflow-wrap: anywhere;
  }
</style>
