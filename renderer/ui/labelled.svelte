<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    hint?: string;
    children: Snippet;
  }

  const { label, hint, children }: Props = $props();
</script>

<div>
  <label>
    <span>{label}</span>
    {@render children()}
  </label>
  {#if hint}<p class="muted small">{hint}</p>{/if}
</div>

<style>
  div,
  label {
    display: flex;
    flex-direction: column;
    gap: 3px;
    min-width: 0;
  }
  :global(.row) > div {
    flex: 1;
    align-self: flex-start;
  }
  span {
    font-size: var(--text-small);
    font-weight: 550;
  }
</style>
