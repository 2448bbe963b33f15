<script lang="ts">
  /** A fact with no value is left out. */
  const { facts }: { facts: readonly (readonly [label: string, value: string | false | undefined])[] } = $props();
</script>

<dl>
  {#each facts as [label, value] (label)}
    {#if value}<dt class="muted">{label}</dt>
      <dd>{value}</dd>{/if}
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: max-content 1fr;
    gap: 3px var(--space-3);
  }
</style>
