<script lang="ts">
  import type { PlanView } from './plan-view.svelte.js';

  const { view, recipe }: { view: PlanView; recipe: string } = $props();
</script>

{#if recipe}<span class="recipe-tinted clip" style:--hue={view.hueOf(recipe)}>{recipe}</span>{/if}

<style>
  span {
    flex: none;
    max-width: 110px;
    padding: 0 5px;
    border: 1px solid var(--tint-line);
    border-radius: 4px;
    background: var(--tint);
    font-size: 11px;
    font-weight: 560;
  }
</style>
