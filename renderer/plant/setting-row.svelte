<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, hint, children }: { label: string; hint: string; children: Snippet } = $props();
</script>

<div class="row">
  <p class="grow"><strong>{label}</strong><br /><span class="muted">{hint}</span></p>
  {@render children()}
</div>

<style>
  div {
    flex: none;
    padding: 10px var(--space-3);
    border-bottom: 1px solid var(--line);
  }
  div:last-of-type {
    border-bottom: 0;
  }
</style>
